#pragma once

#include <cocirc/experiments/diagnosis/inquiry.hpp>

namespace cocirc::detail {

/// Runs an outside program on changed inputs, and notes what each change does to its failure.
class Laboratory {
 public:
  /// All must outlive this.
  Laboratory(const Contestant& subject, const Input& input, const Contract& contract,
             Deadline deadline, Inquiry& inquiry)
      : subject_(subject),
        input_(input),
        schema_(subject.problem().schema_of(input)),
        domain_(subject.problem().domain_of(input)),
        contract_(contract),
        deadline_(deadline),
        inquiry_(inquiry) {}

  /// Tries make() so many times, and adds the outcome to the inquiry. It may give nothing.
  Experiment run(std::string change, int tries, const std::function<std::optional<Input>()>& make);

  /// The power of two from which on scaling in this direction mends the failure, to within a half.
  std::optional<double> scale_that_mends(int direction);

  /// Whether its answers stay the same when an input is rounded to floats, though the exact ones
  /// change, and are mostly right where floats suffice.
  bool reads_floats();

  [[nodiscard]] bool is_out_of_time() const { return is_out_of_time_; }

 private:
  /// Nothing if it was not judged.
  std::optional<Attempt> attempt(const Input& input);
  std::optional<bool> is_mended_on(const std::optional<Input>& changed);
  [[nodiscard]] std::optional<Input> scaled_by(double power) const;

  const Contestant& subject_;
  const Input& input_;
  Schema schema_;
  std::size_t domain_;
  const Contract& contract_;
  Deadline deadline_;
  Inquiry& inquiry_;
  bool is_out_of_time_ = false;
  int runs_ = 0;
  ProgressLine progress_;
};

}  // namespace cocirc::detail
