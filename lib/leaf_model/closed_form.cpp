#include "leaf_model/closed_form.hpp"

#include "base/fail.hpp"
#include "warehouse/geometry.hpp"

namespace leafroute::leaf {

ClosedForm::Angle::Angle(double degrees)
    : sin(std::sin(radians(degrees))), cos(std::cos(radians(degrees))), tan(sin / cos) {}

ClosedForm::ClosedForm(const Parameters& parameters, Variant variant)
    : printed_(variant == Variant::printed),
      L(parameters.dimensions.half_length),
      W(parameters.dimensions.depth),
      a(parameters.dimensions.aisle_width),
      h(a / 2),
      p(a + parameters.dimensions.shelf_width),
      u(parameters.dimensions.shelf_width / 2),
      alpha(parameters.aisle_angle),
      beta(parameters.diagonal_angle),
      gamma(parameters.diagonal_angle - parameters.aisle_angle),
      X0(h / beta.sin) {}

ClosedForm::Aisle ClosedForm::aisle(int tier, int x) const {
  const double o = (x - 0.5) * p;
  Aisle aisle{.x = x, .o = o};
  if (tier == 3) {
    aisle.d2 = o / beta.cos;
    aisle.d3 = h / beta.cos;
    aisle.phi = W - h / beta.cos - o * beta.tan;
    return aisle;
  }

  double phi_s = 0;  // The length if the aisle ends at the side,
  double phi_b = 0;  // and if it ends at the back.
  if (tier == 1) {
    aisle.d2 = (printed_ ? 0 : X0) + o / alpha.sin - h / alpha.tan;
    aisle.d3 = h / alpha.sin;
    phi_s = (L - X0 - o / alpha.sin) / alpha.cos;
    phi_b = W / alpha.sin;
    aisle.Wx = W - (phi_s + h / alpha.cos) * alpha.sin;
  } else {
    aisle.d2 = (printed_ ? 0 : h / beta.tan) + o / gamma.sin - h / gamma.tan;
    aisle.d3 = h / gamma.sin;
    phi_s = (L - X0) / alpha.cos - o / gamma.tan + o * alpha.tan;
    phi_b = W / alpha.sin - o / gamma.tan - o / alpha.tan;
    aisle.Wx = W - (L - (printed_ ? h / alpha.sin : X0) + h) * alpha.tan - o / alpha.cos;
  }
  aisle.Lx = (phi_s - phi_b) * alpha.cos - h / alpha.tan;
  // The paper asks which edge of the storage an aisle leaves by, and only in areas 2 and 5. Near a
  // corner the centre line can then meet the other aisle, and on a long floor so can areas 1 and 6.
  aisle.psi = printed_ ? tier == 2 && phi_s > phi_b : phi_s + h / alpha.cos > phi_b + h / alpha.sin;
  aisle.phi = aisle.psi ? phi_b : phi_s;
  aisle.exit = aisle.psi ? h / alpha.sin : h / alpha.cos;
  aisle.B = aisle.exit + (aisle.psi ? L - aisle.Lx : aisle.Wx + a + L);
  return aisle;
}

// d4: a row starts where its farther edge, or its nearer one, clears the cross aisle.
double ClosedForm::along_aisle(const Coordinate& at) const {
  const bool farther = at.side == (at.area == 1 || at.area == 6 || at.area == 3 ? 1 : 0);
  const double edge = farther ? p / 2 : -(printed_ ? u : h);
  const double slope = at.tier() == 1 ? 1 / alpha.tan : at.tier() == 2 ? 1 / gamma.tan : beta.tan;
  return (at.bin - 0.5) * u + edge * slope;
}

double ClosedForm::round_the_corner(const Aisle& on_side, const Aisle& on_back) const {
  return h / alpha.cos + on_side.Wx + a + on_back.Lx + h / alpha.sin;
}

// From the outer end of an aisle in area 1 to that of one in area 2.
double ClosedForm::across_divider(const Aisle& below, const Aisle& above) const {
  if (below.psi != above.psi) return round_the_corner(below, above);
  return (a + (below.x + above.x - 1) * p) / (above.psi ? alpha.sin : alpha.cos);
}

double ClosedForm::through_upright_aisle(const Terms& from) const {
  double least = HUGE_VAL;
  for (int k = 1;; ++k) {
    const Aisle upright = aisle(3, k);
    const bool holds_a_bin = upright.phi + h * beta.tan >= u - 1e-9 && upright.o - h < L - 1e-6;
    if (!holds_a_bin) return least;
    least = std::min(least, from.d4 + from.aisle.d3 + std::abs(from.aisle.d2 - upright.d2) +
                                upright.d3 + upright.phi + h + upright.o);
  }
}

ClosedForm::Terms ClosedForm::terms(const Coordinate& at) const {
  Terms t{.at = at, .aisle = aisle(at.tier(), at.aisle)};
  t.d1 = at.tier() == 1 ? h : a;
  t.d4 = along_aisle(at);
  t.e = t.aisle.d2 + t.aisle.d3 + t.d4;
  t.r = t.aisle.phi - t.d4;
  if (at.tier() == 1) {
    const Aisle first = aisle(2, 1);
    t.V = t.r + across_divider(t.aisle, first) + first.phi + first.d3 + first.d2;
  } else if (at.tier() == 2) {
    const Aisle first = aisle(1, 1);
    t.T = first.d2 + first.d3 + first.phi + across_divider(first, t.aisle) + t.r;
    t.U = through_upright_aisle(t);
  }
  return t;
}

double ClosedForm::distance(Equation equation, const Terms& i, const Terms& j) const {
  const Aisle& I = i.aisle;
  const Aisle& J = j.aisle;
  const double R = i.r + j.r;
  const double between = std::abs(I.x - J.x) * p + a;
  switch (to_index(equation)) {
    case 14:
      return std::abs(i.d4 - j.d4);
    case 15:
      return std::abs(I.d2 - J.d2) + I.d3 + J.d3 + i.d4 + j.d4;
    case 16:
      return i.e + j.e;
    case 18:
      return R + between / alpha.cos;
    case 19:
      return R + between / alpha.sin;
    case 20:
      return R + round_the_corner(I, J);
    case 21:
      return R + round_the_corner(J, I);
    case 22:
      return R + between;
    case 23:  // In areas 1 and 6, B is the paper's h / cos α + H + a + L.
    case 24:
    case 32:
      return R + I.B + J.B;
    case 25:
      return R + a + (I.x + J.x - 1) * p;
    case 26:
      return i.e + j.e + h;
    case 27:
      return R + across_divider(I, J) - (printed_ && J.psi ? a : 0);
    case 28:
    case 29:
      return R + I.B - J.o + h;
    case 30:
    case 31:
      return R + I.B + J.o + h;
    case 34:
      return i.U + j.U;
    case 35:
      return i.U + J.B + j.r;
    case 36:
      return i.r + I.B + j.U;
    case 37:
      return i.U + h + J.o + j.r;
    case 38:
      return i.V + j.e;
    case 39:
      return i.e + j.T;
    case 40:
      return i.V + h + j.T;
    case 41: {
      // On a deep floor the diagonal ends on the side aisle, which the paper does not foresee.
      const bool on_back = printed_ || (W + h) / beta.tan <= L + h;
      const double to_origin = on_back ? (W + h) / beta.tan + (W + h) / beta.sin
                                       : L + a + W - (L + h) * beta.tan + (L + h) / beta.cos;
      return i.r + I.B + to_origin - J.d2 + J.d3 + j.d4;
    }
    default:
      fail("the paper has no distance equation [{}]", to_index(equation));
  }
}

}  // namespace leafroute::leaf
