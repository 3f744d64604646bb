// The commands, and the stored files. The one argument is the folder `stored`.

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <iterator>
#include <sstream>
#include <string>
#include <vector>

#include <cocirc/experiments/cli/command_line.hpp>

#include "expect.hpp"

namespace {

namespace fs = std::filesystem;
using Words = std::vector<std::string>;

Words words_of(const std::string& text) {
  std::istringstream stream(text);
  return {std::istream_iterator<std::string>(stream), {}};
}

/// Each of `more` is one argument, blanks and all.
std::string output_of(const std::string& line, int due = 0, const Words& more = {}) {
  const Words words = words_of("cocirc " + line);
  std::vector<const char*> arguments;
  for (const std::string& word : words) arguments.push_back(word.c_str());
  for (const std::string& word : more) arguments.push_back(word.c_str());
  std::ostringstream out;
  std::streambuf* const terminal = std::cout.rdbuf(out.rdbuf());
  const int code = cocirc::run_command_line(static_cast<int>(arguments.size()), arguments.data());
  std::cout.rdbuf(terminal);
  if (code != due) throw std::logic_error(line + " exits " + std::to_string(code));
  return out.str();
}

/// The output has each of the words.
void expect_output(const std::string& line, const std::string& wanted, int due = 0) {
  const std::string text = output_of(line, due);
  for (const std::string& word : words_of(wanted)) {
    if (text.find(word) == std::string::npos) throw std::logic_error(line + " lacks " + word);
  }
}

std::string without_blanks(const std::string& text) {
  std::string joined;
  for (const std::string& word : words_of(text)) joined += word;
  return joined;
}

Words cells_of(const std::string& line) {
  Words cells{""};
  bool is_quoted = false;
  for (const char letter : line) {
    if (letter == '"') {
      is_quoted = !is_quoted;
    } else if (letter == ',' && !is_quoted) {
      cells.emplace_back();
    } else {
      cells.back() += letter;
    }
  }
  return cells;
}

/// The sum of a column in the CSV of a report.
double total(const std::string& report, const std::string& column) {
  std::istringstream csv(output_of("report --format csv " + report));
  std::string line;
  std::getline(csv, line);
  const Words names = cells_of(line);
  const auto place = static_cast<std::size_t>(std::ranges::find(names, column) - names.begin());
  double sum = 0;
  while (std::getline(csv, line)) {
    const std::string cell = cells_of(line).at(place);
    if (!cell.empty()) sum += std::stod(cell);
  }
  return sum;
}

/// The numbers of a case's input.
std::vector<double> input_of(const std::string& file) {
  std::istringstream rows(output_of("replay --format rows " + file));
  return {std::istream_iterator<double>(rows), {}};
}

void use_results() {
  expect(total("results", "trials") == 40 && total("results", "failures") == 10);
  expect(total("results", "wrong") == 8 && total("results", "broken") == 2);
  expect(total("results", "timed_runs") == 26);
  expect(total("results --filter kernel=filtered", "trials") == 20);
  for (const char* harm : {"gross", "tiny", "tie", "ungraded"})
    expect(total("results --filter kernel=filtered", harm) == 0);
  expect_output("report results --format csv",
                "land.wkt:rotate=30 box=-9,-9,9,9 distinct,min-rows=3 1e-07 d2e9266");
  for (const char* table : {"harm", "severity", "accuracy", "summary", "remedies", "contraction"})
    expect_output("report results --format text --table " + std::string(table), "cocircular");
  expect_output("report results --table signs", "incircle");
  expect_output("report results --table distance", "voronoi-box/incremental");
  expect_output("report results --table perturbation", "delaunay/controlled");
  expect_output("report results --format html", "<html voronoi/fortune");
  expect_output("report results --format tex --fragment --table summary", "\\label");
  expect_output("report results --format svg --figure 1", "<svg");
  output_of("compare results results");

  expect(total("subject-results", "trials") == 2 && total("subject-results", "unsupported") == 1);
  expect(total("subject-results", "wrong") == 1 && total("subject-results", "timed_runs") == 1);
  expect_output("report subject-results --table scoreboard", "declining right short");
}

void use_suites() {
  expect_output("run suite.toml -o unused --dry-run", "40");
  output_of("run suite.toml -o again --jobs 1");
  expect(total("again", "trials") == 40 &&
         total("again --filter kernel=filtered", "failures") == 0);
  output_of("run subjects.toml -o gate --jobs 1 --html --tolerance 1e-9 --fail-on gross", 1);
  expect(fs::exists("gate/report.html") && total("gate", "gross") == 1);
  expect(total("gate", "unsupported") == 1 && total("gate", "timed_runs") == 1);
}

void use_cases() {
  int count = 0;
  for (const char* folder : {"cases", "results/cases", "subject-results/cases"}) {
    for (const fs::directory_entry& file : fs::directory_iterator(folder)) {
      expect_output("replay --kernel filtered --fail-on tie " + file.path().string(), "correct");
      ++count;
    }
  }
  expect(count == 12);
  expect(input_of("cases/subject.json") == std::vector<double>{0, 243, 0, 0, 69, 0});
  expect(input_of("cases/options.json").at(7) == 0.3862734975315013);
  const std::vector<double> rings = input_of("cases/hunted-rings.json");
  expect(rings.size() == 24 && rings[21] == 0.03464102 && rings[23] == 1);

  // A case brings its options and its queries.
  expect(output_of("solve voronoi-box cases/options.json") ==
         output_of("solve voronoi-box cases/options.json --box -1,-1,2,2"));
  expect(without_blanks(output_of("solve nearest cases/queries.json")).find("\"answers\":[1]") !=
         std::string::npos);
  expect_output("solve inside cases/rings.json", "outside");

  // And what a subject gave.
  expect_output("replay cases/rings.json --format md", R"(wrong holes "inside" "outside")");
  expect_output("replay cases/error.json --format md", "aborted min-rows=3 triangles");
  output_of("replay cases/subject.json --fail-on gross --subject", 1, {"echo 0 1"});
  for (const char* format : {"python", "javascript", "cpp"})
    expect_output("replay cases/subject.json --format " + std::string(format), "243 69");
  expect_output("draw cases/options.json --bare --filled", "<svg");
}

void use_flags() {
  std::ofstream("counted.txt") << "3 1\n0 0\n4 0\n0 2\n0 1\n";
  expect(words_of(output_of("solve delaunay counted.txt --counts --format triangles")).size() == 3);
  std::ofstream("headed.csv") << "0,1\n0,0\n4,0\n0,2\n";
  expect(words_of(output_of("solve delaunay headed.csv --header --format triangles")).size() == 3);
  expect(
      words_of(output_of("solve delaunay/snapped sites.txt --snap 1 --format triangles")).size() ==
      12);
  std::ofstream("from-one.txt") << "1 2 3 4\n";
  output_of("verify hull sites.txt from-one.txt --from-one --tolerance 0 --fail-on tie");
  std::ofstream("triangle.txt") << "1\n0 1 2\n";
  output_of("verify delaunay headed.csv triangle.txt --header --answer-header");
  output_of("solve voronoi sites.txt --format dcel -o dcel.json");
  expect_output("verify voronoi sites.txt dcel.json --format json", R"("correct" "harm" "none")");
  expect_output("solve voronoi sites.txt --clip land.wkt", "FeatureCollection Polygon");
  expect_output("solve voronoi sites.txt --format svg --bare --filled", "<svg");
  expect_output("trace voronoi/fortune sites.txt --kernel double --format html", "<html");
  const Words whole = words_of(output_of("generate uniform -n 5 --contract integers"));
  expect(whole.size() == 10 && whole[0].find('.') == std::string::npos);

  expect_output("solve --help", "--grid");
  expect_output("check --help", "--counts --header --snap --grid --tolerance --fail-on");
  expect_output("verify --help", "--counts --snap --grid");
  expect_output("explain --help",
                "--counts --header --snap --grid --subject --persistent --time-limit "
                "--memory-limit --tolerance");
  expect_output("trace --help", "--columns --decimal --counts --header --output");
  expect_output("shrink --help",
                "--counts --header --snap --grid --contract --seconds --tolerance");
  expect_output("hunt --help", "--snap --grid --contract --all --tolerance --fail-on");
  expect_output("replay --help", "--tolerance");
  expect_output("inspect --help", "--counts --header --threads");
  expect_output("signmap --help", "--counts --header");
  expect_output("regions --help", "--counts --header");
  expect_output("run --help", "--box --snap --metric --p --covariance --weights --samples --grid");
  expect_output(
      "list",
      "x87 voronoi/fortune-any-order voronoi/fortune-raw voronoi/fortune-circle-first-raw "
      "voronoi/fortune-left-turns delaunay/sos hull/sos contacts/eight-always crossings/sweep "
      "crossings/brute inside/parity-segments locate/lipton-tarjan voronoi-lp/incremental "
      "segment-voronoi/exact orientation/determinant incircle/determinant valid-polygon/sweep "
      "constrained-delaunay/insertion triangulate/delaunay noding/snap noding/split "
      "medial-axis/voronoi triples-rounded quadruples-rounded polygon-comb polygon-spiral "
      "holes-touching holes-disturbed segments-grazing segments-constraints graph-regular "
      "graph-lattice graph-scales disjoint-integer accuracy contraction lp polygons remedies "
      "segment-ties scipy shapely delaunator d3-delaunay earcut robust-predicates");
}

/// A copy of the stored files, as the working directory.
class Scratch {
 public:
  explicit Scratch(const fs::path& stored)
      : path_((fs::temp_directory_path() / "cocirc-released-XXXXXX").string()) {
    expect(mkdtemp(path_.data()) != nullptr);
    fs::copy(stored, path_, fs::copy_options::recursive);
    fs::current_path(path_);
  }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;

  ~Scratch() {
    std::error_code error;
    fs::remove_all(path_, error);
  }

 private:
  std::string path_;
};

}  // namespace

int main(int argc, char** argv) {
  std::ios::sync_with_stdio(false);  // as run_command_line does, which replaces cout's buffer
  try {
    expect(argc == 2);
    use_types();
    use_algorithms();
    use_testbed();
    const Scratch scratch(argv[1]);
    use_results();
    use_suites();
    use_cases();
    use_flags();
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
