#include <map>
#include <optional>
#include <vector>

#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/detail/lost_sites.hpp>
#include <cocirc/experiments/measure/nearest_search.hpp>

namespace cocirc::detail {

void report_lost_sites(const PointSet& all, const PointSet& kept, std::string_view message,
                       Findings& findings) {
  struct Lost {
    Index row;
    std::optional<Size> size;
  };
  std::vector<Lost> lost;
  std::map<Index, std::size_t> merged;  // into each kept site, from farther than rounding
  const NearestSearch search(all.points, kept.sorted);
  for (const Index row : all.sorted) {
    const Point site = all.points[row];
    const Index twin = search.nearest(site);
    if (twin == row) continue;
    std::optional<Size>& size = lost.emplace_back(Lost{row, {}}).size;
    if (twin == no_index) continue;
    const Index next = search.nearest(site, twin);
    size = Size(distance_between(site, all.points[twin]),
                {site, all.points[twin], all.points[next != no_index ? next : twin]});
    if (size->need() > 0) ++merged[twin];
  }
  // Seen from far outliers, all the other sites are close together. They are no twins for that.
  std::size_t in_clusters = 0;
  for (const auto& [twin, count] : merged) in_clusters += count >= 2 ? count + 1 : 0;
  const bool is_the_data = 2 * in_clusters > all.sorted.size();
  for (const auto& [row, size] : lost) {
    findings.add(fault(Verdict::broken, "site-lost", message, {row}, Evidence::points, size,
                       is_the_data ? Form::by_verdict : Form::intact_if_tiny));
  }
}

}  // namespace cocirc::detail
