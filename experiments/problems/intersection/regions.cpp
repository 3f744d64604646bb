#include <algorithm>

#include <cocirc/algorithms/intersection/half_planes.hpp>
#include <cocirc/experiments/judge/region.hpp>
#include <cocirc/experiments/judge/true_points.hpp>
#include <cocirc/experiments/measure/matching.hpp>
#include <cocirc/experiments/measure/size.hpp>
#include <cocirc/experiments/problems/coordinates.hpp>
#include <cocirc/experiments/problems/list_answer.hpp>
#include <cocirc/experiments/problems/marks.hpp>
#include <cocirc/experiments/problems/preconditions.hpp>

namespace cocirc::detail {
namespace {

const std::vector<std::string> region_words{"empty", "point",   "segment",  "ray",
                                            "line",  "polygon", "unbounded"};

std::vector<HalfPlane> half_planes_of(const Input& input) {
  std::vector<HalfPlane> planes;
  const Points at = input.points();
  for (Index i = 0; half_plane_rows.fits(input.items) && i < at.size(); i += 2)
    planes.push_back({at[i], at[i + 1], i / 2});
  for (const Points polygon : polygons_in(input))
    std::ranges::copy(
        judges::half_planes_round(polygon, static_cast<Index>(polygon.data() - at.data())),
        std::back_inserter(planes));
  return planes;
}

std::vector<HalfPlane> edges_of(const Region& region, const Input& input) {
  return judges::planes_named(region.edges, half_planes_of(input));
}

using Corner = std::array<HalfPlane, 2>;

/// Counter-clockwise, and for an unbounded region from the first after infinity.
template <Kernel K>
std::vector<Corner> meetings_of(Region::Kind kind, std::vector<HalfPlane> edges, const K& kernel) {
  const auto is_open = [&](const HalfPlane& a, const HalfPlane& b) {
    return kernel.sign(compare_directions, a.from, a.to, b.from, b.to) != Sign::positive;
  };
  if (kind == Region::Kind::unbounded) {
    if (const auto gap = std::ranges::adjacent_find(edges, is_open); gap != edges.end())
      std::ranges::rotate(edges, gap + 1);
  }
  std::vector<Corner> corners;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const HalfPlane& before = edges[(i + edges.size() - 1) % edges.size()];
    if (kind < Region::Kind::polygon ? i > 0 : !is_open(before, edges[i]))
      corners.push_back({kind < Region::Kind::polygon ? edges[0] : before, edges[i]});
  }
  return corners;
}

template <Kernel K>
Point place_of_corner(const Corner& corner, const K& kernel) {
  const auto& [a, b] = corner;
  return {kernel.value(Crossing<Axis::x>(), a.from, a.to, b.from, b.to),
          kernel.value(Crossing<Axis::y>(), a.from, a.to, b.from, b.to)};
}

template <Kernel K>
std::vector<Point> corners_of(Region::Kind kind, const std::vector<HalfPlane>& edges,
                              const K& kernel) {
  std::vector<Point> corners;
  for (const Corner& corner : meetings_of(kind, edges, kernel))
    corners.push_back(place_of_corner(corner, kernel));
  return corners;
}

void measure_region_corner(Accuracy& accuracy, const Corner& corner, Point given) {
  const auto& [a, b] = corner;
  measure_crossing(accuracy, {a.from, a.to, b.from, b.to}, {a.row, b.row}, given);
}

class RegionAnswer final : public Answer {
 public:
  explicit RegionAnswer(Region region) : region_(std::move(region)) {}

