// The quick ways from file to file give what the general ones do.

#include <sstream>

#include <cocirc/algorithms/voronoi/detail/positions.hpp>
#include <cocirc/algorithms/voronoi/valid_cells.hpp>
#include <cocirc/experiments/measure/signs.hpp>
#include <cocirc/experiments/problems/row_sort.hpp>
#include <cocirc/experiments/problems/voronoi/cell_features.hpp>
#include <cocirc/generators/readers/reader.hpp>
#include <cocirc/kernels/exact.hpp>

#include "support/methods.hpp"
#include "support/program.hpp"
#include "support/property.hpp"

namespace cocirc::test {
namespace {

using LargeFiles = ProgramTest;

TEST(FlatCells, AreTheValidCellsByteForByte) {
  int quick = 0;
  for_all(600, [&] {
    Input input = input_of(*rc::gen::oneOf(degenerate_points(40), extreme_points()));
    if (*between(0, 1) == 0)
      input.options["box"] =
          *rc::gen::element<std::string>("0,0,1,1", "0.5,-1,2,0.5", "0,0,1e-9,1e-9");
    using detail::truth;
    const Diagram diagram = diagram_by("voronoi", input.points());
    const Box box = detail::box_for(input);
    const std::optional<detail::FlatCells> flat = detail::flat_cells(
        diagram, input.points(), detail::vertex_positions(diagram, input.points(), 1), box, truth);
    if (!flat) return;
    ++quick;
    const Tiling general =
        valid_cells(clip(diagram, input.points(), box, truth), input.points(), truth);
    const auto answer = detail::find_algorithm("voronoi").method->solve(input, truth);
    const detail::Printing printing{*answer, input, ExactKernel(), [] { return true; }};
    std::ostringstream one;
    std::ostringstream other;
    write_features(one, *flat, printing);
    write_cell_features(other, printing, [&] { return Tiling(general); }, {});
    RC_ASSERT(one.str() == other.str());
    RC_ASSERT(flat->too_thin == general.too_thin);
  });
  EXPECT_GT(quick, 300);
}

TEST(RowSort, SortsAsComparingDoes) {
  detail::Random random(1);
  for (const std::uint64_t range : {3ULL, 5000ULL, 3'000'000ULL, 1ULL << 32U}) {
    std::vector<Pair> pairs(10'000);
    for (Pair& pair : pairs)
      pair = {static_cast<Index>(random.below(range)), static_cast<Index>(random.below(9))};
    std::vector<Pair> compared = pairs;
    std::ranges::sort(compared);
    detail::sort_by_row(pairs, [](const Pair& pair) { return pair[0]; }, std::less());
    EXPECT_EQ(pairs, compared);
  }
}

TEST_F(LargeFiles, ThreadsChangeNoByte) {
  ok("cocirc generate uniform -n 40000 -o points.txt");
  for (const std::string command :
       {"voronoi", "voronoi --format geojson", "delaunay", "delaunay --format triangles"})
    EXPECT_EQ(ok("cocirc solve " + command + " points.txt | md5sum"),
              ok("cocirc solve " + command + " points.txt --threads 3 | md5sum"))
        << command;
}

TEST_F(LargeFiles, AnOddLineIsReadOrNamedWhereverItStands) {
  ok("cocirc generate uniform -n 9000 -o points.txt");
  const Rows plain = read_rows(read("points.txt"), "points.txt");
  for (const std::string line : {"2", "3001", "4500", "9000"}) {
    EXPECT_EQ(read_rows(ok("sed '" + line + "s/^/+/; " + line + "i # note' points.txt"), "odd",
                        Layout::points, {.threads = 3}),
              plain);
    expect_rejected("sed '" + line + "s/ .*/ inf/' points.txt | cocirc solve hull - --threads 3",
                    "line " + line + ": 'inf'");
  }
}

TEST_F(LargeFiles, JudgesOfManyOverlapsKeepToLittleMemory) {
  ok(R"(awk 'BEGIN { for (i = 0; i < 20000; ++i) print i, i % 97, i + 1e5, 1000 }' > boxes.txt; cut -d' ' -f1-3 boxes.txt > discs.txt)");
  for (const std::string check : {"rectangle-components boxes.txt", "rectangle-clique boxes.txt",
                                  "disc-components discs.txt"})
    EXPECT_EQ(ok("ulimit -v 200000; cocirc check " + check), "correct\n");
}

TEST_F(LargeFiles, ExplainPassesOverAHarmlessPhase) {
  const nlohmann::json told = shell(
                                  "cocirc generate grid-decimal -n 4000 | cocirc explain "
                                  "voronoi/fortune - --kernel double --format json")
                                  .json();
  EXPECT_GT(told["wrong_signs"], 1024);
  EXPECT_EQ(told["decisive"]["predicate"], "incircle");
}

}  // namespace
}  // namespace cocirc::test
