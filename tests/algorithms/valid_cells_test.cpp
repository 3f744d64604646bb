#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include <cocirc/algorithms/detail/packed_box_tree.hpp>
#include <cocirc/algorithms/generalised/power.hpp>
#include <cocirc/algorithms/polygon/clip_tiling.hpp>
#include <cocirc/algorithms/polygon/validity.hpp>
#include <cocirc/algorithms/voronoi/detail/flat_cells.hpp>
#include <cocirc/algorithms/voronoi/detail/positions.hpp>
#include <cocirc/algorithms/voronoi/dual.hpp>
#include <cocirc/algorithms/voronoi/valid_cells.hpp>
#include <cocirc/generators/generator.hpp>
#include <cocirc/kernels/catalogue.hpp>

#include "support/property.hpp"
#include "support/rational.hpp"

namespace cocirc::test {
namespace {

using Corners = std::vector<Point>;

constexpr FilteredKernel true_signs;

ClippedDiagram boxed_diagram(const Corners& sites, const Box& box) {
  return clip(voronoi_dual(sites, true_signs), sites, box, true_signs);
}

Tiling tiling_of(const Corners& sites, const Box& box) {
  return valid_cells(boxed_diagram(sites, box), sites, true_signs);
}

Rational twice_area_within(const Corners& ring) {
  Rational sum = 0;
  for (std::size_t i = 2; i < ring.size(); ++i) sum += twice_area(ring[0], ring[i - 1], ring[i]);
  return sum;
}

/// By trying each edge against every other edge and corner, in rationals.
bool is_simple_by_all_pairs(const Corners& ring) {
  const std::size_t n = ring.size();
  const auto side = [&](std::size_t edge, std::size_t corner) {
    return twice_area(ring[edge], ring[(edge + 1) % n], ring[corner % n]).sign();
  };
  for (std::size_t i = 0; i < n; ++i) {
    Box bounds{ring[i], ring[i]};
    bounds.include(ring[(i + 1) % n]);
    for (std::size_t j = (i + 2) % n; j != i; j = (j + 1) % n) {
      const auto [x, y] = ring[j];
      if (side(i, j) == 0 && bounds.low.x <= x && x <= bounds.high.x && bounds.low.y <= y &&
          y <= bounds.high.y)
        return false;
      if (side(i, j) * side(i, j + 1) < 0 && side(j, i) * side(j, i + 1) < 0) return false;
    }
  }
  return n >= 3;
}

/// Simple counter-clockwise rings cover the box equally often everywhere if their edges cancel but
/// for those on its sides. Their area then tells how often.
void assert_tiles_box(const Tiling& tiling, const Box& box) {
  std::map<std::array<double, 4>, int> uses;
  Rational sum = 0;
  for (const MultiPolygon& cell : tiling.cells) {
    if (cell.empty()) continue;
    RC_ASSERT(cell.size() == 1U && cell[0].size() == 1U);
    const Corners& ring = cell[0][0];
    RC_ASSERT(is_simple_by_all_pairs(ring));
    RC_ASSERT(twice_area_within(ring) > 0);
    sum += twice_area_within(ring);
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const Point a = ring[i];
      const Point b = ring[(i + 1) % ring.size()];
      ++uses[{a.x, a.y, b.x, b.y}];
      --uses[{b.x, b.y, a.x, a.y}];
    }
  }
  for (const auto& use : uses) {
    const auto [ax, ay, bx, by] = use.first;
    const bool is_on_box = (ax == bx && (ax == box.low.x || ax == box.high.x)) ||
                           (ay == by && (ay == box.low.y || ay == box.high.y));
    RC_ASSERT(use.second == 0 || is_on_box);
  }
  RC_ASSERT(sum == 2 * twice_area(box.low, box_corner(box, 1), box.high));
}

/// Sites whose diagram has vertices a few ulps apart, with radii and a box, at any scale.
struct CrowdedSites {
  CrowdedSites() {
    const std::string family =
        *rc::gen::element("cocircular-rounded:", "ulp-clusters:", "duplicates:ulps=2,",
                          "grid-rotated:", "collinear-rounded:");
    sites = Generator(family + *rc::gen::element("dx=0", "dx=-0.5,dy=-0.5", "dx=1e14"))
                .generate(static_cast<std::size_t>(*between(1, 40)),
                          static_cast<std::uint64_t>(*between(0, 9999)))
                .points;
    left = std::floor(sites[0].x);
    box = {scaled({left - 1, -1}), scaled({left + 2, 0.75})};
    for (Point& site : sites) {
      site = scaled(site);
      radii.push_back(std::ldexp(*rc::gen::element(0.0, 0.0, 1e-8, 0.125), exponent));
    }
  }

