#pragma once

#include <cstddef>

#include "db/operations/session.hpp"

/// Carrying out the stored proposal for moving stock.
namespace leafroute::db {

/// Moves the stock of the steps up to one. Throws Error if they can no longer be carried out.
void apply_moves(Operation& operation, std::size_t through);

/// Removes the proposal, with a warning, if what is left of it does not fit a new inventory.
void check_moves_against_stock(Operation& operation);

}  // namespace leafroute::db
