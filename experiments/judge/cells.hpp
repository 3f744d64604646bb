#pragma once

#include <vector>

#include <cocirc/algorithms/voronoi/diagram.hpp>
#include <cocirc/experiments/judge/accuracy.hpp>
#include <cocirc/experiments/judge/judgement.hpp>
#include <cocirc/experiments/judge/voronoi.hpp>
#include <cocirc/experiments/measure/rings.hpp>

namespace cocirc::detail::judges {

struct GivenCell {
  Ring ring;
  /// The row that the answer names for it, if any.
  Index site = no_index;
};

struct JudgedCells {
  /// Counter-clockwise, each with the site that it is taken for.
  std::vector<GivenCell> cells;
  std::vector<bool> is_faulty;
  /// By row.
  std::vector<Ring> true_rings;
  std::vector<bool> has_cell;
  Judgement judgement;
  Accuracy accuracy;
};

/// Voronoi cells as coordinates alone. Where a site has none, either its cell is a gap or its
/// neighbours share it out, and the reading with the smaller faults holds.
JudgedCells cells(Points sites, const Box& box, const std::vector<GivenCell>& given,
                  const DiagramMaker& make);

/// The farthest that a ring is from its row's true cell, in ulps of the box's largest bound. A row
/// without a cell has an empty ring.
double distance_from_cells(Points sites, const Box& box, const std::vector<Ring>& rings,
                           const DiagramMaker& make);

}  // namespace cocirc::detail::judges
