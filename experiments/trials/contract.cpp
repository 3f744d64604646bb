#include <algorithm>
#include <cfloat>
#include <iterator>
#include <map>
#include <set>

#include <cocirc/experiments/measure/size.hpp>
#include <cocirc/experiments/problems/changes.hpp>
#include <cocirc/experiments/trials/contract.hpp>
#include <cocirc/generators/readers/source_text.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

/// Finds whether a point lies near another one among those added, on a grid of that width.
class Crowd {
 public:
  Crowd(Point origin, Real distance) : origin_(origin), distance_(distance) {}

  /// False, and not added, if it is too near.
  bool add(Point p) {
    if (distance_ == 0) return true;
    const Place way = way_from(origin_, p);
    const std::pair cell(std::floor(way.x / distance_), std::floor(way.y / distance_));
    for (const Real dx : {-1, 0, 1}) {
      for (const Real dy : {-1, 0, 1}) {
        const auto [first, last] = cells_.equal_range({cell.first + dx, cell.second + dy});
        for (auto near = first; near != last; ++near) {
          if (distance_between(near->second, p) < distance_) return near->second == p;
        }
      }
    }
    cells_.emplace(cell, p);
    return true;
  }

 private:
  Point origin_;
  Real distance_;
  std::multimap<std::pair<Real, Real>, Point> cells_;
};

bool has_number(const Input& input, const Schema& schema,
                const std::function<bool(double)>& passes) {
  return schema.has_number(input.items, passes) || point_rows.has_number(input.queries, passes);
}

/// The groups of rows that stay when each is held against those kept before it.
std::vector<std::size_t> uncrowded(const Input& input, std::size_t group, bool distinct,
                                   double apart) {
  const Rows& rows = input.items;
  const Input items{rows};
  Crowd crowd(bounds_of(items).low, Real{apart} * extent_of(items));
  std::set<std::vector<double>> seen;
  std::vector<std::size_t> kept;
  for (std::size_t first = 0; first < rows.size(); first += group) {
    bool stays = true;
    for (std::size_t row = first; row < first + group && stays; ++row) {
      const Points own =
          Points(rows.points).subspan(row * rows.points_in_row(), rows.points_in_row());
      stays = (!distinct ||
               ((own.size() == 1 || own[0] != own[1]) && seen.insert(rows.row(row)).second)) &&
              std::ranges::all_of(own, [&](Point p) { return crowd.add(p); });
    }
    if (stays) kept.push_back(first / group);
  }
  return kept;
}

/// Those with which a subject takes a wider domain of some problem.
std::set<std::string> domain_terms() {
  std::set<std::string> terms;
  for (const Problem& problem : problem_catalogue()) {
    for (const Domain& domain : problem.domains) terms.emplace(domain.term);
  }
  terms.erase("");
  return terms;
}

bool is_fraction(double number) { return number != std::floor(number); }

}  // namespace

