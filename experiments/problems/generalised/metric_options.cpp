#include <algorithm>
#include <set>

#include <cocirc/experiments/measure/rational.hpp>
#include <cocirc/experiments/measure/size.hpp>
#include <cocirc/experiments/problems/generalised/metric_options.hpp>
#include <cocirc/experiments/problems/marks.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

using Integer = boost::multiprecision::mpz_int;

/// The exact sample covariance XX, XY, YY, with the divisor n - 1.
std::array<Fraction, 3> exact_covariance(Points points) {
  int unit = 0;  // every coordinate is a multiple of 2^unit
  for (const Point p : points) {
    for (const double value : {p.x, p.y})
      unit = value == 0 ? unit : std::min(unit, std::ilogb(value) - 52);
  }
  const auto assign = [&](Integer& whole, double value) {
    const int power = value == 0 ? unit : std::ilogb(value) - 52;
    whole = static_cast<std::int64_t>(std::ldexp(value, -power));
    whole <<= power - unit;
  };
  Integer x, y, sum_x, sum_y, xx, xy, yy;
  for (const Point p : points) {
    assign(x, p.x);
    assign(y, p.y);
    sum_x += x;
    sum_y += y;
    xx += x * x;
    xy += x * y;
    yy += y * y;
  }
  const Integer n = std::max<std::size_t>(points.size(), 1);
  const Fraction divisor(Integer(n * std::max<Integer>(n - 1, 1) << -2 * unit));
  return {Fraction(Integer(n * xx - sum_x * sum_x)) / divisor,
          Fraction(Integer(n * xy - sum_x * sum_y)) / divisor,
          Fraction(Integer(n * yy - sum_y * sum_y)) / divisor};
}

struct OwnCovariance {
  /// Correctly rounded, after a division by 2^power that brings XX times YY near 1. No comparison
  /// of distances sees that factor.
  Covariance scaled;
  int power;
};

OwnCovariance own_covariance(Points points, bool is_diagonal) {
  auto [xx, xy, yy] = exact_covariance(points);
  if (is_diagonal) xy = 0;
  if (xx * yy == xy * xy)
    throw InputError("the sites' covariance is singular; give --covariance XX,XY,YY");
  const Fraction product = xx * yy;
  const int power =
      (static_cast<int>(msb(numerator(product))) - static_cast<int>(msb(denominator(product)))) / 2;
  const Fraction factor(Integer(Integer(1) << std::abs(power)));
  const auto rounded = [&](const Fraction& entry) {
    return nearest_double(power < 0 ? entry * factor : entry / factor);
  };
  return {{rounded(xx), rounded(xy), rounded(yy)}, power};
}

Covariance read_covariance(const std::string& text) {
  std::vector<double> entries;
  for (const std::string_view entry : split(text, ','))
    entries.push_back(read_real("--covariance", entry, -1e308, 1e308));
  if (entries.size() != 3) throw InputError("--covariance takes XX,XY,YY, not " + in_quotes(text));
  return {entries[0], entries[1], entries[2]};
}

/// No comparison of distances sees a common factor, so only a turn would change the matrix.
std::optional<std::string> moves_as_covariance(const std::string& text, const Motion& motion) {
  return motion.kind() == Motion::Kind::turn ? std::nullopt : std::optional(text);
}

Metric::Kind read_metric(const std::string& text) {
  struct NamedMetric {
    std::string_view name;
    Metric::Kind kind;
  };
  using enum Metric::Kind;
  static const std::vector<NamedMetric> metrics{
      {"euclidean", euclidean},     {"seuclidean", seuclidean}, {"mahalanobis", mahalanobis},
      {"cityblock", cityblock},     {"minkowski", minkowski},   {"cosine", cosine},
      {"correlation", correlation}, {"chebychev", chebychev},   {"canberra", canberra},
      {"braycurtis", braycurtis}};
  return find_named(metrics, "metric", text).kind;
}

/// Four of the distances depend on where the origin is.
std::optional<std::string> moves_as_metric(const std::string& text, const Motion& motion) {
  using enum Metric::Kind;
  const bool has_origin = std::ranges::count(std::array{cosine, correlation, canberra, braycurtis},
                                             read_metric(text)) > 0;
  return has_origin && motion.kind() == Motion::Kind::shift ? std::nullopt : std::optional(text);
}

}  // namespace

