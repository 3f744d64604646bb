// Each task under the fastest kernel with which CGAL answers it exactly: only the sweep constructs
// points, and needs exact constructions.

#include <iterator>
#include <memory>

#include <CGAL/Arr_non_caching_segment_traits_2.h>
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arr_trapezoid_ric_point_location.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Surface_sweep_2_algorithms.h>
#include <CGAL/convex_hull_2.h>

#include "cgal_points.hpp"

namespace cocirc::bench {
namespace {

/// CGAL has no segments of length zero.
template <class Traits, class Kernel>
std::vector<typename Traits::X_monotone_curve_2> cgal_segments(const Rows& rows) {
  const auto ends = cgal_points<Kernel>(rows.points);
  std::vector<typename Traits::X_monotone_curve_2> segments;
  for (std::size_t i = 0; i < ends.size(); i += 2) {
    if (rows.points[i] != rows.points[i + 1]) segments.emplace_back(ends[i], ends[i + 1]);
  }
  return segments;
}

struct CgalMap {
  using Traits = CGAL::Arr_non_caching_segment_traits_2<CGAL::Epick>;
  using Arrangement = CGAL::Arrangement_2<Traits>;

  explicit CgalMap(const Rows& rows) {
    const auto segments = cgal_segments<Traits, CGAL::Epick>(rows);
    CGAL::insert_non_intersecting_curves(arrangement, segments.begin(), segments.end());
    locator.attach(arrangement);
  }

  Arrangement arrangement;
  CGAL::Arr_trapezoid_ric_point_location<Arrangement> locator;
};

}  // namespace

Side cgal_hull(const std::string& generator, std::size_t n) {
  return {"CGAL hull " + generator, [=]() -> Task {
            return [points = cgal_points<CGAL::Epick>(input(generator, n).points)] {
              std::vector<CGAL::Epick::Point_2> hull;
              CGAL::convex_hull_2(points.begin(), points.end(), std::back_inserter(hull));
              keep(hull);
            };
          }};
}

Side cgal_sweep(const std::string& generator, std::size_t n) {
  using Traits = CGAL::Arr_segment_traits_2<CGAL::Epeck>;
  return {"CGAL sweep " + generator, [=]() -> Task {
            return [segments = cgal_segments<Traits, CGAL::Epeck>(input(generator, n))] {
              std::vector<Traits::Point_2> crossings;
              CGAL::compute_intersection_points(segments.begin(), segments.end(),
                                                std::back_inserter(crossings));
              keep(crossings);
            };
          }};
}

Side cgal_locator(const std::string& generator, std::size_t n) {
  const auto map = std::make_shared<std::unique_ptr<CgalMap>>();
  return {"CGAL locator " + generator, [=]() -> Task {
            if (!*map) *map = std::make_unique<CgalMap>(input(generator, n));
            return [map, points = cgal_points<CGAL::Epick>(queries(generator, n).points)] {
              for (const auto& point : points) keep((*map)->locator.locate(point));
            };
          }};
}

}  // namespace cocirc::bench
