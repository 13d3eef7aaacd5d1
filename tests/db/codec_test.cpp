#include <gtest/gtest.h>

#include "db/storage/line_codec.hpp"
#include "db/storage/route_codec.hpp"
#include "routing/router_pool.hpp"
#include "support/floors.hpp"
#include "support/oracle.hpp"

namespace leafroute::test {

TEST(Codec, LinesComeBackAsTheyWere) {
  const PickLines lines = {{SkuId{7}, no_location, 1},
                           {no_sku, LocationId{0}, 1'000'000'000 * one_unit - 1},
                           {SkuId{0}, LocationId{9}, 3 * one_unit, StockId{4}}};
  PickLines decoded;
  db::decode_lines(db::encode_lines(lines), decoded);
  EXPECT_TRUE(decoded == lines);
  db::decode_lines(db::encode_lines(PickLines()), decoded);
  EXPECT_TRUE(decoded.empty());
  EXPECT_THROW(db::decode_lines("[[1,2", decoded), Error);
}

TEST(Codec, EveryStrategysWalkComesBackAsItWas) {
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    Random random(seed);
    const Warehouse floor =
        seed < 8 ? make_warehouse(random_layout(seed < 4 ? "leaf" : "rectangular", random))
                 : random_graph(random);
    for (const std::string& strategy : applicable_strategies(floor)) {
      const Picks picks = random_picks(floor, random.below(30), random);
      Route route = Router(floor, strategy, {.cuckoo = {.nests = 2, .iterations = 1}}).route(picks);
      db::PackedRoute packed;
      db::pack(route, packed);
      const Route unpacked = db::unpack(floor, packed.walk);
      ASSERT_EQ(fault_in(floor, picks, unpacked), "") << strategy << seed;
      ASSERT_TRUE(unpacked.walk == route.walk) << strategy << seed;
    }
  }
}

}  // namespace leafroute::test
