#pragma once

#include <boost/multiprecision/gmp.hpp>

namespace cocirc::detail {

/// For the judges that compute apart from the kernels.
using Fraction = boost::multiprecision::number<boost::multiprecision::gmp_rational,
                                               boost::multiprecision::et_off>;

}  // namespace cocirc::detail
