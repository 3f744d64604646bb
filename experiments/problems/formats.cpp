#include <cocirc/experiments/problems/formats.hpp>

namespace cocirc::detail {

Format json_format() {
  return {"json", [](std::ostream& out, const Printing& printing) {
            printing.answer.write_json(out, printing.input, printing.kernel);
          }};
}

}  // namespace cocirc::detail
