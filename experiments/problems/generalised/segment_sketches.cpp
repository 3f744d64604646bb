// Answers without exact curves: those from samples, and those from outside.

#include <algorithm>
#include <cmath>
#include <map>

#include <fmt/format.h>

#include <cocirc/algorithms/generalised/segments.hpp>
#include <cocirc/experiments/judge/segment_voronoi.hpp>
#include <cocirc/experiments/measure/box_tree.hpp>
#include <cocirc/experiments/measure/point_set.hpp>
#include <cocirc/experiments/measure/signs.hpp>
#include <cocirc/experiments/problems/coordinates.hpp>
#include <cocirc/experiments/problems/generalised/segment_answers.hpp>
#include <cocirc/experiments/problems/preconditions.hpp>
#include <cocirc/generators/detail/arithmetic.hpp>
#include <cocirc/kernels/detail/filtered_evaluator.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

class SketchedAnswer final : public DiagramAnswer, public MeasuredWhole {
 public:
  /// If the diagram is undecided, `is_decidable` says whether exact signs would settle it.
  explicit SketchedAnswer(SegmentDiagram found, std::function<bool(const Input&)> is_decidable = {})
      : DiagramAnswer(std::move(found.diagram)),
        open_(std::move(found.undecided)),
        sketches_(std::move(found.sketches)),
        points_added_(found.points_added),
        is_decidable_(std::move(is_decidable)) {
    if (!open_.empty())
      undecided =
          fmt::format("the arrangement of segments [{}] could not be settled within the budget",
                      fmt::join(open_[0], ", "));
  }

  /// What is left undecided claims nothing, unless wrong signs are to blame.
  [[nodiscard]] Judgement judge(const Input& input) const override {
    if (open_.empty()) return judges::segments(input.points(), diagram());
    if (!is_decidable_ || !is_decidable_(input))
      return {Verdict::unsupported, "undecided", undecided, open_[0]};
    const Judgement structure = judges::segment_cells(input.points(), diagram());
    return is_failure(structure.verdict)
               ? structure
               : Judgement{Verdict::looped, "step-budget",
                           undecided + ", though exact signs settle it", open_[0]};
  }

  [[nodiscard]] Counts counts(const Input& input) const override {
    Counts all = DiagramAnswer::counts(input);
    all.insert(all.end(), {{"points-added", points_added_}, {"undecided", open_.size()}});
    return all;
  }

  void write_members(JsonWriter& json, const Input& /*input*/,
                     AnyKernel /*kernel*/) const override {
    const DiagramListing listing(diagram());
    write_listing(json, listing, {},
                  [&](std::size_t i) { json.member("sketch", sketch_of(listing.half_edges[i])); });
    json.key("undecided").lines(open_);
  }

  /// Of the sketches' corners within the input's bounds, from the true edges between the same rows.
  [[nodiscard]] std::optional<double> distance_from_true(const Input& input,
                                                         AnyKernel /*kernel*/) const override {
    if (sketches_.empty()) return std::nullopt;
    FilteredEvaluator exact;
    const SiteDiagram sites = site_diagram_under(input.points(), truth);
    const std::vector<PlacedCircle> circles =
        placed_circles(sites, input.points(), AnyKernel(exact));
    const SegmentCurves curves(input.points(), sites.diagram, circles);
    const RowDiagram rows(sites.diagram, input.items.size());
    std::map<Pair, std::vector<Arc>> arcs;
    for (Index h = 0; h < rows.diagram.half_edges.size(); ++h) {
      for (const Index piece : rows.pieces[h / 2]) {
        for (const Pair key : {Pair{rows.diagram.cell(h), rows.diagram.neighbour(h)},
                               Pair{rows.diagram.cell(h), no_index}})
          arcs[key].push_back(curves.arc_of(piece));
      }
    }
    const Box bounds = bounds_of(input);
    Real farthest = 0;
    for (Index h = 0; h < 2 * sketches_.size(); h += 2) {
      const Pair cells{diagram().cell(h), diagram().neighbour(h)};
      for (const Point corner : sketches_[h / 2]) {
        Real least = boxes_meet(bounds, {corner, corner}) ? HUGE_VALL : 0;
        for (const Arc& arc : arcs[arcs.contains(cells) ? cells : Pair{cells[0], no_index}]) {
          if (least > farthest) least = std::min(least, arc.distance_from(corner));
        }
        farthest = std::max(farthest, least);
      }
    }
    return Size(farthest, {bounds.low, bounds.high}).ulps;
  }

