#include <optional>

#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/detail/lost_sites.hpp>
#include <cocirc/experiments/measure/nearest_search.hpp>

namespace cocirc::detail {

void report_lost_sites(const PointSet& all, const PointSet& kept, std::string_view message,
                       Findings& findings) {
  const NearestSearch search(all.points, kept.sorted);
  for (const Index row : all.sorted) {
    const Point site = all.points[row];
    const Index twin = search.nearest(site);
    if (twin == row) continue;
    std::optional<Size> size;
    if (twin != no_index) {
      const Index next = search.nearest(site, twin);
      size = Size(distance_between(site, all.points[twin]),
                  {site, all.points[twin], all.points[next != no_index ? next : twin]});
    }
    findings.add(fault(Verdict::broken, "site-lost", message, {row}, Evidence::points, size));
  }
}

}  // namespace cocirc::detail
