#pragma once

#include <cstdint>
#include <filesystem>

#include <cocirc/experiments/runner/provenance.hpp>
#include <cocirc/experiments/runner/suite.hpp>

namespace cocirc::detail {

/// Trial t belongs to shard t mod count.
struct Shard {
  std::uint64_t index = 0;
  std::uint64_t count = 1;

  [[nodiscard]] bool holds(std::uint64_t trial) const { return trial % count == index; }
  [[nodiscard]] std::uint64_t size_among(std::uint64_t trials) const {
    return (trials + count - 1 - index) / count;
  }

  friend auto operator<=>(const Shard&, const Shard&) = default;
};

/// It lists every cell, so results stay readable whatever becomes of the catalogues.
struct Manifest {
  Suite suite;
  Shard shard;
  Provenance provenance;
};

void write_manifest(const std::filesystem::path& directory, const Manifest& manifest);

/// Throws InputError if it is missing, damaged or of a newer format.
Manifest read_manifest(const std::filesystem::path& directory);

}  // namespace cocirc::detail
