#include <cocirc/algorithms/generalised/lp.hpp>
#include <cocirc/experiments/judge/lp.hpp>
#include <cocirc/experiments/problems/diagram_answer.hpp>
#include <cocirc/experiments/problems/generalised/metric_options.hpp>
#include <cocirc/kernels/detail/lp_search.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

int whole_exponent(const Input& input) {
  const auto given = input.options.find(exponent_option.name);
  if (given == input.options.end()) return 3;
  for (int p = least_exponent; p <= greatest_exponent; ++p) {
    if (given->second == std::to_string(p) || given->second == std::to_string(p) + ".0") return p;
  }
  throw InputError("voronoi-lp takes a whole --p from 2 to 6, not " + in_quotes(given->second) +
                   "; `cocirc regions FILE --metric minkowski --p P` draws any other, and "
                   "voronoi-l1 and voronoi-linf are the two ends");
}

/// The bisector of two sites of a framed input, with the first on its left.
class LpCurve {
 public:
  LpCurve(int p, Point a, Point b)
      : is_level_(std::abs(b.x - a.x) < std::abs(b.y - a.y)),
        middle_(upright(bisector_of(a, b).base)),
        half_(upright({(b.x - a.x) / 2, (b.y - a.y) / 2})),
        bisector_(p, half_, 53) {}

  /// An end that is not finite is as far away as a picture needs.
  std::vector<Point> between(Point from, Point to) {
    const double onward = (half_.x > 0) != is_level_ ? far_away : -far_away;
    const auto reach = [&](Point end, double if_missing) {
      const double y = upright(end).y - middle_.y;
      return std::isnan(y) ? if_missing : std::clamp(y, -far_away, far_away);
    };
    const double first = reach(from, -onward);
    const double last = reach(to, onward);
    std::vector<Point> points{at(first)};
    // It turns from one bend to the other at the middle, where a chord could hide both.
    if (first * last < 0) extend(points, first, 0, 0);
    extend(points, first * last < 0 ? 0 : first, last, 0);
    return points;
  }

 private:
  [[nodiscard]] Point upright(Point p) const { return is_level_ ? Point{p.y, p.x} : p; }
  Point at(double y) { return upright({middle_.x + bisector_(y).value, middle_.y + y}); }

  void extend(std::vector<Point>& points, double from, double to, int depth) {
    const Point start = points.back();
    const Point end = at(to);
    const auto strays_at = [&](double share) {
      const Point off = at(from + share * (to - from)) - start;
      return std::abs(cross(off, end - start)) >
             std::min(std::abs(half_.x) / 200, 1e-4) * std::abs(to - from);
    };
    if (depth == 14 || !(strays_at(0.5) || strays_at(0.125) || strays_at(0.875)))
      return points.push_back(end);
    extend(points, from, (from + to) / 2, depth + 1);
    extend(points, (from + to) / 2, to, depth + 1);
  }

  bool is_level_;
  Point middle_;
  Point half_;
  LpBisector<double> bisector_;
};

class LpAnswer final : public PlacedDiagramAnswer {
 public:
  using PlacedDiagramAnswer::PlacedDiagramAnswer;

  [[nodiscard]] Judgement judge(const Input& input) const override {
    return judges::lp(input.points(), whole_exponent(input), diagram());
  }

  void write_members(JsonWriter& json, const Input& input, AnyKernel kernel) const override {
    write_straight_listing(json, DiagramListing(diagram()), guarded(input, placer(input, kernel)),
                           input);
  }

  [[nodiscard]] std::vector<Mark> marks(const Input& placed,
                                        const Frame& /*frame*/) const override {
    const DiagramListing listing(diagram());
    const std::vector<Point>& at = placed.points();
    const int p = whole_exponent(placed);
    const VertexPlacer place =
        guarded(placed, [&](Numbers s) { return lp_true_centre(p, at[s[0]], at[s[1]], at[s[2]]); });
    std::vector<Point> positions;
    for (const std::vector<Index>& sites : listing.vertices) positions.push_back(place(sites));
    const auto end = [&](Index vertex) {
      return vertex < positions.size() ? positions[vertex] : Point{NAN, NAN};
    };
    std::vector<Mark> all;
    for (const auto& [sites, ends] : listing.edges) {
      const auto [a, b] = sites;
      if (b >= at.size() || at[a] == at[b]) continue;
      all.push_back({Mark::Kind::path,
                     LpCurve(p, at[a], at[b]).between(end(ends[0]), end(ends[1])),
                     {a, b},
                     {at[a], at[b]}});
    }
    for (std::size_t v = 0; v < positions.size(); ++v)
      all.push_back({Mark::Kind::dot, {positions[v]}, listing.vertices[v]});
    return all;
  }

 private:
  [[nodiscard]] VertexPlacer placer(const Input& input, AnyKernel kernel) const override {
    return [&at = input.points(), p = whole_exponent(input), kernel](Numbers s) {
      return lp_centre(at[s[0]], at[s[1]], at[s[2]], p, kernel);
    };
  }

  [[nodiscard]] VertexGauge gauge(const Input& input) const override {
    return [&at = input.points(), p = whole_exponent(input)](Accuracy& found, Numbers sites,
                                                             Point given) {
      judges::measure_lp_vertex(found, at, p, sites, given);
    };
  }
};

}  // namespace

std::vector<Problem> lp_problems() {
  const Solve solve = solver<LpAnswer>([](const Input& input, const auto& kernel) {
    return voronoi_lp(input.points(), whole_exponent(input), kernel);
  });
  return {{"voronoi-lp",
           {{point_rows, [](const Input& input) { whole_exponent(input); }}},
           {{"voronoi-lp/incremental", "under the Lp distance, for whole p from 2 to 6", n_log_n,
             solve}},
           read_straight<LpAnswer>,
           {},
           {&exponent_option}}};
}

}  // namespace cocirc::detail
