#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <cocirc/algorithms/detail/sites.hpp>
#include <cocirc/algorithms/polygon/detail/labelled_edges.hpp>
#include <cocirc/algorithms/polygon/detail/rings.hpp>
#include <cocirc/kernels/detail/assertion.hpp>

namespace cocirc::detail {
namespace {

void append_labelled_ring(std::span<const Point> ring, Index flips,
                          std::vector<LabelledSegment>& edges) {
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Point next = ring[(i + 1) % ring.size()];
    if (ring[i] != next) edges.emplace_back(ring[i], next, flips);
  }
}

}  // namespace

LabelledSegment::LabelledSegment(Point a, Point b, Index changing_bits)
    : ends(std::min(std::array{a.x, a.y, b.x, b.y}, std::array{b.x, b.y, a.x, a.y})),
      flips(changing_bits) {}

void merge_equal_segments(std::vector<LabelledSegment>& segments) {
  std::ranges::sort(segments, {}, &LabelledSegment::ends);
  auto kept_end = segments.begin();
  for (const LabelledSegment& segment : segments) {
    if (kept_end != segments.begin() && kept_end[-1].ends == segment.ends) {
      kept_end[-1].flips ^= segment.flips;
    } else {
      *kept_end++ = segment;
    }
  }
  segments.erase(kept_end, segments.end());
}

std::vector<LabelledSegment> labelled_edges_of(std::span<const MultiPolygon> cells) {
  COCIRC_ASSERT(cells.size() < inside_polygons_bit);
  std::vector<LabelledSegment> edges;
  for (Index row = 0; row < cells.size(); ++row) {
    for (const auto& part : cells[row]) {
      for (const std::vector<Point>& ring : part) {
        require_usable(ring);
        append_labelled_ring(ring, row + 1, edges);
      }
    }
  }
  merge_equal_segments(edges);
  return edges;
}

std::vector<LabelledSegment> labelled_edges_of(const Polygons& polygons) {
  require_usable(polygons);
  std::vector<LabelledSegment> edges;
  for (const Polygons::Ring& ring : polygons.rings)
    append_labelled_ring(polygons.corners_of(ring), inside_polygons_bit, edges);
  return edges;
}

std::vector<Point> endpoints_of(std::span<const LabelledSegment> segments) {
  std::vector<Point> ends;
  ends.reserve(2 * segments.size());
  for (const LabelledSegment& segment : segments) {
    ends.push_back(segment.from());
    ends.push_back(segment.to());
  }
  return ends;
}

std::vector<Point> distinct_endpoints_of(std::span<const LabelledSegment> segments) {
  std::vector<Point> points = endpoints_of(segments);
  std::ranges::sort(points, {}, [](Point p) { return std::pair(p.x, p.y); });
  points.erase(std::unique(points.begin(), points.end()), points.end());
  return points;
}

}  // namespace cocirc::detail
