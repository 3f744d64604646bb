#include <cmath>
#include <string>

#include <cocirc/algorithms/generalised/circles.hpp>
#include <cocirc/kernels/input_error.hpp>

namespace cocirc::detail {

void require_usable(const Circles& circles) {
  if (circles.sizes.size() != circles.centres.size()) {
    throw InputError("there are " + std::to_string(circles.centres.size()) + " centres, but " +
                     std::to_string(circles.sizes.size()) + " radii");
  }
  for (std::size_t row = 0; row < circles.sizes.size(); ++row) {
    const double size = circles.sizes[row];
    if (!std::isfinite(size) || (size < 0 && !circles.sizes_are_weights))
      throw InputError("row " + std::to_string(row) +
                       " has a radius that is negative or not finite");
  }
}

}  // namespace cocirc::detail
