#include <algorithm>

#include <cocirc/algorithms/generalised/medial_axis.hpp>
#include <cocirc/experiments/judge/medial_axis.hpp>
#include <cocirc/experiments/problems/answer_text.hpp>
#include <cocirc/experiments/problems/generalised/segment_answers.hpp>
#include <cocirc/experiments/problems/preconditions.hpp>
#include <cocirc/kernels/detail/filtered_evaluator.hpp>

namespace cocirc::detail {
namespace {

Diagram exact_site_diagram(Points ends) { return site_diagram_under(ends, truth).diagram; }

class AxisAnswer final : public Answer {
 public:
  explicit AxisAnswer(judges::AxisGraph graph) : graph_(std::move(graph)) {}

  AxisAnswer(const Input& input, const KernelVariant& kernel) {
    const InnerBoundary inner(rings_in(input), truth);
    found_ = site_diagram_under(inner.ends, kernel);
    halves_ = medial_edges(found_, inner.ends);
    const MedialAxis axis = std::visit(
        [&](const auto& chosen) { return placed_axis(inner, found_, halves_, chosen); }, kernel);
    for (const auto [centre, radius] : axis.vertices) graph_.vertices.push_back({centre, radius});
    for (const MedialAxis::Edge& edge : axis.edges) graph_.edges.push_back(edge.vertices);
  }

  static std::unique_ptr<Answer> read(const AnswerText& text, const Input& input) {
    judges::AxisGraph graph;
    const JsonDocument json(text);
    for (const JsonValue vertex : json.root()["vertices"].elements()) {
      const std::optional<judges::GivenVertex> given = given_vertex(vertex);
      if (!given) vertex.fail("a vertex has x and y");
      graph.vertices.push_back(*given);
    }
    for (const JsonValue edge : json.root()["edges"].elements()) {
      const std::vector<JsonValue> ends =
          (edge.is_object() ? edge["vertices"] : edge).elements().listed();
      if (ends.size() != 2) edge.fail("an edge has two vertices");
      if (std::max(text.index(ends[0]), text.index(ends[1])) >= graph.vertices.size())
        edge.fail("there is no such vertex");
      graph.edges.push_back({text.index(ends[0]), text.index(ends[1])});
    }
    auto answer = std::make_unique<AxisAnswer>(std::move(graph));
    answer->as_given = answer->measured(input);
    return answer;
  }

  [[nodiscard]] Judgement judge(const Input& input) const override {
    return judges::medial_axis(rings_in(input), graph_, exact_site_diagram);
  }

  [[nodiscard]] Counts counts(const Input& input) const override {
    return {{"rows", input.items.size()},
            {"vertices", graph_.vertices.size()},
            {"edges", graph_.edges.size()}};
  }

  [[nodiscard]] Accuracy accuracy(const Input& input, AnyKernel /*kernel*/) const override {
    return measured(input);
  }

  void write_members(JsonWriter& json, const Input& /*input*/,
                     AnyKernel /*kernel*/) const override {
    json.key("vertices").objects(graph_.vertices, [&](const judges::GivenVertex& vertex) {
      json.member("x", vertex.centre.x);
      json.member("y", vertex.centre.y);
      if (vertex.radius) json.member("radius", vertex.radius);
    });
    json.key("edges").objects(graph_.edges, [&](Pair edge) { json.member("vertices", edge); });
  }

  void write_geojson(std::ostream& out, const Printing& printing) const {
    const Input& input = printing.input;
    const AnyKernel kernel = printing.kernel;
    const InnerBoundary inner(rings_in(input), truth);
    const std::vector<PlacedCircle> circles = placed_circles(found_, inner.ends, kernel);
    const SegmentCurves curves(inner.ends, found_.diagram, circles);
    const auto row_of = [&](std::size_t site) {
      return inner.rows[site < inner.rows.size() ? site : (site - inner.rows.size()) / 2];
    };
    std::vector<Mark> lines;
    for (const Index h : halves_)
      lines.push_back({Mark::Kind::path,
                       curves.path_of(std::array{h}, curve_tolerance),
                       {row_of(found_.diagram.cell(h)), row_of(found_.diagram.neighbour(h))}});
    write_features(out, lines);
  }

  /// An answer from outside has no sites, so its edges are straight, and told by where they end.
  [[nodiscard]] std::vector<Mark> marks(const Input& placed, const Frame& frame) const override {
    const InnerBoundary inner(rings_in(placed), truth);
    FilteredEvaluator exact;
    const std::vector<PlacedCircle> circles = placed_circles(found_, inner.ends, AnyKernel(exact));
    const SegmentCurves curves(inner.ends, found_.diagram, circles);
    const auto pixel_of = [](double coordinate) {
      return static_cast<Index>(std::isfinite(coordinate)
                                    ? std::round(1e4 * (std::clamp(coordinate, -2.0, 2.0) + 2))
                                    : 0);
    };
    std::vector<Mark> all;
    for (std::size_t i = 0; i < graph_.edges.size(); ++i) {
      const std::vector ends{frame(graph_.vertices[graph_.edges[i][0]].centre),
                             frame(graph_.vertices[graph_.edges[i][1]].centre)};
      const auto [low, high] = std::minmax({Pair{pixel_of(ends[0].x), pixel_of(ends[0].y)},
                                            Pair{pixel_of(ends[1].x), pixel_of(ends[1].y)}});
      const std::vector key{low[0], low[1], high[0], high[1]};
      all.push_back(halves_.empty() ? Mark{Mark::Kind::path, ends, key}
                                    : curves.mark_of(std::array{halves_[i]}, key));
    }
    return all;
  }

 private:
  [[nodiscard]] Accuracy measured(const Input& input) const {
    return judges::axis_accuracy(rings_in(input), graph_, exact_site_diagram);
  }

  judges::AxisGraph graph_;
  /// For our own answer: the whole diagram, and for each edge its half-edge there.
  SiteDiagram found_;
  std::vector<Index> halves_;
};

}  // namespace

std::vector<Problem> medial_axis_problems() {
  const Method from_diagram{"medial-axis/voronoi",
                            "the inner edges of the boundary's Voronoi diagram", n_log_n,
                            [](const Input& input, const KernelVariant& kernel) {
                              return std::make_unique<AxisAnswer>(input, kernel);
                            }};
  return {{"medial-axis",
           {{valid_ring_rows, require_valid_polygons}},
           {from_diagram},
           AxisAnswer::read,
           {format_by("geojson", &AxisAnswer::write_geojson)}}};
}

}  // namespace cocirc::detail
