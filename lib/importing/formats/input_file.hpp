#pragma once

#include <cstdio>
#include <memory>
#include <optional>
#include <string>

namespace leafroute {

/// A file that can be read any number of times. Standard input and pipes are copied to a temporary
/// file first, because an ambiguous value may need a second pass.
class InputFile {
 public:
  /// A path of `-` is standard input, and with a content it is only a name. Throws Error if it
  /// cannot be read.
  explicit InputFile(const std::string& path, const std::optional<std::string>& content = {});

  /// For messages.
  const std::string& name() const { return name_; }
  std::size_t size() const { return size_; }
  int descriptor() const { return fileno(file_.get()); }
  /// Fewer bytes than asked for only at the end of the file.
  std::string read(std::size_t offset, std::size_t bytes) const;

 private:
  std::string name_;
  std::shared_ptr<std::FILE> file_;
  std::size_t size_ = 0;
};

}  // namespace leafroute
