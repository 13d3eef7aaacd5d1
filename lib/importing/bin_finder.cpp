#include "importing/bin_finder.hpp"

#include <fmt/format.h>

#include <set>

#include "base/fail.hpp"
#include "text/escape.hpp"
#include "text/nearest_code.hpp"

namespace leafroute {

BinFinder::BinFinder(TableReader& reader, const Warehouse& warehouse)
    : reader_(reader),
      warehouse_(warehouse),
      area_column_(reader.header().find(reader.header().profile->bin_area)) {}

bool BinFinder::knows(const Record& record) const {
  const Cleaner cut = reader_.header().profile->bin;
  const std::string_view code = record.text(Field::location);
  return warehouse_.find(code) || (cut != nullptr && warehouse_.find(cut(code)));
}

LocationId BinFinder::bin_in(const Record& record) {
  std::string_view code = record.required_code(Field::location);
  std::optional<LocationId> bin = warehouse_.find(code);
  const Cleaner cut = reader_.header().profile->bin;
  if (!bin && cut != nullptr) bin = warehouse_.find(code = cut(code));
  if (!bin) refuse_unknown(record, code);
  if (cut != nullptr || record.has(Field::site) || area_column_ != no_column)
    check(record, *bin, code);
  return *bin;
}

void BinFinder::refuse_unknown(const Record& record, std::string_view code) const {
  NearestCode nearest(code);
  if (reader_.lists_next_bad_row()) {
    for (const Location& location : warehouse_.locations()) nearest.offer(location.code);
  }
  const std::string hint =
      warehouse_.locations().empty() ? "; import the locations first" : nearest.hint();
  throw BadRow(fmt::format("unknown location {}{}", cited(record.text(Field::location)), hint));
}

void BinFinder::check(const Record& record, LocationId bin, std::string_view code) {
  const std::string_view whole = record.text(Field::location);
  const auto start = static_cast<std::size_t>(code.data() - whole.data());
  const Whereabouts here{
      std::string(record.text(Field::site)), std::string(record.row().cell(area_column_).text),
      std::string(whole.substr(0, start)), std::string(whole.substr(start + code.size()))};
  Whereabouts& first = first_seen_[bin];
  // What a row leaves blank contradicts nothing.
  for (const auto part :
       {&Whereabouts::site, &Whereabouts::area, &Whereabouts::before, &Whereabouts::after}) {
    if ((first.*part).empty()) first.*part = here.*part;
    if (!(here.*part).empty() && here.*part != first.*part)
      refuse_merging(record, bin, first, here);
  }
}

// A filter that keeps the site which a location's own text names.
std::string BinFinder::filter_for(const Whereabouts& place) const {
  const Header& header = reader_.header();
  const std::string column = header.name_of(header.column(Field::location));
  if (!place.after.empty()) return column + "=*" + place.after;
  return place.before.empty()
             ? ""
             : column + "=" + place.before.substr(0, place.before.find('/') + 1) + "*";
}

void BinFinder::refuse_merging(const Record& record, LocationId bin, const Whereabouts& first,
                               const Whereabouts& second) const {
  const Header& header = reader_.header();
  const std::string& code = warehouse_.location(bin).code;
  std::pair names{first.before + code + first.after, second.before + code + second.after};
  std::string filter = filter_for(first);
  if (first.site != second.site && !second.site.empty()) {
    names = {first.site, second.site};
    filter = header.name_of(header.column(Field::site)) + "=" + first.site;
  } else if (first.area != second.area && !second.area.empty()) {
    names = {first.area, second.area};
    filter = header.name_of(area_column_) + "=" + first.area;
  } else if (filter == filter_for(second)) {
    filter = header.name_of(header.column(Field::location)) + "!=" + second.before + "*";
  }
  fail_suggesting({{"where", filter}},
                  "{}, row {}: the bin {} is at two sites, {} and {}; choose one",
                  reader_.file_name(), record.row().number, cited(code), cited(names.first),
                  cited(names.second));
}

void BinFinder::finish() {
  std::set<std::string> filters;
  for (const auto& entry : first_seen_) filters.insert(filter_for(entry.second));
  filters.erase("");
  if (filters.size() < 2) return;
  reader_.doubt({fmt::format("the locations are of more than one site, and all are read: {} and {}",
                             cited(*filters.begin()), cited(*filters.rbegin())),
                 {{"where", *filters.begin()}}});
}

}  // namespace leafroute
