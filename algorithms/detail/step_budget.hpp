#pragma once

#include <cstddef>
#include <string>

#include <cocirc/algorithms/failure.hpp>

namespace cocirc::detail {

/// Counts steps rather than seconds, so a loop is found at the same point on every machine.
class StepBudget {
 public:
  StepBudget(std::size_t steps, const char* activity) : left_(steps), activity_(activity) {}

  void spend() {
    if (left_-- == 0) [[unlikely]] {
      give_up(activity_);
    }
  }

 private:
  [[noreturn, gnu::cold]] static void give_up(const char* activity) {
    throw Looped(std::string(activity) + " does not end");
  }

  std::size_t left_;
  const char* activity_;
};

}  // namespace cocirc::detail
