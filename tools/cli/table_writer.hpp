#pragma once

#include <cstdint>
#include <functional>

#include "text/table_text.hpp"

namespace leafroute {

enum class TableFormat : std::uint8_t { aligned, csv, json };

/// Writes rows as they come, so that memory does not grow with their number. No text can drive a
/// terminal, and in CSV none can become a formula.
class TableWriter {
 public:
  using Sink = std::function<void(std::string_view)>;

  TableWriter(std::vector<std::string> columns, TableFormat format, Sink sink);

  void add(Values row);
  void finish();

 private:
  struct Alignment {
    std::size_t width = 0;
    int decimals = 0;
    bool right = false;
  };

  void flush();
  void align();
  std::string line(const Values& row) const;

  Table pending_;
  TableFormat format_;
  Sink sink_;
  std::vector<Alignment> alignments_;
  std::size_t written_ = 0;
};

}  // namespace leafroute
