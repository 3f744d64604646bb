#include <cocirc/experiments/check.hpp>
#include <cocirc/experiments/runner/contestant.hpp>
#include <cocirc/kernels/input_error.hpp>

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
