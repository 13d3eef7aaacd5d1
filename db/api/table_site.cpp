// The operations that put a floor, stock and orders into a database.
#include <algorithm>

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "db/api/describe.hpp"
#include "db/api/shared_fields.hpp"
#include "importing/floors/floor_files.hpp"
#include "stock/names.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace leafroute::api {
namespace {

Fields init_fields(CreateRequest& request, Extras& extras) {
  const Binding sides = one_of({"alternate", "one"}, [&request](std::size_t place) {
    request.alternating_sides = place == 0;
  });
  return layout_fields(request.layout) +
         Fields{
             Field("segments", request.segments, "FILE",
                   "Custom: the aisles' centre lines, as x1, y1, x2, y2 and more"),
             Field("bins", request.bins, "FILE",
                   "Make straight aisles from the bin codes in any table, such as a stock export"),
             Field("sides", sides, "HOW",
                   "From bins: odd bays face even ones, or all are on one side")
                 .defaults_to("alternate")} +
         map_fields(request) +
         Fields{Field("locations", request.locations, "FILE",
                      "The bins by their coordinates, in place of the layout's own"),
                Field("alternating_sides", request.alternating_sides).alias_of("sides"),
                save_profile_field(extras)} +
         reading_fields(extras, false);
}

void finish_init(CreateRequest& request, const Extras& extras, const Keys& keys) {
  Layout& layout = request.layout;
  if (!keys.contains("layout") && request.segments) layout.name = "custom";
  if (!keys.contains("layout") && request.map) layout.name = "map";
  if (!keys.contains("layout") && request.bins) layout.name = "rectangular";
  refuse_meaningless(keys, layout.name);
  if (layout.name == "map" && !request.map)
    throw Error(ErrorCode::invalid_request, "the map layout needs a file", {{"map"}});
  if (layout.name == "custom" && !request.segments && layout.lines.empty())
    throw Error(ErrorCode::invalid_request, "the custom layout needs its aisles", {{"segments"}});
  if (layout.name == "custom" && !layout.io && !request.segments)
    throw Error(ErrorCode::invalid_request, "the custom layout needs an I/O point", {{"io"}});
  if (keys.contains("code_pattern")) request.code_pattern = layout.rectangular.code_pattern;
  for (std::optional<TableFile>* file : {&request.segments, &request.bins, &request.map}) {
    if (*file) set_reading(**file, extras);
  }
  if (request.locations) request.locations->on_header = extras.on_header;
}

// Each is "FROM,TO,LENGTH", or a list of the three.
Binding paced_of(std::vector<PacedWalk>& walks) {
  return {{Type::Kind::list, {{Type::Kind::any}}},
          [&walks](const std::string& name, const Datum& given) {
            for (const Datum& item : items_of(given)) {
              List parts(items_of(item).begin(), items_of(item).end());
              if (const auto* text = item.as<std::string>()) {
                parts.clear();
                for (const std::string& part : split(*text, ',')) parts.push_back({part});
                if (parts.size() == 3)
                  parts[2] = {plain_number(*parts[2].as<std::string>()).value_or(0)};
              }
              if (parts.size() != 3)
                refuse_setting("paced", "must be two bins and a length, as in IO,A-01-01,12.5");
              walks.push_back({value_of<std::string>(name, parts[0]),
                               value_of<std::string>(name, parts[1]),
                               value_of<double>(name, parts[2])});
            }
          }};
}

Fields floor_fields(FloorRequest& request, Extras& extras) {
  return init_fields(request.plan, extras) +
         Fields{
             Field("drop_bins", request.drop_bins, "",
                   "Go on even if stock or orders lose their bin"),
             Field("dry_run", request.dry_run, "",
                   "Only report what the new floor would be, and what would lose its bin"),
             Field("paced", paced_of(request.paced), "FROM,TO,LENGTH",
                   "Compare the floor with a walk that was paced out between two bins, or from IO")
                 .repeated(),
             Field("export", extras.folder, "FOLDER",
                   "Write segments.csv and locations.csv, which init and floor read back")
                 .is_path(),
             Field("files", request.files, "", "Give the text of those two files in the result")
                 .option("")} +
         wait_field(extras);
}

void floor_rules(const FloorRequest& request) {
  if (!request.replace && !request.files && request.paced.empty())
    throw Error(ErrorCode::invalid_request,
                "say what the new floor is, or what to do with this one",
                {{"layout"}, {"bins"}, {"map"}, {"segments"}, {"export"}, {"paced"}});
  if (std::ranges::any_of(request.paced, [](const PacedWalk& walk) { return !(walk.paced > 0); }))
    refuse_setting("paced", "needs a length above 0");
}

void finish_floor(FloorRequest& request, const Extras& extras, const Keys& keys) {
  request.files = request.files || keys.contains("export");
  request.replace = std::ranges::any_of(std::array{"layout", "bins", "map", "segments"},
                                        [&](const char* key) { return keys.contains(key); });
  if (request.replace) return finish_init(request.plan, extras, keys);
  for (const std::string& key : keys) {
    if (!Keys{"export", "files", "paced", "wait"}.contains(key))
      throw Error(ErrorCode::invalid_request,
                  "a floor is replaced as a whole, so say what it is made from",
                  {{"layout"}, {"bins"}, {"map"}, {"segments"}});
  }
}

FloorResult run_floor(Target& target, const FloorRequest& request, const Extras& extras) {
  FloorResult result = target.open().floor(request);
  if (!extras.folder.empty()) write_floor_files(*result.files, extras.folder);
  if (request.plan.segments || request.plan.bins)
    written(extras.save_profile, result.reading.profile);
  return result;
}

CreateResult run_init(Target& target, const CreateRequest& request, const Extras& extras) {
  CreateResult result = Database::create(target.path, request, target.options);
  if (request.segments || request.bins) written(extras.save_profile, result.reading.profile);
  return result;
}

Fields import_fields(ImportRequest& request, Extras& extras) {
  return Fields{Field("kind", one_of(request.kind, import_kind_names), "", "What the file holds")
                    .option("KIND")
                    .required(),
                Field("file", request.file, "", "CSV, TSV, XLSX, XLS, ODS, HTML or Excel XML")
                    .option("FILE")
                    .required(),
                Field("rows", request.file).alias_of("file"),
                Field("source", request.file).alias_of("file")} +
         reading_fields(extras, true) +
         Fields{save_profile_field(extras),
                Field("skip_bad_rows", request.skip_bad_rows, "",
                      "Import the rest, and keep bad rows in rejected_rows"),
                Field("sold_out", request.sold_out, "",
                      "Orders: take a SKU that the stock lacks as sold out"),
                Field("dry_run", request.dry_run, "", "Only report what would be imported"),
                Field("max_distance", request.max_distance, "X",
                      "Locations: how far a bin may be from its aisle")
                    .positive(),
                Field("replace", request.replace, "",
                      "Locations: drop the present ones first. Orders: those that the file leaves "
                      "out are done"),
                Field("reopen", request.reopen, "",
                      "Orders: one that is finished becomes open again")} +
         wait_field(extras);
}

void import_rules(const ImportRequest& request) {
  const bool locations = request.kind == ImportKind::locations;
  const bool orders = request.kind == ImportKind::orders;
  if (request.replace && !locations && !orders)
    refuse_setting("replace", "is only for locations and orders");
  if (request.max_distance && !locations) refuse_setting("max-distance", "is only for locations");
  if (request.sold_out && !orders) refuse_setting("sold-out", "is only for orders");
  if (request.reopen && !orders) refuse_setting("reopen", "is only for orders");
}

void finish_import(ImportRequest& request, const Extras& extras, const Keys& /*keys*/) {
  set_reading(request.file, extras);
}

ImportResult run_import(Target& target, const ImportRequest& request, const Extras& extras) {
  ImportResult result = target.open().import_file(request, extras.control);
  written(extras.save_profile, result.reading.profile);
  return result;
}

// A number, or a range as "1-5" or as a pair.
Binding picks_of(GenerateRequest& request) {
  return {{Type::Kind::any},
          [&request](const std::string& name, const Datum& given) {
            List ends(items_of(given).begin(), items_of(given).end());
            if (const auto* text = given.as<std::string>()) {
              ends.clear();
              for (const std::string& end : split(*text, '-'))
                ends.push_back({plain_number(end).value_or(0)});
            }
            if (ends.empty() || ends.size() > 2)
              refuse_setting("picks", "must be a number, or a range such as 1-5");
            assign(name, ends.front(), request.least_picks);
            assign(name, ends.back(), request.most_picks);
          },
          [&request] {
            return datum_of_member(std::vector{request.least_picks, request.most_picks});
          }};
}

Fields generate_fields(GenerateRequest& request, Extras& extras) {
  return Fields{Field("orders", request.orders, "N", "How many orders")
                    .required()
                    .within(1, limits::count),
                Field("picks", picks_of(request), "K",
                      "Distinct locations in each, or a range such as 1-5")
                    .required()
                    .within(1, limits::order_lines),
                Field("storage", one_of(request.storage, storage_policy_names), "POLICY",
                      "Where picks lie"),
                Field("prefix", request.prefix, "TEXT", "What the orders' references start with"),
                Field("least_picks", picks_of(request)).alias_of("picks"),
                Field("most_picks", request.most_picks).alias_of("picks")} +
         seed_field(extras) + wait_field(extras);
}

void generate_rules(const GenerateRequest& request) {
  if (request.most_picks < request.least_picks)
    refuse_setting("picks", "must be a range from the lower number to the higher");
}

Fields mark_fields(MarkRequest& request, Extras& extras) {
  const Binding state =
      one_of({"not-pickable", "pickable", "closed", "open"}, [&request](std::size_t place) {
        request.pickable = place == 1;
        if (place >= 2) request.closed = place == 2;
      });
  return Fields{Field("state", state, "",
                      "What the bins, or the stretches of aisle that they are on, are to be")
                    .option("STATE")
                    .required(),
                Field("bins", request.bins, "", "A code, or a pattern with * and ?")
                    .option("BIN")
                    .repeated(),
                Field("pickable", request.pickable).alias_of("state"),
                Field("closed", request.closed).alias_of("state")} +
         wait_field(extras);
}

void mark_rules(const MarkRequest& request) {
  if (request.bins.empty()) fail(ErrorCode::invalid_request, "name at least one bin or pattern");
}

void finish_mark(MarkRequest& /*request*/, const Extras& /*extras*/, const Keys& keys) {
  if (keys.contains("pickable") && keys.contains("closed"))
    throw Malformed("give either pickable or closed");
}

Fields set_fields(SetRequest& request, Extras& extras) {
  constexpr double slowest = 1e-6;
  constexpr double most = 1e9;
  return Fields{Field("speed", request.speed, "X", "In units of length a second")
                    .option("")
                    .between(slowest, most),
                Field("trip_seconds", request.trip_seconds, "T",
                      "For each trip, such as to fetch and unload the cart")
                    .option("")
                    .between(0, most),
                Field("line_seconds", request.line_seconds, "T",
                      "For each line that is picked from a bin")
                    .option("")
                    .between(0, most),
                Field("level_seconds", request.level_seconds, "T",
                      "For each level of that bin above the first")
                    .option("")
                    .between(0, most)} +
         wait_field(extras);
}

}  // namespace

