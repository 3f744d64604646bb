#include "support/suite_test.hpp"

namespace cocirc::test {
namespace {

using testing::HasSubstr;
using testing::Not;
using Publishing = SuiteTest;

TEST_F(Publishing, ASuitesNameStaysText) {
  ok(R"(sed -i 's/"small"/"<b>\&%_=1+1"/' small.toml; cocirc run small.toml -o out)");
  for (const std::string format : {"md", "tex", "html"})
    EXPECT_THAT(ok("cocirc report out --format " + format), Not(HasSubstr("<b>&%_")));
  EXPECT_THAT(ok("cocirc report out --format html"), HasSubstr("&#60;b&#62;&#38;%_=1+1"));
  EXPECT_THAT(ok("cocirc report out --format tex"), HasSubstr(R"(b\texttt{\char62}\&\%)"));
  EXPECT_THAT(ok("cocirc report out --format csv"), HasSubstr("<b>&%_=1+1,"));
  ok(R"(sed -i 's/^name.*/name = "=1+1"/' small.toml; cocirc run small.toml -o formula)");
  EXPECT_THAT(ok("cocirc report formula --format csv"), HasSubstr(R"("'=1+1")"));
}

TEST_F(Publishing, ThePageStandsAloneAndLeadsToCases) {
  ok("cocirc run small.toml -o out");
  const std::string page =
      ok("cocirc report out --format html | sed 's|http://www.w3.org/2000/svg||g'");
  EXPECT_THAT(page, Not(HasSubstr("://")));
  EXPECT_THAT(page, HasSubstr("cocirc replay"));
}

TEST_F(Publishing, RowsColumnsAndFiltersAreTheUsers) {
  ok("cocirc run small.toml -o out");
  const std::string table =
      ok("cocirc report out --rows generator --columns n --filter kernel=filtered | grep '^|' | tr "
         "-s ' '");
  EXPECT_THAT(table, HasSubstr("| uniform | 0% (0/100"));
  EXPECT_THAT(table, Not(HasSubstr("double")));
  expect_rejected("cocirc report out --rows generatr", "did you mean 'generator'");
}

TEST_F(Publishing, TheFirstScreenFitsAndLeadsOn) {
  const std::string screen = ok("cocirc run quick -o out --first-screen | tee screen.txt");
  EXPECT_EQ(ok("cocirc run quick -o out"), screen + "\n" + read("out/report.md"));
  EXPECT_LE(std::ranges::count(screen, '\n'), 40);
  EXPECT_LE(std::stoi(ok("wc -L < screen.txt")), 100);
  EXPECT_THAT(screen, testing::ContainsRegex(
                          "fortune +collinear-rounded +0% +31.7% +58.7% +[0-9.]+ [um]s +100%"));
  EXPECT_THAT(screen, HasSubstr("cocirc report out"));
  EXPECT_EQ(ok("cocirc report out | grep -c '^| voronoi'"), "48\n");
}

TEST_F(Publishing, AnyTableThatTheTrialsAllowCanBeAskedFor) {
  ok(R"(echo 'tables = ["euler"]' >> small.toml; cocirc run small.toml -o out)");
  for (const auto& [table, title] :
       {std::pair<std::string, std::string>{"severity", "Failures by size"},
        {"remedies", "uniform: error"},
        {"counts", "vertices"}})
    EXPECT_THAT(ok("cocirc report out --table " + table), HasSubstr(title));
  EXPECT_EQ(ok("cocirc report out --table remedies --format csv | wc -l"), "9\n");
  expect_rejected("cocirc report out --table signs", "add it to the suite's `tables`");
}

TEST_F(Publishing, AFragmentIsOneFloatWithALabel) {
  ok(R"(sed -i 's/"small"/"a}b%"/' small.toml; cocirc run small.toml -o out)");
  const std::string table = ok("cocirc report out --format tex --fragment --table summary");
  EXPECT_THAT(table, HasSubstr("\\label{tab:a-b-failures-and-median-time}"));
  const std::string figure = ok("cocirc report out --format tex --fragment --figure 1");
  EXPECT_THAT(figure,
              HasSubstr("\\label{fig:a-b-voronoi-fortune-cocircular-rounded-failures-against-n}"));
  for (const char* unwanted : {"\\documentclass", "\\resizebox", "\\clearpage", "a}b%"})
    EXPECT_THAT(table + figure, Not(HasSubstr(unwanted)));
  expect_rejected("cocirc report out --fragment", "needs --format tex");
  expect_rejected("cocirc report out --format svg --figure 99",
                  "1  voronoi/fortune, cocircular-rounded");
}

TEST_F(Publishing, AKernelKeepsItsColour) {
  ok("cocirc run small.toml -o out");
  const std::string colours =
      " --format svg --figure 1 | grep -o 'fill=\"#[0-9A-F]*\"/>' | sort -u";
  const std::string of_double =
      ok("cocirc report out --filter kernel=double --filter n=8" + colours);
  const std::string of_filtered = ok("cocirc report out --filter kernel=filtered" + colours);
  EXPECT_EQ(ok("cocirc report out" + colours), of_filtered + of_double);
}

TEST_F(Publishing, ASubjectStandsBesideTheKernels) {
  write("one.toml",
        "algorithms = ['hull']\nkernels = ['double']\ngenerators = ['uniform']\nsizes = "
        "[5]\ntrials = 2\n");
  ok("cocirc run one.toml -o out --subject 'cocirc solve hull -'");
  EXPECT_EQ(ok("cocirc report out --table rates | grep '^| hull' | grep -o 0/2"), "0/2\n0/2\n");
  EXPECT_EQ(ok("cocirc report out --table rates | grep -c '^| hull'"), "1\n");
}

TEST_F(Publishing, TheContractionIsToldFromTheSweep) {
  write("two.toml", R"(algorithms = ["voronoi/fortune"]
kernels = ["double"]
generators = ["cocircular", "collinear"]
sizes = [32]
trials = 300
tables = ["contraction"])");
  EXPECT_EQ(ok("cocirc run two.toml -o out >/dev/null; cocirc report out --table contraction "
               "--format csv | cut -d, -f6,8,9"),
            "failed,construction,contraction\n300,0,300\n68,68,0\n");
}

TEST_F(Publishing, ASuiteTakesFilesAndTheResultsKeepThem) {
  ok("mkdir in; cocirc generate grid-integer -n 16 -o in/grid.txt");
  write("in/own.toml", R"(algorithms = ["voronoi/fortune"]
kernels = ["double"]
files = ["grid.txt:shuffle=0", "grid.txt:dx=1,rotate=30,ulps=2"]
trials = 20)");
  ok("cocirc run in/own.toml -o out");
  const auto all = trials("out");
  EXPECT_EQ(all.size(), 21U);
  EXPECT_EQ(all.at(0)["n"], 16);
  EXPECT_EQ(all.at(0)["verdict"], "correct");
  ok("echo 9 9 | sed -i '1r /dev/stdin' in/grid.txt");
  expect_rejected("cocirc run in/own.toml -o out", "another suite");
  write("in/grid.txt", "0 0\n1 1\n2 oops\n");
  expect_rejected("cocirc run in/own.toml -o new", "in/own.toml, line 3: in/grid.txt, line 3");
  EXPECT_THAT(ok("rm -r in; cocirc report out --format html"), HasSubstr("cocirc replay"));
}

TEST_F(Publishing, APictureCanBeBareAndFilled) {
  const std::string draw = "cocirc generate uniform -n 30 | cocirc solve voronoi - --format svg";
  EXPECT_THAT(ok(draw), HasSubstr("<text"));
  EXPECT_THAT(ok(draw + " --bare"), Not(HasSubstr("<text")));
  EXPECT_EQ(ok(draw + " --filled | grep -c 'Z\"  *fill=\"#'"), "30\n");
  expect_rejected("echo 0 0 | cocirc solve voronoi - --bare", "need --format svg");
}

TEST_F(Publishing, CompareFailsOnARegressionAlone) {
  write("subject.toml", R"(name = "library"
algorithms = ["hull"]
generators = ["collinear-rounded"]
sizes = [12]
trials = 10
keep = 0
)");
  ok("cocirc run subject.toml -o good --subject 'cocirc solve hull -'");
  ok("cocirc run subject.toml -o bad --subject 'cocirc solve hull - --kernel double'");
  EXPECT_THAT(ok("cocirc compare bad good"), HasSubstr("better"));
  const Outcome worse = shell("cocirc compare good bad");
  EXPECT_EQ(worse.exit_code, 1);
  EXPECT_THAT(worse.out, HasSubstr("REGRESSION"));
}

TEST_F(Publishing, FilesOfFormatOneStillOpen) {
  ok("cp -r \"$SOURCE/tests/data/format-1\" old; cocirc run old/suite.toml -o new");
  const auto old = trials("old/results");
  for (const auto& [number, trial] : trials("new")) {
    for (const char* key : {"algorithm", "seed", "verdict"})
      EXPECT_EQ(trial[key], old.at(number)[key]);
  }
  const std::string rates = " --format csv | cut -d, -f1-16";
  EXPECT_EQ(ok("cocirc report old/results" + rates), ok("cocirc report new" + rates));
  EXPECT_THAT(ok("cocirc report old/results --format html"),
              testing::HasSubstr("20 trials were stored before harm was graded"));
  ok("cocirc compare old/results new");
  const std::string replays =
      ok("for case in old/results/cases/*.json; do cocirc replay $case >/dev/null; echo $?; done | "
         "sort -u");
  EXPECT_EQ(replays, "1\n");
}

}  // namespace
}  // namespace cocirc::test