Contract::Contract(std::string_view terms) : terms_(terms) {
  if (terms.empty()) return;
  const std::map<std::string_view, bool*> flags{{"distinct", &distinct_},
                                                {"float32", &floats_},
                                                {"integers", &integers_},
                                                {"not-collinear", &not_collinear_}};
  for (const std::string_view spaced : split(terms, ',')) {
    const std::string_view term = trimmed(spaced);
    const std::string_view value = term.substr(term.find('=') + 1);
    if (flags.contains(term)) {
      *flags.at(term) = true;
    } else if (std::ranges::count(domain_terms(), term) > 0) {
      domains_.emplace_back(term);
    } else if (term.starts_with("min-rows=")) {
      least_rows_ = read_whole("min-rows", value, 0, 100'000);
    } else if (term.starts_with("range=")) {
      range_ = read_real("range", value, 1, DBL_MAX);
    } else if (term.starts_with("accuracy=")) {
      accuracy_ = read_real("accuracy", value, 0, DBL_MAX);
    } else if (term.starts_with("apart=")) {
      apart_ = read_real("apart", value, 0, 1);
    } else {
      std::vector<std::string> known{"distinct",   "float32", "integers", "not-collinear",
                                     "min-rows=N", "range=R", "apart=D",  "accuracy=D"};
      std::ranges::copy(domain_terms(), std::back_inserter(known));
      reject_name("term of a contract", term, known);
    }
  }
}

std::size_t Contract::domain_in(const Problem& problem) const {
  std::size_t domain = problem.domains.size() - 1;
  while (domain > 0 && std::ranges::count(domains_, problem.domains[domain].term) == 0) --domain;
  return domain;
}

double Contract::largest() const {
  return std::min({range_, floats_ ? double{FLT_MAX} : DBL_MAX, integers_ ? 0x1p53 : DBL_MAX});
}

double Contract::allowed(double number) const {
  const double bound = integers_ ? std::floor(largest()) : largest();
  number = std::clamp(integers_ ? std::round(number) + 0.0 : number, -bound, bound);
  if (floats_) {
    const auto single = static_cast<float>(number);
    number = std::abs(single) > bound ? std::nextafter(single, 0.0F) : single;
  }
  return std::abs(number) < 1 / range_ ? 0 : number;
}

Input Contract::rounded(Input input, const Schema& schema) const {
  return with_numbers(std::move(input), schema, [&](double number) { return allowed(number); });
}

std::string_view Contract::broken_by(const Input& input, const Schema& schema) const {
  if (terms_.empty()) return {};
  const std::size_t rows = input.items.size();
  const auto is_out_of_range = [&](double number) {
    return number != 0 && (std::abs(number) > range_ || std::abs(number) < 1 / range_);
  };
  if (rows < least_rows_) return "min-rows";
  if (integers_ && has_number(input, schema, is_fraction)) return "integers";
  if (floats_ && has_number(input, schema, [](double number) {
        return std::abs(number) > FLT_MAX || static_cast<float>(number) != number;
      }))
    return "float32";
  if (has_number(input, schema, is_out_of_range)) return "range";
  if (not_collinear_ && is_collinear(input.points())) return "not-collinear";
  if (distinct_ && uncrowded(input, 1, true, 0).size() < rows) return "distinct";
  return apart_ > 0 && uncrowded(input, 1, false, apart_).size() < rows ? "apart" : "";
}

std::optional<Judgement> Contract::impose(const Problem& problem, Input& input) const {
  if (!terms_.empty()) input.accuracy = accuracy_;
  const std::string_view term = broken_by(input, problem.schema_of(input));
  if (term.empty()) return std::nullopt;
  Judgement refusal{Verdict::unsupported, "contract",
                    "the input breaks the contract's term " + in_quotes(term)};
  grade(refusal);
  return refusal;
}

/// By powers of two, which keep every degeneracy.
Input Contract::brought_in_range(Input input, const Schema& schema, Random& random) const {
  const auto scale_by = [&](int power) {
    for (const int half : {power / 2, power - power / 2})
      input = with_rows_moved(std::move(input), schema, Motion::scaling(std::ldexp(1, half)));
  };
  const double extent = extent_of(input);
  if (extent == 0 || box_option.is_in(input.options)) return input;
  const double smallest = std::max(1 / range_, floats_ ? double{FLT_MIN} : 0);
  if (integers_ && has_number(input, schema, is_fraction)) {
    constexpr std::array bits{4, 7, 10, 14, 20, 28};
    scale_by(bits[random.below(bits.size())] - std::ilogb(extent));
  } else if (extent < 1024 * smallest) {
    scale_by(-std::ilogb(extent));
  }
  if (largest_coordinate(input) > largest())
    scale_by(std::ilogb(largest()) - std::ilogb(largest_coordinate(input)) - 1);
  return input;
}

Input Contract::fitted(Input input, const Schema& schema, Random& random) const {
  constexpr int most_rounds = 20;
  if (broken_by(input, schema).empty()) return input;
  input = brought_in_range(std::move(input), schema, random);
  for (int round = 0;; ++round) {
    input = rounded(std::move(input), schema);
    if (distinct_ || apart_ > 0)
      input.items = schema.subset(input.items, uncrowded(input, schema.group, distinct_, apart_));
    if (!schema.serves(point_rows) || round == most_rounds || broken_by(input, schema).empty())
      return input;
    // In a square round the rest, which widens while the numbers in it are too few.
    const Point low = bounds_of(input).low;
    const double side = std::ldexp(std::max({extent_of(input), largest_coordinate(input) * 0x1p-20,
                                             integers_ || extent_of(input) == 0 ? 1.0 : 0.0}),
                                   round / 4);
    const Box box = box_option.in(input.options).value_or(Box{low, {low.x + side, low.y + side}});
    do {
      input.items.points.push_back({std::lerp(box.low.x, box.high.x, random.unit()),
                                    std::lerp(box.low.y, box.high.y, random.unit())});
    } while (input.items.size() < least_rows_ || input.items.size() % schema.group != 0);
  }
}

}  // namespace cocirc::detail
