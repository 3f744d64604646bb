#include <utility>

#include <cocirc/experiments/runner/contestant.hpp>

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

Attempt Contestant::attempt(const Input& input) const {
  if (is_subject()) return subject_->run_and_judge(input);
  return run_and_judge(method(), input, fastest(NamedKernel(kernel_)));
}

Case Contestant::case_of(Input input, Verdict verdict, std::string origin) const {
  return {is_subject() ? problem().name : method().name,
          kernel_,
          command_,
          verdict,
          std::move(input),
          std::move(origin)};
}

}  // namespace cocirc::detail
