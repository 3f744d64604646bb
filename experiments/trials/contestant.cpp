#include <utility>

#include <cocirc/experiments/check.hpp>
#include <cocirc/experiments/trials/contestant.hpp>
#include <cocirc/kernels/input_error.hpp>

namespace cocirc::detail {

Contestant::Contestant(Algorithm algorithm, std::string kernel)
    : algorithm_(algorithm), kernel_(std::move(kernel)) {
  const NamedKernel check(kernel_);
}

Contestant::Contestant(const Problem& problem, const SubjectSpec& spec)
    : algorithm_{&problem, &problem.methods.front()},
      command_(spec.command),
      subject_(std::make_unique<Subject>(problem, spec)) {}

std::string Contestant::description() const {
  return is_subject() ? problem().name + " by " + command_ : method().name + " under " + kernel_;
}

Attempt Contestant::attempt(const Input& input, BeforeJudging before_judging) const {
  if (is_subject()) return subject_->run_and_judge(input, before_judging);
  const NamedKernel kernel(kernel_);
  Attempt attempt = run_and_judge(method(), input, fastest(kernel), before_judging);
  add_accuracy(attempt, input, kernel);
  return attempt;
}

std::optional<Judgement> Contestant::showing(const Bug& bug, const Input& input) const {
  Attempt found;
  if (is_subject()) {
    found = attempt(input);
  } else {
    const NamedKernel kernel(kernel_);
    found = run_and_judge(method(), input, fastest(kernel));
    if (found.judgement.verdict == bug.grade.verdict) add_accuracy(found, input, kernel);
  }
  return bug.is_shown_by(found.judgement) ? std::optional(std::move(found.judgement))
                                          : std::nullopt;
}

Case Contestant::case_of(Input input, Grade grade, std::string origin) const {
  return {is_subject() ? problem().name : method().name,
          kernel_,
          command_,
          grade,
          std::move(input),
          std::move(origin)};
}

}  // namespace cocirc::detail

namespace cocirc {
namespace {

Judgement judge_once(const detail::Contestant& contestant, const Input& input) {
  detail::require_fit(contestant.problem(), input);
  return contestant.attempt(input).judgement;
}

}  // namespace

Judgement check(const std::string& algorithm, const Input& input, const std::string& kernel) {
  if (input.threads > 1 && kernel != "filtered")
    throw InputError("more than one thread needs the kernel 'filtered'");
  return judge_once({detail::find_algorithm(algorithm, input.options), kernel}, input);
}

Judgement check_subject(const std::string& problem, const Input& input,
                        const std::string& command) {
  return judge_once({*detail::find_algorithm(problem).problem, detail::SubjectSpec{command}},
                    input);
}

}  // namespace cocirc
