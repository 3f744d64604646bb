#include <ostream>

#include <cocirc/algorithms/generalised/detail/square_metric.hpp>
#include <cocirc/experiments/judge/detail/generalised.hpp>
#include <cocirc/experiments/pictures/figure.hpp>
#include <cocirc/experiments/problems/generalised_answers.hpp>
#include <cocirc/kernels/detail/native_evaluators.hpp>

namespace cocirc::detail {
namespace {

/// Places the vertices and edges of a listing, which may name any numbers.
class SquareGeometry {
 public:
  using Squares = SquareMetric<AnyKernel>;

  SquareGeometry(const Diagram& diagram, const Input& input, Point direction,
                 const AnyKernel& kernel)
      : listing(diagram),
        place(guarded(
            input,
            [this](std::span<const Index> sites) { return squares_.position(centre_of(sites)); })),
        at_(input.points()),
        squares_(direction, kernel) {}

  [[nodiscard]] Squares::Path path(const DiagramListing::Edge& edge) const {
    if (edge.sites[1] >= at_.size()) return {};
    const auto end = [&](Index vertex) -> std::optional<Squares::Centre> {
      if (vertex == at_infinity || listing.vertices[vertex].back() >= at_.size())
        return std::nullopt;
      return centre_of(listing.vertices[vertex]);
    };
    return squares_.path(at_[edge.sites[0]], at_[edge.sites[1]], end(edge.ends[0]),
                         end(edge.ends[1]));
  }

  DiagramListing listing;
  VertexPlacer place;

 private:
  [[nodiscard]] Squares::Centre centre_of(std::span<const Index> sites) const {
    std::vector<Point> points;
    for (const Index site : sites) points.push_back(at_[site]);
    return squares_.centre_through(points);
  }

  std::span<const Point> at_;
  Squares squares_;
};

class SquareAnswer final : public DiagramAnswer {
 public:
  SquareAnswer(Diagram diagram, Point direction)
      : DiagramAnswer(std::move(diagram)), direction_(direction) {}

  [[nodiscard]] Judgement judge(const Input& input) const override {
    return judge_squares(input.points(), direction_, diagram());
  }

  void write_json(std::ostream& out, const Input& input, const AnyKernel& kernel) const override {
    const SquareGeometry geometry(diagram(), input, direction_, kernel);
    out << "{\n";
    write_listing(out, geometry.listing, geometry.place, [&](std::size_t i) {
      const DiagramListing::Edge& edge = geometry.listing.edges[i];
      const auto path = geometry.path(edge);
      std::vector<Point> rays;
      if (edge.ends[0] == at_infinity) rays.push_back(path.backward);
      if (edge.ends[1] == at_infinity) rays.push_back(path.forward);
      return ", \"path\": " + json_path(path.corners) + ", \"rays\": " + json_path(rays);
    });
    out << "\n}\n";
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
    for (const std::vector<Index>& sites : geometry.listing.vertices)
      all.push_back({Mark::Kind::dot, {geometry.place(sites)}, sites});
    return all;
  }

 private:
  Point direction_;
};

}  // namespace

std::unique_ptr<Answer> square_answer(Diagram diagram, Point direction) {
  return std::make_unique<SquareAnswer>(std::move(diagram), direction);
}

}  // namespace cocirc::detail
