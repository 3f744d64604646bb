#include <algorithm>
#include <string>
#include <vector>

#include <cocirc/algorithms/detail/sites.hpp>
#include <cocirc/experiments/problem.hpp>
#include <cocirc/kernels/detail/text.hpp>
#include <cocirc/kernels/input_error.hpp>

namespace cocirc::detail {

namespace {

/// As in "'a', 'b' and 'c'".
std::string in_a_sentence(const std::vector<std::string>& names) {
  std::string text;
  for (std::size_t i = 0; i < names.size(); ++i)
    text += (i == 0 ? "" : (i + 1 < names.size() ? ", " : " and ")) + in_quotes(names[i]);
  return text;
}

[[noreturn]] void reject_rows(const Problem& problem) {
  throw InputError(in_quotes(problem.name) + " takes rows of " +
                   std::string(problem.schema().columns));
}

}  // namespace

const Schema& Problem::schema() const {
  return std::ranges::find(domains.rbegin(), domains.rend(), domains[0].schema.columns,
                           [](const Domain& domain) { return domain.schema.columns; })
      ->schema;
}

std::vector<Schema> Problem::schemas_for(const Options& given) const {
  for (const ProblemOption* own : options) {
    if (own->rows != nullptr && own->is_in(given)) return {*own->rows};
  }
  std::vector<Schema> schemas;
  for (const Domain& domain : domains) schemas.push_back(domain.schema);
  return schemas;
}

std::optional<Schema> Problem::schema_fitting(const Rows& rows, const Options& given) const {
  std::optional<Schema> widest;
  for (const Schema& candidate : schemas_for(given)) {
    if (candidate.fits(rows)) widest = candidate;
  }
  return widest;
}

Schema Problem::schema_of(const Input& input) const {
  if (const std::optional<Schema> found = schema_fitting(input.items, input.options)) return *found;
  reject_rows(*this);
}

bool Problem::takes(const Schema& family, std::size_t domain) const {
  // One polygon is made into rings for a problem that takes nothing else.
  if (family.layout() == Layout::polygon &&
      ring_rows.with({}, family.traits).serves(domains[0].schema))
    return true;
  for (std::size_t i = 0; i < domains.size() && i <= domain; ++i) {
    if (family.serves(domains[i].schema)) return true;
  }
  return false;
}

void Problem::require_valid(const Input& input, std::size_t domain) const {
  bool is_within = false;
  for (std::size_t i = domains.size(); i-- > 0 && !is_within;) {
    if (!domains[i].schema.fits(input.items)) continue;
    domains[i].require(input);
    is_within = i <= domain;
  }
  if (!is_within) reject_rows(*this);
}

bool Problem::accepts(const Input& input, std::size_t domain) const {
  try {
    require_valid(input, domain);
  } catch (const InputError&) {
    return false;
  }
  return true;
}

std::size_t Problem::domain_of(const Input& input) const {
  std::size_t domain = 0;
  while (domain + 1 < domains.size() && !accepts(input, domain)) ++domain;
  return domain;
}

const Method& Problem::default_for(const Options& given) const {
  return *std::ranges::find_if(methods,
                               [&](const Method& method) { return method.handles(given); });
}

const ProblemOption* Problem::option(std::string_view option_name) const {
  const auto found = std::ranges::find_if(
      options, [&](const ProblemOption* own) { return own->name == option_name; });
  return found == options.end() ? nullptr : *found;
}

Options Problem::own_options(Options given) const {
  std::erase_if(given, [&](const auto& entry) { return option(entry.first) == nullptr; });
  return given;
}

Format Problem::format(std::string_view format_name) const {
  if (format_name == json_format().name) return json_format();
  const auto found = std::ranges::find(formats, format_name, &Format::name);
  if (found != formats.end()) return *found;
  constexpr std::size_t most_named = 5;
  std::vector<std::string> others;
  for (const Problem& other : problem_catalogue()) {
    if (std::ranges::count(other.formats, format_name, &Format::name) > 0)
      others.push_back(other.name);
  }
  const std::string flag = "--format " + std::string(format_name);
  if (others.empty() || others.size() > most_named)
    throw InputError(in_quotes(name) + " has no " + flag);
  throw InputError(flag + " is for " + in_a_sentence(others));
}

void require_fit(const Problem& problem, const Input& input) {
  const Schema schema = problem.schema_of(input);
  const Rows& items = input.items;
  if (items.points.size() % items.points_in_row() != 0 ||
      items.scalars.size() != (items.width - 2 * items.points_in_row()) * items.size())
    throw InputError("the points and scalars do not make whole rows of " +
                     std::string(schema.columns));
  if (items.size() % schema.group != 0)
    throw InputError(in_quotes(problem.name) + " takes each " + std::to_string(schema.group) +
                     " rows in turn, and there are " + std::to_string(items.size()));
  const bool are_in_range = input.tolerance >= 0 && input.accuracy >= 0;
  if (!are_in_range) throw InputError("the tolerance and the accuracy may not be negative");
  if (!point_rows.fits(input.queries)) throw InputError("queries are rows of x y");
  if (!problem.takes_queries && input.queries.size() > 0)
    throw InputError(in_quotes(problem.name) + " takes no queries");
  for (const auto& option : input.options) {
    if (problem.option(option.first) == nullptr)
      throw InputError(in_quotes(problem.name) + " has no option " + in_quotes(option.first));
  }
  require_usable(input.points());
  require_usable(input.queries.points);
  problem.require_valid(input);
}

}  // namespace cocirc::detail