std::vector<Operation> site_operations() {
  using enum Role;
  return {
      describe<CreateRequest>({.name = "init",
                               .role = supervisor,
                               .summary = "Create a database with a warehouse in it",
                               .details = "With no options it is the leaf warehouse of the paper. "
                                          "An existing file is never overwritten.",
                               .positional = {"layout"},
                               .python_name = "create"},
                              {init_fields, nullptr, finish_init}, run_init),
      describe<FloorRequest>(
          {.name = "floor",
           .role = supervisor,
           .summary = "Replace the floor and keep the rest, check it, or export it",
           .details = "It takes the settings of init. Stock, orders and history follow the codes "
                      "of their bins, and released work keeps its stops. It is refused if "
                      "something would lose its bin.",
           .positional = {"layout"}},
          {floor_fields, floor_rules, finish_floor}, run_floor),
      describe<ImportRequest>(
          {.name = "import",
           .role = supervisor,
           .summary =
               "Read locations, items, zones, an inventory, orders or past orders from a file",
           .details = "Locations need the columns location, x and y, and may have floor, level and "
                      "zone. An inventory needs sku and location, and may have quantity, lot, "
                      "expiry, received, pickable, reserve, weight, name and pick_class. Orders "
                      "and the history need order, and sku or location or both; they may have "
                      "quantity, lot, priority, due, date and name. Items need sku, and may have "
                      "name, weight, volume or dimensions, pick_class and barcode. Zones need "
                      "zone, x and y. An inventory replaces the last "
                      "one, and an order replaces itself. A bad row stops the whole import.",
           .positional = {"kind", "source"},
           .python_name = "import_file",
           .reports_progress = true},
          {import_fields, import_rules, finish_import}, run_import),
      describe<GenerateRequest>(
          {.name = "generate",
           .role = supervisor,
           .summary = "Add random orders",
           .details = "They name locations, so they need no inventory. Their numbers go on from "
                      "the last generated order. Under abc, the nearest fifth of the locations "
                      "gets 80% of the picks.",
           .positional = {"orders", "least_picks", "most_picks"}},
          {generate_fields, generate_rules}, &Database::generate),
      describe<MarkRequest>(
          {.name = "mark",
           .role = supervisor,
           .summary = "Keep pickers out of some bins or aisles, or let them in again",
           .details = "It is for damaged goods, returns or stock in transit. Marks outlast a new "
                      "inventory. The open orders that a change concerns are planned again.",
           .positional = {"bins"}},
          {mark_fields, mark_rules, finish_mark}, &Database::mark),
      describe<SetRequest>({.name = "set",
                            .role = supervisor,
                            .summary = "Store how long picking takes, or read it",
                            .details = "What is not given stays as it is."},
                           {set_fields}, &Database::set)};
}

}  // namespace leafroute::api
