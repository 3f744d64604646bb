#include <cocirc/experiments/cli/case_options.hpp>
#include <cocirc/experiments/runner/manifest.hpp>
#include <cocirc/generators/generator.hpp>

namespace cocirc::detail {

int generate_command(Invocation& call) {
  const std::string& family =
      call.text("FAMILY", "a generator, with any parameters: grid-decimal:step=0.05,ulps=2");
  const std::uint64_t& n = call.whole("-n", std::nullopt, 0, most_rows, "how many rows");
  const std::uint64_t& seed = call.whole("--seed", 1, 0, UINT64_MAX, "1 by default");
  const std::string& queries = call.input_file("--queries", "also write query points to this file");
  const std::string& terms = contract_option(call);
  const std::string& output = call.output();
  call.parse();
  const auto real = [](const std::string& path) {
    std::error_code ignored;
    return std::filesystem::weakly_canonical(std::filesystem::absolute(path, ignored), ignored);
  };
  if (!queries.empty() && queries != "-" &&
      (real(queries) == real(output) || is_stored_result(queries)))
    throw InputError("--queries would replace " + queries + "; choose another file");
  const Generator generator(family);
  const Contract contract(terms);
  Input input{generator.generate(std::max<std::size_t>(n, contract.least_rows()), seed)};
  if (!queries.empty()) input.queries = generator.queries(input.items, seed);
  Random random(seed);
  input = contract.fitted(std::move(input), schema_of(generator), random);
  if (const std::string_view term = contract.broken_by(input, schema_of(generator)); !term.empty())
    throw InputError("these rows cannot be fitted to the contract's term '" + std::string(term) +
                     "'");
  write_file(output, [&](std::ostream& out) { write_rows(out, input.items); });
  if (!queries.empty())
    write_file(queries, [&](std::ostream& out) { write_rows(out, input.queries); });
  return exit_done;
}

}  // namespace cocirc::detail