  /// Samples settle only the topology. So a true edge is drawn as its true curve, and another as
  /// its sketch, or else as a line between its sites.
  [[nodiscard]] std::vector<Mark> marks(const Input& placed, const Frame& frame) const override {
    std::multimap<std::vector<Index>, Mark> true_ones;
    for (Mark& mark : true_segment_marks(placed)) true_ones.emplace(mark.key, std::move(mark));
    const DiagramListing listing(diagram());
    const std::size_t rows = placed.items.size();
    const auto middle = [&](std::size_t site) {
      const Point from = placed.points()[site < rows ? 2 * site : site - rows];
      const Point to = placed.points()[site < rows ? 2 * site + 1 : site - rows];
      return Point{(from.x + to.x) / 2, (from.y + to.y) / 2};
    };
    std::vector<Mark> all;
    for (std::size_t i = 0; i < listing.edges.size(); ++i) {
      const Pair sites = listing.edges[i].sites;
      if (sites[1] >= diagram().cell_edge.size()) continue;
      Mark mark{
          Mark::Kind::path, {}, key_of_edge(listing, i), {middle(sites[0]), middle(sites[1])}};
      for (const Point corner : sketch_of(listing.half_edges[i])) {
        if (std::isfinite(frame(corner).x + frame(corner).y)) mark.points.push_back(frame(corner));
      }
      if (mark.points.size() < 2) mark.points = mark.link;
      const auto same = true_ones.extract(mark.key);
      all.push_back(same ? same.mapped() : mark);
    }
    return all;
  }

 private:
  [[nodiscard]] std::vector<Point> sketch_of(Index h) const {
    if (h / 2 >= sketches_.size()) return {};
    std::vector<Point> corners = sketches_[h / 2];
    if (h % 2 == 1) std::ranges::reverse(corners);
    return corners;
  }

  std::vector<std::vector<Index>> open_;
  std::vector<std::vector<Point>> sketches_;
  std::size_t points_added_;
  std::function<bool(const Input&)> is_decidable_;
};

Solve refined_by(LocalRule rule) {
  return for_each_kernel([rule](const Input& input, const auto& kernel) {
    return std::make_unique<SketchedAnswer>(
        SampleRefiner(input.points(), kernel, rule).run(), [rule](const Input& same) {
          return SampleRefiner(same.points(), FilteredKernel(), rule).run().undecided.empty();
        });
  });
}

/// For the reader, which takes equal rows for one: a row for each site.
Input sites_as_rows(Points ends) {
  Input sites{Rows{4}};
  for (std::size_t end = 0; end < ends.size(); end += 2) {
    const auto [low, high] = std::minmax(ends[end], ends[end + 1], is_left_of);
    sites.items.points.insert(sites.items.points.end(), {low, high});
  }
  for (const Point end : ends) sites.items.points.insert(sites.items.points.end(), 2, end);
  return sites;
}

}  // namespace

const Option<std::size_t> samples_option{
    {"samples", "points on each segment for segment-voronoi/sampled; 9 by default", stays},
    [](const std::string& text) -> std::size_t {
      return read_whole("--samples", text, 2, 1'000'000);
    }};

std::size_t samples_of(const Input& input) {
  const std::size_t each = samples_option.in(input.options).value_or(9);
  if (each * input.items.size() > most_rows)
    throw InputError("--samples makes more than the limit of " + std::to_string(most_rows) +
                     " points");
  return each;
}

std::vector<Method> sampling_methods() {
  constexpr Complexity by_samples{"O(m log m) for m samples on typical input", 1, 1};
  const Solve sampled = solver<SketchedAnswer>([](const Input& input, const auto& kernel) {
    return segment_voronoi_sampled(input.points(), samples_of(input), kernel);
  });
  std::vector<Method> methods{
      {"segment-voronoi/refined", "add samples until each edge is proved true", by_samples,
       refined_by(LocalRule::all_segments)},
      {"segment-voronoi/published", "the same, with the local test as published", by_samples,
       refined_by(LocalRule::published)},
      {"segment-voronoi/sampled", "even samples, and no test", by_samples, sampled, false}};
  for (Method& method : methods) method.domain = 0;
  return methods;
}

std::unique_ptr<Answer> read_segment_answer(const AnswerText& text, const Input& input) {
  auto answer = std::make_unique<SketchedAnswer>(SegmentDiagram{
      read_directed_diagram(text,
                            has_whole_sites(input.points()) ? input : sites_as_rows(input.points()))
          .diagram});
  std::vector<std::optional<judges::GivenVertex>> given;
  const JsonDocument json(text);
  for (const JsonValue vertex : json.root()["vertices"].elements())
    given.push_back(given_vertex(vertex));
  answer->as_given = judges::segment_accuracy(input.points(), answer->diagram(), given);
  return answer;
}

}  // namespace cocirc::detail
