#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include <cocirc/experiments/io/text.hpp>
#include <cocirc/experiments/trials/judgement_text.hpp>

namespace cocirc::detail {
namespace {

struct Spread {
  double median;
  double p99;
  double most;
};

Spread spread_of(std::vector<double> values) {
  const auto at = [&](std::uint64_t percent) {
    const auto place =
        values.begin() + static_cast<std::ptrdiff_t>(nearest_rank(percent, values.size()));
    std::nth_element(values.begin(), place, values.end());
    return *place;
  };
  return {at(50), at(99), at(100)};
}

std::string spread_line(const std::vector<double>& values) {
  const auto [median, p99, most] = spread_of(values);
  return fmt::format("median {}, 99% {}, most {}", ulps_text(median), ulps_text(p99),
                     ulps_text(most));
}

}  // namespace

std::string grade_text(const Judgement& judgement) {
  if (judgement.harm == Harm::none) return std::string(name_of(judgement.verdict));
  if (judgement.verdict == Verdict::correct)
    return fmt::format("correct in topology, {} in coordinates", name_of(judgement.harm));
  return fmt::format("{}, {}", name_of(judgement.verdict), name_of(judgement.harm));
}

std::string judgement_text(const Judgement& judgement, const Accuracy& accuracy) {
  std::string text(name_of(judgement.verdict));
  const auto add_line = [&](const char* name, const std::string& value) {
    if (!value.empty()) text += fmt::format("\n  {:<11}{}", name, value);
  };
  const auto listed = [](const auto& items, const char* joint, const auto& text_of) {
    std::string list;
    for (const auto& item : items) list += (list.empty() ? "" : joint) + text_of(item);
    return list;
  };
  if (!judgement.message.empty())
    text += (judgement.verdict == Verdict::correct
                 ? fmt::format(" in its topology, but {}: ", name_of(judgement.harm))
                 : ": ") +
            judgement.message;
  if (judgement.harm != Harm::none) add_line("harm:", std::string(name_of(judgement.harm)));
  if (judgement.well_formed == false)
    add_line("form:", "not well-formed, which is a topology failure at any size");
  add_line("invariant:",
           judgement.invariant + listed(judgement.also_violated, "",
                                        [](const std::string& other) { return ", " + other; }));
  if (judgement.faults.size() > 1)
    add_line("faults:", listed(judgement.faults, ", ", [](const auto& kind) {
               return fmt::format("{} {}", kind.second, kind.first);
             }));
  add_line("witness:",
           listed(judgement.witness, " ", [](Index row) { return std::to_string(row); }));
  const double share = judgement.size.value_or(0);
  if (judgement.ulps)
    add_line("size:", figure_text(*judgement.ulps) + " ulps" +
                          (share > 0 ? ", " + ulps_text(share) + " of the extent" : ""));
  if (judgement.distance.value_or(0) > 0)
    add_line("distance:", fmt::format("{:.3g}", judgement.distance.value_or(0)));
  if (judgement.area && judgement.true_area)
    add_line("area:", fmt::format("{:.9g}, where the true one is {:.9g}", *judgement.area,
                                  *judgement.true_area));
  if (const std::optional<OnMovedSites> moved = judgement.on_moved_sites;
      moved && moved->distance > 0)
    add_line(
        "moved:",
        fmt::format("{}{} on its own sites, which are up to {:.3g} from the given ones",
                    name_of(moved->verdict),
                    moved->harm == Harm::none ? "" : fmt::format(", {},", name_of(moved->harm)),
                    moved->distance));
  if (judgement.error_ulps.value_or(0) > 0 && !accuracy.errors.empty()) {
    add_line("error:", fmt::format("{} ulps, over {} points", spread_line(accuracy.errors),
                                   accuracy.errors.size()));
    if (!accuracy.residuals.empty())
      add_line("residual:", spread_line(accuracy.residuals) + " ulps");
  }
  return text + "\n";
}

void write_members(JsonWriter& json, const Judgement& judgement, const Accuracy& accuracy) {
  json.member("verdict", name_of(judgement.verdict));
  json.member("harm", name_of(judgement.harm));
  json.member("well_formed", judgement.well_formed);
  if (judgement.on_moved_sites) write_member(json, *judgement.on_moved_sites);
  if (judgement.error_ulps) json.member("error_ulps", judgement.error_ulps);
  const auto write_spread = [&](const char* name, const std::vector<double>& values) {
    if (values.empty()) return;
    json.key(name).short_object([&] {
      const auto [median, p99, most] = spread_of(values);
      json.member("points", values.size());
      json.member("median", median);
      json.member("p99", p99);
      json.member("max", most);
    });
  };
  write_spread("error", accuracy.errors);
  write_spread("residual", accuracy.residuals);
  if (judgement.verdict == Verdict::correct && judgement.harm == Harm::none) return;
  json.member("invariant", judgement.invariant);
  json.member("message", judgement.message);
  json.member("witness", judgement.witness);
  if (judgement.ulps) json.member("ulps", judgement.ulps);
  if (judgement.size) json.member("size", judgement.size);
  if (judgement.distance) json.member("distance", judgement.distance);
  if (judgement.area) json.member("area", judgement.area);
  if (judgement.true_area) json.member("true_area", judgement.true_area);
  json.key("faults").members(judgement.faults);
  json.member("euler", judgement.caught_by_euler);
  json.member("also_violated", judgement.also_violated);
}

void write_member(JsonWriter& json, const OnMovedSites& grade) {
  json.key("on_moved_sites").short_object([&] {
    json.member("verdict", name_of(grade.verdict));
    json.member("harm", name_of(grade.harm));
    json.member("well_formed", grade.well_formed);
    json.member("distance", grade.distance);
  });
}

}  // namespace cocirc::detail
