#include <algorithm>
#include <cmath>
#include <map>

#include <cocirc/algorithms/detail/polygons.hpp>
#include <cocirc/experiments/io/geojson.hpp>
#include <cocirc/experiments/io/json_text.hpp>
#include <cocirc/experiments/judge/detail/judges.hpp>
#include <cocirc/experiments/problems/list_answer.hpp>
#include <cocirc/experiments/problems/preconditions.hpp>
#include <cocirc/experiments/problems/region_answer.hpp>
#include <cocirc/kernels/detail/line_formulas.hpp>

namespace cocirc::detail {
namespace {

const std::vector<std::string> region_words{"empty", "point",   "segment",  "ray",
                                            "line",  "polygon", "unbounded"};

std::vector<HalfPlane> half_planes_of(const Input& input) {
  std::vector<HalfPlane> planes;
  const Points at = input.points();
  for (Index i = 0; input.items.width == 4 && i < at.size(); i += 2)
    planes.push_back({at[i], at[i + 1], i / 2});
  for (const Points polygon : polygons_in(input)) {
    const std::vector<Site> corners = counter_clockwise(
        polygon_corners(polygon, static_cast<Index>(polygon.data() - at.data())), truth);
    for (std::size_t i = 0; i < corners.size(); ++i)
      planes.push_back({corners[i].at, corners[(i + 1) % corners.size()].at, corners[i].row});
  }
  return planes;
}

/// Those that exist.
std::vector<HalfPlane> edges_of(const Region& region, const Input& input) {
  std::map<Index, HalfPlane> by_row;
  for (const HalfPlane& plane : half_planes_of(input)) by_row.emplace(plane.row, plane);
  std::vector<HalfPlane> edges;
  for (const Index row : region.edges) {
    if (by_row.contains(row)) edges.push_back(by_row.at(row));
  }
  return edges;
}

/// Counter-clockwise, and for an unbounded region from the first after infinity.
template <Kernel K>
std::vector<Point> corners_of(Region::Kind kind, std::vector<HalfPlane> edges, const K& kernel) {
  const auto crossing = [&](const HalfPlane& a, const HalfPlane& b) {
    return Point{kernel.value(Crossing<Axis::x>(), a.from, a.to, b.from, b.to),
                 kernel.value(Crossing<Axis::y>(), a.from, a.to, b.from, b.to)};
  };
  const auto is_open = [&](const HalfPlane& a, const HalfPlane& b) {
    return kernel.sign(compare_directions, a.from, a.to, b.from, b.to) != Sign::positive;
  };
  if (kind == Region::Kind::unbounded) {
    if (const auto gap = std::ranges::adjacent_find(edges, is_open); gap != edges.end())
      std::ranges::rotate(edges, gap + 1);
  }
  std::vector<Point> corners;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const HalfPlane& before = edges[(i + edges.size() - 1) % edges.size()];
    if (kind < Region::Kind::polygon ? i > 0 : !is_open(before, edges[i]))
      corners.push_back(crossing(kind < Region::Kind::polygon ? edges[0] : before, edges[i]));
  }
  return corners;
}

}  // namespace

std::unique_ptr<Answer> RegionAnswer::read(const SourceText& text, const Input& /*input*/) {
  const JsonTape tape(text);
  const JsonValue word = tape.root()["region"];
  const auto kind = std::ranges::find(region_words, word.text());
  if (kind == region_words.end()) word.fail("there is no such kind of region");
  return std::make_unique<RegionAnswer>(
      Region{static_cast<Region::Kind>(kind - region_words.begin()), read_list(text, {"edges"})});
}

Judgement RegionAnswer::judge(const Input& input) const {
  return judge_region(half_planes_of(input), region_);
}

Counts RegionAnswer::counts(const Input& input) const {
  return {{"rows", input.items.size()}, {"edges", region_.edges.size()}};
}

void RegionAnswer::write_json(std::ostream& out, const Input& input,
                              const AnyKernel& kernel) const {
  out << "{\n  \"region\": " << json_string(region_words[static_cast<std::size_t>(region_.kind)])
      << ",\n  \"edges\": " << json_indices(region_.edges) << ",\n  \"corners\": "
      << json_positions(corners_of(region_.kind, edges_of(region_, input), kernel)) << "\n}\n";
}

std::vector<Mark> RegionAnswer::marks(const Input& placed, const Frame& /*frame*/) const {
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

}  // namespace cocirc::detail
