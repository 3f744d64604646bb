#include <algorithm>
#include <cfloat>
#include <cmath>

#include <cocirc/algorithms/delaunay/detail/policies.hpp>
#include <cocirc/algorithms/detail/simulated_simplicity.hpp>
#include <cocirc/experiments/io/json_writer.hpp>
#include <cocirc/experiments/measure/point_set.hpp>
#include <cocirc/experiments/problems/delaunay/compiled.hpp>
#include <cocirc/experiments/problems/delaunay/delaunay.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

/// A row that repeats another goes where that one went.
std::vector<Point> sites_by_row(const std::vector<Site>& moved, Points given) {
  std::vector<Point> sites(given.begin(), given.end());
  const std::vector<Index> lowest = PointSet(given).representative;
  for (const Site& site : moved) sites[lowest[site.row]] = site.at;
  for (std::size_t row = 0; row < sites.size(); ++row) sites[row] = sites[lowest[row]];
  return sites;
}

std::vector<Point> snapped_sites(std::vector<Point> sites, double step) {
  const auto snapped = [step](double number) {
    return std::clamp(std::rint(number / step) * step, -DBL_MAX, DBL_MAX) + 0.0;
  };
  for (Point& site : sites) site = {snapped(site.x), snapped(site.y)};
  return sites;
}

class PerturbedAnswer final : public DelaunayAnswer {
 public:
  PerturbedAnswer(PerturbedTriangulation found, Points given)
      : DelaunayAnswer(std::move(found.triangles), sites_by_row(found.sites, given)),
        perturbation_(found.perturbation),
        restarts_(found.restarts) {}

  [[nodiscard]] Counts counts(const Input& input) const override {
    Counts all = DelaunayAnswer::counts(input);
    all.emplace_back("restarts", restarts_);
    all.emplace_back("perturbation-ulps",
                     static_cast<std::size_t>(perturbation_ / ulp_of_largest(input.points())));
    return all;
  }

  void write_members(JsonWriter& json, const Input& input, AnyKernel kernel) const override {
    json.member("perturbation", perturbation_);
    json.member("restarts", restarts_);
    DelaunayAnswer::write_members(json, input, kernel);
  }

 private:
  double perturbation_;
  std::size_t restarts_;
};

class SnappedAnswer final : public DelaunayAnswer {
 public:
  using DelaunayAnswer::DelaunayAnswer;

  void write_members(JsonWriter& json, const Input& input, AnyKernel kernel) const override {
    json.member("snap", snap_step(input));
    DelaunayAnswer::write_members(json, input, kernel);
  }
};

}  // namespace

const Option<double> snap_option{
    {"snap", "the step of delaunay/snapped; by default about 2^-30 of the extent", moves_as_grid},
    [](const std::string& text) { return read_step("--snap", text); }};

double snap_step(const Input& input) {
  const std::optional<double> step = snap_option.in(input.options);
  if (!step) return usual_snap_step(input.points());
  if (*step < ulp_of_largest(input.points()))
    throw InputError("--snap " + in_quotes(input.options.at(snap_option.name)) +
                     " is finer than the doubles at the largest coordinate");
  return *step;
}

std::vector<Method> delaunay_policies() {
  return {{"delaunay/sos", "ties broken by Simulation of Simplicity", n_log_n,
           solver_on_points<DelaunayAnswer>(
               [](auto& p, auto& k) { return delaunay(p, SimulatedSimplicity(k)); }),
           false},
          {"delaunay/controlled", "controlled perturbation, with guards for doubles",
           Complexity{"O(n log n) a restart", 1, 1},
           for_each_kernel([](const Input& input, const auto& k) {
             return std::make_unique<PerturbedAnswer>(delaunay_controlled(input.points(), k),
                                                      input.points());
           }),
           false},
          {"delaunay/snapped", "of the sites rounded to an integer grid", n_log_n,
           for_each_kernel([](const Input& input, const auto& k) {
             const double step = snap_step(input);
             return std::make_unique<SnappedAnswer>(delaunay_snapped(input.points(), step, k),
                                                    snapped_sites(input.points(), step));
           }),
           false}};
}

}  // namespace cocirc::detail
