#include "cli/output.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <utility>

#include "base/fail.hpp"
#include "base/stopwatch.hpp"
#include "text/escape.hpp"

namespace leafroute::cli {
namespace {

namespace fs = std::filesystem;

bool progress_showing = false;

bool is_database(const fs::path& path) {
  std::string magic(15, '\0');
  std::ifstream(path, std::ios::binary).read(magic.data(), std::ssize(magic));
  return magic == "SQLite format 3";
}

}  // namespace

Options format_options() { return {{"--csv", "", "Print CSV"}, {"--json", "", "Print JSON"}}; }

Output::Output(const Arguments& arguments) {
  if (arguments.has("--csv")) format_ = TableFormat::csv;
  if (arguments.has("--json")) format_ = TableFormat::json;
}

void Output::say(std::string_view sentence) const {
  clear_progress();
  const std::string line = printable(sentence, "\n") + "\n";
  std::fputs(line.c_str(), for_people() ? stdout : stderr);
}

TableWriter Output::writer(std::vector<std::string> columns) const {
  return {std::move(columns), format_, print};
}

void Output::table(const Table& rows) const {
  TableWriter out = writer(rows.columns);
  for (const Values& row : rows.rows) out.add(row);
  out.finish();
}

void Output::aside(std::string_view heading, const Table& rows) const {
  if (!for_people() || rows.rows.empty()) return;
  say(fmt::format("\n{}", heading));
  table(rows);
}

void print(std::string_view text) {
  clear_progress();
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) flush_output();
}

void warn(std::string_view message) {
  clear_progress();
  std::fflush(stdout);
  fmt::print(stderr, "warning: {}\n", printable(message, "\n"));
}

void flush_output() {
  clear_progress();
  if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0)
    fail("cannot write to standard output: {}", std::strerror(errno));
}

decltype(Control::progress) progress_line() {
  if (isatty(STDERR_FILENO) == 0) return nullptr;
  return [watch = Stopwatch(), next = 0.3](std::string_view stage, std::size_t done,
                                           std::size_t total) mutable {
    if (watch.seconds() < next) return;
    next = watch.seconds() + 0.1;
    progress_showing = true;
    fmt::print(stderr, "\r{} {}% ({:.0f} s)\x1b[K", stage,
               100 * done / std::max<std::size_t>(total, 1), watch.seconds());
  };
}

void clear_progress() {
  if (std::exchange(progress_showing, false)) fmt::print(stderr, "\r\x1b[K");
}

void write_document(const std::string& path, std::string_view content) {
  if (path == "-") {
    print(content);
    return;
  }
  // A device, a pipe or an open descriptor must be written to, not replaced.
  const bool descriptor =
      path.starts_with("/dev/std") || path.starts_with("/dev/fd/") || path.starts_with("/proc/");
  const bool in_place = descriptor || (fs::exists(path) && !fs::is_regular_file(path));
  const fs::path target = in_place ? fs::path(path) : fs::weakly_canonical(path);
  if (!in_place && is_database(target)) fail("{} is a database, and will not be overwritten", path);
  const std::string draft = in_place ? path : fmt::format("{}.{}.tmp", target.string(), getpid());
  std::ofstream file(draft, in_place ? std::ios::app : std::ios::out);
  file << content;
  file.close();
  if (file && (in_place || std::rename(draft.c_str(), target.c_str()) == 0)) return;
  const std::string cause = std::strerror(errno);
  if (!in_place) std::remove(draft.c_str());
  fail("cannot write {}: {}", path, cause);
}

std::string wrapped(std::string text) {
  constexpr std::size_t width = 92;
  for (std::size_t line = 0; text.size() - line > width; ++line) {
    const std::size_t space = text.rfind(' ', line + width);
    if (space == std::string::npos || space < line) break;
    text[line = space] = '\n';
  }
  return text;
}

}  // namespace leafroute::cli
