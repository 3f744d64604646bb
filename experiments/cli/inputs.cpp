#include <cocirc/experiments/cli/commands.hpp>
#include <cocirc/experiments/io/files.hpp>
#include <cocirc/generators/generator.hpp>
#include <cocirc/generators/readers/reader.hpp>

namespace cocirc::detail {

Input load_input(const Arguments& arguments, const Algorithm& algorithm) {
  Input input{
      read_rows(read_file(arguments.file), source_name(arguments.file), algorithm.problem->shape)};
  input.threads = arguments.threads;
  return input;
}

int generate_command(const Arguments& arguments) {
  const Rows rows = Generator(arguments.name).generate(arguments.n, arguments.seed);
  write_file(arguments.output, [&](std::ostream& out) { write_rows(out, rows); });
  return exit_done;
}

}  // namespace cocirc::detail
