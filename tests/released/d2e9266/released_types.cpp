// These headers give their types without any algorithm's.

#include <algorithm>
#include <array>
#include <vector>

#include <cocirc/algorithms/generalised/distances.hpp>
#include <cocirc/algorithms/intersection/contact_kind.hpp>
#include <cocirc/algorithms/location/location.hpp>
#include <cocirc/algorithms/polygon/flaw.hpp>
#include <cocirc/algorithms/polygon/polygons.hpp>

#include "expect.hpp"

void use_types() {
  using namespace cocirc;
  const std::vector<Point> points{{0, 0}, {1, 0}, {2, 5}};
  const std::vector<double> sizes{1, 2, 3};
  const Circles circles{points, sizes, true};
  expect(circles.centres[2].y == 5 && circles.sizes[1] == 2 && circles.sizes_are_weights);
  const Covariance covariance{3, 1, 2};
  expect(covariance.xx == 3 && covariance.xy == 1 && covariance.yy == 2);
  expect(Contact::none != Contact::crossing && Contact::touching != Contact::overlap);
  expect(Containment::inside != Containment::outside);

  const Polygons::Ring ring{1, 2, true};
  expect(ring.first == 1 && ring.count == 2 && ring.is_hole);
  const Polygons polygons{points, {ring}};
  expect(polygons.corners.size() == 3 && polygons.rings.size() == 1);
  expect(polygons.corners_of(ring).size() == 2 && polygons.corners_of(ring)[0] == points[1]);

  using Reason = PolygonFlaw::Reason;
  const PolygonFlaw flaw{Reason::nested_holes, {1, 2}, {7, 7, 7, 7}};
  expect(flaw.reason == Reason::nested_holes && flaw.rings == Pair{1, 2});
  expect(flaw.rows == std::array<Index, 4>{7, 7, 7, 7} && !flaw.is_crossing());
  expect(std::ranges::is_sorted(std::array{Reason::too_few_points, Reason::self_intersection,
                                           Reason::ring_self_intersection,
                                           Reason::hole_outside_shell, Reason::nested_holes,
                                           Reason::nested_shells, Reason::disconnected_interior}));
}
