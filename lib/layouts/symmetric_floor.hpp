#pragma once

#include <vector>

#include "layouts/draft.hpp"
#include "layouts/region.hpp"

namespace leafroute {

/// A floor of two mirrored halves around an I/O point in the middle of the front. A layout
/// describes its right half, from the front aisle round to the middle.
class SymmetricFloor {
 public:
  /// A ray from the origin that bounds a sector; a cross aisle unless its clearance is 0.
  struct Ray {
    double degrees;
    double clearance;
  };

  explicit SymmetricFloor(const Layout& layout);

  /// The storage of the right half, with upright aisles counted from the middle.
  Region half() const;
  /// The side of a ray on which the larger, or the smaller, angles lie.
  static Edge above(Ray ray);
  static Edge below(Ray ray);
  Ray cross_aisle(double degrees) const { return {degrees, half_aisle_}; }
  static constexpr Ray front{0, 0};
  static constexpr Ray middle{90, 0};

  /// Fills the sector between two rays with aisles at an angle, in two areas either side of the
  /// line from its tip, or in one if the aisles are parallel to a ray. An area without room for a
  /// location is an error that names `parameter`.
  void add_sector(Ray low, Ray high, double aisle_degrees, const std::string& parameter);
  /// Adds a cross aisle from the origin to the aisles around the floor, in both halves.
  void add_ray(double degrees);
  /// Adds the front aisle as lane 0 and the side and back aisles as lane 1, and gives the draft.
  Draft finish();

  /// For a layout that is no fan of sectors: adds an area and its mirror image, as area `left` of
  /// `areas`. Aisle x on the right takes the sweep place first_aisle + (x - 1) * step.
  struct Place {
    int left;
    int areas;
    int aisles;
    int first_aisle;
    int step;
    int block;
  };
  void add_area(const std::vector<FilledAisle>& aisles, const Place& place);
  /// The draft so far, with the link from the I/O point to the front aisle.
  Draft& draft() { return draft_; }

 private:
  struct Area {
    std::vector<FilledAisle> aisles;
    bool ascending;  // Whether the sweep meets aisle 1 first in the right half.
  };

  Draft draft_;
  double half_aisle_;
  std::vector<Area> areas_;
};

/// Throws unless low < degrees < high.
void require_angle(const std::string& parameter, double degrees, double low, double high);

/// The angle of the line from the origin into the back corner of the aisles around the floor.
double corner_angle(const Dimensions& dimensions);

}  // namespace leafroute
