#include <cocirc/experiments/cli/command_line.hpp>

int main(int argc, char** argv) { return cocirc::run_command_line(argc, argv); }
