#include <algorithm>
#include <ranges>

#include <cocirc/experiments/diagnosis/close_calls.hpp>
#include <cocirc/experiments/diagnosis/explain.hpp>
#include <cocirc/experiments/measure/rational.hpp>
#include <cocirc/experiments/problems/changes.hpp>
#include <cocirc/experiments/problems/marks.hpp>

namespace cocirc::detail {
namespace {

Real real_of(const Fraction& value) {
  if (value == 0) return 0;
  const int power =
      static_cast<int>(msb(abs(numerator(value)))) - static_cast<int>(msb(denominator(value)));
  const Fraction factor(boost::multiprecision::mpz_int(1) << std::abs(power));
  return std::ldexp(Real{nearest_double(power < 0 ? value * factor : value / factor)}, power);
}

/// The witness, then the points nearest to it.
std::vector<Point> points_to_ask(const Input& input, const Judgement& judgement,
                                 std::size_t& witness_count) {
  constexpr std::size_t most = 10;
  std::vector<Point> chosen;
  const auto add = [&](Point p) {
    if (chosen.size() < most && std::ranges::count(chosen, p) == 0) chosen.push_back(p);
  };
  const Rows& rows = judgement.evidence == Evidence::query ? input.queries : input.items;
  for (const Index row : judgement.witness) {
    for (std::size_t k = 0; k < rows.points_in_row() && row < rows.size(); ++k)
      add(rows.points[row * rows.points_in_row() + k]);
  }
  witness_count = chosen.empty() ? most : chosen.size();
  std::vector<Point> others = input.points();
  if (!chosen.empty()) {
    const auto from_witness = [&](Point p) {
      return std::ranges::min(
          chosen | std::views::transform([&](Point own) { return distance_between(p, own); }));
    };
    std::ranges::stable_sort(others, {}, from_witness);
  }
  std::ranges::for_each(others, add);
  return chosen;
}

class CallFinder {
 public:
  explicit CallFinder(const Input& input) : input_(input) {}

  void add(const char* name, int degree, Size size, const auto& formula, auto... points) {
    const Real value = real_of(formula(Vec2<Fraction>{Fraction(points.x), Fraction(points.y)}...));
    const Real move = Real{size.share} * extent_of({Rows{2, {points...}}});
    calls.push_back(
        {name,
         {place_in_input(input_, points)...},
         value,
         formula(points...),
         formula(Vec2<float>{static_cast<float>(points.x), static_cast<float>(points.y)}...),
         degree,
         size,
         move});
  }

  void add_pair(Point a, Point b) {
    const Real distance = distance_between(a, b);
    const auto [low, high] = bounds_of(input_);
    const float in_floats = std::hypot(static_cast<float>(a.x) - static_cast<float>(b.x),
                                       static_cast<float>(a.y) - static_cast<float>(b.y));
    calls.push_back({"distance",
                     {place_in_input(input_, a), place_in_input(input_, b)},
                     distance,
                     std::hypot(a.x - b.x, a.y - b.y),
                     in_floats,
                     1,
                     Size(distance, {low, high}),
                     distance});
    for (const bool in_x : {true, false}) {
      if (in_x ? a.x == b.x : a.y == b.y)
        calls.push_back({in_x ? "compare-x" : "compare-y", calls.back().places, 0, 0, 0, 1,
                         Size(0, {a}, true), 0});
    }
  }

  /// Among points only; other rows share their ends as a rule.
  void add_twins(Point p) {
    std::vector<std::string> places;
    for (std::size_t row = 0;
         input_.items.points_in_row() == 1 && row < input_.items.size() && places.size() < 2;
         ++row) {
      if (input_.points()[row] == p) places.push_back("row " + std::to_string(row));
    }
    if (places.size() == 2)
      calls.push_back({"distance", places, 0, 0, 0, 1, Size(0, {p}, true), 0});
  }

  std::vector<CloseCall> calls;

 private:
  const Input& input_;
};

}  // namespace

std::vector<CloseCall> close_calls(const Problem& problem, const Input& input,
                                   const Judgement& judgement) {
  const bool has_circles = judgement.evidence == Evidence::circle ||
                           problem.name.starts_with("voronoi") || problem.name == "delaunay";
  const auto turn = [](const auto&... p) { return Orientation::formula(p...); };
  const auto inside = [](const auto&... p) { return InCircle::formula(p...); };
  std::size_t witnesses = 0;
  const std::vector<Point> p = points_to_ask(input, judgement, witnesses);
  CallFinder finder(input);
  for (std::size_t a = 0; a < std::min(witnesses, p.size()); ++a) {
    finder.add_twins(p[a]);
    for (std::size_t b = a + 1; b < p.size(); ++b) {
      finder.add_pair(p[a], p[b]);
      for (std::size_t c = b + 1; c < p.size(); ++c) {
        finder.add("orientation", 2, from_collinear(p[a], p[b], p[c]), turn, p[a], p[b], p[c]);
        for (std::size_t d = c + 1; has_circles && d < p.size(); ++d) {
          if (!is_collinear(std::array{p[a], p[b], p[c], p[d]}))
            finder.add("incircle", 4, from_cocircular(p[a], p[b], p[c], p[d]), inside, p[a], p[b],
                       p[c], p[d]);
        }
      }
    }
  }
  // Equal coordinates are common, and come after any other test that is all but zero.
  std::ranges::stable_sort(finder.calls, {}, [](const CloseCall& call) {
    return call.name.starts_with("compare") ? 1e-7 : call.size.share;
  });
  return std::move(finder.calls);
}

}  // namespace cocirc::detail
