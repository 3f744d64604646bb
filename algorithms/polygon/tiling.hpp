#pragma once

#include <vector>

#include <cocirc/algorithms/polygon/multipolygon.hpp>
#include <cocirc/kernels/point.hpp>

namespace cocirc {

/// Cells that cover a region without gap or overlap. Each is valid by the OGC's rules, and
/// neighbours have identical coordinates along their common border.
struct Tiling {
  /// One for each input row. It is empty if the row has no area in the region.
  std::vector<MultiPolygon> cells;
  /// In rising order, the rows whose true cell has area, but is too thin for doubles and so is
  /// empty here.
  std::vector<Index> too_thin;
};

}  // namespace cocirc
