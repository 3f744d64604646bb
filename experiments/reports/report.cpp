#include <algorithm>

#include <fmt/core.h>

#include <cocirc/experiments/reports/report.hpp>

namespace cocirc::detail {
namespace {

std::string missing_shards(const std::vector<Shard>& shards) {
  constexpr std::size_t most_named = 20;
  const std::uint64_t count = shards.front().count;
  std::string names;
  std::size_t named = 0;
  for (std::uint64_t index = 0; index < count; ++index) {
    if (std::ranges::find(shards, Shard{index, count}) != shards.end()) continue;
    if (++named > most_named) return names + " and more";
    names += fmt::format("{}{}/{}", names.empty() ? "" : ", ", index, count);
  }
  return names;
}

}  // namespace

Document make_report(const Results& results) {
  const Suite& suite = results.suite;
  Document document;
  document.title = suite.name;
  if (!suite.description.empty()) document.paragraphs.push_back(suite.description);
  if (results.trials_found < suite.trial_count()) {
    const std::string shards = missing_shards(results.shards);
    document.paragraphs.push_back(
        fmt::format("Incomplete: {} of {} trials.{}", results.trials_found, suite.trial_count(),
                    shards.empty() ? "" : " Missing shards: " + shards + "."));
  }
  document.provenance = fmt::format("Suite {}, seed {}", suite.name, suite.seed);
  for (const Provenance& made : results.provenances) {
    document.provenance += fmt::format("; cocirc {}, commit {}, {}, {}", made.version, made.commit,
                                       made.compiler, made.cpu);
  }
  document.provenance += ".";
  for (const auto& study : results.studies) study->write(results, document);
  return document;
}

}  // namespace cocirc::detail
