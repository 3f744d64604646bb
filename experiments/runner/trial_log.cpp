#include <cmath>

#include <cocirc/experiments/io/json_writer.hpp>
#include <cocirc/experiments/runner/trial_log.hpp>
#include <cocirc/experiments/trials/judgement_text.hpp>
#include <cocirc/kernels/input_error.hpp>

namespace cocirc::detail {
namespace {

/// For a record with only a verdict, an invariant and perhaps the ulps of its worst fault.
std::optional<Harm> harm_from_record(const Trial& trial) {
  const Verdict verdict = trial.grade.verdict;
  if (!is_failure(verdict)) return Harm::none;
  if (verdict > Verdict::broken) return Harm::gross;
  if (trial.invariant == "zero-length-edge") return Harm::tie;
  // Of a list, only the first fault was sized. A lost or repeated site may have had a near twin.
  const bool is_of_list = trial.invariant == "answer" || trial.invariant.ends_with("-pair");
  const bool may_be_twin = trial.invariant == "site-lost" || trial.invariant == "repeated-corner";
  if (!trial.ulps)
    return verdict == Verdict::broken && !may_be_twin ? std::optional(Harm::gross) : std::nullopt;
  if (*trial.ulps <= 64 && !is_of_list)
    return *trial.ulps == 0 && verdict == Verdict::wrong ? Harm::tie : Harm::tiny;
  // No extent is more than twice the largest coordinate, which is below 2^53 ulps.
  return *trial.ulps > 6 * usual_tolerance * 0x1p52 ? std::optional(Harm::gross) : std::nullopt;
}

Trial trial_from(const JsonValue& line, const Suite& suite) {
  Trial trial{line["trial"].whole(),
              {verdict_named(line["verdict"].view()), std::nullopt},
              line["seconds"].number()};
  if (trial.seconds < 0) throw InputError("'seconds' is negative");
  if (trial.number >= suite.trial_count()) throw InputError("the suite has no such trial");
  const Cell& cell = suite.cells[suite.cell_of(trial.number)];
  std::size_t agreeing = 0;
  trial.rule = Rule::by_size;
  for (const JsonValue member : line.members()) {
    const std::string_view key = member.key();
    if ((key == "algorithm" && member.view() == cell.algorithm) ||
        (key == "kernel" && member.view() == cell.kernel) ||
        (key == "generator" && member.view() == cell.generator) ||
        (key == "n" && member.whole() == cell.n) ||
        (key == "seed" && member.whole() == suite.seed_of(cell, trial.number)))
      ++agreeing;
    if (key == "invariant") trial.invariant = member.view();
    if (key == "euler") trial.caught_by_euler = member.boolean();
    if (key == "ulps" && !member.is_null()) trial.ulps = member.number();
    if (key == "harm") trial.grade.harm = harm_named(member.view());
    if (key == "well_formed") {
      trial.rule = Rule::by_form;
      if (!member.is_null()) trial.grade.well_formed = member.boolean();
    }
    if (key == "on_moved_sites")
      trial.on_moved_sites = {
          verdict_named(member["verdict"].view()), harm_named(member["harm"].view()),
          member["well_formed"].boolean(),
          member["distance"].is_null() ? HUGE_VAL : member["distance"].number()};
    if (key == "error_ulps") trial.error_ulps = member.is_null() ? HUGE_VAL : member.number();
    if (key == "timed") trial.timed_itself = member.boolean();
    if (key == "faults") trial.faults = member.whole();
    if (key != "measures") continue;
    for (const JsonValue measure : member.members())
      trial.measures.emplace_back(measure.key(), measure.number());
  }
  if (agreeing != 5) throw InputError("the trial belongs to another suite");
  if (!trial.grade.harm) {
    trial.rule = Rule::verdict_only;
    trial.grade.harm = harm_from_record(trial);
  }
  return trial;
}

}  // namespace

double Trial::measure(std::string_view name) const {
  for (const auto& [key, value] : measures) {
    if (key == name) return value;
  }
  return 0;
}

std::string trial_line(const Suite& suite, const Trial& trial) {
  const Cell& cell = suite.cells[suite.cell_of(trial.number)];
  return json_line([&](JsonWriter& json) {
    json.member("trial", trial.number);
    write_labels(json, cell);
    json.member("seed", suite.seed_of(cell, trial.number));
    json.member("verdict", name_of(trial.grade.verdict));
    if (trial.grade.harm) json.member("harm", name_of(*trial.grade.harm));
    json.member("well_formed", trial.grade.well_formed);
    if (trial.rule != Rule::by_form) json.member("graded_by", release_of(trial.rule));
    if (trial.on_moved_sites) write_member(json, *trial.on_moved_sites);
    json.member("seconds", trial.seconds);
    if (trial.timed_itself) json.member("timed", true);
    if (!trial.invariant.empty()) json.member("invariant", trial.invariant);
    if (trial.caught_by_euler) json.member("euler", true);
    if (trial.ulps) json.member("ulps", trial.ulps);
    if (trial.faults > 0) json.member("faults", trial.faults);
    if (trial.error_ulps) json.member("error_ulps", trial.error_ulps);
    if (!trial.measures.empty()) json.key("measures").members(trial.measures);
  });
}

void read_trials(const Path& directory, const Suite& suite, std::vector<bool>& seen,
                 const std::function<void(const Trial&)>& visit) {
  Trial trial;
  JsonLines lines(directory / trials_file);
  while (lines.next([&](const JsonValue& line) { trial = trial_from(line, suite); })) {
    if (seen[trial.number]) continue;
    seen[trial.number] = true;
    visit(trial);
  }
}

}  // namespace cocirc::detail
