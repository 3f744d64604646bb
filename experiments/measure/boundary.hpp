#pragma once

#include <vector>

#include <cocirc/algorithms/polygon/polygons.hpp>
#include <cocirc/experiments/measure/views.hpp>

namespace cocirc::detail {

/// The edges of all rings that have a length. Edge i runs from ends[2i] to ends[2i + 1].
struct Boundary {
  explicit Boundary(const Polygons& polygons);

  [[nodiscard]] Point from(std::size_t edge) const { return ends[2 * edge]; }
  [[nodiscard]] Point to(std::size_t edge) const { return ends[2 * edge + 1]; }
  [[nodiscard]] Index next(Index edge) const {
    return edge + 1 < starts[ring[edge] + 1] ? edge + 1 : starts[ring[edge]];
  }
  [[nodiscard]] Index previous(Index edge) const {
    return (edge > starts[ring[edge]] ? edge : starts[ring[edge] + 1]) - 1;
  }
  [[nodiscard]] Points ends_of(Index of_ring) const {
    return Points(ends).subspan(2 * std::size_t{starts[of_ring]},
                                2 * std::size_t{starts[of_ring + 1] - starts[of_ring]});
  }

  /// Of a simple ring.
  [[nodiscard]] bool is_counter_clockwise(Index of_ring) const;

  std::vector<Point> ends;
  /// By edge: the row at which it starts, and its ring.
  std::vector<Index> rows;
  std::vector<Index> ring;
  /// By ring: its first edge, with one more entry for the end; and its polygon's shell.
  std::vector<Index> starts;
  std::vector<Index> shell;
};

}  // namespace cocirc::detail
