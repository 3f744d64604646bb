// Voronoi cells as coordinates alone.

#include <cocirc/algorithms/voronoi/clip.hpp>
#include <cocirc/algorithms/voronoi/dual.hpp>
#include <cocirc/experiments/judge/cells.hpp>
#include <cocirc/experiments/problems/coordinates.hpp>
#include <cocirc/experiments/problems/delaunay/compiled.hpp>
#include <cocirc/experiments/problems/marks.hpp>
#include <cocirc/experiments/problems/voronoi/voronoi_box.hpp>

namespace cocirc::detail {
namespace {

ClippedDiagram exact_diagram(Points sites, const Box& box) {
  return clip(voronoi_dual(sites, truth), sites, box, truth);
}

/// The default box if they all but fill that; else their bounds, with those of the sites.
Box box_round(const std::vector<judges::GivenCell>& cells, const Input& input) {
  const Box usual = box_for(input);
  if (box_option.is_in(input.options) || input.points().empty()) return usual;
  Box bounds = bounds_of(input);
  for (const judges::GivenCell& cell : cells) {
    for (const Point corner : cell.ring) {
      if (is_finite(corner)) bounds.include(corner);
    }
  }
  const Real apart =
      std::max(distance_between(bounds.low, usual.low), distance_between(bounds.high, usual.high));
  const bool has_area = bounds.low.x < bounds.high.x && bounds.low.y < bounds.high.y;
  return has_area && apart > 1e-3L * distance_between(usual.low, usual.high) ? bounds : usual;
}

Mark outline_of(const Ring& ring, const Frame& frame, std::vector<Index> key) {
  Mark mark{Mark::Kind::path, {}, std::move(key)};
  for (const Point corner : ring) mark.points.push_back(frame(corner));
  mark.points.push_back(mark.points.front());
  return mark;
}

class CellsAnswer final : public Answer, public MeasuredWhole, public MarkedApart {
 public:
  CellsAnswer(const std::vector<judges::GivenCell>& cells, const Input& input)
      : box_(box_round(cells, input)),
        check_(judges::cells(input.points(), box_, cells, exact_diagram)),
        tolerance_(input.tolerance) {
    as_given = std::move(check_.accuracy);
    implied = with_box({}, box_).options;
  }

  [[nodiscard]] Judgement judge(const Input& /*input*/) const override { return check_.judgement; }

  [[nodiscard]] Counts counts(const Input& input) const override {
    return {{"rows", input.items.size()}, {"cells", check_.cells.size()}};
  }

  [[nodiscard]] std::optional<double> distance_from_true(const Input& input,
                                                         AnyKernel /*kernel*/) const override {
    std::vector<Ring> rings(input.items.size());
    for (const judges::GivenCell& cell : check_.cells) {
      if (cell.site != no_index) rings[cell.site] = cell.ring;
    }
    return distance_from_true_cells(input.points(), box_, rings);
  }

  void write_members(JsonWriter& json, const Input& /*input*/,
                     AnyKernel /*kernel*/) const override {
    json.key("cells").objects(check_.cells, [&](const judges::GivenCell& cell) {
      if (cell.site != no_index) json.member("site", cell.site);
      json.member("corners", cell.ring);
    });
  }

  /// A cell that differs from the true one has another key.
  [[nodiscard]] std::vector<Mark> marks(const Input& /*placed*/,
                                        const Frame& frame) const override {
    std::vector<Mark> all;
    for (std::size_t i = 0; i < check_.cells.size(); ++i) {
      const auto& [ring, site] = check_.cells[i];
      const bool differs =
          check_.is_faulty[i] || check_.true_rings[site].empty() ||
          Size(distance_between(Points(ring), Points(check_.true_rings[site])), ring).need() >
              tolerance_;
      all.push_back(
          outline_of(ring, frame, differs ? std::vector{site, no_index} : std::vector{site}));
    }
    return all;
  }

  [[nodiscard]] std::vector<Mark> true_marks(const Frame& frame) const override {
    std::vector<Mark> all;
    for (Index site = 0; site < check_.true_rings.size(); ++site) {
      if (!check_.true_rings[site].empty())
        all.push_back(outline_of(check_.true_rings[site], frame, {site}));
    }
    return all;
  }

 private:
  Box box_;
  judges::JudgedCells check_;
  double tolerance_;
};

}  // namespace

std::unique_ptr<Answer> read_cells(const AnswerText& text, const Input& input) {
  std::optional<std::vector<GivenGeometry>> shapes = read_shapes(text, "cells");
  if (!shapes) return nullptr;
  std::vector<judges::GivenCell> cells;
  for (GivenGeometry& shape : *shapes) {
    if (shape.kind == Geometry::Kind::hole) text.fail(shape.at, "a cell has no holes");
    cells.push_back({std::move(shape.points), shape.site});
  }
  return std::make_unique<CellsAnswer>(cells, input);
}

double distance_from_true_cells(Points sites, const Box& box,
                                const std::vector<std::vector<Point>>& rings) {
  return judges::distance_from_cells(sites, box, rings, exact_diagram);
}

}  // namespace cocirc::detail
