#include <cocirc/experiments/judge/detail/lists.hpp>
#include <cocirc/experiments/judge/signs.hpp>

namespace cocirc::detail::judges {

Judgement signs(Index count, Points points, Numbers answers) {
  const auto on_group = [&](Index group, const auto& three, const auto& four) {
    const Points p = points.subspan(std::size_t{group} * count);
    return count == 3 ? three(p[0], p[1], p[2]) : four(p[0], p[1], p[2], p[3]);
  };
  // The rows go in another order than a method takes them, and the sign is the same.
  const auto turn = [](Point a, Point b, Point c) { return truth.sign(orientation, c, a, b); };
  const auto inside = [](Point a, Point b, Point c, Point d) {
    return truth.sign(incircle, b, a, d, c);
  };
  std::vector<Index> due;
  for (Index group = 0; group < points.size() / count; ++group)
    due.push_back(static_cast<Index>(static_cast<int>(on_group(group, turn, inside)) + 1));
  const auto size = [&](Index group) { return on_group(group, from_collinear, from_cocircular); };
  return judge_each(answers, due,
                    {"the test from row", [](Index sign) { return sign_words[sign]; }, size,
                     count == 3 ? Evidence::line : Evidence::circle, count, count});
}

}  // namespace cocirc::detail::judges
