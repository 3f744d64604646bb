#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <cocirc/algorithms/delaunay/detail/mesh.hpp>
#include <cocirc/algorithms/detail/step_budget.hpp>
#include <cocirc/algorithms/failure.hpp>
#include <cocirc/algorithms/polygon/detail/closed_chains.hpp>
#include <cocirc/algorithms/polygon/detail/labelled_faces.hpp>
#include <cocirc/kernels/detail/assertion.hpp>

namespace cocirc::detail {
namespace {

/// Triangles that adjoin and have one label make a face.
class LabelledFaces {
 public:
  LabelledFaces(const ConstrainedMesh& whole, std::span<const LabelledSegment> pieces)
      : mesh_(whole.mesh),
        sites_(whole.sites),
        labels_(whole.labels<Index>([&](Index side) { return flips_of(side, pieces); })),
        is_taken_(labels_.size()),
        is_traced_(labels_.size(), false) {}

  [[nodiscard]] std::vector<MultiPolygon> by_cell(std::size_t cell_count) && {
    std::vector<MultiPolygon> cells(cell_count);
    for (Index triangle = 0; triangle < labels_.size(); ++triangle) {
      if (labels_[triangle] <= inside_polygons_bit || is_taken_[triangle]) continue;
      const Index row = labels_[triangle] - inside_polygons_bit - 1;
      if (row >= cell_count) throw Aborted("a face belongs to no cell");
      cells[row].push_back(take_face(triangle));
    }
    return cells;
  }

 private:
  [[nodiscard]] Point start_of(Index side) const {
    if (mesh_.from(side) == mesh_.ghost) throw Aborted("a face is not bounded");
    return sites_[mesh_.from(side)].at;
  }

  [[nodiscard]] Index flips_of(Index side, std::span<const LabelledSegment> pieces) const {
    const LabelledSegment edge(start_of(side), start_of(Mesh::next(side)), 0);
    const auto found = std::ranges::lower_bound(pieces, edge.ends, {}, &LabelledSegment::ends);
    if (found == pieces.end() || found->ends != edge.ends)
      throw Aborted("a rounded edge passes through a vertex");
    return found->flips;
  }

  [[nodiscard]] bool is_border(Index side) const {
    return labels_[Mesh::triangle_of(side)] != labels_[mesh_.beyond(side)];
  }

  /// The rings round the face of a triangle.
  std::vector<std::vector<Point>> take_face(Index first) {
    std::vector<std::vector<Point>> rings;
    for (std::vector<Index> waiting{first}; !waiting.empty();) {
      const Index triangle = waiting.back();
      waiting.pop_back();
      if (is_taken_[triangle]) continue;
      is_taken_[triangle] = true;
      for (const Index side : Mesh::sides_of(triangle)) {
        if (!is_border(side)) {
          waiting.push_back(mesh_.beyond(side));
        } else if (!is_traced_[side]) {
          for (std::vector<Point>& ring : split_into_rings(trace_border(side)))
            rings.push_back(std::move(ring));
        }
      }
    }
    return rings;
  }

  /// A closed chain. It passes twice through a point at which two rings of the face touch.
  std::vector<Point> trace_border(Index side) {
    std::vector<Point> chain;
    while (!is_traced_[side]) {
      is_traced_[side] = true;
      chain.push_back(start_of(side));
      side = Mesh::next(side);
      for (StepBudget budget(labels_.size(), "the way round a corner"); !is_border(side);
           budget.spend())
        side = Mesh::next(mesh_.across(side));
    }
    return chain;
  }

  const Mesh& mesh_;
  std::span<const Site> sites_;
  std::vector<Index> labels_;  // by triangle
  std::vector<bool> is_taken_;
  BySide<bool> is_traced_;
};

}  // namespace

std::vector<MultiPolygon> faces_inside_polygons(const ConstrainedMesh& whole,
                                                std::span<const LabelledSegment> pieces,
                                                std::size_t cell_count) {
  COCIRC_ASSERT(std::ranges::is_sorted(pieces, {}, &LabelledSegment::ends));
  return LabelledFaces(whole, pieces).by_cell(cell_count);
}

}  // namespace cocirc::detail