  [[nodiscard]] Point scaled(Point p) const {
    return {std::ldexp(p.x, exponent), std::ldexp(p.y, exponent)};
  }

  /// Well inside the box, but for one corner on its top: a square with a hole that touches it, and
  /// a triangle that touches the square.
  [[nodiscard]] Corners land() const {
    Corners corners{{-0.5, -0.5}, {0.625, -0.5}, {0.625, 0.625}, {-0.5, 0.625}, {0.625, 0.25},
                    {0.25, 0.5},  {0.125, 0.1},  {0.625, 0.5},   {1.5, 0},      {1.25, 0.75}};
    for (Point& corner : corners) corner = scaled({left + corner.x, corner.y});
    return corners;
  }

  static Polygons polygons_on(const Corners& land) {
    return {land, {{0, 4, false}, {4, 3, true}, {7, 3, false}}};
  }

  int exponent = *rc::gen::element(0, 0, 0, 900, -900, -1040);
  double left = 0;
  Corners sites;
  std::vector<double> radii;
  Box box{};
};

TEST(ValidCells, OfTwoSitesAreHalvesAndARepeatedSiteHasNone) {
  const Tiling tiling = tiling_of({{1, 1}, {3, 1}, {1, 1}}, {{0, 0}, {4, 2}});
  const std::vector<MultiPolygon> due{
      {{{{2, 0}, {2, 2}, {0, 2}, {0, 0}}}}, {{{{2, 2}, {2, 0}, {4, 0}, {4, 2}}}}, {}};
  EXPECT_EQ(tiling.cells, due);
  EXPECT_TRUE(tiling.too_thin.empty());
  EXPECT_TRUE(tiling_of({}, {{0, 0}, {4, 2}}).cells.empty());
}

TEST(ValidCells, OfCirclesMeetOnTheRadicalAxis) {
  const Corners centres{{0, 0}, {4, 0}, {0, 0}};
  const std::vector<double> radii{2, 0, 1};
  const Circles circles{centres, radii};
  const Tiling tiling =
      valid_cells(power_diagram(circles, true_signs), circles, {{-1, -1}, {5, 1}}, true_signs);
  EXPECT_EQ(tiling.cells[1], (MultiPolygon{{{{2.5, 1}, {2.5, -1}, {5, -1}, {5, 1}}}}));
  EXPECT_TRUE(tiling.cells[2].empty());
  EXPECT_TRUE(tiling.too_thin.empty());
  EXPECT_TRUE(
      valid_cells(power_diagram({}, true_signs), {}, {{0, 0}, {1, 1}}, true_signs).cells.empty());
}

// Both bisectors of the third site round, to even, onto the site itself.
TEST(ValidCells, NameACellThatIsTooThin) {
  const Tiling tiling =
      tiling_of({{1, 0}, {1 + 0x1p-52, 0}, {1 + 0x2p-52, 0}, {1 + 0x3p-52, 0}}, {{0, -1}, {2, 1}});
  EXPECT_EQ(tiling.too_thin, std::vector<Index>{2});
  EXPECT_TRUE(tiling.cells[2].empty());
}

// The sites of GEOS's issue 1062.
TEST(ValidCells, HaveNoSpikeWhereRoundedVerticesMakeOne) {
  const Corners sites{{-819831.1, -1007946.473},
                      {-819831.1, -1007945.994},
                      {-819829.184, -1007947.9099999999},
                      {-819829.663, -1007947.9099999999}};
  const Box box{{-819833.016, -1007949.826}, {-819827.268, -1007944.078}};
  EXPECT_FALSE(
      is_simple_by_all_pairs(cell_polygon(boxed_diagram(sites, box), 3, sites, true_signs)));
  for_all(1, [&] { assert_tiles_box(tiling_of(sites, box), box); });
}

TEST(ValidCells, TileTheBoxWithRoundedVerticesAlone) {
  std::size_t mended = 0;
  std::size_t too_thin = 0;
  for_all(300, [&] {
    const CrowdedSites input;
    const ClippedDiagram clipped = boxed_diagram(input.sites, input.box);
    const Tiling tiling = valid_cells(clipped, input.sites, true_signs);
    assert_tiles_box(tiling, input.box);
    Corners vertices;
    for (Index row = 0; row < input.sites.size(); ++row) {
      Corners rounded = cell_polygon(clipped, row, input.sites, true_signs);
      vertices.insert(vertices.end(), rounded.begin(), rounded.end());
      const bool is_too_thin = std::ranges::count(tiling.too_thin, row) > 0;
      RC_ASSERT(is_too_thin == (tiling.cells[row].empty() && !rounded.empty()));
      if (tiling.cells[row].empty()) continue;
      rounded.erase(std::unique(rounded.begin(), rounded.end()), rounded.end());
      if (rounded.front() == rounded.back()) rounded.pop_back();
      mended += is_simple_by_all_pairs(rounded) ? 0U : 1U;
    }
    for (const MultiPolygon& cell : tiling.cells) {
      for (const Point corner : cell.empty() ? Corners() : cell[0][0])
        RC_ASSERT(std::ranges::count(vertices, corner) > 0);
    }
    too_thin += tiling.too_thin.size();
  });
  EXPECT_GT(mended, 20U);
  EXPECT_GT(too_thin, 0U);
}

TEST(ValidCells, OfCirclesTileTheBox) {
  for_all(150, [] {
    const CrowdedSites input;
    const Circles circles{input.sites, input.radii};
    assert_tiles_box(
        valid_cells(power_diagram(circles, true_signs), circles, input.box, true_signs), input.box);
  });
}

TEST(ValidCells, RefuseOtherSitesAndBrokenLinks) {
  const Corners sites{{1, 1}, {3, 1}};
  ClippedDiagram clipped = boxed_diagram(sites, {{0, 0}, {4, 2}});
  EXPECT_THROW(valid_cells(clipped, Corners{{1, 1}}, true_signs), InputError);
  EXPECT_THROW(valid_cells(clipped, Corners{{1, 1}, {NAN, 1}}, true_signs), InputError);
  clipped.diagram.half_edges[clipped.diagram.cell_edge[0]].next = no_index;
  EXPECT_THROW(valid_cells(clipped, sites, true_signs), Aborted);
}

TEST(Slivers, GoToANeighbourAndTheLargestPartStays) {
  for (const double unit : {1.0, 0x1p1000, 0x1p-1070}) {
    const auto part = [&](Corners ring) {
      for (Point& p : ring) p = {p.x * unit, p.y * unit};
      return std::vector<Corners>{ring};
    };
    std::vector<MultiPolygon> cells{
        {part({{0, 0}, {1, 0}, {0, 1}}), part({{1, 0}, {4, 0}, {4, 1}})},
        {part({{0, 1}, {1, 0}, {4, 1}})}};
    detail::give_away_slivers(cells, std::array<Index, 2>{0, 1}, [](Point a, Point b, Point c) {
      return true_signs.value(orientation, a, b, c);
    });
    EXPECT_EQ(cells[0], MultiPolygon{part({{1, 0}, {4, 0}, {4, 1}})});
    EXPECT_EQ(cells[1], MultiPolygon{part({{0, 1}, {0, 0}, {1, 0}, {4, 1}})});
  }
}

TEST(FlatCells, AreTheValidCellsUnlessOneIsFolded) {
  std::set<bool> seen;
  for_all(200, [&] {
    const CrowdedSites input;
    const Diagram diagram = voronoi_dual(input.sites, true_signs);
    const std::optional<detail::FlatCells> flat =
        detail::flat_cells(diagram, input.sites, detail::vertex_positions(diagram, input.sites),
                           input.box, true_signs);
    seen.insert(flat.has_value());
    if (!flat) return;
    const Tiling tiling = tiling_of(input.sites, input.box);
    RC_ASSERT(flat->too_thin == tiling.too_thin);
    for (std::size_t row = 0; row < input.sites.size(); ++row) {
      Corners ring;
      for (Index i = flat->spans[row][0]; i < flat->spans[row][1]; ++i)
        ring.push_back(flat->corners[flat->rings[i]]);
      RC_ASSERT(ring == (tiling.cells[row].empty() ? Corners() : tiling.cells[row][0][0]));
    }
  });
  EXPECT_EQ(seen.size(), 2U);
}

TEST(ClippedTiling, HasHolesAndParts) {
  const Corners land{{0, 0}, {9, 0}, {9, 1}, {5, 1}, {5, 3}, {9, 3},
                     {9, 4}, {0, 4}, {1, 1}, {2, 1}, {2, 2}};
  const Tiling whole = tiling_of({{1, 2}, {11, 2}, {50, 50}}, {{-1, -1}, {60, 60}});
  const Tiling cut = clip(whole, {land, {{0, 8, false}, {8, 3, true}}}, true_signs);
  ASSERT_EQ(cut.cells[0].size(), 1U);
  ASSERT_EQ(cut.cells[0][0].size(), 2U);
  EXPECT_EQ(twice_area_within(cut.cells[0][0][0]), 44);
  EXPECT_EQ(twice_area_within(cut.cells[0][0][1]), -1);
  ASSERT_EQ(cut.cells[1].size(), 2U);
  for (const auto& part : cut.cells[1]) EXPECT_EQ(twice_area_within(part[0]), 6);
  EXPECT_TRUE(cut.cells[2].empty());
  EXPECT_EQ(clip(whole, {}, true_signs).cells, std::vector<MultiPolygon>(3));
  EXPECT_TRUE(clip(Tiling(), {land, {{0, 8, false}}}, true_signs).cells.empty());
  EXPECT_THROW(clip(whole, {land, {{0, 12, false}}}, true_signs), InputError);
}

TEST(ClippedTiling, IsValidAndHasTheAreaOfThePolygons) {
  for_all(100, [] {
    const CrowdedSites input;
    const Corners land = input.land();
    const Polygons polygons = CrowdedSites::polygons_on(land);
    Rational excess = 0;
    for (const Polygons::Ring& ring : polygons.rings) {
      const auto corners = polygons.corners_of(ring);
      excess -= (ring.is_hole ? -1 : 1) * abs(twice_area_within({corners.begin(), corners.end()}));
    }
    const Tiling cut = clip(tiling_of(input.sites, input.box), polygons, true_signs);
    for (const MultiPolygon& cell : cut.cells) {
      Corners corners;
      std::vector<Polygons::Ring> rings;
      for (const auto& part : cell) {
        for (const Corners& ring : part) {
          const bool is_hole = &ring != part.data();
          RC_ASSERT(is_hole == (twice_area_within(ring) < 0));
          excess += twice_area_within(ring);
          rings.push_back(
              {static_cast<Index>(corners.size()), static_cast<Index>(ring.size()), is_hole});
          corners.insert(corners.end(), ring.begin(), ring.end());
        }
      }
      RC_ASSERT(!polygon_flaw({corners, rings}, true_signs));
    }
    // The boundary, which is less than 10 long before scaling, moves by an ulp in each coordinate.
    const double largest = std::max(-input.box.low.x, input.box.high.x);
    const double ulp = std::nextafter(largest, HUGE_VAL) - largest;
    RC_ASSERT(abs(excess) < 60 * Rational(ulp) * Rational(std::ldexp(1.0, input.exponent)));
  });
}

TEST(PackedBoxTree, FindsThePointsOfASegmentAndFewOthersAtAnyScale) {
  for (const double unit : {1.0, 0x1p1018, 0x1p-1000, 0x1p-1068}) {
    Corners points;
    for (int x = -40; x <= 40; ++x) {
      for (int y = -40; y <= 40; ++y) points.push_back({x * unit, y * unit});
    }
    const detail::PackedBoxTree tree(points, 1);
    std::vector<Index> found;
    for (const Point way : {Point{39, 13}, {-13, 39}}) {
      const Point end{way.x * unit, way.y * unit};
      tree.find_along({-end.x, -end.y}, end, found);
      EXPECT_EQ(found.size(), 27U);
      for (const Index i : found) EXPECT_EQ(twice_area(Point{0, 0}, end, points[i]), 0);
    }
  }
}

// Each step also gets the true result of the step before, so that it is reached.
TEST(ValidCells, EndOrGiveUpWhateverTheSigns) {
  std::set<bool> has_answered;
  for_all(300, [&] {
    const CrowdedSites input;
    const NamedKernel named(*rc::gen::element<std::string>(
        "double", "float", "noisy:0.001", "noisy:0.02", "noisy:0.3", "noisy:1", "epsilon:1e-3"));
    const AnyKernel kernel(named.evaluator());
    const auto run = [&](const auto& step) {
      try {
        RC_ASSERT(step() == input.sites.size());
        has_answered.insert(true);
      } catch (const Aborted&) {
        has_answered.insert(false);
      } catch (const Looped&) {
        has_answered.insert(false);
      }
    };
    const Corners& sites = input.sites;
    const Corners land = input.land();
    const Polygons polygons = CrowdedSites::polygons_on(land);
    const Circles circles{sites, input.radii};
    const Diagram diagram = voronoi_dual(sites, true_signs);
    const ClippedDiagram clipped = clip(diagram, sites, input.box, true_signs);
    run([&] { return clip(valid_cells(clipped, sites, kernel), polygons, kernel).cells.size(); });
    run([&] {
      return clip(valid_cells(clipped, sites, true_signs), polygons, kernel).cells.size();
    });
    run([&] {
      return valid_cells(clip(diagram, sites, input.box, kernel), sites, kernel).cells.size();
    });
    run([&] {
      return valid_cells(power_diagram(circles, kernel), circles, input.box, kernel).cells.size();
    });
    run([&] {
      const std::optional<detail::FlatCells> flat = detail::flat_cells(
          diagram, sites, detail::vertex_positions(diagram, sites), input.box, kernel);
      return flat ? flat->spans.size() : sites.size();
    });
  });
  EXPECT_EQ(has_answered.size(), 2U);
}

}  // namespace
}  // namespace cocirc::test
