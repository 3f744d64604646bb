#include <cocirc/algorithms/generalised/distances.hpp>
#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/detail/lifting.hpp>
#include <cocirc/experiments/judge/detail/subdivided.hpp>
#include <cocirc/experiments/judge/mahalanobis.hpp>

namespace cocirc::detail::judges {
namespace {

/// Lifts by the form of the matrix's adjugate, and asks whether d lies below the plane of a, b, c.
struct BelowEllipticPlane : OwnFormula {
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> c, Vec2<T> d, T xx, T xy, T yy) {
    const auto height = [&](const auto& u) {
      return u.x * (yy * u.x - xy * u.y) + u.y * (xx * u.y - xy * u.x);
    };
    return height(b - a) * cross(d - a, c - a) + height(c - a) * cross(b - a, d - a) -
           height(d - a) * cross(b - a, c - a);
  }
};

}  // namespace

Judgement mahalanobis(Points points, Covariance covariance, const Diagram& diagram) {
  const auto inside = [&](auto... rows) {
    return truth.sign(BelowEllipticPlane(), points[rows]..., covariance.xx, covariance.xy,
                      covariance.yy);
  };
  const auto depth = [&](auto... at) {
    return BelowEllipticPlane::formula<Real>(at..., covariance.xx, covariance.xy, covariance.yy);
  };
  const auto size = [&](auto... rows) {
    return from_zero(std::array{points[rows]...}, depth, inside(rows...) == Sign::zero);
  };
  return judge_subdivision(points, diagram, Surface::plane,
                           [&](const PointSet& set, Findings& findings) {
                             check_lifting(diagram, set, {inside, size}, findings);
                           });
}

}  // namespace cocirc::detail::judges
