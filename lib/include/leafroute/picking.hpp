#pragma once

#include <leafroute/error.hpp>
#include <optional>
#include <string>
#include <vector>

/// The requests and results of the operations with which a picker works through a released cart.
namespace leafroute {

/// What goes from one bin into one tote.
struct CartLine {
  std::size_t line = 0;  ///< Its number on the cart, from 1, which never changes.
  std::string location;
  std::string sku{};
  std::string name{};  ///< Of the SKU.
  std::string lot{};
  double quantity = 0;
  std::size_t tote = 1;
  std::string order{};
  std::optional<double> picked{};  ///< Empty while it is still to be picked.
  /// The line whose bin had too little, if this one makes up for it.
  std::optional<std::size_t> makes_up_for{};
  int floor = 0;
  /// The way from the line before, as x, y, x, y and so on. It keeps to the bin's floor.
  std::vector<double> way{};
  std::vector<std::string> barcodes{};  ///< What may be scanned in place of the SKU.
};

/// A cart as its picker sees it.
struct PickerCart {
  std::size_t batch = 0;          ///< 0 if no cart is waiting.
  std::vector<CartLine> lines{};  ///< In walking order.
  bool finished = false;          ///< Its last line is picked, and its orders are confirmed.
  Warnings warnings{};
};

struct TakeRequest {
  std::string picker;                  ///< Any name.
  std::optional<std::size_t> batch{};  ///< In place of the next one.
};

struct PickRequest {
  std::string picker;
  std::size_t batch = 0;
  std::size_t line = 0;
  /// What was taken; all of the line if it is empty. Less means that the bin has no more.
  std::optional<double> quantity{};
  /// What was scanned. Each must be the line's own.
  std::optional<std::string> location{};
  std::optional<std::string> sku{};
};

struct HandBackRequest {
  std::size_t batch = 0;
  std::optional<std::string> picker{};  ///< If it is given, the cart must be this picker's.
};

}  // namespace leafroute
