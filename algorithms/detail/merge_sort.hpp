#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include <cocirc/kernels/detail/assertion.hpp>

namespace cocirc::detail {

/// A stable sort that stays in bounds and ends even if `less` contradicts itself, which std::sort
/// does not promise. On sorted items it makes n - 1 comparisons.
template <class Item, class Less>
void merge_sort(std::vector<Item>& items, const Less& less) {
  const std::size_t count = items.size();
  std::vector<Item> left;
  for (std::size_t width = 1; width < count; width *= 2) {
    for (std::size_t start = 0; start + width < count; start += 2 * width) {
      std::size_t right = start + width;
      if (!less(items[right], items[right - 1])) continue;
      const std::size_t end = std::min(count, right + width);
      left.assign(items.data() + start, items.data() + right);
      std::size_t out = start;
      for (const Item& item : left) {
        while (right < end && less(items[right], item)) items[out++] = items[right++];
        items[out++] = item;
      }
      // The rest of the right run is in its place already.
      COCIRC_ASSERT(out == right);
    }
  }
}

}  // namespace cocirc::detail
