#pragma once

#include <string>

namespace cocirc::detail {

/// What made a result.
struct Provenance {
  std::string version;
  std::string commit;
  std::string compiler;
  std::string flags;
  std::string cpu;

  friend bool operator==(const Provenance&, const Provenance&) = default;
};

Provenance this_program();

}  // namespace cocirc::detail
