// cocirc._native: what the package's Python needs of the testbed. Nothing here is promised.

#include <pybind11/functional.h>
#include <pybind11/numpy.h>
#include <pybind11/stl.h>

#include <cocirc/algorithms/detail/large_arrays.hpp>
#include <cocirc/algorithms/failure.hpp>
#include <cocirc/experiments/cli/case_options.hpp>
#include <cocirc/experiments/diagnosis/hunt.hpp>
#include <cocirc/experiments/extend.hpp>
#include <cocirc/experiments/pictures/picture.hpp>
#include <cocirc/experiments/problems/delaunay/delaunay.hpp>
#include <cocirc/experiments/reports/formats.hpp>
#include <cocirc/experiments/runner/manifest.hpp>
#include <cocirc/experiments/runner/results.hpp>
#include <cocirc/experiments/trials/judgement_text.hpp>
#include <cocirc/experiments/trials/output.hpp>
#include <cocirc/generators/readers/reader.hpp>
#include <cocirc/kernels/detail/text.hpp>

#include "interruptible.hpp"

namespace cocirc::detail {
namespace {

namespace py = pybind11;
using Array = py::array_t<double, py::array::c_style | py::array::forcecast>;
using SharedInput = std::shared_ptr<const Input>;

Array array_of(const Rows& rows) {
  Array array({rows.size(), rows.width});
  double* next = array.mutable_data();
  for (std::size_t row = 0; row < rows.size(); ++row) {
    for (std::size_t column = 0; column < rows.width; ++column) *next++ = rows.at(row, column);
  }
  return array;
}

/// From a table of numbers, or from text in any form that a file may have.
Rows rows_in(const py::object& given, const std::vector<Schema>& schemas, const std::string& name) {
  const Schema& schema = schemas[0];
  if (py::isinstance<py::str>(given))
    return read_rows(SourceText(given.cast<std::string>(), name), schemas);
  const auto array = given.cast<Array>();
  if (array.size() == 0) return schema.no_rows();
  const auto width = static_cast<std::size_t>(array.shape(1));
  const auto own = std::ranges::find(schemas, width, &Schema::width);
  Rows rows = own != schemas.end() ? own->no_rows() : Rows{width};
  if (own == schemas.end() && (schema.columns != ring_rows.columns || width < 2 || width > 3))
    throw InputError(name + ", row 0: expected " + std::string(schema.columns) + ", found " +
                     std::to_string(width) + " numbers");
  const auto count = static_cast<std::size_t>(array.shape(0));
  if (count > most_rows)
    throw InputError(name + ": more than the limit of " + std::to_string(most_rows) + " rows");
  reserve_large(rows.points, count * rows.points_in_row());
  for (std::size_t row = 0; row < count; ++row) {
    const std::span numbers(array.data() + row * width, width);
    if (!std::ranges::all_of(numbers, [](double number) { return std::isfinite(number); }))
      throw InputError(name + ", row " + std::to_string(row) + ": a number is not finite");
    width == 2 ? rows.points.push_back({numbers[0], numbers[1]}) : rows.append(numbers);
  }
  return own != schemas.end() ? std::move(rows) : as_rings(rows);
}

/// An input of a problem, checked, which work on other threads may share.
struct Question {
  Question(const std::string& name, const py::object& rows, const py::object& queries,
           const Options& options, double tolerance)
      : algorithm(find_algorithm(name, options)) {
    const Problem& problem = *algorithm.problem;
    if (problem.takes_queries && queries.is_none())
      throw InputError(in_quotes(problem.name) + " needs queries");
    input = std::make_shared<Input>(
        Input{rows_in(rows, problem.schemas_for(options), "the input"),
              queries.is_none() ? Rows() : rows_in(queries, {point_rows}, "the queries"), options,
              1, tolerance});
    interruptibly(
        [&problem, given = input](const StopFlag& /*stop*/) { require_fit(problem, *given); });
  }

