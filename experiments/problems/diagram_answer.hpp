#pragma once

#include <functional>
#include <string>
#include <utility>

#include <cocirc/experiments/problem.hpp>
#include <cocirc/experiments/problems/diagram_listing.hpp>

namespace cocirc::detail {

/// What the answers that are diagrams of the whole plane share.
class DiagramAnswer : public Answer {
 public:
  explicit DiagramAnswer(Diagram diagram) : diagram_(std::move(diagram)) {}

  [[nodiscard]] const Diagram& diagram() const { return diagram_; }
  [[nodiscard]] Counts counts(const Input& input) const override;

  /// Throws InputError: unbounded cells have no GeoJSON.
  void write_geojson(std::ostream& out, const Input& input, const AnyKernel& kernel) const override;

 private:
  Diagram diagram_;
};

using VertexPlacer = std::function<Point(std::span<const Index> sites)>;

/// Gives NaN, without asking `place`, for sites that cannot make a vertex.
VertexPlacer guarded(const Input& input, VertexPlacer place);

/// The members `vertices` and `edges`. Without `place`, vertices have no coordinates.
/// more(i) gives further members of edge i, each after a comma.
void write_listing(std::ostream& out, const DiagramListing& listing, const VertexPlacer& place,
                   const std::function<std::string(std::size_t)>& more = {});

/// As [[x, y], ...].
std::string json_path(std::span<const Point> points);

}  // namespace cocirc::detail
