#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "base/parallel.hpp"
#include "importing/columns/record.hpp"

namespace leafroute {

struct RejectedRow {
  std::size_t row;
  std::string cause;
  std::string content;  ///< Its cells, as a JSON array.
};

/// The one way in for every imported table. It finds the header, leaves out what is no data, and
/// keeps count of it all.
class TableReader {
 public:
  /// `kind` is "inventory", "orders", "locations" or "segments".
  TableReader(const std::string& path, const std::string& kind, ReadOptions options);
  TableReader(const TableReader&) = delete;
  TableReader& operator=(const TableReader&) = delete;

  /// If set, bad rows go here and the reading goes on. Otherwise read() ends in an Error that
  /// lists the first of them.
  std::function<void(const RejectedRow&)> on_rejected;
  Progress progress = ignore_progress;

  /// Calls `take` for each row of data; it may throw BadRow, or call pass_over(). `left_out` sees
  /// the real rows that the system's rules leave out, such as the lines of a cancelled order.
  using Visit = std::function<void(Record&)>;
  void read(const Visit& take, const Visit& left_out = nullptr);
  /// Counts the current row as not imported.
  void pass_over(const std::string& reason);
  /// Counts the current row as imported on an assumption.
  void assume(const std::string& assumption) { ++assumed_[assumption]; }
  /// Whether a bad row would be listed, and so is worth a hint.
  bool lists_next_bad_row() const;

  const std::string& file_name() const { return file_.name(); }
  const Header& header() const { return header_; }
  /// Taken, rejected or passed over; not empty rows, totals or those that are not chosen.
  std::size_t rows_of_data() const { return data_rows_; }
  std::size_t rows_taken() const { return taken_; }
  std::size_t rows_rejected() const { return rejected_; }
  const std::map<std::string, std::size_t>& passed_over() const { return passed_over_; }
  const std::map<std::string, std::size_t>& assumed() const { return assumed_; }
  /// The first bad rows, a line each.
  std::string first_bad_rows() const;

 private:
  void read_row(const Row& row, const Visit& take, const Visit& left_out);
  const Row& with_order_cells(const Row& row);
  std::string_view why_not_data(const Row& row) const;
  const SkipRule* skip_rule(const Row& row) const;
  void check_site(const Row& row);
  void reject(const Row& row, const std::string& cause);

  InputFile file_;
  ReadOptions options_;
  Header header_;
  Record record_;
  std::vector<std::pair<std::size_t, std::string>> where_;
  std::map<std::size_t, std::string> carried_;  // Cells of the order's first row, by column.
  Row filled_;
  std::string site_;
  std::size_t data_rows_ = 0;
  std::size_t taken_ = 0;
  std::size_t rejected_ = 0;
  std::map<std::string, std::size_t> passed_over_;
  std::map<std::string, std::size_t> assumed_;
  std::vector<std::string> listed_;
};

}  // namespace leafroute
