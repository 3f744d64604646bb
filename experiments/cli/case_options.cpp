#include <fmt/core.h>

#include <cocirc/experiments/cli/case_options.hpp>
#include <cocirc/experiments/diagnosis/inquiry.hpp>
#include <cocirc/experiments/reports/formats.hpp>
#include <cocirc/experiments/trials/judgement_text.hpp>

namespace cocirc::detail {
namespace {

std::vector<std::string> json_and_case_formats() {
  std::vector<std::string> formats = case_formats;
  formats.insert(formats.begin(), "json");
  return formats;
}

}  // namespace

const std::string& contract_option(Invocation& call) {
  return call.text("--contract",
                   "what inputs must keep, joined by commas: distinct, float32, integers, "
                   "not-collinear, min-rows=N, range=R, apart=D; holes and shared-ends allow more; "
                   "accuracy=D makes faults up to D tiny");
}

Attempt make_minimal(const Contestant& contestant, Case& failure, const Judgement& judgement,
                     Deadline deadline, std::ostream& log) {
  const Contract contract(failure.contract);
  // Each run that shows a hang takes the whole time limit.
  const bool is_too_slow = judgement.invariant == "time-limit" && deadline.left() < HUGE_VAL;
  const double for_shrinking = deadline.left() * (contestant.is_subject() ? 0.7 : 1);
  const std::size_t rows = failure.input.items.size();
  const Shrunk shrunk =
      shrink(contestant, failure.input, judgement,
             {usual_restarts(contestant), contract, Deadline(is_too_slow ? 0 : for_shrinking)});
  failure.input = shrunk.input;
  if (!failure.origin.empty() && shrunk.runs > 0) failure.origin += ", shrunk";
  Attempt last = is_too_slow ? unanswered(judgement) : contestant.attempt(failure.input);
  if (Bug(judgement).is_shown_by(last.judgement)) {
    failure.record(last);
  } else {
    warn("the failure does not repeat, so the case may not be minimal, or fail at all");
  }
  log << fmt::format("Shrunk from {} to {} rows in {} runs{}:\n{}", rows,
                     failure.input.items.size(), shrunk.runs,
                     shrunk.is_minimal ? "" : ", when time ran out; `shrink` goes on from the case",
                     judgement_text(last.judgement));
  if (!contestant.is_subject()) return last;
  if (failure.input.items.size() == 0)
    warn("the subject fails even without input; see whether its command is right");
  if (!deadline.has_passed() && judgement.invariant != "time-limit")
    failure.cause = inquire(contestant, failure.input, contract, deadline).reason;
  if (!failure.cause.empty()) log << "Likely cause: " << failure.cause << '\n';
  return last;
}

CaseOutput::CaseOutput(Invocation& call)
    : OutputOptions(call, json_and_case_formats(),
                    "save the case here; --format then prints it as well") {}

void CaseOutput::save(const Case& failure, const Attempt& attempt) const {
  if (!path.empty()) write_file(path, case_json(failure));
  if (path.empty() || !format.empty())
    write_file("",
               format == "md" ? case_markdown(failure, attempt) : case_in_format(failure, format));
}

}  // namespace cocirc::detail
