#include <algorithm>

#include <cocirc/experiments/io/json_writer.hpp>
#include <cocirc/experiments/runner/suite.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {

void write_labels(JsonWriter& json, const Cell& cell) {
  json.member("algorithm", cell.algorithm);
  json.member("kernel", cell.kernel);
  json.member("generator", cell.generator);
  json.member("n", cell.n);
}

std::uint64_t Suite::trial_count() const {
  return cells.empty() ? 0 : cells.back().first_trial + cells.back().trials;
}

std::size_t Suite::cell_of(std::uint64_t trial) const {
  const auto after = std::ranges::upper_bound(cells, trial, {}, &Cell::first_trial);
  return static_cast<std::size_t>(after - cells.begin()) - 1;
}

std::uint64_t Suite::seed_of(const Cell& cell, std::uint64_t trial) const {
  return combine(combine(seed, cell.n), trial - cell.first_trial) >> 11U;
}

std::string Suite::contract_of(const Cell& cell) const {
  const auto subject = subjects.find(cell.kernel);
  if (subject == subjects.end() || !subject->second.contracts.contains(cell.algorithm))
    return contract;
  const std::string& own = subject->second.contracts.at(cell.algorithm);
  return contract + (contract.empty() || own.empty() ? "" : ",") + own;
}

const Rows* Suite::file_of(const Cell& cell, const Problem& problem) const {
  const auto found = files.find(
      {cell.generator.substr(0, cell.generator.find(':')), std::string(problem.schema().name)});
  return found == files.end() ? nullptr : &found->second;
}

std::string Suite::options_text() const {
  std::string text;
  for (const auto& [option, value] : options)
    text.append(text.empty() ? "" : "; ").append(option).append("=").append(value);
  if (!contract.empty()) text.append(text.empty() ? "" : "; ").append("contract=" + contract);
  if (tolerance != usual_tolerance)
    text.append(text.empty() ? "" : "; ").append("tolerance=" + shortest_decimal(tolerance));
  return text;
}

bool Suite::has_same_trials(const Suite& other) const {
  return name == other.name && seed == other.seed && time_limit == other.time_limit &&
         tolerance == other.tolerance && contract == other.contract && timed == other.timed &&
         repeats == other.repeats && subjects == other.subjects && tables == other.tables &&
         options == other.options && files == other.files && cells == other.cells;
}

}  // namespace cocirc::detail
