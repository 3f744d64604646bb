// A right answer is right in whatever form it comes, and by whichever of some equal rows.

#include <algorithm>

#include <cocirc/experiments/problems/list_answer.hpp>

#include "support/methods.hpp"
#include "support/program.hpp"
#include "support/property.hpp"

namespace cocirc::test {
namespace {

using testing::HasSubstr;

class AnswerForms : public ProgramTest {
 protected:
  Outcome verify(const std::string& problem, const std::string& answer,
                 const std::string& flags = "") {
    write("in.txt", "0 0\n4 0\n0 4\n1 1\n");
    write("answer", answer);
    return shell("cocirc verify " + problem + " in.txt answer " + flags);
  }
};

TEST_F(AnswerForms, TrianglesAsLibrariesPrintThem) {
  for (const char* answer :
       {"[0, 1, 3, 1, 2, 3, 2, 0, 3]", "0,1,3,1,2,3,2,0,3", "0\n1\n3\n1\n2\n3\n2\n0\n3\n",
        R"({"0": 0, "1": 1, "2": 3, "3": 1, "4": 2, "5": 3, "6": 2, "7": 0, "8": 3})",
        "Uint32Array(9) [\n 0, 1, 3, 1,\n 2, 3, 2, 0, 3\n]", "3\n0 1 3 \n1 2 3 \n2 0 3 \n",
        "3 3 0\n1 1 2 4\n2 2 3 4\n3 3 1 4\n# by triangle",
        "3 3 1\n0 0 1 3 9\n1 1 2 3 9\n2 2 0 3 9\n", "a;b;c\n0;1;3\n1;2;3\n2;0;3\n",
        ",0,1,2\n0,0,1,3\n1,1,2,3\n2,2,0,3\n", "[[0 1 3]\n [1 2 3]\n [2 0 3]]",
        "array([[0, 1, 3], [1, 2, 3], [2, 0, 3]], dtype=int32)",
        "{'triangles': [(0, 1, 3), (1, 2, 3), (2, 0, 3)]}",
        "[((0, 0), (4, 0), (1, 1)), ((4, 0), (0, 4), (1, 1)), ((0, 4), (0, 0), (1, 1))]"}) {
    const Outcome outcome = verify("delaunay", answer);
    EXPECT_EQ(outcome.out + outcome.err, "correct\n") << answer;
  }
  EXPECT_THAT(verify("delaunay", "4\n0 1 3\n1 2 3\n2 0 3\n").err,
              HasSubstr("announces 4 entries, but 3 follow"));
  EXPECT_THAT(verify("delaunay", "[0, 1, 3, 1]").err, HasSubstr("left over"));
}

TEST_F(AnswerForms, CountingFromOneIsAcceptedWhereItIsPlainAndElseNamed) {
  const Outcome plain = verify("delaunay", "1 2 4\n2 3 4\n3 1 4\n");
  EXPECT_EQ(plain.out, "correct\n");
  EXPECT_THAT(plain.err, HasSubstr("counts from 1"));
  const Outcome doubtful = verify("hull", "1 2 3");
  EXPECT_THAT(doubtful.out,
              testing::StartsWith("wrong: the answer holds only if it counts from 1"));
  EXPECT_THAT(doubtful.err, HasSubstr("give --from-one"));
  EXPECT_EQ(verify("hull", "1 2 3", "--from-one").out, "correct\n");
  EXPECT_THAT(shell("cocirc check hull in.txt --subject 'cat answer'").out,
              HasSubstr("counts from 1"));
  EXPECT_THAT(verify("hull", "3\n0\n1\n2\n").err, HasSubstr("give --answer-header"));
  EXPECT_EQ(verify("hull", "3\n0\n1\n2\n", "--answer-header").out, "correct\n");
  EXPECT_THAT(verify("hull", "1 3").out, testing::Not(HasSubstr("from 1")));
}

TEST_F(AnswerForms, ShellsRunCounterClockwiseAndFlatShapesAreLines) {
  write("in.txt", "0 2 2 0\n1 3 1 -1\n1 1 1 1\n");
  std::map<std::string, nlohmann::json> by_type;
  const nlohmann::json features = nlohmann::json::parse(
      ok("cocirc solve rectangle-clique in.txt --format geojson"))["features"];
  for (const nlohmann::json& feature : features)
    by_type[feature["geometry"]["type"]] = feature["geometry"]["coordinates"];
  EXPECT_EQ(
      nlohmann::json(by_type),
      nlohmann::json::parse(
          R"({"Point": [1, 1], "LineString": [[1, -1], [1, 3]], "Polygon": [[[0, 2], [0, 0], [2, 0], [2, 2], [0, 2]]]})"));
}

/// Where the answers name rows. A problem that is not here lists every row that qualifies, names
/// none, or takes no equal rows.
const std::map<std::string, std::vector<std::string>> keys_of_rows{
    {"voronoi", {"sites"}},
    {"voronoi-box", {"site", "borders"}},
    {"delaunay", {"triangles"}},
    {"hull", {"hull"}},
    {"polygon-hull", {"hull"}},
    {"outer-tangents", {"pairs"}},
    {"inner-tangents", {"pairs"}},
    {"simple-polygon", {"pair"}},
    {"rectangle-components", {"components"}},
    {"half-planes", {"edges"}},
    {"convex-intersection", {"edges"}},
    {"locate", {"vertex"}},
    {"nearest", {"answers"}},
    {"all-nearest", {"pairs"}},
    {"closest-pair", {"pair"}},
    {"spanning-tree", {"edges"}},
    {"empty-circle", {"circle"}},
    {"power", {"sites"}},
    {"disc-components", {"components"}},
    {"voronoi-l1", {"sites"}},
    {"voronoi-linf", {"sites"}},
    {"voronoi-seuclidean", {"sites"}},
    {"voronoi-mahalanobis", {"sites"}}};

/// Repeats some rows, and closes each polygon.
Rows with_repeats(const Rows& rows, Layout layout, detail::Random& random) {
  Rows more{rows.width};
  for (std::size_t row = 0, first = 0; row < rows.size(); ++row) {
    for (std::uint64_t copies = 1 + random.below(2); copies > 0; --copies)
      more.append(rows.row(row));
    const bool is_last = row + 1 == rows.size() ||
                         (layout == Layout::polygons && rows.at(row, 2) != rows.at(row + 1, 2));
    if (is_last) more.append(rows.row(std::exchange(first, row + 1)));
  }
  return more;
}

void rename_rows(nlohmann::json& value, const std::vector<std::string>& keys, bool is_row,
                 const std::function<Index(Index)>& rename) {
  if (is_row && value.is_number()) value = rename(value);
  if (!value.is_structured()) return;
  for (const auto& item : value.items())
    rename_rows(item.value(), keys,
                value.is_array() ? is_row : std::ranges::count(keys, item.key()) > 0, rename);
}

TEST(EqualRows, AnAnswerMayNameAny) {
  for (const auto& entry : keys_of_rows) {
    SCOPED_TRACE(entry.first);
    const detail::Problem& problem = *detail::find_algorithm(entry.first).problem;
    int renamed = 0;
    for_all(60, [&] {
      detail::Random random(static_cast<std::uint64_t>(*between(0, 1 << 30)));
      Input input = input_for(problem, 10);
      // Corners of a polygon that touches itself start different edges.
      RC_PRE(problem.name != "simple-polygon" ||
             std::ranges::is_sorted(detail::lowest_equal_rows(input.items)));
      if (problem.name != "locate")
        input.items = with_repeats(input.items, problem.schema().layout(), random);
      RC_PRE(problem.accepts(input));
      const std::vector<Index> lowest = detail::lowest_equal_rows(
          problem.name == "locate" ? Rows{2, input.points()} : input.items);
      nlohmann::json answer = nlohmann::json::parse(answer_json(problem.name, input));
      rename_rows(answer, entry.second, false, [&](Index row) {
        Index other = 0;
        do {
          other = static_cast<Index>(random.below(lowest.size()));
        } while (lowest[other] != lowest[row]);
        if (other != row) ++renamed;
        return other;
      });
      RC_ASSERT(verified(problem.name, input, answer.dump()).message == "");
    });
    EXPECT_GT(renamed, 0);
  }
}

}  // namespace
}  // namespace cocirc::test
