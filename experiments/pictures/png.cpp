#include <stdexcept>
#include <vector>

#include <png.h>

#include <cocirc/experiments/pictures/png.hpp>

namespace cocirc::detail {

std::string png_bytes(std::span<const std::uint32_t> pixels, std::size_t width) {
  std::vector<png_byte> channels;
  for (const std::uint32_t pixel : pixels) {
    for (const unsigned shift : {16U, 8U, 0U})
      channels.push_back(static_cast<png_byte>(pixel >> shift));
  }
  png_image image{};
  image.version = PNG_IMAGE_VERSION;
  image.width = static_cast<png_uint_32>(width);
  image.height = static_cast<png_uint_32>(pixels.size() / width);
  image.format = PNG_FORMAT_RGB;
  png_alloc_size_t size = 2 * channels.size() + 1024;
  std::string bytes(size, '\0');
  if (png_image_write_to_memory(&image, bytes.data(), &size, 0, channels.data(), 0, nullptr) == 0) {
    throw std::runtime_error(std::string("cannot make a PNG: ") + image.message);
  }
  bytes.resize(size);
  return bytes;
}

}  // namespace cocirc::detail
