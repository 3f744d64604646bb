#pragma once

#include <functional>
#include <utility>

#include <cocirc/experiments/problems/diagram_listing.hpp>
#include <cocirc/experiments/problems/marks.hpp>

namespace cocirc::detail {

/// What the answers that are diagrams of the whole plane share.
class DiagramAnswer : public Answer {
 public:
  explicit DiagramAnswer(Diagram diagram) : diagram_(std::move(diagram)) {}

  [[nodiscard]] const Diagram& diagram() const { return diagram_; }
  [[nodiscard]] Counts counts(const Input& input) const override;

 private:
  Diagram diagram_;
};

Counts diagram_counts(const Diagram& diagram, bool has_site);

using VertexPlacer = std::function<Point(Numbers sites)>;
using VertexGauge = std::function<void(Accuracy&, Numbers sites, Point given)>;

/// A diagram whose vertices have coordinates.
class PlacedDiagramAnswer : public DiagramAnswer {
 public:
  using DiagramAnswer::DiagramAnswer;

  [[nodiscard]] Accuracy accuracy(const Input& input, AnyKernel kernel) const override;
  void measure_as_given(const GivenDiagram& given, const Input& input);

 protected:
  // Each is asked only of three or more rows.
  [[nodiscard]] virtual VertexPlacer placer(const Input& input, AnyKernel kernel) const = 0;
  [[nodiscard]] virtual VertexGauge gauge(const Input& input) const = 0;
};

template <class Found>
std::unique_ptr<Answer> answer_from(GivenDiagram given, const Input& input, const auto&... more) {
  auto answer = std::make_unique<Found>(std::move(given.diagram), more...);
  answer->measure_as_given(given, input);
  return answer;
}

/// Gives NaN, without asking `place`, for sites that cannot make a vertex.
VertexPlacer guarded(const Input& input, VertexPlacer place);

/// The members `vertices` and `edges`. Without `place`, vertices have no coordinates.
/// more(i) writes further members of edge i.
void write_listing(JsonWriter& json, const DiagramListing& listing, const VertexPlacer& place,
                   const std::function<void(std::size_t)>& more = {});

/// The same with coordinates and no further members, at speed.
void write_straight_listing(JsonWriter& json, const DiagramListing& listing,
                            const VertexPlacer& place, const Input& input);

/// The second of those members alone.
void write_edges(JsonWriter& json, const DiagramListing& listing,
                 const std::function<void(std::size_t)>& more);

/// The line of an edge. Its normal points toward the second site.
struct Bisector {
  Point base;
  Point normal;

  /// An end is placed by how far along the line it lies, so a remote one keeps its direction. One
  /// that is no number lies `if_missing` along it.
  [[nodiscard]] Point end_near(Point end, double if_missing) const;
};
using Bisectors = std::function<Bisector(Index, Index)>;

inline Bisector bisector_of(Point a, Point b) {
  return {{(a.x + b.x) / 2, (a.y + b.y) / 2}, b - a};
}

/// A diagram whose edges are straight, like the Euclidean one's.
class StraightDiagramAnswer : public PlacedDiagramAnswer {
 public:
  using PlacedDiagramAnswer::PlacedDiagramAnswer;

  void write_members(JsonWriter& json, const Input& input, AnyKernel kernel) const override;
  [[nodiscard]] std::vector<Mark> marks(const Input& placed, const Frame& frame) const override;

 private:
  [[nodiscard]] virtual Bisectors bisectors(const Input& placed) const = 0;
};

template <class Found>
std::unique_ptr<Answer> read_straight(const AnswerText& text, const Input& input) {
  return answer_from<Found>(read_straight_diagram(text, input), input);
}

}  // namespace cocirc::detail
