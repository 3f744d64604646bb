#pragma once

#include <cstddef>
#include <vector>

namespace cocirc::detail {

/// A hint alone. With small pages, the first touch of a large array costs more than filling it.
void ask_for_huge_pages(void* memory, std::size_t bytes);

template <class Item>
void reserve_large(std::vector<Item>& items, std::size_t count) {
  items.reserve(count);
  ask_for_huge_pages(items.data(), count * sizeof(Item));
}

template <class Item>
std::vector<Item> large_vector(std::size_t count) {
  std::vector<Item> items;
  reserve_large(items, count);
  items.resize(count);
  return items;
}

}  // namespace cocirc::detail
