#include <algorithm>

#include <cocirc/experiments/judge/judgement.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc {

std::string_view name_of(Verdict verdict) {
  return detail::verdict_names[static_cast<std::size_t>(verdict)];
}

Verdict verdict_named(std::string_view name) {
  const auto& names = detail::verdict_names;
  const auto* const found = std::ranges::find(names, name);
  if (found == names.end()) detail::reject_name("verdict", name, {names.begin(), names.end()});
  return static_cast<Verdict>(found - names.begin());
}

}  // namespace cocirc
