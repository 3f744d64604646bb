#include <cocirc/experiments/cli/case_options.hpp>
#include <cocirc/experiments/cli/harm_options.hpp>
#include <cocirc/experiments/cli/input_options.hpp>
#include <cocirc/experiments/cli/output_options.hpp>
#include <cocirc/experiments/trials/output.hpp>

namespace cocirc::detail {
namespace {

/// Another reading is taken without a flag only where the answer makes no sense as it stands.
Attempt judge_file(const Problem& problem, AnswerText answer, const Input& input) {
  if (const std::optional<Judgement> refusal = refusal_in(answer.text()))
    return unanswered(*refusal);
  JudgedOutput judged = judge_output(problem, answer, input);
  if (!judged.mended_by) return std::move(judged.attempt);
  const Reading other = *judged.mended_by;
  const std::string& invariant = judged.attempt.judgement.invariant;
  if (invariant != "bad-index" && invariant != "answer-count" && invariant != "malformed-answer" &&
      invariant != "dcel") {
    warn(answer.name() + ": if " + reading_text(other) + ", give" +
         (other.has_header ? " --answer-header" : "") +
         (other.counts_from_one ? " --from-one" : ""));
    return std::move(judged.attempt);
  }
  warn(answer.name() + ": took it that " + reading_text(other));
  answer.reading = other;
  return judge_output(problem, std::move(answer), input).attempt;
}

}  // namespace

int verify_command(Invocation& call) {
  const std::string& name = call.text("PROBLEM", "such as delaunay");
  InputOptions source(call);
  const std::string& answer_file = call.input_file(
      "ANSWER", "JSON or plain rows; or coordinates alone, as GeoJSON, WKT or nested arrays");
  const bool& from_one = call.flag("--from-one", "ANSWER counts from 1");
  const bool& has_header =
      call.flag("--answer-header", "ANSWER's first line is a count or a header");
  const std::string& terms = contract_option(call);
  const HarmOptions harm(call);
  const OutputOptions output(call);
  call.parse();
  const Problem& problem = *find_algorithm(name).problem;
  Input input = source.load(problem);
  input.tolerance = harm.tolerance(input.tolerance);
  AnswerText answer(read_file(answer_file), source_name(answer_file));
  answer.reading = {from_one, has_header};
  const std::optional<Judgement> refusal = Contract(terms).impose(problem, input);
  const Attempt attempt =
      refusal ? unanswered(*refusal) : judge_file(problem, std::move(answer), input);
  output.print(attempt);
  return harm.exit_code(attempt.judgement);
}

}  // namespace cocirc::detail
