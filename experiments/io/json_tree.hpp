#pragma once

#include <string>

#include <nlohmann/json.hpp>

namespace cocirc::detail {

using Json = nlohmann::ordered_json;

/// Indented, with a final newline.
inline std::string pretty(const Json& json) {
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace cocirc::detail
