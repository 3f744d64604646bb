#include <algorithm>
#include <numeric>
#include <ranges>

#include <cocirc/experiments/judge/cells.hpp>
#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/detail/lost_sites.hpp>
#include <cocirc/experiments/judge/detail/true_cells.hpp>
#include <cocirc/experiments/judge/tiling.hpp>
#include <cocirc/experiments/judge/true_points.hpp>
#include <cocirc/experiments/measure/matching.hpp>
#include <cocirc/experiments/measure/outline.hpp>
#include <cocirc/experiments/measure/point_set.hpp>
#include <cocirc/experiments/measure/rings.hpp>

namespace cocirc::detail::judges {
namespace {

/// Judges the cells of all the sites, or of the rows `chosen`.
class CellCheck : public JudgedCells {
 public:
  CellCheck(Points sites, const Box& box, std::vector<GivenCell> given, const DiagramMaker& make,
            const std::vector<bool>& chosen = {})
      : all_(sites), box_(box), at_(sites) {
    cells = std::move(given);
    if (chosen.empty()) {
      due_ = true_cells(sites, box, make);
    } else {
      const PointSet kept(sites, chosen);
      report_lost_sites(all_, kept, "site {} has no cell", findings_);
      due_ = true_cells_of(kept.sorted, make);
    }
    for (const std::vector<TrueCorner>& corners : due_) {
      Ring& ring = true_rings.emplace_back();
      for (const TrueCorner& corner : corners) ring.push_back(corner.at);
    }
    for (GivenCell& cell : cells) tidy(cell.ring);
    std::erase_if(cells, [](const GivenCell& cell) { return cell.ring.empty(); });
    match();
    for (const GivenCell& cell : cells) is_faulty.push_back(!check(cell));
    check_tiling();
    judgement = findings_.result();
  }

 private:
  [[nodiscard]] std::vector<std::vector<TrueCorner>> true_cells_of(Numbers rows,
                                                                   const DiagramMaker& make) const {
    std::vector<Point> some;
    for (const Index row : rows) some.push_back(at_[row]);
    const auto found = true_cells(some, box_, make);
    std::vector<std::vector<TrueCorner>> by_row(at_.size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
      for (TrueCorner corner : found[i]) {
        for (Index& border : corner.borders) border = is_box_side(border) ? border : rows[border];
        by_row[rows[i]].push_back(corner);
      }
    }
    return by_row;
  }

  void tidy(Ring& ring) {
    if (std::erase_if(ring, [](Point p) { return !is_finite(p); }) > 0) {
      findings_.add(
          fault(Verdict::broken, "invalid-ring", "a cell has a corner that is not finite"));
      accuracy.errors.push_back(HUGE_VAL);
    }
    ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
    if (ring.size() > 1 && ring.front() == ring.back()) ring.pop_back();
    if (is_simple(ring) ? Outline(ring).winding() == Sign::negative : area_of(ring) < 0)
      std::ranges::reverse(ring);
  }

  /// By the site named, and otherwise by the middles of the boundaries, which tell thin cells
  /// apart.
  void match() {
    const std::vector<Index>& lowest = all_.representative;
    std::vector<Point> targets(at_.size());
    std::vector<std::size_t> room(at_.size());
    for (Index row = 0; row < at_.size(); ++row) {
      if (true_rings[row].empty()) continue;
      targets[row] = middle_of(true_rings[row]);
      room[row] = 1;
    }
    std::vector<Point> middles;
    for (GivenCell& cell : cells) {
      const bool is_named = cell.site != no_index;
      cell.site =
          cell.site < at_.size() && room[lowest[cell.site]] > 0 ? lowest[cell.site] : no_index;
      if (cell.site != no_index) room[cell.site] = 0;
      middles.push_back(is_named ? Point{NAN, NAN} : middle_of(cell.ring));
    }
    const std::vector<Index> matches =
        match_nearest(middles, targets, room, [](Index, Index) { return true; });
    has_cell.resize(at_.size());
    for (std::size_t i = 0; i < cells.size(); ++i) {
      if (matches[i] != no_index) cells[i].site = matches[i];
      if (cells[i].site != no_index) has_cell[cells[i].site] = true;
    }
    for (Index row = 0; row < at_.size(); ++row) {
      if (room[row] > 0)
        findings_.add(fault(Verdict::broken, "site-lost", "site {} has no cell", {row},
                            Evidence::points, width_of(true_rings[row]),
                            cells.empty() ? Form::by_verdict : Form::intact_if_tiny));
    }
  }

