#pragma once

#include <stdexcept>

namespace cocirc {

/// A bad call or bad input. The message names the place and the cause.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace cocirc
