#include <array>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include <cocirc/experiments/check.hpp>
#include <cocirc/experiments/judge/judgement.hpp>
#include <cocirc/experiments/problem.hpp>
#include <cocirc/generators/generator.hpp>
#include <cocirc/generators/readers/reader.hpp>
#include <cocirc/generators/rows.hpp>
#include <cocirc/kernels/input_error.hpp>

#include "expect.hpp"

namespace {

using namespace cocirc;

Rows land() {
  return read_rows("POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (3 3, 3 6, 6 6, 6 3, 3 3))", "text",
                   Layout::rings);
}

void use_rings() {
  Rows rows{4, {{1, 2}}, {0, 0}, true};
  rows.append(std::array{3.0, 4.0, 5.0, 0.0});
  rows.at(1, 3) = 6;
  expect(rows.are_rings && rows.points_in_row() == 1 && rows.size() == 2);
  expect(rows.row(1) == std::vector{3.0, 4.0, 5.0, 6.0});
  expect(rows ==
         Rows{.width = 4, .points = {{1, 2}, {3, 4}}, .scalars = {0, 0, 5, 6}, .are_rings = true});
  const Rows segments{.width = 4};
  expect(!segments.are_rings && segments.points_in_row() == 2);

  const Rows read = land();
  expect(read.width == 4 && read.are_rings && read.size() == 8);
  expect(read.row(7) == std::vector{6.0, 3.0, 0.0, 1.0});
  std::ostringstream text;
  write_rows(text, read);
  expect(read_rows(text.str(), "text", Layout::rings) == read);

  const Generator generator("holes-random");
  expect(generator.layout() == Layout::rings && generator.generate(20, 1).are_rings);
}

void use_read_options() {
  const ReadOptions in_order{"", "", [](const std::string&) {}, true, false, 2};
  expect(in_order.counts && !in_order.header && in_order.threads == 2);
  expect(read_rows("3 1\n0 0\n4 0\n0 2\n0 1\n", "text", Layout::points, in_order).points ==
         std::vector<Point>{{0, 0}, {4, 0}, {0, 2}});
  const ReadOptions headed{.counts = false, .header = true, .threads = 1};
  expect(read_rows("0,1\n5,6\n", "text", Layout::points, headed).points ==
         std::vector<Point>{{5, 6}});
}

void use_judgements() {
  for (const Harm harm : {Harm::none, Harm::tie, Harm::tiny, Harm::gross})
    expect(harm_named(name_of(harm)) == harm);
  expect(Harm::none < Harm::tie && Harm::tie < Harm::tiny && Harm::tiny < Harm::gross);
  expect(name_of(Harm::gross) == "gross" && throws<InputError>([] { harm_named("none such"); }));
  const Judgement in_order{Verdict::wrong, "name", "text",     {1}, Evidence::line, 2.0,
                           false,          {},     Harm::tiny, 0.5, {{"name", 3}},  4.0};
  expect(in_order.harm == Harm::tiny && in_order.size == 0.5 && in_order.error_ulps == 4);
  expect(in_order.faults == std::vector<std::pair<std::string, std::size_t>>{{"name", 3}});
}

void use_checks() {
  const Input square{read_rows("0 0\n4 0\n4 4\n0 4\n1 2", "text"), {}, {}, 1, 1e-9};
  expect(square.tolerance == 1e-9 && Input().tolerance > 0);
  const Judgement right = check("voronoi", square);
  expect(right.harm == Harm::none && right.faults.empty() && !right.size && right.error_ulps == 0);
  const Judgement wrong = check_subject("hull", square, "echo 0 1 2");
  expect(wrong.verdict == Verdict::wrong && wrong.harm == Harm::gross && !wrong.faults.empty());

  const Input asked{.items = land(), .queries = read_rows("4 4", "text"), .tolerance = 0};
  expect(asked.points().size() == 8 && check("inside", asked).harm == Harm::none);
  expect(check_subject("inside", asked, R"(echo '["outside"]')").verdict == Verdict::correct);
  expect(check("triangulate/ears", {land()}).verdict == Verdict::correct);
  expect(check("voronoi-lp", {square.items, {}, {{"p", "4"}}}).verdict == Verdict::correct);
  const Input crossing{
      read_rows("0 0 2 2\n0 2 2 0", "text", Layout::segments), {}, {{"grid", "1"}}};
  expect(check("noding", crossing).verdict == Verdict::correct);
  for (const char* kernel : {"interval", "expansion", "double-double", "fma", "stochastic:1",
                             "called:double", "called:filtered"})
    expect(check("hull", square, kernel).verdict == Verdict::correct);
}

}  // namespace

void use_testbed() {
  use_rings();
  use_read_options();
  use_judgements();
  use_checks();
}
