#include <cocirc/experiments/io/geojson.hpp>
#include <cocirc/experiments/problem.hpp>
#include <cocirc/kernels/input_error.hpp>

namespace cocirc::detail {

void Answer::write_geojson(std::ostream& out, const Input& input,
                           const AnyKernel& /*kernel*/) const {
  write_features(out, marks(input, Frame()));
}

void Answer::write_triangles(std::ostream& /*out*/) const {
  throw InputError("--format triangles is for 'delaunay'");
}

}  // namespace cocirc::detail