  /// For a cell to come or go.
  static Size width_of(const Ring& ring) {
    return {ring.size() < 3 || length_round(ring) == 0
                ? 0
                : 2 * std::abs(area_of(ring)) / length_round(ring),
            ring};
  }

  [[nodiscard]] Size distance_of(const GivenCell& cell) const {
    if (cell.site == no_index) return width_of(cell.ring);
    return {distance_between(Points(cell.ring), Points(true_rings[cell.site])),
            true_rings[cell.site]};
  }

  /// The places of the corners that are neither repeats nor in line with their neighbours.
  static std::vector<std::size_t> turning(const Ring& ring) {
    const Outline outline(ring);
    std::vector<std::size_t> places;
    for (std::size_t i = 0; i < outline.rows.size(); ++i) {
      if (outline.turn_at(i) != Sign::zero) places.push_back(outline.rows[i]);
    }
    return places;
  }

  /// Measures the corners if, taken in turn, each is the true one nearest to it, or within rounding
  /// of it.
  bool measure_in_turn(const GivenCell& cell, const std::vector<std::size_t>& own,
                       const std::vector<std::size_t>& due) {
    const std::size_t count = due.size();
    if (own.size() != count || count == 0) return false;
    const auto right = [&](std::size_t k) -> const TrueCorner& {
      return due_[cell.site][due[k % count]];
    };
    const auto off = [&](std::size_t i, std::size_t k) {
      return distance_between(cell.ring[own[i]], right(k).at);
    };
    const auto farthest = [&](std::size_t shift) {
      Real most = 0;
      for (std::size_t i = 0; i < count; ++i) most = std::max(most, off(i, i + shift));
      return most;
    };
    const std::size_t nearest = std::ranges::min(std::views::iota(count, 2 * count), {},
                                                 [&](std::size_t k) { return off(0, k); }) +
                                count;
    const std::size_t shift = std::ranges::min(
        {nearest, nearest - 1, nearest + 1, nearest - 2, nearest + 2}, {}, farthest);
    for (std::size_t i = 0; i < count; ++i) {
      const std::size_t k = i + shift;
      if (off(i, k) > std::min(off(i, k - 1), off(i, k + 1)) &&
          Size(off(i, k), true_rings[cell.site]).need() > 0)
        return false;
    }
    for (std::size_t i = 0; i < count; ++i)
      measure_corner(accuracy, at_, box_, cell.site, right(i + shift).borders, cell.ring[own[i]],
                     right(i + shift).at);
    for (std::size_t i = 0; i < count; ++i) {
      const Index other = right(i + shift).borders[1];
      if (!is_box_side(other) && other == right(i + shift + 1).borders[0])
        measure_edge(accuracy, at_, {cell.site, other}, cell.ring[own[i]],
                     cell.ring[own[(i + 1) % count]]);
    }
    return true;
  }

  void add(const GivenCell& cell, Judgement found) {
    findings_.add(with_areas(std::move(found), area_of(cell.ring),
                             cell.site == no_index ? 0 : area_of(true_rings[cell.site])));
  }

