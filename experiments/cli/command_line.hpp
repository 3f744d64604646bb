#pragma once

namespace cocirc {

/// The whole program: returns its exit code.
int run_command_line(int argc, const char* const* argv);

}  // namespace cocirc
