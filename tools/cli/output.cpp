#include "cli/output.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <utility>

#include "base/fail.hpp"
#include "base/stopwatch.hpp"
#include "text/escape.hpp"

namespace leafroute::cli {
namespace {

bool progress_showing = false;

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
