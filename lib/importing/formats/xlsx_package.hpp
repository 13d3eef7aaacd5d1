#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "importing/formats/input_file.hpp"

struct zip;

namespace leafroute {

/// An XML element's attributes. Names are compared without their namespace prefix.
class Attributes {
 public:
  explicit Attributes(const char** pairs) : pairs_(pairs) {}
  /// Empty if there is none.
  std::string_view operator[](std::string_view name) const;

 private:
  const char** pairs_;
};

/// What to do with the elements of an XML part. `close` gets the text directly inside an element
/// that has no children, and returns false to stop reading.
struct XmlHandlers {
  std::function<void(std::string_view name, Attributes attributes)> open;
  std::function<bool(std::string_view name, std::string_view text)> close = nullptr;
  double* share = nullptr;  ///< Kept at how much of the part has been read.
};

/// The zip archive of XML parts that a workbook is. Parts are streamed, never held whole.
class XlsxPackage {
 public:
  /// Throws Error if it is damaged or unpacks to more than the limit.
  explicit XlsxPackage(const InputFile& file);

  const std::string& name() const { return name_; }
  bool has(const std::string& part) const;
  void read(const std::string& part, const XmlHandlers& handlers) const;

 private:
  std::string name_;
  std::shared_ptr<zip> archive_;
};

}  // namespace leafroute