  /// The edges define the region. Its corners are measured, if it has any.
  static std::unique_ptr<Answer> read(const AnswerText& text, const Input& input) {
    const JsonDocument json(text);
    const JsonValue word = json.root()["region"];
    const auto kind = std::ranges::find(region_words, word.text());
    if (kind == region_words.end()) word.fail("there is no such kind of region");
    Region region{static_cast<Region::Kind>(kind - region_words.begin()),
                  read_list(text, {"edges"})};
    name_representatives(input, region.edges);
    auto answer = std::make_unique<RegionAnswer>(region);
    const std::vector<Corner> corners = meetings_of(region.kind, edges_of(region, input), truth);
    std::vector<Point> right;
    for (const auto& [a, b] : corners) right.push_back(true_crossing(a.from, a.to, b.from, b.to));
    const std::optional<std::vector<Point>> listed = positions_in(json.root(), "corners");
    if (!listed) return answer;
    const std::vector<Point>& given = *listed;
    if (given.empty() && !right.empty()) answer->as_given.hold(Size(HUGE_VAL, {Point{}}), {});
    for (const auto [own, due] : match_round(given, right))
      measure_region_corner(answer->as_given, corners[due], given[own]);
    if (region.kind == Region::Kind::polygon) answer->as_given.hold_ring(given, right, {});
    return answer;
  }

  [[nodiscard]] Judgement judge(const Input& input) const override {
    return judges::region(half_planes_of(input), region_);
  }

  [[nodiscard]] Counts counts(const Input& input) const override {
    return {{"rows", input.items.size()}, {"edges", region_.edges.size()}};
  }

  [[nodiscard]] Accuracy accuracy(const Input& input, AnyKernel kernel) const override {
    Accuracy found;
    std::vector<Point> given;
    std::vector<Point> right;
    for (const Corner& corner : meetings_of(region_.kind, edges_of(region_, input), kernel)) {
      measure_region_corner(found, corner, given.emplace_back(place_of_corner(corner, kernel)));
      right.push_back(true_crossing(corner[0].from, corner[0].to, corner[1].from, corner[1].to));
    }
    if (region_.kind == Region::Kind::polygon) found.hold_ring(given, right, {});
    return found;
  }

  void write_members(JsonWriter& json, const Input& input, AnyKernel kernel) const override {
    json.member("region", region_words[static_cast<std::size_t>(region_.kind)]);
    json.member("edges", region_.edges);
    json.member("corners", corners_of(region_.kind, edges_of(region_, input), kernel));
  }

  [[nodiscard]] std::vector<Mark> marks(const Input& placed,
                                        const Frame& /*frame*/) const override {
    const std::vector<HalfPlane> edges = edges_of(region_, placed);
    std::vector<Index> key = region_.edges;
    key.push_back(static_cast<Index>(region_.kind));
    const std::vector<Point> corners = corners_of(region_.kind, edges, truth);
    if (corners.empty() && edges.empty()) return {};
    std::vector<Mark> marks{
        {region_.kind == Region::Kind::polygon ? Mark::Kind::area : Mark::Kind::path,
         corners,
         key,
         {},
         region_words[static_cast<std::size_t>(region_.kind)]}};
    if (corners.size() == 1) marks[0].kind = Mark::Kind::dot;
    for (std::size_t i = 0; region_.kind != Region::Kind::polygon && i < edges.size(); ++i)
      marks.push_back({Mark::Kind::path, {edges[i].from, edges[i].to}, {edges[i].row}});
    return marks;
  }

 private:
  Region region_;
};

}  // namespace

std::vector<Problem> region_problems() {
  return {
      {"half-planes",
       {{half_plane_rows, require_two_points_a_row}},
       {{"half-planes/envelopes", "sort by direction, and trim two envelopes", n_log_n,
         solver_on_points<RegionAnswer>(
             [](auto& p, auto& k) { return half_plane_intersection(p, k); })}},
       RegionAnswer::read,
       {marks_format()}},
      {"convex-intersection",
       {{two_convex_rows, require_two_convex_polygons}},
       {{"convex-intersection/envelopes", "merge the edges by direction, and trim two envelopes",
         linear, solver<RegionAnswer>(on_two_polygons([](auto p, auto q, auto& k) {
           return convex_intersection(p, q, k);
         }))}},
       RegionAnswer::read,
       {marks_format()}}};
}

}  // namespace cocirc::detail
