#pragma once

#include <cstdint>

#include "leaf_model/equations.hpp"
#include "leaf_model/parameters.hpp"

namespace leafroute::leaf {

/// `printed` is the paper's text, as far as it can be read; `corrected` is what its geometry needs.
enum class Variant : std::uint8_t { corrected, printed };

/// The paper's distances, from the parameters alone. The members carry the paper's symbols so that
/// the formulas read beside it; docs/paper.md lists them.
class ClosedForm {
 public:
  /// What the equations need to know of an aisle.
  struct Aisle {
    int x = 0;
    double o = 0;      ///< Distance from the line that its area starts at.
    double d2 = 0;     ///< Along the cross aisle.
    double d3 = 0;     ///< Into the aisle.
    double phi = 0;    ///< Length.
    bool psi = false;  ///< Ends on the back aisle.
    double exit = 0;   ///< From its end to the centre line of the side or back aisle.
    double Wx = 0;     ///< If ψ = 0: from there to y = W. The paper calls it H in areas 1 and 6.
    double Lx = 0;     ///< If ψ = 1: from there to x = L.
    double B = 0;      ///< From its end to the middle of the back aisle.
  };
  /// What they need to know of a location.
  struct Terms {
    Coordinate at{};
    Aisle aisle{};
    double d1 = 0;  ///< From the I/O point to the cross aisle.
    double d4 = 0;  ///< Along the aisle.
    double e = 0;   ///< d2 + d3 + d4
    double r = 0;   ///< The rest of the aisle.
    double U = 0;   ///< Areas 2, 5: through the best upright aisle to the middle of the back.
    double V = 0;   ///< Areas 1, 6: by the outer end and the first aisle above, to (0, 0).
    double T = 0;   ///< Areas 2, 5: from (0, -h) through the first aisle below, by the outer end.

    double from_io() const { return d1 + e; }  ///< d0i
  };

  ClosedForm(const Parameters& parameters, Variant variant);

  Terms terms(const Coordinate& at) const;
  /// One of equations_for(i, j).
  double distance(Equation equation, const Terms& i, const Terms& j) const;

 private:
  Aisle aisle(int tier, int x) const;
  double along_aisle(const Coordinate& at) const;
  double round_the_corner(const Aisle& on_side, const Aisle& on_back) const;
  double across_divider(const Aisle& below, const Aisle& above) const;
  double through_upright_aisle(const Terms& from) const;

  struct Angle {
    explicit Angle(double degrees);
    double sin;
    double cos;
    double tan;
  };
  bool printed_;
  double L, W, a, h, p, u;
  Angle alpha, beta, gamma;
  double X0;
};

/// The equations that apply to two locations, given comes_first(i.at, j.at).
inline std::span<const Equation> equations_for(const ClosedForm::Terms& i,
                                               const ClosedForm::Terms& j) {
  return equations_for(i.at, i.aisle.psi, j.at, j.aisle.psi);
}

}  // namespace leafroute::leaf
