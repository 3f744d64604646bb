#pragma once

// What the commands know of a problem. Every command works through these types alone.

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <cocirc/experiments/problems/formats.hpp>
#include <cocirc/experiments/problems/method.hpp>
#include <cocirc/experiments/problems/options.hpp>

namespace cocirc::detail {

class AnswerText;

/// A set of inputs that a problem takes.
struct Domain {
  Schema schema;
  /// Throws InputError, with the rows at fault, if the input breaks a precondition.
  void (*require)(const Input&) = [](const Input&) {};
  /// For any but the first of a problem: the term of a contract by which a subject takes it too.
  std::string_view term = {};
};

struct Problem {
  std::string name;
  /// From the narrowest. Each holds those before it, perhaps in rows of another schema.
  std::vector<Domain> domains;
  /// The first is the fastest sound one.
  std::vector<Method> methods;
  /// Reads what an outside program printed. Throws InputError if that is malformed.
  std::function<std::unique_ptr<Answer>(const AnswerText&, const Input&)> read_answer;
  /// Beside JSON.
  std::vector<Format> formats = {};
  std::vector<const ProblemOption*> options = {};
  bool takes_queries = false;
  /// What a picture shows; by default, the bounds of the input.
  Box (*view)(const Input&) = nullptr;
  /// For a picture that is filled: the true cells that reach into the view, as areas.
  std::vector<Mark> (*cells)(const Input&, const Box& view) = nullptr;
  /// If no certificate is known that is near linear on all inputs.
  bool has_slow_judge = false;

  /// That of the widest domain whose rows are written like those of the first.
  [[nodiscard]] const Schema& schema() const;

  /// What a reader may make of a file, from the narrowest.
  [[nodiscard]] std::vector<Schema> schemas_for(const Options& given) const;

  /// Nothing if none of them fits.
  [[nodiscard]] std::optional<Schema> schema_fitting(const Rows& rows,
                                                     const Options& given = {}) const;

  /// Throws InputError if none fits.
  [[nodiscard]] Schema schema_of(const Input& input) const;

  /// Whether a family's rows are within the domain of that number.
  [[nodiscard]] bool takes(const Schema& family, std::size_t domain = widest_domain) const;

  /// Throws InputError unless the input is within the domain of that number.
  void require_valid(const Input& input, std::size_t domain = widest_domain) const;
  [[nodiscard]] bool accepts(const Input& input, std::size_t domain = widest_domain) const;

  /// The number of the narrowest domain that holds a valid input.
  [[nodiscard]] std::size_t domain_of(const Input& input) const;

  /// The fastest sound method that handles the options.
  [[nodiscard]] const Method& default_for(const Options& given) const;

  /// Null if it has none of that name.
  [[nodiscard]] const ProblemOption* option(std::string_view option_name) const;

  /// Those among them that it has.
  [[nodiscard]] Options own_options(Options given) const;

  /// Throws InputError if it has none of that name.
  [[nodiscard]] Format format(std::string_view format_name) const;
};

inline Problem with_queries(Problem problem) {
  problem.takes_queries = true;
  return problem;
}

/// Throws InputError unless the rows, the options and the preconditions are the problem's.
void require_fit(const Problem& problem, const Input& input);

const std::vector<Problem>& problem_catalogue();

/// What the catalogue starts with.
std::vector<Problem> built_in_problems();

/// Adds a method to the problem that its name starts with. Throws InputError.
void add_method(Method method);

/// A method with its problem.
struct Algorithm {
  const Problem* problem;
  const Method* method;
};

/// Takes "problem/method" or a bare problem. Throws InputError.
Algorithm find_algorithm(std::string_view name, const Options& options = {});

/// Every option of every problem, once.
std::vector<const ProblemOption*> all_problem_options();

}  // namespace cocirc::detail
