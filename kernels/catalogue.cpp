#include <algorithm>
#include <utility>

#include <cocirc/kernels/catalogue.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc {
namespace {

std::vector<KernelEntry>& known_kernels() {
  static std::vector<KernelEntry> catalogue = detail::built_in_kernels();
  return catalogue;
}

}  // namespace

const std::vector<KernelEntry>& kernel_catalogue() { return known_kernels(); }

void add_kernel(KernelEntry entry) {
  if (std::ranges::count(known_kernels(), entry.name, &KernelEntry::name) > 0)
    throw InputError("there is a kernel " + detail::in_quotes(entry.name) + " already");
  known_kernels().push_back(std::move(entry));
}

NamedKernel::NamedKernel(std::string_view name) {
  const std::size_t colon = name.find(':');
  const bool has_argument = colon != std::string_view::npos;
  const KernelEntry& entry =
      detail::find_named(kernel_catalogue(), "kernel", name.substr(0, colon));
  if (has_argument && entry.parameter.empty()) {
    throw InputError("kernel '" + entry.name + "' takes no argument");
  }
  if (!has_argument && !entry.parameter.empty()) {
    throw InputError("kernel '" + entry.name + "' needs an argument, as in '" + entry.name + ":" +
                     entry.example + "'");
  }
  exact_ = entry.exact || name == "called:filtered";
  evaluator_ = entry.make(has_argument ? name.substr(colon + 1) : "");
  if (name == "double") {
    fastest_ = DoubleKernel();
  } else if (name == "filtered") {
    fastest_ = FilteredKernel();
  } else {
    fastest_ = AnyKernel(*evaluator_);
  }
}

const detail::KernelVariant& detail::fastest(const NamedKernel& kernel) { return kernel.fastest_; }

}  // namespace cocirc
