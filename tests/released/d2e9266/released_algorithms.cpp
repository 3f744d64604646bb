#include <algorithm>
#include <optional>
#include <vector>

#include <cocirc/algorithms/delaunay/constrained.hpp>
#include <cocirc/algorithms/generalised/lp.hpp>
#include <cocirc/algorithms/intersection/noding.hpp>
#include <cocirc/algorithms/location/inside.hpp>
#include <cocirc/algorithms/location/lipton_tarjan.hpp>
#include <cocirc/algorithms/polygon/ears.hpp>
#include <cocirc/algorithms/polygon/triangulate.hpp>
#include <cocirc/algorithms/polygon/validity.hpp>
#include <cocirc/kernels/double.hpp>
#include <cocirc/kernels/formula.hpp>
#include <cocirc/kernels/input_error.hpp>
#include <cocirc/kernels/predicates.hpp>

#include "expect.hpp"

namespace {

using namespace cocirc;
using Points = std::vector<Point>;

const DoubleKernel kernel;

double area_of(const std::vector<Triangle>& triangles, const Points& points) {
  double doubled = 0;
  for (const auto& [a, b, c] : triangles)
    doubled += kernel.value(orientation, points[a], points[b], points[c]);
  return doubled / 2;
}

void use_polygons() {
  const Points corners{{0, 0}, {9, 0}, {9, 9}, {0, 9}, {3, 3}, {3, 6}, {6, 6}, {6, 3}};
  const Polygons land{
      .corners = corners,
      .rings = {{.first = 0, .count = 4, .is_hole = false}, Polygons::Ring{4, 4, true}}};
  expect(!polygon_flaw(land, kernel));
  for (const std::vector<Triangle>& triangles :
       {triangulate(land, kernel), triangulate_by_ears(land, kernel)})
    expect(triangles.size() == 8 && area_of(triangles, corners) == 72);
  expect(inside_polygons(land, Points{{1, 1}, {4, 4}, {3, 4}}, kernel) ==
         std::vector{Containment::inside, Containment::outside, Containment::boundary});

  const Points crossed{{0, 0}, {2, 2}, {2, 0}, {0, 2}};
  const Polygons bow{crossed, {{0, 4, false}}};
  const std::optional<PolygonFlaw> flaw = polygon_flaw(bow, kernel);
  expect(flaw && flaw->reason == PolygonFlaw::Reason::self_intersection && flaw->is_crossing());
  expect(flaw && flaw->rings == Pair{0, 0} && flaw_position(*flaw, bow, kernel) == Point{1, 1});
}

void use_segments() {
  const Points kite{{0, 0}, {8, 0}, {4, -1}, {4, -1}, {4, 1}, {4, 1}};
  const std::vector<Triangle> triangles = constrained_delaunay(kite, kernel);
  expect(triangles.size() == 2 && area_of(triangles, kite) == 8);
  for (const Triangle& triangle : triangles)
    expect(std::ranges::count(triangle, 0U) == 1 && std::ranges::count(triangle, 1U) == 1);

  const Points x{{0, 0}, {2, 2}, {0, 2}, {2, 0}};
  expect(throws<Aborted>([&] { constrained_delaunay(x, kernel); }));
  expect(snap_round(x, 1, kernel) ==
         std::vector<Points>{{x[0], {1, 1}, x[1]}, {x[2], {1, 1}, x[3]}});
  expect(throws<InputError>([&] { snap_round(x, 1e-300, kernel); }));

  const Points triangle{{0, 0}, {4, 0}, {4, 0}, {0, 4}, {0, 4}, {0, 0}};
  const SeparatorLocator<DoubleKernel> locator = SeparatorLocator(triangle, kernel);
  expect(locator.locate({1, 1}) == Location{Location::Kind::face, 1});
  expect(locator.locate({9, 9}) == outer_face && locator.bytes() > 0);
}

void use_lp() {
  const Points sites{{0, 0}, {4, 0}, {0, 2}};
  const Diagram diagram = voronoi_lp(sites, 3, kernel);
  expect(diagram.vertex_count() == 1 && diagram.edge_count() == 3);
  expect(squared_length(lp_centre(sites[0], sites[1], sites[2], 3, kernel) - Point{2, 1}) < 1e-20);
}

void use_formulas() {
  const Formula& one = Formula::of<Orientation>();
  const Formula& other = Formula::of<InCircle>();
  expect(&tape_of(one) != &tape_of(other) && compiled_place(one) != compiled_place(other));
}

}  // namespace

void use_algorithms() {
  use_polygons();
  use_segments();
  use_lp();
  use_formulas();
}
