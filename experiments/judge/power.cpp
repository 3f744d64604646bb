// The circles with a cell must make a convex lifted surface, and no other may lie below it.

#include <algorithm>

#include <cocirc/algorithms/generalised/distances.hpp>
#include <cocirc/experiments/judge/detail/centres.hpp>
#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/detail/lifting.hpp>
#include <cocirc/experiments/judge/detail/lists.hpp>
#include <cocirc/experiments/judge/power.hpp>
#include <cocirc/experiments/judge/true_points.hpp>
#include <cocirc/experiments/measure/box_tree.hpp>
#include <cocirc/experiments/measure/nearest_search.hpp>
#include <cocirc/experiments/measure/signs.hpp>

namespace cocirc::detail::judges {
namespace {

/// Positive when d lies below the plane of the counter-clockwise a, b, c.
struct BelowLiftedPlane : OwnFormula {
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> c, Vec2<T> d, Vec2<T> wa, Vec2<T> wb,
                                Vec2<T> wc, Vec2<T> wd) {
    return rise(a, wa, b, wb) * cross(d - a, c - a) + rise(a, wa, c, wc) * cross(b - a, d - a) -
           rise(a, wa, d, wd) * cross(b - a, c - a);
  }
};

/// For b between a and c on a line: positive when it lies below their chord.
struct BelowLiftedLine : OwnFormula {
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> c, Vec2<T> wa, Vec2<T> wb,
                                Vec2<T> wc) {
    return rise(a, wa, c, wc) * dot(b - a, c - a) - rise(a, wa, b, wb) * dot(c - a, c - a);
  }
};

/// For concentric a and b.
struct Heavier : OwnFormula {
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> wa, Vec2<T> wb) {
    return rise(a, wa, b, wb);
  }
};

struct DiscsApart : OwnFormula {
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, T r, T s) {
    return dot(a - b, a - b) - (r + s) * (r + s);
  }
};

class PowerCheck {
 public:
  PowerCheck(const Circles& circles, const Diagram& diagram, const std::vector<bool>& has_cell)
      : circles_(circles),
        at_(circles.centres),
        diagram_(diagram),
        has_cell_(has_cell),
        set_(at_, has_cell) {}

  Judgement run() {
    Judgement structure = check_subdivision(diagram_, set_, Surface::plane);
    if (structure.verdict != Verdict::correct) return structure;
    check_lifting(diagram_, set_,
                  {[&](auto... rows) { return sign(BelowLiftedPlane(), rows...); },
                   [&](auto... rows) { return size(BelowLiftedPlane(), rows...); }},
                  findings_);
    is_regular_ = findings_.only_ties();
    set_.collinear ? check_line() : check_under_triangles();
    return findings_.result();
  }

 private:
  [[nodiscard]] Sign sign(auto predicate, auto... rows) const {
    return truth.sign(predicate, at_[rows]..., weight_factors(circles_, rows)...);
  }

  template <class Predicate>
  [[nodiscard]] Size size(Predicate predicate, auto... rows) const {
    const auto value = [&](auto... centres) {
      return Predicate::formula(centres..., place_of(weight_factors(circles_, rows))...);
    };
    return from_zero(std::array{at_[rows]...}, value, sign(predicate, rows...) == Sign::zero);
  }

  /// Only a regular triangulation proves that a circle below it is due a cell.
  void report_lost(Index row, std::optional<Size> size) {
    if (!is_regular_)
      return findings_.add(fault(Verdict::wrong, "empty-circle",
                                 "circle {} has no cell, though those round it do not hide it",
                                 {row}, Evidence::points, size));
    findings_.add(fault(Verdict::broken, "site-lost",
                        "circle {} has no cell, though it has the least power over an area", {row},
                        Evidence::points, size, Form::intact_if_tiny));
  }

  /// For the circle to grow no larger than the one with its centre.
  [[nodiscard]] Size excess_radius(Index row, Index other) const {
    const auto radius = [&](Index i) {
      const Real given = circles_.sizes[i];
      return circles_.sizes_are_weights ? std::copysign(std::sqrt(std::abs(given)), given) : given;
    };
    return {radius(row) - radius(other), {at_[set_.sorted.front()], at_[set_.sorted.back()]}};
  }

