#include <algorithm>
#include <cmath>

#include <cocirc/experiments/io/json_text.hpp>
#include <cocirc/experiments/judge/detail/generalised.hpp>
#include <cocirc/experiments/pictures/figure.hpp>
#include <cocirc/experiments/problems/generalised_answers.hpp>

namespace cocirc::detail {
namespace {

class SegmentAnswer final : public DiagramAnswer {
 public:
  SegmentAnswer(SegmentDiagram found, std::function<bool(const Input&)> is_decidable)
      : DiagramAnswer(std::move(found.diagram)),
        undecided_(std::move(found.undecided)),
        sketches_(std::move(found.sketches)),
        points_added_(found.points_added),
        is_decidable_(std::move(is_decidable)) {}

  [[nodiscard]] std::string left_undecided() const override {
    if (undecided_.empty()) return {};
    return "the arrangement of segments " + json_indices(undecided_[0]) +
           " could not be settled within the budget";
  }

  [[nodiscard]] Judgement judge(const Input& input) const override {
    if (undecided_.empty()) return judge_segments(input.points(), diagram());
    Judgement structure = judge_segment_cells(input.points(), diagram());
    if (is_failure(structure.verdict)) return structure;
    if (is_decidable_ && is_decidable_(input))
      return {Verdict::looped, "step-budget", left_undecided() + ", though exact signs settle it",
              undecided_[0]};
    return {Verdict::unsupported, "undecided", left_undecided(), undecided_[0]};
  }

  [[nodiscard]] Counts counts(const Input& input) const override {
    Counts all = DiagramAnswer::counts(input);
    all.insert(all.end(), {{"points-added", points_added_}, {"undecided", undecided_.size()}});
    return all;
  }

  void write_json(std::ostream& out, const Input& /*input*/,
                  const AnyKernel& /*kernel*/) const override {
    const DiagramListing listing(diagram());
    out << "{\n";
    write_listing(out, listing, {}, [&](std::size_t i) {
      return ", \"sketch\": " + json_path(sketch_of(listing.half_edges[i]));
    });
    out << ",\n";
    write_json_array(out, "undecided", undecided_, json_indices);
    out << "\n}\n";
  }

  /// The few samples that settle the topology give rough curves, so an edge is drawn from dense
  /// samples where those have the same edge.
  [[nodiscard]] std::vector<Mark> marks(const Input& placed, const Frame& frame) const override {
    std::vector<Mark> all = own_marks(placed, frame);
    if (placed.items.size() > 200) return all;
    const Input dense{placed.items, {}, {{"samples", "129"}}};
    const auto fine =
        find_algorithm("segment-voronoi/sampled").method->solve(dense, FilteredKernel());
    for (const Mark& smooth :
         dynamic_cast<const SegmentAnswer&>(*fine).own_marks(placed, Frame())) {
      const auto same = std::ranges::find(all, smooth.key, &Mark::key);
      if (same != all.end()) same->points = smooth.points;
    }
    return all;
  }

 private:
  /// An edge is told by its segments and those at its ends. Without a sketch, its dual is drawn.
  [[nodiscard]] std::vector<Mark> own_marks(const Input& placed, const Frame& frame) const {
    const DiagramListing listing(diagram());
    const auto middle = [&](std::size_t row) {
      const Point from = placed.points()[2 * row];
      const Point to = placed.points()[2 * row + 1];
      return Point{(from.x + to.x) / 2, (from.y + to.y) / 2};
    };
    std::vector<Mark> all;
    for (std::size_t i = 0; i < listing.edges.size(); ++i) {
      const auto& [sites, ends] = listing.edges[i];
      if (sites[1] >= placed.items.size()) continue;
      Mark mark{Mark::Kind::path, {}, {sites[0], sites[1]}, {middle(sites[0]), middle(sites[1])}};
      for (const Index end : ends) {
        if (end != at_infinity)
          std::ranges::copy(listing.vertices[end], std::back_inserter(mark.key));
        mark.key.push_back(no_index);
      }
      for (const Point corner : sketch_of(listing.half_edges[i])) {
        if (std::isfinite(frame(corner).x + frame(corner).y)) mark.points.push_back(frame(corner));
      }
      if (mark.points.size() < 2) mark.points = mark.link;
      all.push_back(mark);
    }
    return all;
  }

  [[nodiscard]] std::vector<Point> sketch_of(Index h) const {
    if (h / 2 >= sketches_.size()) return {};
    std::vector<Point> corners = sketches_[h / 2];
    if (h % 2 == 1) std::ranges::reverse(corners);
    return corners;
  }

  std::vector<std::vector<Index>> undecided_;
  std::vector<std::vector<Point>> sketches_;
  std::size_t points_added_;
  std::function<bool(const Input&)> is_decidable_;
};

}  // namespace

std::unique_ptr<Answer> segment_answer(SegmentDiagram diagram,
                                       std::function<bool(const Input&)> is_decidable) {
  return std::make_unique<SegmentAnswer>(std::move(diagram), std::move(is_decidable));
}

}  // namespace cocirc::detail
