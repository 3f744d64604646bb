#pragma once

#include <cstdint>
#include <vector>

#include <cocirc/kernels/point.hpp>

namespace cocirc::detail {

struct Keyed {
  std::uint32_t key;
  Index item;
};

/// By key, in linear time. Given entries in rising order of item, equal keys stay so.
void radix_sort(std::vector<Keyed>& entries);

}  // namespace cocirc::detail