  void check_line() {
    const std::vector<Index>& line = set_.sorted;
    for (std::size_t i = 1; i + 1 < line.size(); ++i) {
      if (sign(BelowLiftedLine(), line[i - 1], line[i], line[i + 1]) == Sign::positive) continue;
      findings_.add(fault(Verdict::wrong, "hidden-circle",
                          "circle {} has a cell, though {} and {} hide it",
                          {line[i], line[i - 1], line[i + 1]}, Evidence::points,
                          size(BelowLiftedLine(), line[i - 1], line[i], line[i + 1])));
    }
    const Point first = at_[line.front()];
    const Point last = at_[line.back()];
    for (Index row = 0; row < at_.size(); ++row) {
      if (has_cell_[row]) continue;
      if (!is_on_segment(at_[row], first, last))
        report_lost(row, from_segment(first, last, at_[row]));
      const auto after = std::ranges::partition_point(
          line, [&](Index site) { return is_left_of(at_[site], at_[row]); });
      if (after != line.end() && at_[*after] == at_[row]) {
        if (sign(Heavier(), row, *after) == Sign::positive)
          report_lost(row, excess_radius(row, *after));
      } else if (after != line.begin() && after != line.end() &&
                 sign(BelowLiftedLine(), after[-1], row, *after) == Sign::positive) {
        report_lost(row, size(BelowLiftedLine(), after[-1], row, *after));
      }
    }
  }

  void check_under_triangles() {
    std::vector<Index> rows;
    std::vector<Point> corners;
    for (Index vertex = 0; vertex < diagram_.vertex_count(); ++vertex) {
      const std::vector<Index> around = diagram_.sites_around(vertex);
      for (std::size_t i = 2; i < around.size(); ++i)
        rows.insert(rows.end(), {around[0], around[i - 1], around[i]});
    }
    for (const Index row : rows) corners.push_back(at_[row]);
    const BoxTree triangles(boxes_of(corners, 3));
    std::vector<Point> rim;
    for (std::size_t i = 0; i < set_.boundary.size(); ++i)
      rim.insert(rim.end(),
                 {at_[set_.boundary[i]], at_[set_.boundary[(i + 1) % set_.boundary.size()]]});
    const SegmentSearch hull(rim);
    for (Index row = 0; row < at_.size(); ++row) {
      if (has_cell_[row]) continue;
      std::optional<std::size_t> above;
      triangles.for_each_in({at_[row], at_[row]}, [&](std::size_t t) {
        for (std::size_t k = 0; k < 3; ++k) {
          if (turn_of(corners[3 * t + k], corners[3 * t + (k + 1) % 3], at_[row]) == Sign::negative)
            return;
        }
        above = 3 * t;
      });
      if (!above) {
        report_lost(row, hull.size_from(hull.nearest(at_[row]), at_[row]));
      } else if (const Numbers t = Numbers(rows).subspan(*above, 3);
                 sign(BelowLiftedPlane(), t[0], t[1], t[2], row) == Sign::positive) {
        report_lost(row, size(BelowLiftedPlane(), t[0], t[1], t[2], row));
      }
    }
  }

  const Circles& circles_;
  Points at_;
  const Diagram& diagram_;
  const std::vector<bool>& has_cell_;
  PointSet set_;
  Findings findings_;
  bool is_regular_ = true;
};

}  // namespace

Judgement power(const Circles& circles, const Diagram& diagram) {
  std::vector<bool> has_cell(circles.centres.size());
  for (const HalfEdge& half : diagram.half_edges) {
    if (half.cell < has_cell.size()) has_cell[half.cell] = true;
  }
  // Without an edge, all the circles must be concentric.
  if (std::count(has_cell.begin(), has_cell.end(), true) < 2)
    return check_subdivision(diagram, PointSet(circles.centres), Surface::plane);
  return PowerCheck(circles, diagram, has_cell).run();
}

Judgement disc_components(const Circles& discs, Numbers labels) {
  const Points at = discs.centres;
  const std::span<const double> r = discs.sizes;
  std::vector<Box> boxes;
  for (std::size_t i = 0; i < at.size(); ++i)
    boxes.push_back({{at[i].x - r[i], at[i].y - r[i]}, {at[i].x + r[i], at[i].y + r[i]}});
  const auto meet = [&](Index a, Index b) {
    return truth.sign(DiscsApart(), at[a], at[b], r[a], r[b]) != Sign::positive;
  };
  const auto size = [&](Index a, Index b) {
    const Real gap = distance_between(at[a], at[b]) - (Real{r[a]} + r[b]);
    const bool is_tie = truth.sign(DiscsApart(), at[a], at[b], r[a], r[b]) == Sign::zero;
    return Size(is_tie ? 0 : std::abs(gap), {at[a], at[b]}, is_tie);
  };
  return judge_components(labels, boxes, meet, size);
}

}  // namespace cocirc::detail::judges