  Algorithm algorithm;
  SharedInput input;
};

/// Methods that are near linear keep their compiled kernel, and so cannot be stopped, but end soon.
std::unique_ptr<Answer> answer_to(const Question& question, const NamedKernel& kernel,
                                  const StopFlag& stop) {
  const Method& method = *question.algorithm.method;
  Stoppable stoppable(kernel.evaluator(), stop);
  const bool is_quick =
      method.complexity.power == 1 && !std::holds_alternative<AnyKernel>(fastest(kernel));
  Attempt attempt =
      run_unjudged(method, *question.input, is_quick ? fastest(kernel) : AnyKernel(stoppable));
  if (!attempt.answer)
    throw std::runtime_error(std::string(name_of(attempt.judgement.verdict)) + ": " +
                             attempt.judgement.message);
  return std::move(attempt.answer);
}

std::string solve_as(const Question& question, const std::string& kernel,
                     const std::string& format) {
  return interruptibly([=](const StopFlag& stop) {
    const Input& input = *question.input;
    if (format == "svg") {
      const Contestant contestant(question.algorithm, kernel);
      return picture_svg(contestant, input, contestant.attempt(input));
    }
    const NamedKernel named(kernel);
    const std::unique_ptr<Answer> answer = answer_to(question, named, stop);
    const Printing printing{*answer, input, AnyKernel(named.evaluator()),
                            [&] { return named.is_exact() && question.algorithm.method->sound; }};
    return written_text([&](std::ostream& out) {
      question.algorithm.problem->format(format).write(out, printing);
    });
  });
}

/// A view of the answer's own triangles.
py::array_t<std::int32_t> triangles_of(const Question& question, const std::string& kernel) {
  std::unique_ptr<Answer> answer = interruptibly(
      [=](const StopFlag& stop) { return answer_to(question, NamedKernel(kernel), stop); });
  const std::vector<Triangle>& triangles =
      dynamic_cast<const TrianglesAnswer&>(*answer).triangles();
  const py::capsule owner(answer.release(),
                          [](void* owned) { delete static_cast<Answer*>(owned); });
  return py::array_t<std::int32_t>({triangles.size(), std::size_t{3}},
                                   reinterpret_cast<const std::int32_t*>(triangles.data()), owner);
}

std::string judgement_of(const Question& question, const std::string& answer,
                         const std::string& terms) {
  return interruptibly([=](const StopFlag& /*stop*/) {
    const Problem& problem = *question.algorithm.problem;
    Input input = *question.input;
    const std::optional<Judgement> refusal = Contract(terms).impose(problem, input);
    const Attempt attempt = refusal ? unanswered(*refusal)
                                    : judge_output(problem, {answer, "the answer"}, input).attempt;
    return json_object(
        [&](JsonWriter& json) { write_members(json, attempt.judgement, attempt.accuracy); });
  });
}

/// ask(rows, queries) gives a status as from wait, or None if time ran out; and the output.
Contestant function_subject(const Problem& problem, const std::string& name,
                            const py::function& ask) {
  SubjectSpec spec{name, true};
  spec.function = std::make_shared<SubjectFunction>([&ask, &problem](const Input& input) {
    const py::gil_scoped_acquire held;
    if (PyErr_CheckSignals() != 0) throw py::error_already_set();
    auto [status, output] =
        ask(array_of(input.items),
            problem.takes_queries ? py::object(array_of(input.queries)) : py::none())
            .cast<std::pair<std::optional<int>, std::string>>();
    return ShellCommand::Reply{status ? ShellCommand::End::exited : ShellCommand::End::out_of_time,
                               status.value_or(0),
                               std::move(output),
                               {}};
  });
  return {problem, spec};
}

std::string minimal_case(const Contestant& subject, Case failure, const Judgement& judgement,
                         Deadline deadline) {
  std::ostream unheard(nullptr);
  make_minimal(subject, failure, judgement, deadline, unheard);
  return case_json(failure);
}

/// The case, if any, and how many inputs were judged.
std::pair<std::optional<std::string>, std::uint64_t> hunt_function(
    const std::string& problem, const std::string& name, const py::function& ask, double seconds,
    std::uint64_t seed, const std::string& contract, const std::string& least,
    const Options& options, double tolerance) {
  const Contestant subject = function_subject(*find_algorithm(problem).problem, name, ask);
  const py::gil_scoped_release released;
  const Deadline deadline(seconds);
  const Hunt result = hunt(subject, {0.9 * seconds,
                                     0.6 * seconds,
                                     seed,
                                     {},
                                     {},
                                     options,
                                     tolerance,
                                     harm_named(least),
                                     Contract(contract)});
  const std::uint64_t judged = result.generated + result.mutated - result.unsupported;
  if (result.finds.empty()) return {std::nullopt, judged};
  return {minimal_case(subject, result.finds[0].failure, result.finds[0].judgement, deadline),
          judged};
}

std::string shrink_function(const Question& question, const std::string& name,
                            const py::function& ask, double seconds, const std::string& terms) {
  const Contestant subject = function_subject(*question.algorithm.problem, name, ask);
  const py::gil_scoped_release released;
  const Contract contract(terms);
  Input input = *question.input;
  if (const std::optional<Judgement> refusal = contract.impose(subject.problem(), input))
    throw InputError(refusal->message);
  const Judgement judgement = subject.attempt(input).judgement;
  if (!Grade::of(judgement).is_faulty())
    throw InputError("nothing to shrink: the verdict is " + in_quotes(name_of(judgement.verdict)));
  Case failure = subject.case_of(std::move(input), Grade::of(judgement));
  failure.contract = contract.terms();
  return minimal_case(subject, std::move(failure), judgement, Deadline(seconds));
}

std::string case_as(const std::string& json, const std::string& format) {
  const Case failure = case_from(SourceText(json, "the case"));
  return format == "svg" ? case_svg(failure) : case_markdown(failure, stored_attempt(failure));
}

/// A line of JSON for each trial, old ones with the harm that their records tell.
std::string trials_in(const std::vector<std::string>& directories) {
  return interruptibly([=](const StopFlag& stop) {
    std::string lines;
    read_results({directories.begin(), directories.end()},
                 [&](const Suite& suite, std::size_t /*cell*/, const Trial& trial) {
                   if (stop) throw Stoppable::Stopped();
                   lines += trial_line(suite, trial);
                 });
    return lines;
  });
}

int run_program(const std::vector<std::string>& arguments) {
  std::vector<const char*> words;
  for (const std::string& argument : arguments) words.push_back(argument.c_str());
  return run_command_line(static_cast<int>(words.size()), words.data());
}

void define_module(py::module_& module) {
  py::register_local_exception_translator(
      [](std::exception_ptr thrown) {  // NOLINT(performance-unnecessary-value-param)
        try {
          if (thrown) std::rethrow_exception(thrown);
        } catch (const InputError& error) {
          PyErr_SetString(PyExc_ValueError, valid_utf8(error.what()).c_str());
        }
      });
  py::class_<Question>(module, "Question")
      .def(py::init<const std::string&, const py::object&, const py::object&, const Options&,
                    double>())
      .def("solve", solve_as)
      .def("triangles", triangles_of)
      .def("verify", judgement_of)
      .def("shrink", shrink_function);
  module.def("generate", [](const std::string& name, std::size_t n, std::uint64_t seed) {
    return array_of(
        interruptibly([=](const StopFlag& /*stop*/) { return Generator(name).generate(n, seed); }));
  });
  module.def("hunt", hunt_function);
  module.def("case_as", case_as);
  module.def("trials", trials_in);
  module.def("main", run_program);
  module.attr("version") = this_program().version;
  py::module_::import("atexit").attr("register")(
      py::cpp_function([] { abandoned_work().clear(); }));
}

}  // namespace
}  // namespace cocirc::detail

PYBIND11_MODULE(_native, module) { cocirc::detail::define_module(module); }
