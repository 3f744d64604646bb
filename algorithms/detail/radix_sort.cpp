#include <algorithm>
#include <array>
#include <numeric>

#include <cocirc/algorithms/detail/large_arrays.hpp>
#include <cocirc/algorithms/detail/radix_sort.hpp>

namespace cocirc::detail {

void radix_sort(std::vector<Keyed>& entries) {
  if (entries.size() < 256) {
    std::ranges::sort(entries, {},
                      [](Keyed entry) { return std::uint64_t{entry.key} << 32U | entry.item; });
    return;
  }
  constexpr unsigned digit_bits = 11;
  const auto digit = [](Keyed entry, unsigned pass) {
    return (entry.key >> (pass * digit_bits)) & ((1U << digit_bits) - 1);
  };
  std::array<std::array<Index, 1U << digit_bits>, 3> starts{};
  for (const Keyed entry : entries) {
    for (unsigned pass = 0; pass < 3; ++pass) ++starts[pass][digit(entry, pass)];
  }
  std::vector<Keyed> spare = large_vector<Keyed>(entries.size());
  for (unsigned pass = 0; pass < 3; ++pass) {
    std::exclusive_scan(starts[pass].begin(), starts[pass].end(), starts[pass].begin(), Index{0});
    for (const Keyed entry : entries) spare[starts[pass][digit(entry, pass)]++] = entry;
    entries.swap(spare);
  }
}

}  // namespace cocirc::detail
