#include "importing/columns/header.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <exception>

#include "base/fail.hpp"
#include "text/escape.hpp"
#include "text/unicode.hpp"

namespace leafroute {
namespace {

constexpr std::size_t rows_searched = 100;

struct Candidate {
  Header header;
  std::string lacks;  // Empty if the row will do.
  std::size_t fields = 0;

  auto rank() const {
    return std::tuple(
        lacks.empty(), fields,
        fields > 0 ? header.names.size() : std::min<std::size_t>(header.names.size(), 2));
  }
};

Sheets open_sheets(const InputFile& file, const ReadOptions& options) {
  const std::string magic = file.read(0, 4);
  if (magic.empty()) fail("{} is empty", file.name());
  if (magic == "PK\3\4") return xlsx_sheets(file, options.sheet);
  if (magic == "\xd0\xcf\x11\xe0") {
    fail("{} is an old XLS workbook or has a password; save it as plain XLSX or CSV", file.name());
  }
  if (!options.sheet.empty()) fail("{} is a text file, which has no sheets", file.name());
  return csv_sheets(file, options.encoding);
}

std::size_t detected_column(const Header& header, Field field) {
  const auto& known = header.profile->columns.at(field);
  for (const std::string& key : known) {
    if (const std::size_t column = header.find(key); column != no_column) return column;
  }
  // Then with a unit after it, as in "Quantity (pcs)".
  for (std::size_t column = 0; column < header.names.size(); ++column) {
    const std::string& name = header.names[column];
    const std::size_t unit = name.find_first_of("([");
    if (unit != std::string::npos &&
        std::ranges::count(known, header_key(name.substr(0, unit))) > 0)
      return column;
  }
  return no_column;
}

std::size_t named_column(const Header& header, const std::string& name) {
  for (std::size_t column = 0; column < header.names.size(); ++column) {
    if (header.names[column] == name || name == fmt::format("#{}", column + 1)) return column;
  }
  return header.find(header_key(name));
}

Field field_of(const Profile& profile, const std::string& name) {
  std::vector<std::string_view> names;
  for (const Field field : profile.fields) {
    if (field_name(field) == lower_case(name)) return field;
    names.push_back(field_name(field));
  }
  fail("a column is given for the field {}; this table has {}", cited(name),
       fmt::join(names, ", "));
}

Candidate match(const Row& row, const std::vector<Profile>& profiles, const ReadOptions& options) {
  Candidate candidate;
  Header& header = candidate.header;
  header.row = row.number;
  for (const Cell& cell : row.cells) {
    header.names.emplace_back(cell.text);
    header.keys.push_back(header_key(cell.text));
  }
  const auto present = [&](const std::string& key) { return header.find(key) != no_column; };
  const Profile& profile = *std::ranges::find_if(profiles, [&](const Profile& system) {
    return std::ranges::all_of(system.with, present) &&
           std::ranges::none_of(system.without, present);
  });
  header.profile = &profile;
  header.columns.fill(no_column);
  for (const Field field : profile.fields)
    header.columns[to_index(field)] = detected_column(header, field);
  for (const auto& [field, name] : options.columns) {
    const std::size_t column = name.empty() ? no_column : named_column(header, name);
    if (!name.empty() && column == no_column) candidate.lacks = cited(name);
    std::ranges::replace(header.columns, column, no_column);
    header.columns[to_index(field_of(profile, field))] = column;
  }
  // Reservations come off the quantity, unless it is net of them or the user has chosen it.
  const auto chosen = [&](const char* field) {
    return std::ranges::count(options.columns, field, &ReadOptions::Pairs::value_type::first) > 0;
  };
  const std::size_t quantity = header.column(Field::quantity);
  if (!chosen("reserved") && (quantity == no_column || chosen("quantity") ||
                              std::ranges::count(profile.net, header.keys[quantity]) > 0)) {
    header.columns[to_index(Field::reserved)] = no_column;
  }

  for (const auto& group : profile.needs) {
    const bool met =
        std::ranges::any_of(group, [&](Field field) { return header.column(field) != no_column; });
    if (met || !candidate.lacks.empty()) continue;
    for (const Field field : group) {
      candidate.lacks +=
          fmt::format("{}{}", candidate.lacks.empty() ? "for " : " or ", field_name(field));
    }
  }
  candidate.fields =
      field_count - static_cast<std::size_t>(std::ranges::count(header.columns, no_column));
  return candidate;
}

Candidate best_row(const std::shared_ptr<const Sheet>& sheet, const std::string& kind,
                   const ReadOptions& options) {
  Candidate best{{}, "at all"};
  std::size_t rows = 0;
  sheet->for_each_row([&](const Row& row) {
    Candidate candidate = match(row, profiles_of(kind), options);
    if (candidate.rank() > best.rank()) best = std::move(candidate);
    return !best.lacks.empty() && ++rows < rows_searched;
  });
  best.header.sheet = sheet;
  return best;
}

void refuse_repeats(const InputFile& file, const Header& header, const ReadOptions& options) {
  for (const Field field : header.profile->fields) {
    const std::size_t column = header.column(field);
    const bool chosen = std::ranges::any_of(options.columns, [&](const auto& pair) {
      return lower_case(pair.first) == field_name(field);
    });
    if (column == no_column || chosen || std::ranges::count(header.keys, header.keys[column]) == 1)
      continue;
    fail_suggesting({{"column", fmt::format("{}=#{}", field_name(field), column + 1)}},
                    "{}, row {}: two columns are headed {}; choose one by its number", file.name(),
                    header.row, cited(header.names[column]));
  }
}

[[noreturn]] void refuse_header(const InputFile& file, const Candidate& nearest) {
  std::vector<std::string> names;
  for (const std::string& name : nearest.header.names) {
    if (names.size() < 20) names.push_back(cited(name));
  }
  if (names.empty()) fail("{} is empty", file.name());
  fail(ErrorCode::missing_columns, "{}, row {}: there is no column {} among {}", file.name(),
       nearest.header.row, nearest.lacks, fmt::join(names, ", "));
}

}  // namespace

std::size_t Header::find(std::string_view key) const {
  const auto found = std::ranges::find(keys, key);
  return key.empty() || found == keys.end() ? no_column
                                            : static_cast<std::size_t>(found - keys.begin());
}

Header find_header(const InputFile& file, const std::string& kind, const ReadOptions& options) {
  std::vector<Candidate> candidates;
  std::exception_ptr failure;
  for (auto& sheet : open_sheets(file, options)) {
    try {
      candidates.push_back(best_row(std::move(sheet), kind, options));
    } catch (const Error&) {
      if (!failure) failure = std::current_exception();  // It may only be the wrong delimiter.
    }
  }
  if (candidates.empty()) std::rethrow_exception(failure);
  // Of a workbook's fitting sheets the first is taken, unless another is named after the kind.
  const Candidate& best =
      *std::ranges::max_element(candidates, {}, [&](const Candidate& candidate) {
        const std::string tab = candidate.header.sheet->name();
        if (tab.empty() || !candidate.lacks.empty()) return candidate.rank();
        return std::tuple(true, std::size_t{header_key(tab) == kind ? 1U : 0U}, std::size_t{0});
      });
  if (!best.lacks.empty() && failure) std::rethrow_exception(failure);
  if (!best.lacks.empty()) refuse_header(file, best);
  refuse_repeats(file, best.header, options);
  Header header = best.header;
  for (const Candidate& other : candidates) {
    const std::string tab = other.header.sheet->name();
    if (&other != &best && other.lacks.empty() && !tab.empty())
      header.other_sheets.push_back(cited(tab));
  }
  return header;
}

}  // namespace leafroute
