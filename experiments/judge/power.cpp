// The circles with a cell must make a convex lifted surface, and no other may lie below it.

#include <algorithm>

#include <cocirc/experiments/judge/detail/box_tree.hpp>
#include <cocirc/experiments/judge/detail/dcel_check.hpp>
#include <cocirc/experiments/judge/detail/generalised.hpp>

namespace cocirc::detail {
namespace {

class PowerCheck {
 public:
  PowerCheck(const Circles& circles, const Diagram& diagram, const std::vector<bool>& has_cell)
      : circles_(circles),
        at_(circles.centres),
        diagram_(diagram),
        has_cell_(has_cell),
        set_(at_, has_cell) {}

  [[nodiscard]] Judgement run() const {
    Judgement structure = check_subdivision(diagram_, set_, Domain::plane);
    if (structure.verdict != Verdict::correct) return structure;
    Findings findings;
    check_lifting(diagram_, set_, {[&](auto... rows) { return sign(power_test, rows...); }},
                  findings);
    if (findings.any()) return findings.result();
    return set_.collinear ? check_line() : check_under_triangles();
  }

 private:
  template <class Predicate, class... Rows>
  [[nodiscard]] Sign sign(Predicate predicate, Rows... rows) const {
    return circle_sign(predicate, circles_, truth, rows...);
  }

  static Judgement lost(Index row) {
    return fault(Verdict::broken, "site-lost",
                 "circle {} has no cell, though it has the least power over an area", {row});
  }

  [[nodiscard]] Judgement check_line() const {
    const std::vector<Index>& line = set_.sorted;
    for (std::size_t i = 1; i + 1 < line.size(); ++i) {
      if (sign(power_in_line, line[i - 1], line[i], line[i + 1]) == Sign::positive) continue;
      return fault(Verdict::wrong, "hidden-circle",
                   "circle {} has a cell, though {} and {} hide it",
                   {line[i], line[i - 1], line[i + 1]});
    }
    for (Index row = 0; row < at_.size(); ++row) {
      if (has_cell_[row]) continue;
      const auto after = std::ranges::partition_point(line, [&](Index site) {
        return compare_xy(truth, at_[site], at_[row]) == Sign::negative;
      });
      if (after == line.end() ||
          truth.sign(orientation, at_[line.front()], at_[line.back()], at_[row]) != Sign::zero)
        return lost(row);
      if (at_[*after] == at_[row] ? sign(compare_weights, row, *after) == Sign::positive
                                  : after == line.begin() || sign(power_in_line, after[-1], row,
                                                                  *after) == Sign::positive)
        return lost(row);
    }
    return {};
  }

  [[nodiscard]] Judgement check_under_triangles() const {
    std::vector<Index> rows;
    std::vector<Point> corners;
    for (Index vertex = 0; vertex < diagram_.vertex_count(); ++vertex) {
      const std::vector<Index> around = diagram_.sites_around(vertex);
      for (std::size_t i = 2; i < around.size(); ++i)
        rows.insert(rows.end(), {around[0], around[i - 1], around[i]});
    }
    for (const Index row : rows) corners.push_back(at_[row]);
    const BoxTree triangles(boxes_of(corners, 3));
    for (Index row = 0; row < at_.size(); ++row) {
      if (has_cell_[row]) continue;
      bool is_hidden = false;
      triangles.for_each_in({at_[row], at_[row]}, [&](std::size_t t) {
        for (std::size_t k = 0; k < 3; ++k) {
          if (truth.sign(orientation, corners[3 * t + k], corners[3 * t + (k + 1) % 3], at_[row]) ==
              Sign::negative)
            return;
        }
        is_hidden =
            sign(power_test, rows[3 * t], rows[3 * t + 1], rows[3 * t + 2], row) != Sign::positive;
      });
      if (!is_hidden) return lost(row);
    }
    return {};
  }

  const Circles& circles_;
  std::span<const Point> at_;
  const Diagram& diagram_;
  const std::vector<bool>& has_cell_;
  PointSet set_;
};

}  // namespace

Judgement judge_power(const Circles& circles, const Diagram& diagram) {
  std::vector<bool> has_cell(circles.centres.size());
  for (const HalfEdge& half : diagram.half_edges) {
    if (half.cell < has_cell.size()) has_cell[half.cell] = true;
  }
  // Without an edge, all the circles must be concentric.
  if (std::count(has_cell.begin(), has_cell.end(), true) < 2)
    return check_subdivision(diagram, PointSet(circles.centres), Domain::plane);
  return PowerCheck(circles, diagram, has_cell).run();
}

}  // namespace cocirc::detail
