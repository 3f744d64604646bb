#include <algorithm>
#include <numeric>

#include <cocirc/algorithms/detail/sites.hpp>
#include <cocirc/experiments/measure/point_set.hpp>
#include <cocirc/experiments/problems/coordinates.hpp>
#include <cocirc/experiments/problems/generalised/segment_answers.hpp>
#include <cocirc/experiments/problems/preconditions.hpp>
#include <cocirc/kernels/detail/filtered_evaluator.hpp>

namespace cocirc::detail {
namespace {

class ExactSegmentAnswer final : public Answer {
 public:
  explicit ExactSegmentAnswer(SiteDiagram found) : found_(std::move(found)) {}

  [[nodiscard]] Judgement judge(const Input& input) const override {
    return judges::segments(input.points(), Form(found_, input).diagram);
  }

  [[nodiscard]] Counts counts(const Input& input) const override {
    Counts all = diagram_counts(Form(found_, input).diagram, !input.points().empty());
    all.insert(all.end(), {{"points-added", 0}, {"undecided", 0}});
    return all;
  }

  [[nodiscard]] Accuracy accuracy(const Input& input, AnyKernel kernel) const override {
    const Form form(found_, input);
    std::vector<std::optional<judges::GivenVertex>> given;
    for (const Index vertex : form.vertices) {
      const auto [centre, radius] = placed_circle(found_.circles[vertex], input.points(), kernel);
      given.emplace_back(judges::GivenVertex{centre, radius});
    }
    return judges::segment_accuracy(input.points(), form.diagram, given);
  }

  void write_members(JsonWriter& json, const Input& input, AnyKernel kernel) const override {
    const Form form(found_, input);
    const std::vector<PlacedCircle> circles = placed_circles(found_, input.points(), kernel);
    const SegmentCurves curves(input.points(), found_.diagram, circles);
    const DiagramListing listing(form.diagram);
    std::size_t next = 0;
    json.key("vertices").objects(listing.vertices, [&](const std::vector<Index>& sites) {
      const auto [centre, radius] = circles[form.vertices[listing.own_vertices[next++]]];
      json.member("x", centre.x);
      json.member("y", centre.y);
      json.member("radius", radius);
      json.member("sites", sites);
    });
    write_edges(json, listing, [&](std::size_t i) {
      if (form.is_by_rows)
        json.member("sketch", curves.path_of(form.chain_of(listing.half_edges[i]), 1e-3L));
    });
    json.member("undecided", std::vector<Index>());
  }

  void write_geojson(std::ostream& out, const Printing& printing) const {
    const Input& input = printing.input;
    const AnyKernel kernel = printing.kernel;
    const Form form(found_, input);
    const std::vector<PlacedCircle> circles = placed_circles(found_, input.points(), kernel);
    const SegmentCurves curves(input.points(), found_.diagram, circles);
    const DiagramListing listing(form.diagram);
    std::vector<Mark> lines;
    for (std::size_t i = 0; i < listing.edges.size(); ++i)
      lines.push_back({Mark::Kind::path,
                       curves.path_of(form.chain_of(listing.half_edges[i]), curve_tolerance),
                       {listing.edges[i].sites[0], listing.edges[i].sites[1]}});
    write_features(out, lines);
  }

  [[nodiscard]] std::vector<Mark> marks(const Input& placed,
                                        const Frame& /*frame*/) const override {
    FilteredEvaluator exact;
    const Form form(found_, placed);
    const std::vector<PlacedCircle> circles =
        placed_circles(found_, placed.points(), AnyKernel(exact));
    const SegmentCurves curves(placed.points(), found_.diagram, circles);
    const DiagramListing listing(form.diagram);
    std::vector<Mark> all;
    for (std::size_t i = 0; i < listing.edges.size(); ++i)
      all.push_back(curves.mark_of(form.chain_of(listing.half_edges[i]), key_of_edge(listing, i)));
    return all;
  }

 private:
  /// The diagram as the answer has it: by whole rows where those are disjoint.
  struct Form {
    Form(const SiteDiagram& found, const Input& input)
        : is_by_rows(has_whole_sites(input.points())) {
      if (is_by_rows) {
        RowDiagram rows(found.diagram, input.items.size());
        diagram = std::move(rows.diagram);
        vertices = std::move(rows.vertices);
        pieces = std::move(rows.pieces);
      } else {
        diagram = found.diagram;
        vertices.resize(diagram.vertex_count());
        std::iota(vertices.begin(), vertices.end(), Index{0});
      }
    }

    [[nodiscard]] std::vector<Index> chain_of(Index h) const {
      if (!is_by_rows) return {h};
      std::vector<Index> chain = pieces[h / 2];
      if (h % 2 == 1) std::ranges::transform(pieces[h / 2], chain.rbegin(), twin);
      return chain;
    }

    bool is_by_rows;
    Diagram diagram;
    std::vector<Index> vertices;
    std::vector<std::vector<Index>> pieces;
  };

  SiteDiagram found_;
};

}  // namespace

bool has_whole_sites(Points ends) { return sites_left_to_right(ends).size() == ends.size(); }

std::vector<Index> key_of_edge(const DiagramListing& listing, std::size_t edge) {
  const auto& [sites, ends] = listing.edges[edge];
  std::vector<Index> key{sites[0], sites[1]};
  for (const Index end : ends) {
    if (end != at_infinity)
      key.insert(key.end(), listing.vertices[end].begin(), listing.vertices[end].end());
    key.push_back(no_index);
  }
  return key;
}

std::vector<Mark> true_segment_marks(const Input& placed) {
  return ExactSegmentAnswer(site_diagram_under(placed.points(), truth)).marks(placed, Frame());
}

std::optional<judges::GivenVertex> given_vertex(const JsonValue& value) {
  const std::optional<Point> centre = position_in(value);
  if (!centre) return std::nullopt;
  const std::optional<JsonValue> radius = value.is_object() ? value.find("radius") : std::nullopt;
  return judges::GivenVertex{*centre,
                             radius ? std::optional(coordinate(*radius, false)) : std::nullopt};
}

std::vector<Problem> segment_voronoi_problems() {
  std::vector<Method> methods = sampling_methods();
  methods.insert(
      methods.begin(),
      {"segment-voronoi/exact", "randomised incremental: the ends, then the interiors", n_log_n,
       [](const Input& input, const KernelVariant& kernel) {
         return std::make_unique<ExactSegmentAnswer>(site_diagram_under(input.points(), kernel));
       }});
  const auto require = [](const Input& input) {
    require_noded(input);
    samples_of(input);
  };
  const auto write_geojson = [](std::ostream& out, const Printing& printing) {
    const auto* const exact = dynamic_cast<const ExactSegmentAnswer*>(&printing.answer);
    if (exact == nullptr)
      throw InputError("a sampled diagram has no curves for GeoJSON; segment-voronoi/exact does");
    exact->write_geojson(out, printing);
  };
  const Schema noded = segment_or_point_rows.with(subdivision_rows.name, subdivision_rows.traits);
  return {{"segment-voronoi",
           {{disjoint_segment_rows, require_disjoint_segments}, {noded, require, "shared-ends"}},
           methods,
           read_segment_answer,
           {{"geojson", write_geojson}},
           {&samples_option}}};
}

}  // namespace cocirc::detail
