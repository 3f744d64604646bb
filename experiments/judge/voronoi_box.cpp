// Each cell is checked to be a convex polygon, cut out by the very lines that it names, and the
// corners that meet at a vertex to be one point. With the outside going once round the box, the
// cells then tile it, and the distance to their sites bends the right way across every edge.

#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/detail/subdivided.hpp>
#include <cocirc/experiments/judge/subdivision.hpp>
#include <cocirc/experiments/judge/voronoi.hpp>

namespace cocirc {
namespace detail {
namespace {

/// A line about the site s: normal to `toward` - s, at `halves` halves of the way there.
struct Border {
  Point toward;
  double halves;
};

/// Positive when the corner of lines a and b, which turn left, is strictly inside line c.
constexpr struct CornerInside : OwnFormula {
  template <class T>
  static constexpr auto formula(Vec2<T> s, Vec2<T> a, T a_halves, Vec2<T> b, T b_halves, Vec2<T> c,
                                T c_halves) {
    const auto u = a - s;
    const auto v = b - s;
    const auto w = c - s;
    return a_halves * squared_length(u) * cross(v, w) + b_halves * squared_length(v) * cross(w, u) +
           c_halves * squared_length(w) * cross(u, v);
  }
} corner_inside;

class BoxCheck {
 public:
  BoxCheck(const ClippedDiagram& clipped, Points points, Findings& findings)
      : box_(clipped.box), diagram_(clipped.diagram), at_(points), findings_(findings) {}

  void run() {
    std::vector<int> windings(at_.size());
    int corners = 0;
    for (Index h = 0; h < diagram_.half_edges.size(); ++h) {
      if (!is_box_side(diagram_.cell(h))) {
        check_corner(h);
        if (passes_downward(h) && ++windings[diagram_.cell(h)] > 1)
          findings_.add(fault(Verdict::wrong, "convex-cells",
                              "the cell of site {} winds round it twice", {diagram_.cell(h)}));
      } else if (diagram_.cell(diagram_.next(h)) != diagram_.cell(h)) {
        ++corners;
      }
    }
    if (corners != 4)
      findings_.add(fault(Verdict::wrong, "box", "the outer edges do not go once round the box"));
  }

 private:
  [[nodiscard]] Border border(Point site, Index face) const {
    if (!is_box_side(face)) return {at_[face], 1};
    const Point corner = box_corner(box_, side_number(face));
    return {side_number(face) % 2 == 1 ? Point{corner.x, site.y} : Point{site.x, corner.y}, 2};
  }

  /// Whether the outward normal passes straight down between h and the next half-edge.
  [[nodiscard]] bool passes_downward(Index h) const {
    const Point site = at_[diagram_.cell(h)];
    const auto half = [&](Index edge) {
      return compare_xy(truth, border(site, diagram_.neighbour(edge)).toward, site);
    };
    return half(h) == Sign::negative && half(diagram_.next(h)) == Sign::positive;
  }

  void report(std::string_view invariant, const std::string& complaint, std::vector<Index> faces,
              Size size) {
    std::erase_if(faces, is_box_side);
    findings_.add(fault(Verdict::wrong, invariant, "in the cell of site {}, " + complaint, faces,
                        faces.size() == 4 ? Evidence::circle : Evidence::points, size));
  }

  /// For three borders to meet in one point. A side stays where it is as the site moves.
  [[nodiscard]] Size from_meeting(Point site, Triangle faces) const {
    const auto [a, b, c] =
        std::array{border(site, faces[0]), border(site, faces[1]), border(site, faces[2])};
    if (std::ranges::none_of(faces, is_box_side))
      return from_cocircular(site, a.toward, b.toward, c.toward);
    const std::array halves{a.halves, b.halves, c.halves};
    const auto inside = [&](Place s, Place p, Place q, Place r) {
      std::array toward{p, q, r};
      for (std::size_t k = 0; k < 3; ++k) {
        if (is_box_side(faces[k]))
          toward[k] =
              side_number(faces[k]) % 2 == 1 ? Place{toward[k].x, s.y} : Place{s.x, toward[k].y};
      }
      return CornerInside::formula<Real>(s, toward[0], halves[0], toward[1], halves[1], toward[2],
                                         halves[2]);
    };
    return from_zero(std::array{site, a.toward, b.toward, c.toward}, inside, false);
  }

  void check_corner(Index h) {
    const Index cell = diagram_.cell(h);
    const Point site = at_[cell];
    const Index onward = diagram_.next(h);
    const Index first = diagram_.neighbour(h);
    const Index second = diagram_.neighbour(onward);
    const Border a = border(site, first);
    const Border b = border(site, second);
    if (truth.sign(orientation, site, a.toward, b.toward) != Sign::positive) {
      report("convex-cells", "a corner is not convex", {cell, first, second},
             from_collinear(site, a.toward, b.toward));
      return;
    }
    const auto against = [&](Index face) {
      const Border c = border(site, face);
      return truth.sign(corner_inside, site, a.toward, a.halves, b.toward, b.halves, c.toward,
                        c.halves);
    };
    const Index third = diagram_.neighbour(diagram_.next(onward));
    if (const Sign inside = against(third); inside == Sign::zero) {
      report("zero-length-edge", "an edge has length zero", {cell, first, second, third},
             Size(0, at_, true));
    } else if (inside == Sign::negative) {
      report("empty-circle", "a corner lies beyond another of its edges",
             {cell, first, second, third}, from_meeting(site, {first, second, third}));
    }
    const Index fourth = diagram_.neighbour(diagram_.turn(onward));
    if (fourth != first && fourth != cell && against(fourth) != Sign::zero)
      report("vertex-equidistant", "a corner joins lines that do not meet in one point",
             {cell, first, second, fourth}, from_meeting(site, {first, second, fourth}));
  }

  Box box_;
  const Diagram& diagram_;
  Points at_;
  Findings& findings_;
};

}  // namespace
}  // namespace detail

Judgement judge_voronoi(std::span<const Point> points, const ClippedDiagram& clipped) {
  using namespace detail;
  require_inside(clipped.box, points);
  return judge_subdivision(points, clipped.diagram, Surface::box,
                           [&](const PointSet& /*set*/, Findings& findings) {
                             BoxCheck(clipped, points, findings).run();
                           });
}

}  // namespace cocirc
