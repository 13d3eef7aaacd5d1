#pragma once

#include <leafroute/warehouse.hpp>
#include <string>
#include <vector>

#include "importing/table_reader.hpp"

namespace leafroute {

/// Looks up the bins that a table names, and sees to it that two sites never merge into one bin.
class BinFinder {
 public:
  BinFinder(TableReader& reader, const Warehouse& warehouse);

  bool knows(const Record& record) const;
  /// Throws BadRow for an unknown bin, and Error for one that another site has named too.
  LocationId bin_in(const Record& record);
  /// Has the reader doubt a file whose locations start or end with the names of several sites.
  void finish();

 private:
  // All that a row says of where its bin is, beside the bin's own code.
  struct Whereabouts {
    std::string site;
    std::string area;
    std::string before;  // What was cut off the code.
    std::string after;
    bool operator==(const Whereabouts&) const = default;
  };

  [[noreturn]] void refuse_unknown(const Record& record, std::string_view code) const;
  [[noreturn]] void refuse_merging(const Record& record, LocationId bin, const Whereabouts& first,
                                   const Whereabouts& second) const;
  void check(const Record& record, LocationId bin, std::string_view code);
  std::string filter_for(const Whereabouts& place) const;

  TableReader& reader_;
  const Warehouse& warehouse_;
  std::size_t area_column_;
  std::unordered_map<LocationId, Whereabouts> first_seen_;
};

}  // namespace leafroute
