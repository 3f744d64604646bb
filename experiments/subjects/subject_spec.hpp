#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cocirc::detail {

struct SubjectSpec {
  std::string command;
  /// One process serves many inputs; a line "end" follows each input and each answer.
  bool persistent = false;
  /// For each input. Zero means 10 s, and 1 s more for every 10,000 rows.
  double seconds = 0;
  std::uint64_t memory_mib = 4096;
  /// What a peer says that it is.
  std::string version = {};

  friend bool operator==(const SubjectSpec&, const SubjectSpec&) = default;
};

/// The adapters for other libraries that come with cocirc.
struct Peer {
  std::string_view name;
  std::string_view command;
  std::string_view package;
};

const std::vector<Peer>& peer_catalogue();

/// Nothing if the adapter was not built.
std::optional<SubjectSpec> find_peer(const Peer& peer);

/// The search path, led by the directory of this program, where the adapters are.
std::string path_with_peers();

}  // namespace cocirc::detail
