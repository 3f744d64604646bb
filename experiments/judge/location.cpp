// Faces without a sweep: the sides of segments are joined round each vertex, and across the gap
// below any vertex that has nothing on its left.

#include <algorithm>
#include <cmath>

#include <cocirc/experiments/judge/detail/components.hpp>
#include <cocirc/experiments/judge/detail/lists.hpp>
#include <cocirc/experiments/judge/location.hpp>
#include <cocirc/experiments/measure/nearest_search.hpp>
#include <cocirc/experiments/measure/outline.hpp>
#include <cocirc/experiments/measure/point_set.hpp>

namespace cocirc::detail::judges {
namespace {

/// Side 1 + e lies on the left going from end e along its segment; 0 is the outside.
class Faces {
 public:
  explicit Faces(Points ends)
      : ends_(ends), tree_(boxes_of(ends, 2)), sides_(ends.size() + 1), numbers_(ends.size() + 1) {
    const PointSet set(ends);
    std::vector<std::vector<Index>> leaving(ends.size());
    for (Index end = 0; end < ends.size(); ++end) {
      if (ends[end] != ends[end ^ 1U]) leaving[set.representative[end]].push_back(end);
    }
    for (std::vector<Index>& fan : leaving) join_round(fan);
    Index count = 1;
    for (Index end = 0; end < ends.size(); ++end) {
      if (ends[end] != ends[end ^ 1U] && sides_.find(end + 1) == end + 1)
        numbers_[end + 1] = count++;
    }
  }

  Location locate(Point q) {
    Index vertex = no_index;
    Index edge = no_index;
    tree_.for_each_in({q, q}, [&](Index segment) {
      for (const Index end : {2 * segment, 2 * segment + 1}) {
        if (ends_[end] == q) vertex = std::min(vertex, end);
      }
      if (is_on_segment(q, ends_[2 * std::size_t{segment}], ends_[2 * std::size_t{segment} + 1]))
        edge = segment;
    });
    if (vertex != no_index) return {Location::Kind::vertex, vertex};
    return edge != no_index ? Location{Location::Kind::edge, edge}
                            : Location{Location::Kind::face, numbers_[sides_.find(side_below(q))]};
  }

  bool borders(Index segment, Index face) {
    const Index end = 2 * segment;
    if (ends_[end] == ends_[end + 1]) return numbers_[sides_.find(side_below(ends_[end]))] == face;
    return numbers_[sides_.find(end + 1)] == face || numbers_[sides_.find(end + 2)] == face;
  }

 private:
  [[nodiscard]] bool goes_right(Index end) const { return is_left_of(ends_[end], ends_[end ^ 1U]); }
  [[nodiscard]] Sign side_of(Index end, Point p) const {
    return turn_of(ends_[end], ends_[end ^ 1U], p);
  }

  void join_round(std::vector<Index>& fan) {
    if (fan.empty()) return;
    std::ranges::sort(fan, [&](Index a, Index b) {
      return goes_right(a) != goes_right(b) ? goes_right(a)
                                            : side_of(a, ends_[b ^ 1U]) == Sign::positive;
    });
    for (std::size_t i = 0; i < fan.size(); ++i)
      sides_.unite(1 + fan[i], 1 + (fan[(i + 1) % fan.size()] ^ 1U));
    if (goes_right(fan.back())) sides_.unite(1 + fan.back(), side_below(ends_[fan[0]]));
  }

  /// Both go rightward, share a range of x, and do not cross.
  [[nodiscard]] bool is_higher(Index a, Index b) const {
    if (is_left_of(ends_[a], ends_[b])) return !is_higher(b, a);
    return side_of(b, ends_[ends_[a] == ends_[b] ? a ^ 1U : a]) == Sign::positive;
  }

  /// The upper side of the highest segment that passes under q.
  [[nodiscard]] Index side_below(Point q) const {
    Index best = no_index;
    tree_.for_each_in({{q.x, -HUGE_VAL}, q}, [&](Index segment) {
      const Index end = goes_right(2 * segment) ? 2 * segment : 2 * segment + 1;
      const bool is_under = is_left_of(ends_[end], q) && is_left_of(q, ends_[end ^ 1U]) &&
                            side_of(end, q) == Sign::positive;
      if (is_under && (best == no_index || is_higher(end, best))) best = end;
    });
    return best == no_index ? 0 : best + 1;
  }

  Points ends_;
  BoxTree tree_;
  Components sides_;
  std::vector<Index> numbers_;
};

}  // namespace

std::string containment_text(Index answer) { return containment_words[answer]; }

std::string location_text(Index code) {
  return location_words[code % 3] + " " + std::to_string(code / 3);
}

Judgement containments(const Polygons& polygons, Points queries, Numbers answers) {
  const Outline outline{Boundary(polygons)};
  std::vector<Index> due;
  for (const Point q : queries) due.push_back(static_cast<Index>(outline.locate(q)));
  if (std::ranges::equal(answers, due)) return {};
  const SegmentSearch edges(outline.ends);
  const auto size = [&](Index i) { return edges.size_from(edges.nearest(queries[i]), queries[i]); };
  return judge_each(answers, due, {"query", containment_text, size});
}

Judgement locations(Points ends, Points queries, Numbers codes) {
  Faces faces(ends);
  std::vector<Index> due;
  for (const Point q : queries) due.push_back(location_code(faces.locate(q)));
  if (std::ranges::equal(codes, due)) return {};
  const SegmentSearch edges(ends);
  const auto size = [&](Index i) -> std::optional<Size> {
    const Point q = queries[i];
    const Index number = codes[i] / 3;
    switch (static_cast<Location::Kind>(codes[i] % 3)) {
      case Location::Kind::face:
        return edges.size_from(
            edges.nearest(q, [&](Index edge) { return faces.borders(edge, number); }), q);
      case Location::Kind::edge:
        return edges.size_from({number < ends.size() / 2 ? number : no_index}, q);
      case Location::Kind::vertex:
        break;
    }
    if (number >= ends.size()) return std::nullopt;
    const Index other =
        edges
            .nearest(q,
                     [&](Index edge) {
                       return ends[2 * std::size_t{edge}] != ends[2 * std::size_t{edge} + 1];
                     })
            .segment;
    const Points near = ends.subspan(other == no_index ? number & ~1U : 2 * std::size_t{other}, 2);
    return Size(distance_between(q, ends[number]), {q, ends[number], near[0], near[1]},
                q == ends[number]);
  };
  return judge_each(codes, due, {"query", location_text, size});
}

}  // namespace cocirc::detail::judges
