#pragma once

// How a method stops when inexact signs have led it astray.

#include <stdexcept>

namespace cocirc {

/// The method met a state that exact signs cannot produce.
class Aborted : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The method took more steps than exact signs can need.
class Looped : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace cocirc
