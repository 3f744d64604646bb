#include <algorithm>
#include <bit>
#include <cctype>
#include <cmath>
#include <cstdlib>
#include <limits>
#include <sstream>

#include <cocirc/generators/detail/arithmetic.hpp>
#include <cocirc/generators/generator.hpp>
#include <cocirc/kernels/detail/text.hpp>

#include "support/property.hpp"

namespace cocirc {

std::ostream& operator<<(std::ostream& out, const Point& point) {
  return out << '(' << detail::shortest_decimal(point.x) << ", "
             << detail::shortest_decimal(point.y) << ')';
}

namespace test {
namespace {

using Points = std::vector<Point>;

/// Shrinks by dropping points.
rc::Gen<Points> droppable(rc::Gen<Points> points) {
  return rc::gen::shrink(std::move(points),
                         [](Points&& all) { return rc::shrink::removeChunks(std::move(all)); });
}

Points family_sample(int most) {
  std::vector<std::string> names;
  for (const detail::Family& family : detail::family_catalogue()) {
    if (family.schema == detail::point_rows) names.emplace_back(family.name);
  }
  const std::string name = *rc::gen::elementOf(names);
  const std::string modifier =
      *rc::gen::element<std::string>("", "", ":ulps=1", ":dx=500000,dy=5400000");
  const auto n = static_cast<std::size_t>(*between(0, most));
  return Generator(name + modifier)
      .generate(n, static_cast<std::uint64_t>(*between(0, 1'000'000)))
      .points;
}

Points rounded_lattice(int most) {
  Points points = *lattice_points(most);
  const double step = *rc::gen::element(0.1, 1.0 / 3, 1.0);
  const double shift = *rc::gen::element(0.0, 0.7, 1e9);
  const int reach = *between(0, 1);
  for (Point& point : points) {
    for (double* value : {&point.x, &point.y}) {
      *value = *value * step + shift;
      if (*value != 0) *value = detail::step_ulps(*value, *between(-reach, reach));
    }
  }
  return points;
}

}  // namespace

void expect_holds(int cases, const rc::detail::Property& property) {
  using namespace rc::detail;
  struct Silent : TestListener {
    void onTestCaseFinished(const CaseDescription& /*unused*/) override {}
    void onShrinkTried(const CaseDescription& /*unused*/, bool /*unused*/) override {}
    void onTestFinished(const TestMetadata& /*unused*/, const TestResult& /*unused*/) override {}
  } silent;
  TestParams parameters;
  const char* const seed = std::getenv("COCIRC_TEST_SEED");
  parameters.seed =
      seed == nullptr ? 1 : detail::read_whole("COCIRC_TEST_SEED", seed, 0, UINT64_MAX);
  parameters.maxSuccess = cases;
  const TestResult result = checkProperty(property, {}, parameters, silent);
  if (result.is<SuccessResult>()) return;
  std::ostringstream message;
  printResultMessage(result, message);
  ADD_FAILURE() << message.str();
}

rc::Gen<int> between(int low, int high) {
  return rc::gen::resize(rc::kNominalSize, rc::gen::inRange(low, high + 1));
}

rc::Gen<double> any_double() {
  return rc::gen::exec([] {
    using Limits = std::numeric_limits<double>;
    const double sign = *rc::gen::element(1.0, -1.0);
    if (*between(0, 4) == 0) {
      return sign * *rc::gen::element(0.0, 1.0, Limits::denorm_min(), Limits::min(), Limits::max());
    }
    const auto fraction =
        *rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint64_t>()) >> 12U;
    return sign *
           std::bit_cast<double>(static_cast<std::uint64_t>(*between(0, 2046)) << 52U | fraction);
  });
}

rc::Gen<Points> lattice_points(int most) {
  return droppable(rc::gen::exec([most] {
    const int side = *between(1, 7);
    Points points(static_cast<std::size_t>(*between(0, most)));
    for (Point& point : points) {
      point = {static_cast<double>(*between(0, side)), static_cast<double>(*between(0, side))};
    }
    return points;
  }));
}

rc::Gen<Points> degenerate_points(int most) {
  return rc::gen::oneOf(lattice_points(most),
                        droppable(rc::gen::exec([most] { return rounded_lattice(most); })),
                        droppable(rc::gen::exec([most] { return family_sample(most); })));
}

rc::Gen<Points> extreme_points(int most) {
  return droppable(rc::gen::exec([most] {
    const auto values = *rc::gen::container<std::vector<double>>(5, any_double());
    Points points(static_cast<std::size_t>(*between(0, most)));
    for (Point& point : points) point = {*rc::gen::elementOf(values), *rc::gen::elementOf(values)};
    return points;
  }));
}

std::string test_name(const testing::TestParamInfo<std::string>& info) {
  std::string name = info.param;
  std::ranges::replace_if(
      name, [](unsigned char letter) { return std::isalnum(letter) == 0; }, '_');
  return name;
}

}  // namespace test
}  // namespace cocirc
