#pragma once

#include <optional>
#include <vector>

#include <cocirc/experiments/judge/detail/tangent_circle.hpp>
#include <cocirc/experiments/measure/box_tree.hpp>
#include <cocirc/experiments/measure/point_set.hpp>

namespace cocirc::detail {

/// The sites of n rows. If the rows are disjoint and have length, each is one site. Else site r is
/// the interior of row r, or its point; n + 2r + e is its end e; and the lowest of equal sites
/// stands for all.
class SitesOfRows {
 public:
  explicit SitesOfRows(Points given);

  [[nodiscard]] std::size_t count() const { return is_by_rows ? rows : 3 * rows; }
  [[nodiscard]] Index row_of(Index site) const { return site < rows ? site : (site - rows) / 2; }
  [[nodiscard]] Index at_end(std::size_t end) const {
    return is_by_rows ? static_cast<Index>(end / 2) : of_points_[set.representative[end]];
  }
  [[nodiscard]] Index of_row(Index row) const { return of_rows_[row]; }

  /// Its point twice, or its two ends.
  [[nodiscard]] Tangent shape_of(Index site) const {
    return site < rows ? Tangent{ends[2 * std::size_t{site}], ends[2 * std::size_t{site} + 1]}
                       : Tangent{ends[site - rows], ends[site - rows]};
  }

  /// The ends, at the point of this one, of distinct segments, counter-clockwise.
  [[nodiscard]] Numbers fan_at(std::size_t end) const { return fans_[set.representative[end]]; }

  /// The place in that fan after which comes an angle of a half turn or more, if there is one.
  [[nodiscard]] std::optional<std::size_t> opening_at(std::size_t end) const;

  /// The circle that touches the first three that can define one, in this order. Where ends are
  /// apart, it may touch a segment's line beyond them.
  [[nodiscard]] std::optional<TangentCircle> circle_of(Algebra& algebra, Numbers sites) const;

  /// The end at which all of these meet, with two segments at least; else no_index.
  [[nodiscard]] Index common_end(Numbers sites) const;

  /// How far a site must move to touch the circle.
  [[nodiscard]] double gap_to(const TangentCircle& circle, Index site) const;

  Points ends;
  Index rows;
  PointSet set;
  bool is_by_rows;

 private:
  [[nodiscard]] std::vector<Tangent> ways_to_touch(Index site) const;
  /// How far along its segment a site must reach to be touched where the circle is.
  [[nodiscard]] std::optional<Tangent> overshoot(const TangentCircle& circle,
                                                 const Tangent& touched, Index site) const;

  std::vector<Index> of_points_;
  std::vector<Index> of_rows_;
  std::vector<std::vector<Index>> fans_;
};

}  // namespace cocirc::detail
