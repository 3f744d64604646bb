#pragma once

// The kernels that can be chosen by name at run time.

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include <cocirc/kernels/any_kernel.hpp>
#include <cocirc/kernels/double.hpp>
#include <cocirc/kernels/filtered.hpp>

namespace cocirc {

class NamedKernel;

namespace detail {

/// The three kernel types for which a method in the catalogue is compiled.
using KernelVariant = std::variant<DoubleKernel, FilteredKernel, AnyKernel>;

/// The compiled kernel if there is one, else the evaluator. The signs are the same.
const KernelVariant& fastest(const NamedKernel& kernel);

}  // namespace detail

struct KernelEntry {
  std::string name;
  std::string summary;
  /// Makes a fresh evaluator from the text after the colon. Throws InputError if that is bad.
  std::function<std::unique_ptr<Evaluator>(std::string_view argument)> make;
  /// How the argument is shown in help, as BITS in "mp:BITS". Empty if there is none.
  std::string parameter = {};
  /// An argument that works, for help and tests.
  std::string example = {};
  /// Whether every sign is the true one.
  bool exact = false;
};

const std::vector<KernelEntry>& kernel_catalogue();

namespace detail {
/// What the catalogue starts with.
std::vector<KernelEntry> built_in_kernels();
}  // namespace detail

/// Makes a kernel known by name. Call it before any is used. Throws InputError if the name is
/// taken.
void add_kernel(KernelEntry entry);

/// A kernel chosen by name, with its state. Make one for each run of an algorithm.
class NamedKernel {
 public:
  /// Throws InputError for an unknown name or a bad argument.
  explicit NamedKernel(std::string_view name);

  [[nodiscard]] bool is_exact() const { return exact_; }

  /// It lives as long as this object does.
  [[nodiscard]] Evaluator& evaluator() const& { return *evaluator_; }
  void evaluator() const&& = delete;

 private:
  friend const detail::KernelVariant& detail::fastest(const NamedKernel& kernel);

  bool exact_ = false;
  std::unique_ptr<Evaluator> evaluator_;
  detail::KernelVariant fastest_;
};

}  // namespace cocirc
