#pragma once

#include <map>
#include <sstream>

#include "support/program.hpp"

namespace cocirc::test {

/// Has the suite small.toml, of 800 trials.
class SuiteTest : public ProgramTest {
 protected:
  void SetUp() override {
    ProgramTest::SetUp();
    write("small.toml", R"(name = "small"
algorithms = ["voronoi/fortune", "voronoi/incremental"]
kernels = ["double", "filtered"]
generators = ["cocircular-rounded", "uniform"]
sizes = [8, 20]
trials = 50
)");
  }

  /// By trial number, without the times.
  [[nodiscard]] std::map<std::uint64_t, nlohmann::json> trials(const std::string& directory) const {
    std::map<std::uint64_t, nlohmann::json> all;
    std::istringstream lines(read(directory + "/trials.jsonl"));
    for (std::string line; std::getline(lines, line);) {
      nlohmann::json trial = nlohmann::json::parse(line);
      EXPECT_EQ(trial.erase("seconds"), 1U);
      all[trial["trial"]] = trial;
    }
    return all;
  }
};

}  // namespace cocirc::test
