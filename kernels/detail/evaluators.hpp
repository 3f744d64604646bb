#pragma once

// Each takes the text after the kernel's colon, and throws InputError if that is bad.

#include <memory>
#include <string>
#include <string_view>

#include <cocirc/kernels/any_kernel.hpp>

namespace cocirc::detail {

template <class PlainEvaluator>
std::unique_ptr<Evaluator> make_plain(std::string_view /*argument*/) {
  return std::make_unique<PlainEvaluator>();
}

std::unique_ptr<Evaluator> make_multiprecision(std::string_view bits);
std::unique_ptr<Evaluator> make_epsilon(std::string_view tolerance);
std::unique_ptr<Evaluator> make_textbook(std::string_view /*unused*/);
std::unique_ptr<Evaluator> make_noisy(std::string_view probability_and_seed);
std::unique_ptr<Evaluator> make_called(std::string_view kernel);
std::unique_ptr<Evaluator> make_fused(std::string_view /*unused*/);
std::unique_ptr<Evaluator> make_x87(std::string_view /*unused*/);
std::unique_ptr<Evaluator> make_double_double(std::string_view /*unused*/);
std::unique_ptr<Evaluator> make_stochastic(std::string_view seed);
std::unique_ptr<Evaluator> make_interval(std::string_view /*unused*/);
std::unique_ptr<Evaluator> make_expansion(std::string_view /*unused*/);

/// The formula's true value in decimal, to 17 digits, however far outside the range of doubles.
std::string exact_value_text(const Call& call);

}  // namespace cocirc::detail
