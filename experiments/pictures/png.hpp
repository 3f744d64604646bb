#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>

namespace cocirc::detail {

/// The bytes of a PNG file. Pixels are 0xRRGGBB, row by row from the top.
std::string png_bytes(std::span<const std::uint32_t> pixels, std::size_t width);

}  // namespace cocirc::detail