const Option<Covariance> covariance_option{
    {"covariance", "XX,XY,YY; by default the sites' own, correctly rounded", moves_as_covariance},
    read_covariance};

const Option<Metric::Kind> metric_option{
    {"metric",
     "euclidean, seuclidean, mahalanobis, cityblock, minkowski, cosine, correlation, chebychev, "
     "canberra or braycurtis",
     moves_as_metric},
    read_metric};

const Option<double> exponent_option{
    {"p", "the exponent of minkowski and voronoi-lp; 3 by default", stays},
    [](const std::string& text) { return read_real("--p", text, 1, 1e6); }};

Covariance covariance_of(const Input& input, bool is_diagonal) {
  const std::optional<Covariance> given = covariance_option.in(input.options);
  Covariance v = given ? *given : own_covariance(input.points(), is_diagonal).scaled;
  if (is_diagonal) v.xy = 0;
  if (v.xx > 0 && is_finite({v.xx, v.yy}) &&
      truth.sign(orientation, Point{0, 0}, Point{v.xx, v.xy}, Point{v.xy, v.yy}) == Sign::positive)
    return v;
  throw InputError(
      given ? "--covariance is not positive definite"
            : "the sites' covariance is singular once it is rounded; give --covariance XX,XY,YY");
}

void write_covariance(JsonWriter& json, const Input& input, bool is_diagonal) {
  const bool is_given = covariance_option.is_in(input.options);
  const auto [v, power] = is_given ? OwnCovariance{covariance_of(input, is_diagonal), 0}
                                   : own_covariance(input.points(), is_diagonal);
  const std::array scaled{v.xx, v.xy, v.yy};
  const std::array whole{std::ldexp(v.xx, power), std::ldexp(v.xy, power), std::ldexp(v.yy, power)};
  const bool is_in_range = std::ranges::equal(
      whole, scaled, [](double entry, double part) { return part == 0 || std::isnormal(entry); });
  json.member("covariance", is_in_range ? whole : scaled);
}

bool is_euclidean(const Options& options) {
  return !metric_option.is_in(options) || options.at(metric_option.name) == "euclidean";
}

Metric metric_of(const Input& input) {
  using enum Metric::Kind;
  const Options& options = input.options;
  Metric metric;
  metric.kind = metric_option.in(options).value_or(metric.kind);
  if (exponent_option.is_in(options) && metric.kind != minkowski)
    throw InputError("--p goes with --metric minkowski");
  metric.p = exponent_option.in(options).value_or(metric.p);
  if (metric.kind == seuclidean || metric.kind == mahalanobis) {
    metric.covariance = covariance_of(input, metric.kind == seuclidean);
  } else if (covariance_option.is_in(options)) {
    throw InputError("--covariance goes with --metric seuclidean or mahalanobis");
  }
  return metric;
}

std::vector<bool> defined_queries(const Metric& metric, const Input& input) {
  using enum Metric::Kind;
  const auto has_distances = [&](Point p) {
    return metric.kind == cosine ? p != Point{0, 0} : metric.kind != correlation || p.x != p.y;
  };
  std::set<std::pair<double, double>> opposites;
  for (std::size_t row = 0; row < input.items.size(); ++row) {
    const Point site = input.points()[row];
    if (!has_distances(site))
      throw InputError("this distance is undefined for the site in row " + std::to_string(row));
    if (metric.kind == braycurtis) opposites.emplace(-site.x, -site.y);
  }
  std::vector<bool> defined;
  for (const Point q : input.queries.points)
    defined.push_back(has_distances(q) && !opposites.contains({q.x, q.y}));
  return defined;
}

void require_distances(const Input& input) {
  if (input.points().empty()) throw InputError("there is no site to be nearest");
  const std::vector<bool> defined = defined_queries(metric_of(input), input);
  const auto first = std::ranges::find(defined, false);
  if (first != defined.end())
    throw InputError("this distance is undefined for query " +
                     std::to_string(first - defined.begin()));
}

}  // namespace cocirc::detail
