#pragma once

#include <cstddef>
#include <memory>
#include <string_view>
#include <vector>

#include <cocirc/experiments/reports/document.hpp>
#include <cocirc/experiments/runner/trial_log.hpp>

namespace cocirc {
struct Input;

namespace detail {

struct Attempt;
class Contestant;
struct Results;

/// One way to look at the trials of a suite, chosen in its `tables`.
class Study {
 public:
  Study() = default;
  Study(const Study&) = delete;
  Study& operator=(const Study&) = delete;
  virtual ~Study() = default;

  /// Sees each trial once, in any order. Needed only for what the tallies do not keep.
  virtual void add(const Suite& /*suite*/, std::size_t /*cell*/, const Trial& /*trial*/) {}
  virtual void write(const Results& results, Document& document) const = 0;
};

/// Adds measures to a trial that has just been judged. Its time is not counted.
using Probe = void (*)(const Contestant&, const Input&, const Attempt&, Trial&);

/// The answer's counts, by their names.
void probe_counts(const Contestant& contestant, const Input& input, const Attempt& attempt,
                  Trial& trial);
/// "answer": a hash of the combinatorial answer.
void probe_answer(const Contestant& contestant, const Input& input, const Attempt& attempt,
                  Trial& trial);
/// From a second run in lockstep with `exact`: "PREDICATE.calls", ".true-zeros", ".false-zeros",
/// ".missed-zeros", ".opposite" and ".by-STAGE".
void probe_signs(const Contestant& contestant, const Input& input, const Attempt& attempt,
                 Trial& trial);

/// "sampling.adaptive", the points that the method used; "sampling.even", the points with which
/// even samples first give the true topology, if they do.
void probe_sampling(const Contestant& contestant, const Input& input, const Attempt& attempt,
                    Trial& trial);

struct StudyEntry {
  std::string_view name;
  std::string_view summary;
  std::unique_ptr<Study> (*make)();
  Probe probe = nullptr;
  /// Whether it needs neither a probe nor `add`, so that any results can show it.
  bool from_tallies = false;
};

const std::vector<StudyEntry>& study_catalogue();

std::unique_ptr<Study> failure_study();
std::unique_ptr<Study> rate_study();
std::unique_ptr<Study> sign_study();
std::unique_ptr<Study> stage_study();
std::unique_ptr<Study> degeneracy_study();
std::unique_ptr<Study> agreement_study();
std::unique_ptr<Study> euler_study();
std::unique_ptr<Study> scaling_study();
std::unique_ptr<Study> severity_study();
std::unique_ptr<Study> count_study();
std::unique_ptr<Study> sampling_study();

}  // namespace detail
}  // namespace cocirc
