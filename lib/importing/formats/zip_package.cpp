#include "importing/formats/zip_package.hpp"

#include <unistd.h>
#include <zip.h>

#include <algorithm>
#include <filesystem>
#include <vector>

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "text/escape.hpp"
#include "text/unicode.hpp"

namespace leafroute {
namespace {

constexpr std::size_t unpacked_piece_bytes = 64 << 10;

std::string key_of(std::string part) {
  std::ranges::replace(part, '\\', '/');
  return lower_case(std::filesystem::path("/" + part).lexically_normal().string());
}

}  // namespace

ZipPackage::ZipPackage(const InputFile& file) : name_(file.name()) {
  const int descriptor = dup(file.descriptor());
  zip* archive = zip_fdopen(descriptor, 0, nullptr);
  if (archive == nullptr) {
    close(descriptor);
    fail("{} is a damaged or incomplete workbook", name_);
  }
  archive_.reset(archive, zip_discard);
  std::size_t room = limits::unpacked_workbook_bytes;
  zip_stat_t entry;
  for (zip_uint64_t index = 0; zip_stat_index(archive, index, 0, &entry) == 0; ++index) {
    if (entry.size > room) {
      fail("{} unpacks to more than the limit of {} MB; save it as CSV", name_,
           limits::unpacked_workbook_bytes >> 20U);
    }
    room -= entry.size;
    entries_.emplace(key_of(entry.name), index);
  }
}

bool ZipPackage::has(const std::string& part) const { return entries_.contains(key_of(part)); }

std::function<std::string_view()> ZipPackage::pieces_of(const std::string& part,
                                                        double* share) const {
  const auto found = entries_.find(key_of(part));
  zip_stat_t entry;
  zip_file_t* const opened =
      found != entries_.end() && zip_stat_index(archive_.get(), found->second, 0, &entry) == 0
          ? zip_fopen_index(archive_.get(), found->second, 0)
          : nullptr;
  if (opened == nullptr)
    fail("{} is not a workbook that can be read (at {}); save it as XLSX or CSV", name_,
         cited(part));
  return [this, part, share, size = entry.size,
          source = std::shared_ptr<zip_file_t>(opened, zip_fclose),
          buffer = std::vector<char>(unpacked_piece_bytes), total = std::size_t{0}]() mutable {
    const zip_int64_t got = zip_fread(source.get(), buffer.data(), buffer.size());
    total += static_cast<std::size_t>(std::max<zip_int64_t>(got, 0));
    if (got < 0 || total > size) fail("{} is damaged: {} does not unpack", name_, cited(part));
    if (share != nullptr) *share = static_cast<double>(total) / static_cast<double>(size + 1);
    return std::string_view(buffer.data(), static_cast<std::size_t>(got));
  };
}

void ZipPackage::read(const std::string& part, const XmlHandlers& handlers, double* share) const {
  read_xml(name_, pieces_of(part, share), handlers);
}

bool ZipPackage::mentions(const std::string& part, std::string_view word) const {
  const auto next_piece = pieces_of(part, nullptr);
  std::string window;
  for (std::string_view piece = next_piece(); !piece.empty(); piece = next_piece()) {
    window.erase(0, window.size() - std::min(window.size(), word.size()));
    window += piece;
    if (window.find(word) != std::string::npos) return true;
  }
  return false;
}

}  // namespace leafroute
