// The Voronoi diagram of a square and a fifth site, exactly.
#include <iostream>
#include <vector>

#include <cocirc/algorithms/voronoi/dual.hpp>
#include <cocirc/kernels/filtered.hpp>

int main() {  // NOLINT(bugprone-exception-escape)
  const std::vector<cocirc::Point> sites{{0, 0}, {2, 0}, {2, 2}, {0, 2}, {5, 1}};
  const cocirc::FilteredKernel kernel;
  const cocirc::Diagram diagram = cocirc::voronoi_dual(sites, kernel);
  for (cocirc::Index vertex = 0; vertex < diagram.vertex_count(); ++vertex) {
    const auto [x, y] = cocirc::vertex_position(diagram, vertex, sites, kernel);
    std::cout << '(' << x << ", " << y << ") touches";
    for (const cocirc::Index site : diagram.sites_around(vertex)) std::cout << ' ' << site;
    std::cout << '\n';
  }
}
