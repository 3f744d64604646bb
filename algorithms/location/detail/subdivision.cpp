#include <numeric>

#include <cocirc/algorithms/location/detail/subdivision.hpp>

namespace cocirc::detail {

Fans::Fans(const Subdivision& subdivision, Index Span::* end)
    : starts_(subdivision.vertices.size() + 2), edges_(subdivision.edges.size()) {
  for (const Span& edge : subdivision.edges) ++starts_[edge.*end + 2];
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  for (Index e = 0; e < edges_.size(); ++e) edges_[starts_[subdivision.edges[e].*end + 1]++] = e;
}

SubdivisionBuilder::SubdivisionBuilder(std::span<const Point> ends)
    : ends_(ends),
      floor_(static_cast<Index>(ends.size() / 2)),
      gaps_(floor_ + 1),
      edges_(floor_ + 1),
      next_up_(floor_ + 1, no_index),
      sides_(2 * floor_ + 1) {}

Index SubdivisionBuilder::top_side(Index gap) const {
  return gap == floor_ ? 0 : edges_[gap].above;
}

void SubdivisionBuilder::put_above(Index gap, Index edge) {
  next_up_[edge] = std::exchange(next_up_[gap], edge);
}

/// No vertex lies in the gap between its last one and the new one, so the two see each other.
void SubdivisionBuilder::close_gap(Index gap, bool vertex_needs_edge) {
  const Gap& open = gaps_[gap];
  if (open.last_vertex == no_index || !(open.needs_edge || vertex_needs_edge)) return;
  edges_.push_back({open.last_vertex, static_cast<Index>(result_.vertices.size() - 1),
                    top_side(gap), top_side(gap), no_index});
  next_up_.push_back(no_index);
  put_above(gap, static_cast<Index>(edges_.size() - 1));
}

void SubdivisionBuilder::add_vertex(const Site& vertex, Index below, std::span<const Index> ending,
                                    std::span<const Index> starting, Index above) {
  const auto v = static_cast<Index>(result_.vertices.size());
  result_.vertices.push_back(vertex);
  Index gap = below == no_index ? floor_ : below;
  close_gap(gap, ending.empty());
  for (const Index segment : ending) {
    edges_[segment].right = v;
    close_gap(segment, false);
  }
  gaps_[gap] = {v, starting.empty()};
  for (const Index segment : starting) {
    const bool runs_rightward = ends_[2 * std::size_t{segment}] == vertex.at;
    edges_[segment] = {v, no_index, 2 * segment + (runs_rightward ? 2 : 1),
                       2 * segment + (runs_rightward ? 1 : 2), segment};
    sides_.unite(top_side(gap), edges_[segment].below);
    put_above(gap, segment);
    gap = segment;
    gaps_[gap] = {v, false};
  }
  sides_.unite(top_side(gap), above == no_index ? 0 : edges_[above].below);
}

Subdivision SubdivisionBuilder::finish() && {
  std::vector<Index> face_of(2 * std::size_t{floor_} + 1);
  for (Index side = 1; side < face_of.size(); ++side) {
    const bool has_length = ends_[side - 1] != ends_[(side - 1) ^ 1U];
    if (has_length)
      face_of[side] = sides_.find(side) == side ? static_cast<Index>(result_.face_count++)
                                                : face_of[sides_.find(side)];
  }
  for (Index e = next_up_[floor_]; e != no_index; e = next_up_[e]) {
    const Span& edge = edges_[e];
    result_.edges.push_back(
        {edge.left, edge.right, face_of[edge.below], face_of[edge.above], edge.segment});
  }
  return std::move(result_);
}

}  // namespace cocirc::detail
