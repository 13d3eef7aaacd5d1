// Results go straight to text. Building the JSON library's tree first would take longer than a
// tour.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <nlohmann/json.hpp>

#include "db/api/json.hpp"

namespace leafroute::api {
namespace {

std::string key_of_setting(std::string setting, const Fields& fields) {
  const auto field = std::ranges::find(fields, setting, &Field::setting);
  if (field != fields.end()) return field->name;
  std::ranges::replace(setting, '-', '_');
  return setting;
}

Datum suggestions_of(const Settings& settings, const Fields& fields) {
  List list;
  for (const auto& [name, value] : settings)
    list.push_back({Record{"", {{"name", {key_of_setting(name, fields)}}, {"value", {value}}}}});
  return {std::move(list)};
}

class JsonWriter {
 public:
  explicit JsonWriter(const Fields& fields) : fields_(fields) {}

  std::string line() {
    put('\n');
    return fmt::to_string(out_);
  }

  void operator()(const Datum& datum) { std::visit(*this, datum.value); }
  void operator()(const Value& value) { std::visit(*this, value); }
  void operator()(std::monostate /*null*/) { put("null"); }
  void operator()(bool flag) { put(flag ? "true" : "false"); }
  void operator()(std::int64_t whole) {
    const fmt::format_int digits(whole);
    put({digits.data(), digits.size()});
  }
  void operator()(double number) {
    if (!std::isfinite(number)) return (*this)(std::monostate());
    constexpr double whole_digits_shown = 1e15;
    std::array<char, 32> digits;
    char* const end = digits.data() + digits.size();
    const bool whole = number == std::trunc(number);
    const std::string_view text(
        digits.data(), whole && std::abs(number) < whole_digits_shown
                           ? std::to_chars(digits.data(), end, number, std::chars_format::fixed).ptr
                           : std::to_chars(digits.data(), end, number).ptr);
    put(text);
    if (whole && text.find_first_of(".e") == std::string_view::npos) put(".0");
  }
  void operator()(const std::string& text) {
    if (std::ranges::all_of(text,
                            [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; })) {
      put('"');
      put(text);
      put('"');
    } else {
      put(nlohmann::ordered_json(text).dump(-1, ' ', true,
                                            nlohmann::ordered_json::error_handler_t::replace));
    }
  }
  template <class T>
  void operator()(const std::vector<T>& items) {
    put('[');
    for (const T& item : items) {
      if (&item != items.data()) put(',');
      (*this)(item);
    }
    put(']');
  }
  void operator()(const Record& record) {
    put('{');
    for (const auto& member : record.members) {
      if (&member != record.members.data()) put(',');
      (*this)(member.first);
      put(':');
      (*this)(member.second);
    }
    put('}');
  }
  void operator()(const Table& table) {
    add(R"({"columns":)", table.columns);
    add(R"(,"rows":)", table.rows, "}");
  }
  void operator()(const Warning& warning) {
    add(R"({"message":)", warning.message);
    add(R"(,"suggestions":)", suggestions_of(warning.suggestions, fields_), "}");
  }
  void operator()(const Warehouse& floor) {
    put(fmt::format(R"({{"locations":{},"segments":{},"junctions":{}}})", floor.locations().size(),
                    floor.segments().size(), floor.nodes().size()));
  }
  void operator()(const Walk& walk) {
    add(R"({"distance":)", walk.route.distance);
    add(R"(,"proven_optimal":)", walk.route.proven_optimal, R"(,"stops":[)");
    for (std::int64_t step = 1; const Stop& stop : walk.route.stops) {
      if (step > 1) put(',');
      add_stop(step++, walk.floor.location(stop.location).code, stop.leg_distance);
    }
    put("]}");
  }
  void operator()(const TourStop& stop) {
    const auto& [step, location, leg_distance] = stop;
    add_stop(static_cast<std::int64_t>(step), location, leg_distance);
  }

 private:
  static constexpr std::size_t usual_bytes = 4000;

  void put(char character) { out_.push_back(character); }
  void put(std::string_view text) { out_.append(text); }
  template <class T>
  void add(std::string_view before, const T& value, std::string_view after = "") {
    put(before);
    (*this)(value);
    put(after);
  }
  void add_stop(std::int64_t step, const std::string& location, double leg_distance) {
    add(R"({"step":)", step);
    add(R"(,"location":)", location);
    add(R"(,"leg_distance":)", leg_distance, "}");
  }

  const Fields& fields_;
  fmt::basic_memory_buffer<char, usual_bytes> out_;  // A string takes several times as long.
};

}  // namespace

std::string json_of(const Datum& datum, const Fields& fields) {
  JsonWriter writer(fields);
  writer(datum);
  return writer.line();
}

Record record_of(const Error& error, const Fields& fields) {
  std::string message = error.what();
  const Settings settings = error.suggestions();
  if (settings.size() == 1 && message.starts_with(settings[0].name + " "))
    message.replace(0, settings[0].name.size(), key_of_setting(settings[0].name, fields));
  return {"",
          {{"code", {std::string(name_of(error.code()))}},
           {"message", {message}},
           {"suggestions", suggestions_of(settings, fields)}}};
}

}  // namespace leafroute::api
