#include <memory>

#if __has_include(<sys/mman.h>)
#include <sys/mman.h>
#endif

#include <cocirc/algorithms/detail/large_arrays.hpp>

namespace cocirc::detail {

void ask_for_huge_pages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  constexpr std::size_t huge_page = std::size_t{2} << 20U;
  if (std::align(huge_page, huge_page, memory, bytes) != nullptr)
    madvise(memory, bytes - bytes % huge_page, MADV_HUGEPAGE);
#endif
}

}  // namespace cocirc::detail
