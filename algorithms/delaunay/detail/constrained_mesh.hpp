#pragma once

#include <span>
#include <vector>

#include <cocirc/algorithms/delaunay/detail/mesh.hpp>

namespace cocirc::detail {

struct ConstrainedMesh {
  /// For each triangle, the exclusive or of step(side) over the fixed sides on a way in from
  /// outside.
  template <class Label>
  [[nodiscard]] std::vector<Label> labels(const auto& step) const {
    std::vector<Label> found(mesh.corners.size());
    std::vector<bool> is_reached(found.size());
    std::vector<Index> waiting;
    for (Index triangle = 0; triangle < found.size() && waiting.empty(); ++triangle) {
      if (!mesh.is_finite(triangle)) waiting.push_back(triangle);
    }
    while (!waiting.empty()) {
      const Index triangle = waiting.back();
      waiting.pop_back();
      is_reached[triangle] = true;
      for (const Index side : Mesh::sides_of(triangle)) {
        const Index beyond = mesh.beyond(side);
        if (is_reached[beyond]) continue;
        is_reached[beyond] = true;
        found[beyond] = is_fixed[side] ? found[triangle] ^ step(side) : found[triangle];
        waiting.push_back(beyond);
      }
    }
    return found;
  }

  /// Those that the fixed sides enclose an odd number of times, in input rows.
  [[nodiscard]] std::vector<Triangle> enclosed_triangles() const;

  std::vector<Site> sites;
  /// Without triangles if the sites are collinear.
  Mesh mesh = {};
  /// Whether a side lies on a constraint.
  BySide<bool> is_fixed = {};
};

/// For each row, the site at its point.
std::vector<Index> sites_of_rows(std::span<const Point> points, std::span<const Site> sites);

/// A constraint crosses a fixed edge, away from any site.
struct ConstraintCrosses : Aborted {
  explicit ConstraintCrosses(Index number)
      : Aborted("a constraint crosses another"), constraint(number) {}

  Index constraint;
};

}  // namespace cocirc::detail
