#include <fstream>

#include <cocirc/experiments/runner/provenance.hpp>

#include "build_facts.hpp"

namespace cocirc::detail {
namespace {

std::string processor_name() {
  std::ifstream info("/proc/cpuinfo");
  for (std::string line; std::getline(info, line);) {
    const std::size_t colon = line.find(": ");
    if (line.starts_with("model name") && colon != std::string::npos) return line.substr(colon + 2);
  }
  return "unknown";
}

}  // namespace

Provenance this_program() {
  return {COCIRC_VERSION, COCIRC_COMMIT, COCIRC_COMPILER, COCIRC_FLAGS, processor_name()};
}

}  // namespace cocirc::detail
