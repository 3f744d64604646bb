#include <algorithm>
#include <iterator>

#include <cocirc/experiments/problem.hpp>

namespace cocirc::detail {

// Each file of a family defines NAME_problems(). This declares it, and takes what it gives.
#define COCIRC_PROBLEMS(NAME)                    \
  extern std::vector<Problem> NAME##_problems(); \
  std::ranges::move(NAME##_problems(), std::back_inserter(all))

std::vector<Problem> built_in_problems() {
  std::vector<Problem> all;
  COCIRC_PROBLEMS(voronoi);
  COCIRC_PROBLEMS(voronoi_box);
  COCIRC_PROBLEMS(delaunay);
  COCIRC_PROBLEMS(hull);
  COCIRC_PROBLEMS(tangent);
  COCIRC_PROBLEMS(segment);
  COCIRC_PROBLEMS(crossing);
  COCIRC_PROBLEMS(polygon);
  COCIRC_PROBLEMS(rectangle);
  COCIRC_PROBLEMS(region);
  COCIRC_PROBLEMS(inside);
  COCIRC_PROBLEMS(locate);
  COCIRC_PROBLEMS(nearest);
  COCIRC_PROBLEMS(neighbour);
  COCIRC_PROBLEMS(empty_circle);
  COCIRC_PROBLEMS(power);
  COCIRC_PROBLEMS(square);
  COCIRC_PROBLEMS(mahalanobis);
  COCIRC_PROBLEMS(lp);
  COCIRC_PROBLEMS(segment_voronoi);
  COCIRC_PROBLEMS(sign);
  COCIRC_PROBLEMS(validity);
  COCIRC_PROBLEMS(triangulation);
  COCIRC_PROBLEMS(noding);
  COCIRC_PROBLEMS(medial_axis);
  return all;
}

}  // namespace cocirc::detail
