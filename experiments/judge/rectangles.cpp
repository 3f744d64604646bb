#include <algorithm>
#include <bit>
#include <tuple>

#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/detail/lists.hpp>
#include <cocirc/experiments/judge/rectangles.hpp>
#include <cocirc/experiments/measure/box_tree.hpp>

namespace cocirc::detail::judges {
namespace {

std::vector<Pair> overlapping_rectangles(Points corners) {
  return pairs_passing(boxes_of(corners, 2), [](Index, Index) { return true; });
}

/// The gap between two rectangles, or the depth of their overlap.
auto rectangle_size(Points corners) {
  return [boxes = boxes_of(corners, 2)](Index i, Index j) {
    const Place one_way = way_from(boxes[i].high, boxes[j].low);
    const Place other_way = way_from(boxes[j].high, boxes[i].low);
    const Real gap = std::max({one_way.x, one_way.y, other_way.x, other_way.y});
    return Size(std::abs(gap), {boxes[i].low, boxes[i].high, boxes[j].low, boxes[j].high},
                gap == 0);
  };
}

/// The largest sum of the numbers up to some place, as the numbers change.
class LargestPrefix {
 public:
  explicit LargestPrefix(std::size_t count) : leaves_(std::bit_ceil(count)), nodes_(2 * leaves_) {}

  void add(std::size_t place, int change) {
    std::size_t node = leaves_ + place;
    nodes_[node].largest = std::max(0, nodes_[node].sum += change);
    while ((node /= 2) > 0) {
      const Node& low = nodes_[2 * node];
      const Node& high = nodes_[2 * node + 1];
      nodes_[node] = {low.sum + high.sum, std::max(low.largest, low.sum + high.largest)};
    }
  }

  [[nodiscard]] int largest() const { return nodes_[1].largest; }

 private:
  struct Node {
    int sum = 0;
    int largest = 0;
  };

  std::size_t leaves_;
  std::vector<Node> nodes_;
};

/// The leftmost rectangle on whose left side more than so many meet, after each has lost `margin`
/// from its top and its right. Some deepest point lies on a left side.
std::optional<Index> deeper_than(std::size_t most, const std::vector<Box>& boxes, Real margin) {
  // At equal levels, openings come first.
  using Step = std::tuple<Real, bool, Index>;
  std::array<std::vector<Step>, 2> steps;
  const auto pulled_in = [&](Real high) {
    return margin == 0 ? high : std::min(high - margin, std::nextafter(high, -HUGE_VALL));
  };
  for (Index i = 0; i < boxes.size(); ++i) {
    const auto [low, high] = boxes[i];
    if (pulled_in(high.x) < low.x || pulled_in(high.y) < low.y) continue;
    steps[0].insert(steps[0].end(), {{low.x, false, i}, {pulled_in(high.x), true, i}});
    steps[1].insert(steps[1].end(), {{low.y, false, i}, {pulled_in(high.y), true, i}});
  }
  for (std::vector<Step>& own : steps) std::ranges::sort(own);
  std::vector<Pair> places(boxes.size());
  for (Index place = 0; const auto& [level, closes, i] : steps[1])
    places[i][closes ? 1 : 0] = place++;
  LargestPrefix depth(steps[1].size());
  for (const auto& [level, closes, i] : steps[0]) {
    depth.add(places[i][1], closes ? 1 : -1);
    depth.add(places[i][0], closes ? -1 : 1);
    if (std::cmp_greater(depth.largest(), most)) return i;
  }
  return std::nullopt;
}

}  // namespace

Judgement rectangle_overlaps(Points corners, Numbers pairs) {
  return judge_pairs(pairs, overlapping_rectangles(corners), corners.size() / 2, "overlap",
                     rectangle_size(corners));
}

Judgement any_rectangle_overlap(Points corners, Numbers pair) {
  const std::vector<Box> boxes = boxes_of(corners, 2);
  const auto overlap = [&](Index i, Index j) { return boxes_meet(boxes[i], boxes[j]); };
  return judge_some_pair(pair, boxes, overlap, "overlap", rectangle_size(corners));
}

Judgement rectangle_components(Points corners, Numbers labels) {
  return judge_components(
      labels, boxes_of(corners, 2), [](Index, Index) { return true; }, rectangle_size(corners));
}

Judgement clique(Points corners, Numbers clique) {
  const std::vector<Box> boxes = boxes_of(corners, 2);
  if (Judgement range = judge_range(clique, boxes.size()); is_failure(range.verdict)) return range;
  std::vector<Index> members(clique.begin(), clique.end());
  std::ranges::sort(members);
  if (const auto twice = std::ranges::adjacent_find(members); twice != members.end())
    return fault(Verdict::broken, "repeated-row", "rectangle {} is listed twice", {*twice});
  Findings findings;
  for (const auto axis : {&Point::x, &Point::y}) {
    if (members.empty()) break;
    const Index late = std::ranges::max(members, {}, [&](Index i) { return boxes[i].low.*axis; });
    const Index early = std::ranges::min(members, {}, [&](Index i) { return boxes[i].high.*axis; });
    if (!boxes_meet(boxes[late], boxes[early]))
      findings.add(fault(Verdict::wrong, "false-pair", "rectangles {} and {} do not overlap",
                         {early, late}, Evidence::points, rectangle_size(corners)(early, late)));
  }
  std::optional<Index> side = deeper_than(members.size(), boxes, 0);
  if (!side) return findings.result();
  // Bisects for the power of two by which the rectangles can shrink while a larger clique lasts.
  constexpr int below_all = -1076;
  int lasts = below_all;
  for (int fails = 1026; fails - lasts > 1;) {
    const int middle = (lasts + fails) >> 1;
    const std::optional<Index> found = deeper_than(members.size(), boxes, std::ldexp(1.0L, middle));
    (found ? lasts : fails) = middle;
    if (found) side = found;
  }
  const bool is_tie = lasts == below_all && !members.empty();
  findings.add(fault(
      Verdict::wrong, "not-largest", "a larger clique meets on the left side of rectangle {}",
      {*side}, Evidence::points,
      members.empty() ? std::nullopt
                      : std::optional(Size(is_tie ? 0 : std::ldexp(1.0L, lasts),
                                           corners.subspan(2 * std::size_t{*side}, 2), is_tie))));
  return findings.result();
}

}  // namespace cocirc::detail::judges
