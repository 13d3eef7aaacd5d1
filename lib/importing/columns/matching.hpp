#pragma once

#include "importing/columns/header.hpp"
#include "importing/columns/sample.hpp"

/// Which column stands for which field.
namespace leafroute {

/// A row, taken as a header.
struct Match {
  Header header;
  std::vector<std::string> not_found;  ///< Headers that the user gave and the row lacks, cited.

  bool fits() const { return not_found.empty() && header.unmet_needs().empty(); }
  /// Whether it would not fit without the headers that are known only by their words.
  bool rests_on_words() const;
};

/// The unread columns whose keys are made of these words, best first.
std::vector<std::size_t> columns_by_words(const Header& header, const FieldWords& words,
                                          const Words& keys);

/// Goes by names alone: the user's choices, then whole headers, then their words.
Match match_header(const Row& row, const Profiles& profiles, const ReadOptions& options);

/// Gives up a column that was taken for its words, where its values say otherwise.
void settle_by_values(Header& header, const Sample& sample);

/// For a refusal: the unread column that is likeliest to be one of these fields, or no_column.
std::pair<Field, std::size_t> likeliest_column(const Header& header,
                                               const std::vector<Field>& fields,
                                               const Sample& sample);

}  // namespace leafroute
