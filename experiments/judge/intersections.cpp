#include <cocirc/experiments/judge/detail/lists.hpp>
#include <cocirc/experiments/judge/intersections.hpp>
#include <cocirc/experiments/measure/box_tree.hpp>
#include <cocirc/experiments/measure/segments.hpp>

namespace cocirc::detail::judges {
namespace {

/// Libraries differ on whether segments that only touch meet, but not on those that overlap.
PairSize meeting_size(Points ends, bool beyond_shared_end = false) {
  return [=](Index i, Index j) {
    const Size size = from_touching(ends, i, j, beyond_shared_end);
    return contact_of(ends, i, j) == Contact::overlap ? settled(size) : size;
  };
}

PairTest segments_meet(Points ends) {
  return [ends](Index i, Index j) { return contact_of(ends, i, j) != Contact::none; };
}

}  // namespace

Judgement contacts(Points ends, Numbers answers) {
  std::vector<Index> due;
  for (Index i = 0; i + 1 < ends.size() / 2; ++i)
    due.push_back(static_cast<Index>(contact_of(ends, i, i + 1)));
  const auto size = [&](Index i) {
    const Size touch = from_touching(ends, i, i + 1);
    if (answers[i] != static_cast<Index>(Contact::overlap)) return settled(touch);
    Points longer = ends.subspan(2 * std::size_t{i}, 2);
    Points shorter = ends.subspan(2 * std::size_t{i} + 2, 2);
    if (length_order(longer[0], longer[1], shorter[0], shorter[1]) == Sign::negative)
      std::swap(longer, shorter);
    return settled(std::max({touch, from_collinear(longer[0], longer[1], shorter[0]),
                             from_collinear(longer[0], longer[1], shorter[1])}));
  };
  const auto text = [](Index answer) { return contact_words[answer]; };
  return judge_each(answers, due, {"with the next, segment", text, size, Evidence::points, 2});
}

Judgement intersections(Points ends, Numbers pairs) {
  return judge_pairs(pairs, pairs_passing(boxes_of(ends, 2), segments_meet(ends)), ends.size() / 2,
                     "meet", meeting_size(ends));
}

Judgement any_intersection(Points ends, Numbers pair) {
  return judge_some_pair(pair, boxes_of(ends, 2), segments_meet(ends), "meet", meeting_size(ends));
}

Judgement graph_crossing(Points ends, Numbers pair) {
  return judge_some_pair(
      pair, boxes_of(ends, 2), [&](Index i, Index j) { return meet_improperly(ends, i, j); },
      "share more than an end", meeting_size(ends, true));
}

}  // namespace cocirc::detail::judges
