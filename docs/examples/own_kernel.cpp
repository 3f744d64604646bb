// cocirc with one more kernel: try `own_kernel hunt voronoi/fortune --kernel long-double`.
#include <memory>
#include <vector>

#include <cocirc/experiments/extend.hpp>

namespace {

class LongDouble final : public cocirc::Evaluator {
 public:
  cocirc::Sign sign(const cocirc::Call& call) override { return cocirc::sign_of(evaluate(call)); }
  double value(const cocirc::Call& call) override { return static_cast<double>(evaluate(call)); }

 private:
  long double evaluate(const cocirc::Call& call) {
    return call.formula().run(call.operands(), registers_,
                              [](const auto& result) { return cocirc::rounded_value(result); });
  }

  std::vector<long double> registers_;
};

}  // namespace

int main(int argc, char** argv) {  // NOLINT(bugprone-exception-escape)
  cocirc::add_kernel({"long-double", "the formulas in long double",
                      [](std::string_view) { return std::make_unique<LongDouble>(); }});
  return cocirc::run_command_line(argc, argv);
}
