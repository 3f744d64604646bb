// CGAL as its manual advises for speed: all points at once, which it sorts spatially.

#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Gmpq.h>
#include <CGAL/Simple_cartesian.h>

#include "cgal_points.hpp"

namespace cocirc::bench {
namespace {

using Rationals = CGAL::Simple_cartesian<CGAL::Gmpq>;

template <class Kernel>
Side triangulating(const std::string& name, const std::string& generator, std::size_t n) {
  return {name + " " + generator + " " + std::to_string(n), [=]() -> Task {
            return [points = cgal_points<Kernel>(input(generator, n).points)] {
              keep(CGAL::Delaunay_triangulation_2<Kernel>(points.begin(), points.end()));
            };
          }};
}

template <class Kernel>
Task deciding(bool incircle, const std::vector<Point>& operands) {
  return [incircle, p = cgal_points<Kernel>(operands)] {
    int sum = 0;
    if (incircle) {
      for (std::size_t i = 0; i < p.size(); i += 4)
        sum += CGAL::side_of_oriented_circle(p[i], p[i + 1], p[i + 2], p[i + 3]);
    } else {
      for (std::size_t i = 0; i < p.size(); i += 3)
        sum += CGAL::orientation(p[i], p[i + 1], p[i + 2]);
    }
    keep(sum);
  };
}

}  // namespace

Side cgal_delaunay(const std::string& generator, std::size_t n) {
  return triangulating<CGAL::Epick>("Epick", generator, n);
}

Side cgal_rational_delaunay(const std::string& generator, std::size_t n) {
  return triangulating<Rationals>("Gmpq", generator, n);
}

Task cgal_predicate(bool incircle, bool rational, const std::vector<Point>& operands) {
  return rational ? deciding<Rationals>(incircle, operands)
                  : deciding<CGAL::Epick>(incircle, operands);
}

}  // namespace cocirc::bench
