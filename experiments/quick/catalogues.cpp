// The catalogues of cocirc-quick, the program that a first ./run.sh builds. They take the place of
// cocirc's own, and name only what the suite `quick` and its reports use. So nothing that is added
// to cocirc makes the first table wait.

#include <array>
#include <memory>
#include <stdexcept>
#include <vector>

#include <cocirc/experiments/cli/commands.hpp>
#include <cocirc/experiments/problems/voronoi/lean.hpp>
#include <cocirc/experiments/reports/study.hpp>
#include <cocirc/experiments/trials/output.hpp>
#include <cocirc/generators/readers/reader.hpp>
#include <cocirc/kernels/detail/evaluators.hpp>
#include <cocirc/kernels/detail/filtered_evaluator.hpp>
#include <cocirc/kernels/exact.hpp>

namespace cocirc::detail {

namespace {

/// The same values as the whole program's, which compiles every formula for them.
class ReplayedDoubles final : public Evaluator {
 public:
  Sign sign(const Call& call) override { return sign_of(value(call)); }

  double value(const Call& call) override {
    thread_local std::vector<double> registers;
    return call.formula().run(call.operands(), registers,
                              [](const auto& result) { return rounded_value(result); });
  }
};

/// No InputError, which would be charged to a subject.
[[noreturn]] void refuse(const std::string& work) {
  throw std::runtime_error("this program serves the suite 'quick' alone; " + work +
                           " needs cocirc itself");
}

}  // namespace

std::vector<KernelEntry> built_in_kernels() {
  return {{"double", "", make_plain<ReplayedDoubles>},
          {"filtered", "", make_plain<FilteredEvaluator>, "", "", true},
          {"exact", "", make_plain<ExactEvaluator>, "", "", true}};
}

std::vector<Problem> built_in_problems() { return {lean_voronoi_problem()}; }

const std::vector<Family>& family_catalogue() {
  static const std::vector<Family> catalogue =
      families_of({circle_families, line_families, grid_families, scattered_families});
  return catalogue;
}

const std::vector<StudyEntry>& study_catalogue() {
  static const std::vector catalogue{failure_study, summary_study};
  return catalogue;
}

std::span<const Command> built_in_commands() {
  static constexpr std::array commands{
      Command{"run", run_command, "Run the suite quick"},
      Command{"report", report_command, "Make its tables from saved results"}};
  return commands;
}

std::string catalogue_names() { return {}; }

Rows read_rows(const SourceText& text, std::span<const Schema> /*schemas*/,
               const ReadOptions& /*options*/) {
  refuse("reading " + text.name());
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): the signature is the whole program's
JudgedOutput judge_output(const Problem& /*problem*/, AnswerText /*output*/,
                          const Input& /*input*/) {
  refuse("judging an outside program");
}

}  // namespace cocirc::detail
