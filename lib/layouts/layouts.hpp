#pragma once

#include <leafroute/layout.hpp>

#include "layouts/draft.hpp"

namespace leafroute {

/// One function a layout, each in the file of its name. Dimensions have been checked already.
Draft draft_leaf(const Layout& layout);
Draft draft_rectangular(const Layout& layout);
Draft draft_chevron(const Layout& layout);
Draft draft_butterfly(const Layout& layout);
Draft draft_fishbone(const Layout& layout);
Draft draft_flying_v(const Layout& layout);
Draft draft_custom(const Layout& layout);

/// The closed-form legs that belong to a layout's own locations; null if it has none.
std::shared_ptr<const LegModel> leg_model_of(const Layout& layout);

/// Whether a layout reads a parameter that not all layouts have, such as "aisle-angle".
bool layout_takes(const std::string& layout, std::string_view parameter);

/// Throws unless a length is above 0 and within the limit on coordinates.
void require_length(std::string_view parameter, double length);

/// Throws if a floor would have more locations than the limit, before any is made.
void require_capacity(double locations, std::string_view remedy);

}  // namespace leafroute
