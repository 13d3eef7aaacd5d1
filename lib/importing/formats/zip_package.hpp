#pragma once

#include <map>
#include <memory>
#include <string>

#include "importing/formats/input_file.hpp"
#include "importing/formats/xml_stream.hpp"

struct zip;

namespace leafroute {

/// The zip archive of XML parts that an XLSX or ODS workbook is. Parts are streamed, never held
/// whole. Their names match in any case and with either slash, and may have `.` and `..` in them.
class ZipPackage {
 public:
  /// Throws Error if it is damaged or unpacks to more than the limit.
  explicit ZipPackage(const InputFile& file);

  const std::string& name() const { return name_; }
  bool has(const std::string& part) const;
  /// `share` is kept at how much of the part has been read.
  void read(const std::string& part, const XmlHandlers& handlers, double* share = nullptr) const;
  /// Whether a part's bytes hold this word. It is several times quicker than reading the part.
  bool mentions(const std::string& part, std::string_view word) const;

 private:
  std::function<std::string_view()> pieces_of(const std::string& part, double* share) const;

  std::string name_;
  std::shared_ptr<zip> archive_;
  std::map<std::string, std::size_t> entries_;
};

}  // namespace leafroute
