#include <algorithm>
#include <sstream>

#include <fmt/core.h>

#include <cocirc/experiments/diagnosis/explain.hpp>
#include <cocirc/experiments/io/text.hpp>
#include <cocirc/experiments/reports/formats.hpp>
#include <cocirc/experiments/trials/judgement_text.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

/// The fence is longer than any run of backticks within.
std::string code_block(std::string_view language, std::string_view text) {
  std::string fence = "```";
  while (text.find(fence) != std::string_view::npos) fence += '`';
  return fmt::format("{0}{1}\n{2}\n{0}\n", fence, language, valid_utf8(trimmed(text)));
}

/// Our JSON with a line for each member, and for each object in a list.
std::string folded(std::string_view json) {
  std::string text;
  std::istringstream lines{std::string(json)};
  for (std::string line; std::getline(lines, line);) {
    const bool starts_line = line.starts_with("  \"") || line.starts_with("    {") || line == "}";
    if (starts_line) {
      text += '\n' + line;
    } else {
      text += (text.ends_with(',') ? " " : "") + std::string(trimmed(line));
    }
  }
  return text;
}

std::string cause_of(const Case& failure, const Algorithm& algorithm) {
  if (!failure.subject.empty())
    return failure.cause.empty() ? "not looked for; give the subject again with --subject."
                                 : failure.cause;
  const Explanation explanation = explain(*algorithm.method, failure.input, failure.kernel);
  if (explanation.cause == Cause::method)
    return "the method itself, which fails with exact signs too.";
  if (!explanation.decisive) return "the rounding of coordinates.";
  std::string places;
  for (const Point point : explanation.decisive->call.points())
    places += (places.empty() ? "" : ", ") + place_in_input(failure.input, point);
  return fmt::format("a wrong sign from the {} of {}, while {}.",
                     explanation.decisive->call.call().formula().name(), places,
                     explanation.decisive->step);
}

std::string size_text(const Judgement& judgement) {
  if (!judgement.ulps) return "none can be given";
  const double share = judgement.size.value_or(0);
  return fmt::format("a point must move by {} ulps to mend it{}", ulps_text(*judgement.ulps),
                     share > 0 ? fmt::format(", which is {} of the extent of the points involved",
                                             ulps_text(share))
                               : "");
}

}  // namespace

std::string case_markdown(const Case& failure, const Attempt& attempt) {
  const Algorithm algorithm = find_algorithm(failure.algorithm, failure.input.options);
  const Problem& problem = *algorithm.problem;
  const Judgement& judgement = attempt.judgement;
  const bool is_faulty = Grade::of(judgement).is_faulty();
  std::string text =
      fmt::format("# {}: {}\n\n", markdown_text(failure.algorithm), grade_text(judgement));
  const auto add_fact = [&](const char* name, const std::string& fact) {
    if (!fact.empty()) text += fmt::format("- **{}**: {}\n", name, markdown_text(fact));
  };
  add_fact("Program", failure.subject);
  add_fact("Kernel", failure.kernel);
  add_fact("Fault", judgement.message);
  add_fact("Harm", std::string(name_of(judgement.harm)));
  if (judgement.well_formed == false)
    add_fact("Form", "not well-formed, which is a topology failure at any size");
  if (is_faulty) add_fact("Size", size_text(judgement));
  if (is_faulty) add_fact("Likely cause", cause_of(failure, algorithm));
  for (const auto& [option, value] : failure.input.options)
    add_fact("Option", option + " " + value);
  if (failure.input.tolerance != usual_tolerance)
    add_fact("Tolerance", shortest_decimal(failure.input.tolerance));
  add_fact("Contract", failure.contract);

  text += fmt::format("\n## Input\n\nRows of {}, counted from 0:\n\n",
                      problem.schema_of(failure.input).columns) +
          code_block("text", case_in_format(failure, "rows"));
  text += "\n## What came back\n\n";
  if (attempt.answer) {
    text +=
        code_block("json", folded(failure.subject.empty()
                                      ? answer_text(*attempt.answer, failure.input, failure.kernel)
                                      : failure.answer));
  } else {
    text += failure.error.empty() ? "No answer.\n" : code_block("text", failure.error);
  }
  Input question = failure.input;
  if (attempt.answer)
    question.options.insert(attempt.answer->implied.begin(), attempt.answer->implied.end());
  if (!problem.accepts(question)) question = failure.input;
  const Attempt exact =
      run_unjudged(problem.default_for(question.options), question, FilteredKernel());
  if (exact.answer)
    text += "\n## An exact answer\n\n" +
            code_block("json", folded(answer_text(*exact.answer, question)));
  return text + "\nJudged in exact arithmetic on these doubles, by cocirc.\n";
}

}  // namespace cocirc::detail
