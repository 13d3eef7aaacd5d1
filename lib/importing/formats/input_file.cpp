#include "importing/formats/input_file.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <vector>

#include "base/fail.hpp"
#include "text/escape.hpp"

namespace leafroute {
namespace {

std::shared_ptr<std::FILE> owned(std::FILE* file, const std::string& name) {
  if (file == nullptr) fail("cannot read {}: {}", name, std::strerror(errno));
  return {file, [](std::FILE* open) { std::fclose(open); }};
}

std::shared_ptr<std::FILE> spooled(std::FILE* source, const std::string& name) {
  auto copy = owned(std::tmpfile(), name);
  std::vector<char> buffer(1 << 16);
  while (const std::size_t bytes = std::fread(buffer.data(), 1, buffer.size(), source)) {
    if (std::fwrite(buffer.data(), 1, bytes, copy.get()) != bytes) break;
  }
  if (std::ferror(source) != 0 || std::ferror(copy.get()) != 0 || std::fflush(copy.get()) != 0) {
    fail("cannot read {}: {}", name, std::strerror(errno));
  }
  return copy;
}

}  // namespace

InputFile::InputFile(const std::string& path, const std::optional<std::string>& content)
    : name_(path == "-" ? "standard input" : printable(path)) {
  struct stat status {};
  if (content) {
    file_ = owned(std::tmpfile(), name_);
    if (std::fwrite(content->data(), 1, content->size(), file_.get()) != content->size() ||
        std::fflush(file_.get()) != 0)
      fail("cannot read {}: {}", name_, std::strerror(errno));
  } else {
    file_ = path == "-" ? spooled(stdin, name_) : owned(std::fopen(path.c_str(), "rb"), name_);
  }
  if (fstat(descriptor(), &status) != 0 || !S_ISREG(status.st_mode)) {
    file_ = spooled(file_.get(), name_);
    fstat(descriptor(), &status);
  }
  size_ = static_cast<std::size_t>(status.st_size);
}

std::string InputFile::read(std::size_t offset, std::size_t bytes) const {
  std::string data(std::min(bytes, size_ - std::min(offset, size_)), '\0');
  for (std::size_t done = 0; done < data.size();) {
    const ssize_t got = pread(descriptor(), data.data() + done, data.size() - done,
                              static_cast<off_t>(offset + done));
    if (got <= 0)
      fail("cannot read {}: {}", name_, got == 0 ? "it has become shorter" : std::strerror(errno));
    done += static_cast<std::size_t>(got);
  }
  return data;
}

}  // namespace leafroute
