#pragma once

#include <cstdint>
#include <leafroute/planning.hpp>
#include <leafroute/route.hpp>
#include <leafroute/table.hpp>
#include <leafroute/warehouse.hpp>
#include <string>
#include <utility>
#include <variant>
#include <vector>

/// Requests and results in one form, which each front end translates from and to its own.
namespace leafroute::api {

struct Datum;
using List = std::vector<Datum>;
using Members = std::vector<std::pair<std::string, Datum>>;

struct Record {
  std::string type;  ///< The name of its struct; empty for a plain map.
  Members members;
};

/// With its floor, a route can give codes for its ids.
struct Walk {
  Warehouse floor;
  Route route;
};

/// As a record each, they would take longer than the search for their tour.
using TourStops = std::vector<TourStop>;

/// A request holds only what JSON can. The last five are for results.
struct Datum {
  std::variant<std::monostate, bool, std::int64_t, double, std::string, List, Record, Table,
               Warning, Walk, TourStops, Warehouse>
      value{};

  template <class T>
  const T* as() const {
    return std::get_if<T>(&value);
  }
  bool is_null() const { return value.index() == 0; }
};

/// What a field of a request or a result holds.
struct Type {
  enum class Kind : std::uint8_t {
    flag,
    whole,
    number,
    text,
    path,    ///< Of a file that is read or written.
    source,  ///< A path, or rows in its place.
    point,
    list,  ///< Of `parts[0]`.
    map,   ///< From text to `parts[0]`.
    record,
    table,
    warning,
    walk,
    floor,
    any  ///< Its field's help says what it takes.
  };

  Kind kind = Kind::any;
  std::vector<Type> parts{};
  bool optional = false;
  std::string name{};  ///< Of a record, like the next two.
  std::string about{};
  std::vector<std::string> members{};  ///< One for each of `parts`.
};

}  // namespace leafroute::api
