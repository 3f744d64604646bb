#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include <cocirc/generators/detail/arithmetic.hpp>
#include <cocirc/generators/generator.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc {
namespace detail {

const std::vector<Parameter>& common_parameters() {
  static const std::vector<Parameter> parameters{
      {"shuffle", 1, 0, 1, true, "0 keeps the order in which the family makes its rows"},
      {"rotate", 0, -360, 360, false, "degrees counter-clockwise about the origin"},
      {"dx", 0, -1e308, 1e308, false, "added to x"},
      {"dy", 0, -1e308, 1e308, false, "added to y"},
      {"scale", 0, -2100, 2100, true, "multiplies by this power of two"},
      {"ulps", 0, 0, 1e15, true, "moves each coordinate at random by up to so many doubles"},
      {"queries", 0, 0, 1e8, true, "how many queries, for problems that take them; 0 for n"},
      {"aim",
       0,
       0,
       5,
       true,
       "where queries fall",
       {"mixed", "uniform", "vertices", "edges", "beside", "rays"}},
  };
  return parameters;
}

namespace {

double read_setting(const Parameter& parameter, std::string_view text) {
  if (!parameter.choices.empty()) {
    const auto choice = std::ranges::find(parameter.choices, text);
    if (choice == parameter.choices.end()) reject_name(parameter.name, text, parameter.choices);
    return static_cast<double>(choice - parameter.choices.begin());
  }
  const std::string subject = "parameter " + in_quotes(parameter.name);
  const double value = read_real(subject, text, parameter.lowest, parameter.highest);
  if (parameter.whole && value != std::floor(value))
    throw InputError(subject + " takes a whole number, not " + in_quotes(text));
  return value;
}

void shuffle_rows(Rows& rows, Random& random) {
  const std::size_t points_in_row = rows.points_in_row();
  for (std::size_t count = rows.size(); count > 1; --count) {
    const std::size_t other = random.below(count);
    for (std::size_t k = 0; k < points_in_row; ++k) {
      std::swap(rows.points[(count - 1) * points_in_row + k],
                rows.points[other * points_in_row + k]);
    }
    if (!rows.scalars.empty()) std::swap(rows.scalars[count - 1], rows.scalars[other]);
  }
}

}  // namespace
}  // namespace detail

Generator::Generator(std::string_view description)
    : Generator(description,
                detail::find_named(detail::family_catalogue(), "generator",
                                   description.substr(0, description.find(':'))),
                nullptr) {}

Generator::Generator(std::string_view description, detail::Family family, const Rows* given)
    : description_(description), family_(std::move(family)), given_(given) {
  using namespace detail;
  const std::size_t colon = description.find(':');
  std::vector<Parameter> parameters = family_.parameters;
  parameters.insert(parameters.end(), common_parameters().begin(), common_parameters().end());
  for (const Parameter& parameter : parameters) settings_[parameter.name] = parameter.preset;
  if (colon == std::string_view::npos) return;

  std::set<std::string_view> seen;
  for (const std::string_view setting : split(description.substr(colon + 1), ',')) {
    const std::size_t equals = setting.find('=');
    const Parameter& parameter = find_named(parameters, "parameter", setting.substr(0, equals));
    const std::string name(parameter.name);
    if (equals == std::string_view::npos) {
      throw InputError("parameter '" + name + "' needs a value, as in '" + name + "=1'");
    }
    if (!seen.insert(parameter.name).second)
      throw InputError("parameter '" + name + "' is given twice");
    settings_[parameter.name] = read_setting(parameter, setting.substr(equals + 1));
  }
}

Rows Generator::generate(std::size_t n, std::uint64_t seed) const {
  if (n > detail::most_rows)
    throw InputError("n may be at most " + std::to_string(detail::most_rows));
  if (n == 0) return family_.schema.no_rows();
  detail::Random random(seed);
  Rows rows;
  try {
    rows = given_ != nullptr ? *given_ : family_.make({n, settings_, random});
  } catch (const InputError& error) {
    throw InputError("generator " + detail::in_quotes(description_) + ": " + error.what());
  }
  if (family_.may_shuffle && settings_.at("shuffle") != 0) detail::shuffle_rows(rows, random);
  transform(rows, random);
  const auto is_finite = [](Point p) { return std::isfinite(p.x) && std::isfinite(p.y); };
  if (!std::ranges::all_of(rows.points, is_finite) ||
      std::ranges::count(rows.scalars, HUGE_VAL) > 0) {
    throw InputError("generator " + detail::in_quotes(description_) +
                     " leaves the range of doubles");
  }
  return rows;
}

Rows Generator::queries(const Rows& rows, std::uint64_t seed) const {
  detail::Random random(detail::combine(seed, 1));
  const auto asked = static_cast<std::size_t>(settings_.at("queries"));
  const auto aim = static_cast<detail::Aim>(static_cast<int>(settings_.at("aim")));
  return detail::aimed_queries(rows, family_.schema.layout(), aim, asked > 0 ? asked : rows.size(),
                               random);
}

void Generator::transform(Rows& rows, detail::Random& random) const {
  const detail::Schema& schema = family_.schema;
  if (const double degrees = settings_.at("rotate"); degrees != 0)
    schema.move(rows, detail::Motion::turn(degrees));
  schema.move(rows, detail::Motion::shift({settings_.at("dx"), settings_.at("dy")}));
  if (const auto power = static_cast<int>(settings_.at("scale")); power != 0)
    schema.move(rows, detail::Motion::doubling(power));
  if (const auto reach = static_cast<std::int64_t>(settings_.at("ulps")); reach != 0) {
    const auto moved = [&](double value) {
      return std::isfinite(value) ? detail::step_ulps(value, random.between(-reach, reach)) : value;
    };
    for (Point& point : rows.points) point = {moved(point.x), moved(point.y)};
  }
}

const detail::Schema& detail::schema_of(const Generator& generator) {
  return generator.family_.schema;
}

Generator detail::generator_of(const Rows& rows, const Schema& schema,
                               std::string_view description) {
  return {description, {{}, {}, nullptr, {}, schema, schema.element != Element::corner}, &rows};
}

bool detail::varies_by_seed(const Generator& generator) {
  return (generator.family_.may_shuffle && generator.settings_.at("shuffle") != 0) ||
         generator.settings_.at("ulps") != 0;
}

}  // namespace cocirc
