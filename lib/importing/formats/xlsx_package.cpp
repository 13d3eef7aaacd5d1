#include "importing/formats/xlsx_package.hpp"

#include <expat.h>
#include <unistd.h>
#include <zip.h>

#include <exception>
#include <vector>

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "text/escape.hpp"

namespace leafroute {
namespace {

std::string_view local_name(std::string_view name) { return name.substr(name.find(':') + 1); }

class XmlPass {
 public:
  XmlPass(const std::string& file, const XmlHandlers& handlers) : file_(file), handlers_(handlers) {
    XML_SetUserData(parser_.get(), this);
    XML_SetElementHandler(
        parser_.get(),
        [](void* data, const char* name, const char** pairs) {
          guarded(data, [&](XmlPass& self) { self.open(local_name(name), Attributes(pairs)); });
        },
        [](void* data, const char* name) {
          guarded(data, [&](XmlPass& self) { self.close(local_name(name)); });
        });
    XML_SetCharacterDataHandler(parser_.get(), [](void* data, const char* text, int size) {
      guarded(data, [&](XmlPass& self) { self.add_text({text, static_cast<std::size_t>(size)}); });
    });
    // Entities are the way to make a small file unpack without bound, and no workbook needs them.
    XML_SetStartDoctypeDeclHandler(
        parser_.get(), [](void* data, const char*, const char*, const char*, int) {
          guarded(data, [](XmlPass& self) {
            fail("{} declares an XML document type, which no workbook does", self.file_);
          });
        });
  }

  // An empty piece ends the part. Gives whether more is wanted.
  bool feed(std::string_view piece) {
    silent_bytes_ += piece.size();
    const auto status = XML_Parse(parser_.get(), piece.data(), static_cast<int>(piece.size()),
                                  piece.empty() ? 1 : 0);
    if (failure_) std::rethrow_exception(failure_);
    if (wanted_ && status != XML_STATUS_OK) {
      fail("{} is damaged: {}", file_, XML_ErrorString(XML_GetErrorCode(parser_.get())));
    }
    if (silent_bytes_ > limits::row_bytes)
      fail("{} has an XML element past the limit of {} bytes", file_, limits::row_bytes);
    return wanted_ && !piece.empty();
  }

 private:
  // No exception may pass through the C parser.
  template <class Step>
  static void guarded(void* data, Step step) noexcept {
    auto& self = *static_cast<XmlPass*>(data);
    try {
      if (self.wanted_) step(self);
    } catch (...) {
      self.failure_ = std::current_exception();
      self.wanted_ = false;
    }
    if (!self.wanted_) XML_StopParser(self.parser_.get(), XML_FALSE);
  }

  void open(std::string_view name, Attributes attributes) {
    if (++depth_ > 64) fail("{} is damaged: its XML is nested too deeply", file_);
    silent_bytes_ = 0;
    text_.clear();
    handlers_.open(name, attributes);
  }
  void close(std::string_view name) {
    --depth_;
    if (handlers_.close) wanted_ = handlers_.close(name, text_);
    text_.clear();
  }
  void add_text(std::string_view text) { text_ += text; }

  const std::string& file_;
  const XmlHandlers& handlers_;
  std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_{XML_ParserCreate(nullptr),
                                                                       XML_ParserFree};
  std::string text_;
  std::size_t silent_bytes_ = 0;
  int depth_ = 0;
  bool wanted_ = true;
  std::exception_ptr failure_;
};

}  // namespace

std::string_view Attributes::operator[](std::string_view name) const {
  for (const char** pair = pairs_; *pair != nullptr; pair += 2) {
    if (local_name(pair[0]) == name) return pair[1];
  }
  return {};
}

XlsxPackage::XlsxPackage(const InputFile& file) : name_(file.name()) {
  const int descriptor = dup(file.descriptor());
  zip* archive = zip_fdopen(descriptor, 0, nullptr);
  if (archive == nullptr) {
    close(descriptor);
    fail("{} is a damaged or incomplete XLSX workbook", name_);
  }
  archive_.reset(archive, zip_discard);
  std::size_t room = limits::unpacked_xlsx_bytes;
  zip_stat_t entry;
  for (zip_uint64_t index = 0; zip_stat_index(archive, index, 0, &entry) == 0; ++index) {
    if (entry.size > room) {
      fail("{} unpacks to more than the limit of {} MB; save it as CSV", name_,
           limits::unpacked_xlsx_bytes >> 20U);
    }
    room -= entry.size;
  }
}

bool XlsxPackage::has(const std::string& part) const {
  return zip_name_locate(archive_.get(), part.c_str(), ZIP_FL_NOCASE) >= 0;
}

void XlsxPackage::read(const std::string& part, const XmlHandlers& handlers) const {
  const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> source(
      zip_fopen(archive_.get(), part.c_str(), ZIP_FL_NOCASE), zip_fclose);
  zip_stat_t entry;
  if (!source || zip_stat(archive_.get(), part.c_str(), ZIP_FL_NOCASE, &entry) != 0) {
    fail("{} is not an XLSX workbook that can be read (at {}); save it as XLSX or CSV", name_,
         cited(part));
  }
  XmlPass pass(name_, handlers);
  std::vector<char> buffer(64 << 10);
  for (std::size_t total = 0;;) {
    const zip_int64_t got = zip_fread(source.get(), buffer.data(), buffer.size());
    total += static_cast<std::size_t>(std::max<zip_int64_t>(got, 0));
    if (got < 0 || total > entry.size)
      fail("{} is damaged: {} does not unpack", name_, cited(part));
    if (handlers.share != nullptr)
      *handlers.share = static_cast<double>(total) / static_cast<double>(entry.size + 1);
    if (!pass.feed({buffer.data(), static_cast<std::size_t>(got)})) return;
  }
}

}  // namespace leafroute
