#include <algorithm>

#include <fmt/core.h>

#include <cocirc/experiments/cli/case_options.hpp>
#include <cocirc/experiments/cli/contestant_options.hpp>
#include <cocirc/experiments/cli/harm_options.hpp>
#include <cocirc/experiments/diagnosis/inquiry.hpp>
#include <cocirc/experiments/reports/formats.hpp>

namespace cocirc::detail {
namespace {

/// Of a subject's case, from what it stores unless a contestant is named.
std::string report_of(const Case& failure, const std::string& kernel, const SubjectSpec& subject) {
  if (!failure.subject.empty() && kernel.empty() && subject.command.empty())
    return case_markdown(failure, stored_attempt(failure));
  const Contestant contestant = contestant_for(failure, kernel, subject);
  const Attempt attempt = contestant.attempt(failure.input);
  Case again = contestant.case_of(failure.input, {});
  again.record(attempt);
  again.contract = failure.contract;
  if (contestant.is_subject())
    again.cause = inquire(contestant, again.input, Contract(again.contract)).reason;
  return case_markdown(again, attempt);
}

}  // namespace

int replay_command(Invocation& call) {
  const std::string& file = call.input_file("CASE", "a case file");
  const std::string& kernel = kernel_option(call);
  const SubjectOptions subject(call);
  const HarmOptions harm(call);
  std::vector<std::string> formats{"text", "json"};
  formats.insert(formats.end(), case_formats.begin(), case_formats.end());
  const OutputOptions output(call, formats);
  call.parse();
  Case failure = read_case(file);
  failure.input.tolerance = harm.tolerance(failure.input.tolerance);
  if (std::ranges::count(case_formats, output.format) > 0) {
    write_file(output.path, output.format == "md" ? report_of(failure, kernel, subject.spec())
                                                  : case_in_format(failure, output.format));
    return exit_done;
  }
  const Contestant contestant = contestant_for(failure, kernel, subject.spec());
  const Attempt attempt = contestant.attempt(failure.input);
  if (contestant.kernel() == failure.kernel && attempt.judgement.verdict != failure.grade.verdict)
    warn(fmt::format("the case records the verdict '{}'", name_of(failure.grade.verdict)));
  if (failure.grade.harm && !failure.grade.well_formed && attempt.answer &&
      contestant.kernel() == failure.kernel && attempt.judgement.verdict == failure.grade.verdict &&
      attempt.judgement.harm != failure.grade.harm && harm.tolerance(-1) < 0)
    warn(fmt::format("the case records the harm '{}', by an older rule",
                     name_of(failure.grade.harm.value_or(Harm::none))));
  output.print(attempt);
  return harm.exit_code(attempt.judgement);
}

}  // namespace cocirc::detail
