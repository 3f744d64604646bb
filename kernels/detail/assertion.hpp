// COCIRC_ASSERT(condition) states an invariant or a precondition. It is for what no wrong sign can
// break: a state that only an inexact kernel reaches throws Aborted, and bad input InputError.
//
// Like <cassert>, this header defines the macro afresh each time, as NDEBUG then stands.

#ifndef COCIRC_ASSERT

#include <cstdio>
#include <cstdlib>

namespace cocirc::detail {

[[noreturn, gnu::cold, gnu::noinline]] inline void fail_assertion(const char* file, int line,
                                                                  const char* condition) {
  std::fprintf(stderr, "%s:%d: assertion failed: %s\n", file, line, condition);
  std::abort();
}

}  // namespace cocirc::detail

#endif

#undef COCIRC_ASSERT
#ifdef NDEBUG
// The condition must still compile, but is not evaluated.
#define COCIRC_ASSERT(...) static_cast<void>(noexcept(static_cast<bool>(__VA_ARGS__)))
#else
#define COCIRC_ASSERT(...) \
  ((__VA_ARGS__) ? void() : ::cocirc::detail::fail_assertion(__FILE__, __LINE__, #__VA_ARGS__))
#endif
