#include <fcntl.h>
#include <freexl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>

#include "base/fail.hpp"
#include "importing/formats/formats.hpp"
#include "importing/formats/number_format.hpp"
#include "importing/formats/row_builder.hpp"
#include "text/escape.hpp"

namespace leafroute {
namespace {

// The workbook, which FreeXL holds in memory.
using Book = std::shared_ptr<const void>;

[[noreturn]] void refuse(const std::string& file) {
  fail(
      "{} is an old Excel (XLS) or Office file that has a password, is damaged or holds no sheet; "
      "save it as plain XLSX or CSV",
      file);
}

// FreeXL crashes on some damaged files, which must not take the caller's process with it. So a
// child process tries the file first, and writes a byte if it lives.
bool is_safe_to_open(const std::string& path) {
  constexpr unsigned most_seconds = 60;
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) return false;
  const pid_t child = fork();
  char sign = 0;
  if (child == 0) {
    alarm(most_seconds);
    close(STDERR_FILENO);
    const void* handle = nullptr;
    freexl_open(path.c_str(), &handle);
    freexl_close(handle);
    _exit(write(ends[1], &sign, 1) == 1 ? 0 : 1);
  }
  close(ends[1]);
  const bool lived = TEMP_FAILURE_RETRY(read(ends[0], &sign, 1)) == 1;
  close(ends[0]);
  if (child > 0) waitpid(child, nullptr, 0);
  return lived;
}

void put_cell(const FreeXL_CellValue& cell, std::size_t column, RowBuilder& rows) {
  if (cell.type == FREEXL_CELL_INT || cell.type == FREEXL_CELL_DOUBLE) {
    const double number =
        cell.type == FREEXL_CELL_INT ? cell.value.int_value : cell.value.double_value;
    rows.put(column, NumberFormat().show(number), number);
  } else if (cell.type != FREEXL_CELL_NULL && cell.value.text_value != nullptr) {
    rows.put(column, cell.value.text_value);  // Dates come as YYYY-MM-DD.
  }
}

class XlsSheet final : public Sheet {
 public:
  XlsSheet(Book book, unsigned short index, std::string file)
      : book_(std::move(book)), index_(index), file_(std::move(file)) {}

  void for_each_row(const Visit& visit) const override {
    unsigned rows = 0;
    unsigned short columns = 0;
    check(freexl_select_active_worksheet(book_.get(), index_));
    check(freexl_worksheet_dimensions(book_.get(), &rows, &columns));
    RowBuilder builder(file_, visit);
    for (unsigned row = 0; row < rows; ++row) {
      builder.begin_row();
      builder.share() = static_cast<double>(row) / rows;
      for (unsigned short column = 0; column < columns; ++column) {
        FreeXL_CellValue cell{};
        check(freexl_get_cell_value(book_.get(), row, column, &cell));
        put_cell(cell, column, builder);
      }
      if (!builder.end_row()) return;
    }
  }
  std::string description() const override { return "XLS, sheet " + cited(name()); }
  std::string name() const override {
    const char* name = nullptr;
    check(freexl_get_worksheet_name(book_.get(), index_, &name));
    return name == nullptr ? "" : name;
  }
  double day_offset() const override {
    unsigned mode = 0;
    check(freexl_get_info(book_.get(), FREEXL_BIFF_DATEMODE, &mode));
    return mode == FREEXL_BIFF_DATEMODE_1904 ? days_from_1900_to_1904 : 0;
  }
  // FreeXL leaves out formulas and truth values, and does not say which cells are merged.
  bool may_lose_cells() const override { return true; }

 private:
  void check(int status) const {
    if (status != FREEXL_OK) refuse(file_);
  }

  Book book_;
  unsigned short index_;
  std::string file_;
};

}  // namespace

Sheets xls_sheets(const InputFile& file) {
  const void* handle = nullptr;
  // FreeXL takes only a path, and standard input has been copied to a file that has none.
  const std::string path = fmt::format("/proc/self/fd/{}", file.descriptor());
  if (!is_safe_to_open(path)) refuse(file.name());
  const int status = freexl_open(path.c_str(), &handle);
  const Book book(handle, [](const void* open) { freexl_close(open); });
  unsigned password = 0;
  unsigned count = 0;
  if (status != FREEXL_OK ||
      freexl_get_info(handle, FREEXL_BIFF_PASSWORD, &password) != FREEXL_OK ||
      password == FREEXL_BIFF_OBFUSCATED ||
      freexl_get_info(handle, FREEXL_BIFF_SHEET_COUNT, &count) != FREEXL_OK || count == 0) {
    refuse(file.name());
  }
  Sheets sheets;
  for (unsigned index = 0; index < count; ++index)
    sheets.push_back(
        std::make_unique<XlsSheet>(book, static_cast<unsigned short>(index), file.name()));
  return sheets;
}

}  // namespace leafroute
