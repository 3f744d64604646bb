#include <cocirc/experiments/io/json_writer.hpp>
#include <cocirc/experiments/problems/answer.hpp>

namespace cocirc::detail {

Accuracy Answer::accuracy(const Input& /*input*/, AnyKernel /*kernel*/) const { return {}; }

void Answer::write_json(std::ostream& out, const Input& input, AnyKernel kernel) const {
  JsonWriter json(out);
  json.object([&] { write_members(json, input, kernel); });
}

}  // namespace cocirc::detail
