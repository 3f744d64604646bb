#include <map>

#include <cocirc/algorithms/generalised/square_sweep.hpp>
#include <cocirc/experiments/judge/squares.hpp>
#include <cocirc/experiments/measure/size.hpp>
#include <cocirc/experiments/problems/coordinates.hpp>
#include <cocirc/experiments/problems/diagram_answer.hpp>
#include <cocirc/kernels/detail/filtered_evaluator.hpp>

namespace cocirc::detail {
namespace {

using Squares = SquareMetric<AnyKernel>;

Squares::Centre centre_of(const Squares& squares, Points at, Numbers sites) {
  std::vector<Point> points;
  for (const Index site : sites) points.push_back(at[site]);
  return squares.centre_through(points);
}

/// Places the edges of a listing, which may name any numbers.
class SquareGeometry {
 public:
  SquareGeometry(const Diagram& diagram, const Input& input, Point direction, AnyKernel kernel)
      : listing(diagram), at_(input.points()), squares_(direction, kernel) {}

  [[nodiscard]] Squares::Path path(const DiagramListing::Edge& edge) const {
    if (edge.sites[1] >= at_.size()) return {};
    const auto end = [&](Index vertex) -> std::optional<Squares::Centre> {
      if (vertex == at_infinity || listing.vertices[vertex].back() >= at_.size())
        return std::nullopt;
      return centre_of(squares_, at_, listing.vertices[vertex]);
    };
    return squares_.path(at_[edge.sites[0]], at_[edge.sites[1]], end(edge.ends[0]),
                         end(edge.ends[1]));
  }

  static std::vector<Point> rays_of(const DiagramListing::Edge& edge, const Squares::Path& path) {
    std::vector<Point> rays;
    if (edge.ends[0] == at_infinity) rays.push_back(path.backward);
    if (edge.ends[1] == at_infinity) rays.push_back(path.forward);
    return rays;
  }

  DiagramListing listing;

 private:
  Points at_;
  Squares squares_;
};

/// Holds any `path` and `rays` of an answer's edges to those of its own sites and vertices.
void measure_paths(Accuracy& accuracy, const AnswerText& text, Points at,
                   const SquareGeometry& geometry) {
  std::multimap<Pair, DiagramListing::Edge> by_sites;
  for (const DiagramListing::Edge& edge : geometry.listing.edges)
    by_sites.emplace(edge.sites, edge);
  const JsonDocument json(text);
  for (const JsonValue given : json.root()["edges"].elements()) {
    const std::vector<JsonValue> both = given["sites"].elements().listed();
    const auto [low, high] = std::minmax({text.index(both[0]), text.index(both[1])});
    const auto corners = positions_in(given, "path");
    const auto rays = positions_in(given, "rays");
    if (high >= at.size() || (!corners && !rays)) continue;
    std::optional<Size> least;
    for (auto [own, end] = by_sites.equal_range({low, high}); own != end; ++own) {
      const Squares::Path path = geometry.path(own->second);
      const Size size =
          judges::path_size({at[low], at[high]}, corners.value_or(path.corners), path.corners,
                            rays.value_or(SquareGeometry::rays_of(own->second, path)),
                            SquareGeometry::rays_of(own->second, path));
      least = std::min(least.value_or(size), size);
    }
    if (least) accuracy.hold(*least, std::array{low, high});
  }
}

class SquareAnswer final : public PlacedDiagramAnswer {
 public:
  SquareAnswer(Diagram diagram, Point direction)
      : PlacedDiagramAnswer(std::move(diagram)), direction_(direction) {}

  [[nodiscard]] Judgement judge(const Input& input) const override {
    return judges::squares(input.points(), direction_, diagram());
  }

  void write_members(JsonWriter& json, const Input& input, AnyKernel kernel) const override {
    const SquareGeometry geometry(diagram(), input, direction_, kernel);
    write_listing(json, geometry.listing, guarded(input, placer(input, kernel)),
                  [&](std::size_t i) {
                    const DiagramListing::Edge& edge = geometry.listing.edges[i];
                    const auto path = geometry.path(edge);
                    json.member("path", path.corners);
                    json.member("rays", SquareGeometry::rays_of(edge, path));
                  });
  }

  [[nodiscard]] std::vector<Mark> marks(const Input& placed,
                                        const Frame& /*frame*/) const override {
    FilteredEvaluator exact;
    const SquareGeometry geometry(diagram(), placed, direction_, AnyKernel(exact));
    const auto far_from = [](Point p, Point way) {
      return Point{p.x + far_away * way.x, p.y + far_away * way.y};
    };
    std::vector<Mark> all;
    for (const DiagramListing::Edge& edge : geometry.listing.edges) {
      auto [corners, backward, forward] = geometry.path(edge);
      if (corners.empty()) continue;
      if (edge.ends[0] == at_infinity)
        corners.insert(corners.begin(), far_from(corners.front(), backward));
      if (edge.ends[1] == at_infinity) corners.push_back(far_from(corners.back(), forward));
      const auto [a, b] = edge.sites;
      all.push_back({Mark::Kind::path, corners, {a, b}, {placed.points()[a], placed.points()[b]}});
    }
    const VertexPlacer place = guarded(placed, placer(placed, AnyKernel(exact)));
    for (const std::vector<Index>& sites : geometry.listing.vertices)
      all.push_back({Mark::Kind::dot, {place(sites)}, sites});
    return all;
  }

 private:
  [[nodiscard]] VertexPlacer placer(const Input& input, AnyKernel kernel) const override {
    return [&at = input.points(), squares = Squares(direction_, kernel)](Numbers sites) {
      return squares.position(centre_of(squares, at, sites));
    };
  }

  [[nodiscard]] VertexGauge gauge(const Input& input) const override {
    return [this, &at = input.points()](Accuracy& found, Numbers sites, Point given) {
      judges::measure_square_vertex(found, at, direction_, sites, given);
    };
  }

  Point direction_;
};

Problem square_problem(const std::string& name, const std::string& summary, Point direction,
                       auto build) {
  const Solve solve = for_each_kernel([=](const Input& input, const auto& kernel) {
    return std::make_unique<SquareAnswer>(build(input.points(), kernel), direction);
  });
  Problem problem{name,
                  {{point_rows}},
                  {{name + "/sweep", summary, n_log_n, solve}},
                  [=](const AnswerText& text, const Input& input) {
                    std::unique_ptr<Answer> answer = answer_from<SquareAnswer>(
                        read_directed_diagram(text, input), input, direction);
                    FilteredEvaluator exact;
                    measure_paths(answer->as_given, text, input.points(),
                                  {dynamic_cast<const SquareAnswer&>(*answer).diagram(), input,
                                   direction, AnyKernel(exact)});
                    return answer;
                  }};
  problem.has_slow_judge = true;
  return problem;
}

}  // namespace

std::vector<Problem> square_problems() {
  return {square_problem("voronoi-l1", "under the city-block distance", diagonal_squares,
                         [](auto& p, auto& k) { return voronoi_l1(p, k); }),
          square_problem("voronoi-linf", "under the chessboard distance", upright_squares,
                         [](auto& p, auto& k) { return voronoi_linf(p, k); })};
}

}  // namespace cocirc::detail
