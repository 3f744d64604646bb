#pragma once

#include <span>
#include <string_view>

namespace cocirc::detail {

struct BuiltInSuite {
  std::string_view name;
  std::string_view text;
};

std::span<const BuiltInSuite> built_in_suites();

}  // namespace cocirc::detail