  /// False if it has a fault.
  bool check(const GivenCell& cell) {
    const auto report = [&](Verdict verdict, const char* invariant, const char* message, Size size,
                            Form form = Form::by_verdict) {
      add(cell, fault(verdict, invariant, message,
                      cell.site == no_index ? std::vector<Index>() : std::vector{cell.site},
                      Evidence::points, size, form));
      return false;
    };
    if (cell.site == no_index)
      return report(Verdict::broken, "extra-cell", "a cell belongs to no site, or is its second",
                    distance_of(cell), Form::intact_if_tiny);
    if (!is_simple(cell.ring))
      return report(Verdict::broken, "invalid-ring",
                    "the ring of site {} has no area, or touches itself", distance_of(cell));
    const auto all_of = [](const Ring& ring) {
      std::vector<std::size_t> places(ring.size());
      std::iota(places.begin(), places.end(), std::size_t{0});
      return places;
    };
    const Ring& right = true_rings[cell.site];
    if (measure_in_turn(cell, all_of(cell.ring), all_of(right)) ||
        measure_in_turn(cell, turning(cell.ring), turning(right)))
      return true;
    Size size = distance_of(cell);
    size.is_tie = size.need() == 0 && cell.ring.size() > right.size() &&
                  std::ranges::any_of(due_[cell.site], &TrueCorner::is_degenerate);
    return report(Verdict::wrong, "cell-corners",
                  "the cell of site {} has other corners than the true one", size);
  }

  /// A gap or an overlap is no wider than the cells beside it are from the true ones.
  void check_tiling() {
    std::vector<Ring> rings;
    for (const GivenCell& cell : cells) rings.push_back(cell.ring);
    const std::vector<Point> loose = loose_ends(rings, box_);
    if (loose.empty()) return;
    const bool is_gap = excess_area(rings, box_) == Sign::negative;
    for (std::size_t i = 0; i < cells.size(); ++i) {
      const auto is_loose = [&](Point p) {
        return std::ranges::binary_search(loose, p, is_left_of);
      };
      if (cells[i].site == no_index || std::ranges::none_of(rings[i], is_loose)) continue;
      const Size size = distance_of(cells[i]);
      if (size.ulps == 0 && findings_.any()) continue;
      is_faulty[i] = is_faulty[i] || size.ulps > 0;
      add(cells[i], fault(Verdict::broken, is_gap ? "gap" : "overlap",
                          "the cell of site {} does not fit its neighbours, or the box",
                          {cells[i].site}, Evidence::points, size, Form::intact_if_tiny));
    }
  }

  PointSet all_;
  Box box_;
  Points at_;
  std::vector<std::vector<TrueCorner>> due_;
  Findings findings_;
};

}  // namespace

JudgedCells cells(Points sites, const Box& box, const std::vector<GivenCell>& given,
                  const DiagramMaker& make) {
  CellCheck whole(sites, box, given, make);
  std::vector<bool> chosen(sites.size());
  const std::vector<Index> lowest = PointSet(sites).representative;
  bool any_lost = false;
  for (Index row = 0; row < sites.size(); ++row) {
    const Index own = lowest[row];
    chosen[row] = whole.has_cell[own] || whole.true_rings[own].empty();
    any_lost = any_lost || !chosen[row];
  }
  if (!any_lost || whole.cells.empty() || whole.judgement.size == 0.0) return whole;
  CellCheck rest(sites, box, given, make, chosen);
  if (rest.judgement.size.value_or(HUGE_VAL) >= whole.judgement.size.value_or(HUGE_VAL))
    return whole;
  rest.true_rings = std::move(whole.true_rings);
  return rest;
}

double distance_from_cells(Points sites, const Box& box, const std::vector<Ring>& rings,
                           const DiagramMaker& make) {
  const std::vector<std::vector<TrueCorner>> due = true_cells(sites, box, make);
  Real farthest = 0;
  for (std::size_t site = 0; site < due.size(); ++site) {
    Ring right;
    for (const TrueCorner& corner : due[site]) right.push_back(corner.at);
    const Points own = site < rings.size() ? Points(rings[site]) : Points();
    if (own.empty() != right.empty() || !std::ranges::all_of(own, is_finite)) return HUGE_VAL;
    if (!own.empty()) farthest = std::max(farthest, distance_between(own, Points(right)));
  }
  return Size(farthest, {box.low, box.high}).ulps;
}

}  // namespace cocirc::detail::judges
