#include <cocirc/experiments/diagnosis/mutation.hpp>
#include <cocirc/experiments/trials/attempt.hpp>
#include <cocirc/experiments/trials/contract.hpp>
#include <cocirc/generators/generator.hpp>

#include "support/methods.hpp"
#include "support/program.hpp"
#include "support/property.hpp"

namespace cocirc::test {
namespace {

using Hunting = ProgramTest;
using testing::HasSubstr;
using testing::Not;

std::string planted(const std::string& bug) {
  return R"( --persistent --subject 'node "$SOURCE/tests/data/planted_hull.mjs" )" + bug + "'";
}

// The order of a hunt's inputs is seeded, and a gross find on plain input ends it, so the seconds
// only need to be enough.
TEST_F(Hunting, EachPlantedBugGetsItsCause) {
  for (const auto& [bug, cause] : {std::pair{"tolerance", "absolute-tolerance"},
                                   {"offset", "cancellation"},
                                   {"single", "single-precision"},
                                   {"tie", "exact-tie"},
                                   {"logic", "unknown"}}) {
    SCOPED_TRACE(bug);
    ok("cocirc hunt hull --seconds 100 -o case.json" + planted(bug));
    const nlohmann::json told =
        shell("cocirc explain hull case.json --format json" + planted(bug)).json();
    EXPECT_EQ(told["harm"], "gross");
    EXPECT_EQ(told["cause"], cause);
    EXPECT_EQ(told["reason"], nlohmann::json::parse(read("case.json"))["cause"]);
    if (told["cause"] == "absolute-tolerance") {
      EXPECT_NEAR(std::log10(told["absolute_tolerance"].get<double>()), -9, 0.3);
    }
  }
}

TEST(Sharpening, KeepsTheRowsOfEveryProblem) {
  for (const detail::Problem& problem : detail::problem_catalogue()) {
    SCOPED_TRACE(problem.name);
    detail::Random random(1);
    for_all(10, [&] {
      const Input input = input_for(problem, 8);
      for (int i = 0; i < 10; ++i) {
        const auto sharper = detail::sharpened(problem.default_for(input.options), input, random);
        RC_ASSERT(!sharper || sharper->items.size() == input.items.size());
      }
    });
  }
}

TEST_F(Hunting, TheRangeOfDoublesIsACauseToo) {
  const auto cause = [&](const std::string& scale) {
    return shell("cocirc generate uniform:scale=" + scale +
                 " -n 9 | cocirc explain hull - --format json" + planted("none"))
        .json()["cause"];
  };
  EXPECT_EQ(cause("600"), "overflow");
  EXPECT_EQ(cause("-600"), "underflow");
  EXPECT_EQ(cause("0"), "none");
  write("flat.txt", "0.5 0x1.0000000000001p-1\n12 12\n24 24\n");
  const std::string text = ok("cocirc explain hull flat.txt" + planted("none"));
  for (const char* part : {"rounding in doubles", "rows reordered", "turned by", "snapped to"})
    EXPECT_THAT(text, HasSubstr(part));
}

TEST_F(Hunting, ARareGrossBugComesBeforeManyTinyOnes) {
  const Outcome hunted = shell("cocirc hunt hull --seconds 100" + planted("rare"));
  EXPECT_THAT(hunted.err, HasSubstr("\n  tiny "));
  EXPECT_EQ(hunted.json()["harm"], "gross");
  EXPECT_EQ(nlohmann::json::parse(hunted.json()["answer"].get<std::string>())["hull"].size(), 6U);
}

TEST_F(Hunting, AllKeepsAMinimalCaseOfEachKind) {
  ok("cocirc hunt delaunay --kernel double --seconds 1 --all kinds -o worst.json");
  std::set<std::string> kinds;
  std::size_t files = 0;
  for (const auto& entry : std::filesystem::directory_iterator(path("kinds"))) {
    const std::string file = "kinds/" + entry.path().filename().string();
    const nlohmann::json stored = nlohmann::json::parse(read(file));
    const nlohmann::json again = shell("cocirc replay --format json " + file).json();
    EXPECT_EQ(again["harm"], stored["harm"]);
    EXPECT_EQ(again["message"], stored["message"]);
    kinds.insert(stored["verdict"].dump() + stored["invariant"].dump() + stored["message"].dump());
    if (file.starts_with("kinds/01-")) {
      EXPECT_EQ(read(file), read("worst.json"));
    }
    ++files;
  }
  EXPECT_GE(files, 2U);
  EXPECT_EQ(kinds.size(), files);
}

TEST_F(Hunting, ItSaysWhenLittleWasJudgedAndAContractMendsThat) {
  write("never", "echo unsupported\n");
  EXPECT_THAT(ok("cocirc hunt hull --seconds 0.3 --subject 'sh never'"), HasSubstr("Only 0 of "));
  const std::string terms = " --contract float32,distinct,min-rows=9";
  const Outcome hunted = shell("cocirc hunt hull --seconds 100" + terms + planted("picky"));
  EXPECT_THAT(hunted.err, Not(HasSubstr("declined")));
  EXPECT_EQ(hunted.json()["input"].size(), 9U);
  EXPECT_EQ(hunted.json()["contract"], "float32,distinct,min-rows=9");
  write("three.txt", "0 0\n1 0\n0 1\n");
  expect_rejected("cocirc shrink hull three.txt" + terms + planted("picky"), "'min-rows");
  expect_rejected("cocirc hunt hull --contract distinkt", "distinct");
  expect_rejected("cocirc hunt hull --contract range=0.5", "range");
}

TEST(Bugs, AreToldApartByCodesAndNotByNumbers) {
  const auto kind = [](const char* message) {
    return detail::Bug({Verdict::aborted, "reported-error", message}).kind;
  };
  EXPECT_EQ(kind("QH6114: p1(v2) is -2.8e-164 above 0x7f3a, in 2-d"),
            "reported-error: QH6114: p#(v#) is # above #, in #-d");
  EXPECT_EQ(kind("x is    5"), kind("x is 5e+05"));
  EXPECT_NE(kind("QH6114"), kind("QH6154"));
}

TEST(Contracts, EveryFamilyOfPointsIsMadeToKeepThem) {
  for (const char* terms :
       {"distinct", "float32,distinct", "integers,not-collinear", "min-rows=30,distinct",
        "range=100", "apart=0.01,distinct", "integers,range=1000,min-rows=5,apart=0.001"}) {
    const detail::Contract contract(terms);
    for (const auto& family : detail::family_catalogue()) {
      if (family.schema.layout() != Layout::points) continue;
      for (const char* modifiers : {"", ":scale=-540", ":dx=500000,dy=5400000"}) {
        const std::string name = std::string(family.name) + modifiers;
        detail::Random random(1);
        const Input input =
            contract.fitted({Generator(name).generate(12, 1)}, detail::point_rows, random);
        EXPECT_EQ(contract.broken_by(input, detail::point_rows), "") << terms << " on " << name;
        EXPECT_GT(input.items.size(), 0U) << terms << " on " << name;
      }
    }
  }
}

TEST(Contracts, EachTermRefusesWhatItNames) {
  const auto is_kept = [](const char* terms, std::vector<Point> points) {
    return detail::Contract(terms)
        .broken_by({Rows{2, std::move(points)}}, detail::point_rows)
        .empty();
  };
  const std::vector<Point> plain{{0, 0}, {4, 0}, {1, 2}};
  EXPECT_TRUE(
      is_kept("distinct,float32,integers,not-collinear,min-rows=3,range=4,apart=0.5", plain));
  EXPECT_FALSE(is_kept("min-rows=4", plain));
  EXPECT_FALSE(is_kept("range=3", plain));
  EXPECT_FALSE(is_kept("apart=0.6", plain));
  EXPECT_FALSE(is_kept("range=4", {{0, 0.2}}));
  EXPECT_FALSE(is_kept("distinct", {{0, 1}, {2, 2}, {-0.0, 1}}));
  EXPECT_FALSE(is_kept("float32", {{0.1, 0}}));
  EXPECT_FALSE(is_kept("integers", {{0.5, 0}}));
  EXPECT_FALSE(is_kept("not-collinear", {{0, 0}, {1, 3}, {2, 6}}));
}

TEST_F(Hunting, ShrinkingKeepsTheErrorAndThePlace) {
  ok("cocirc generate uniform:dx=500000,dy=5400000 -n 40 -o survey.txt");
  const nlohmann::json found = shell("cocirc shrink hull survey.txt" + planted("throws")).json();
  EXPECT_EQ(found["input"].size(), 7U);
  EXPECT_THAT(found["error"].get<std::string>(), HasSubstr("no room for 7 points"));
  for (const nlohmann::json& row : found["input"]) EXPECT_NEAR(row[1].get<double>(), 5.4e6, 3);
}

TEST_F(Hunting, ShrinkingStopsWhenItsTimeIsUp) {
  ok("cocirc generate uniform -n 40 -o points.txt");
  const Outcome shrunk = shell("cocirc shrink hull points.txt --seconds 0" + planted("logic"));
  EXPECT_THAT(shrunk.err, HasSubstr("when time ran out"));
  EXPECT_EQ(shrunk.json()["input"].size(), 40U);
}

TEST_F(Hunting, ACaseOfASubjectSaysWhatWasRunInItsPlace) {
  ok("cocirc hunt hull -o case.json" + planted("logic"));
  EXPECT_THAT(ok("cocirc explain hull case.json"), HasSubstr("Ran our own hull/akl-toussaint"));
  const Outcome checked = shell("cocirc check hull case.json");
  EXPECT_THAT(checked.out + checked.err, HasSubstr("--subject"));
}

TEST_F(Hunting, TheReportAndTheLiteralsStandAlone) {
  ok("cocirc hunt hull --seconds 100 -o case.json" + planted("offset"));
  const std::string rows = ok("cocirc replay case.json --format rows");
  const std::string report = ok("cocirc replay case.json --format md");
  for (const std::string& part : std::vector<std::string>{
           rows, "## What came back\n\n```json\n{\n  \"hull\": [2, 0]\n}", "## An exact answer",
           "**Harm**: gross", "**Size**: a point must move", "**Likely cause**: cancellation"})
    EXPECT_THAT(report, HasSubstr(part));

  write("print.py", "for x, y in points: print(repr(x), repr(y))\n");
  write("print.js", "for (const [x, y] of points) console.log(x, y);\n");
  write("print.cpp",
        "#include <cstdio>\nint main() { for (auto r : points) std::printf(\"%a %a\\n\", r[0], "
        "r[1]); }\n");
  write("rows.txt", rows);
  const std::string same = " | cocirc solve voronoi -";
  const std::string expected = ok("cat rows.txt" + same);
  const std::string literal = "cocirc replay case.json --format ";
  EXPECT_EQ(ok(literal + "python | cat - print.py | python3" + same), expected);
  EXPECT_EQ(ok(literal + "javascript | cat - print.js | node" + same), expected);
  EXPECT_EQ(ok(literal + "cpp | cat - print.cpp | c++ -xc++ - -o print && ./print" + same),
            expected);
}

TEST_F(Hunting, PicturesStretchMagnifyAndQuote) {
  const auto picture = [&](const std::string& rows, const std::string& bug) {
    write("rows.txt", rows);
    return ok("cocirc shrink hull rows.txt --seconds 0" + planted(bug) + " | cocirc draw -");
  };
  EXPECT_THAT(picture("0 0\n1 1.0000000001\n2 2\n", "tolerance"), HasSubstr("tretched"));
  EXPECT_THAT(picture("0 0\n9 9\n9 9.000001\n0 9\n", "logic"), HasSubstr("agnified"));
  EXPECT_THAT(picture("0 0\n1 1\n", "throws"), HasSubstr("too few: 2"));
}

TEST_F(Hunting, ASuiteOfSubjectsIsAGate) {
  write("gate.toml", R"(name = "gate"
algorithms = ["hull"]
kernels = []
generators = ["collinear-rounded"]
sizes = [9]
trials = 30
contract = "distinct,not-collinear"
subjects.mine = { command = "sh mine", persistent = true }
)");
  const auto run = [&](const std::string& bug) {
    write("mine", "exec node \"$SOURCE/tests/data/planted_hull.mjs\" " + bug);
    return shell("cocirc run gate.toml --fail-on gross -o " + bug).exit_code;
  };
  EXPECT_EQ(run("none"), 0);
  EXPECT_EQ(run("throws"), 1);
  ok("grep -q '\"tiny\"' none/trials.jsonl");
  const Outcome compared = shell("cocirc compare none throws");
  EXPECT_EQ(compared.exit_code, 1);
  EXPECT_THAT(compared.out, testing::ContainsRegex("\\| +30 \\| +0 \\|[^|]*\\| REGRESSION"));
  ok("cocirc compare throws none");
}

TEST_F(Hunting, GeosLosesATriangleAndExactCgalNothing) {
  if (shell("command -v cocirc-peer-geos && command -v cocirc-peer-cgal").exit_code != 0)
    GTEST_SKIP() << "GEOS or CGAL is not installed";
  const std::string hunt = "cocirc hunt delaunay --persistent --subject cocirc-peer-";
  EXPECT_THAT(ok(hunt + "cgal --seconds 0.5"), HasSubstr("No failure in"));
  if (shell("geos-config --version | grep ^3.11").exit_code != 0) return;
  const nlohmann::json found = shell(hunt + "geos --seconds 100").json();
  EXPECT_EQ(found["harm"], "gross");
  EXPECT_LE(found["input"].size(), 5U);
}

}  // namespace
}  // namespace cocirc::test
