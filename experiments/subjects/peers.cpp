#include <cstdlib>
#include <filesystem>

#include <cocirc/experiments/subjects/child_process.hpp>
#include <cocirc/experiments/subjects/subject_spec.hpp>
#include <cocirc/generators/readers/source_text.hpp>

namespace cocirc::detail {

const std::vector<Peer>& peer_catalogue() {
  static const std::vector<Peer> catalogue{
      {"cgal-epick", "cocirc-peer-cgal epick", "libcgal-dev"},
      {"cgal-gmpq", "cocirc-peer-cgal gmpq", "libcgal-dev"},
      {"cgal-double", "cocirc-peer-cgal double", "libcgal-dev"},
      {"cgal-segments", "cocirc-peer-cgal-segments", "libcgal-dev"},
      {"qhull", "cocirc-peer-qhull", "libqhull-dev"},
      {"geos", "cocirc-peer-geos", "libgeos-dev"},
      {"boost-polygon", "cocirc-peer-boost", "libboost-dev"},
  };
  return catalogue;
}

std::string path_with_peers() {
  std::error_code ignored;
  const std::string beside = std::filesystem::read_symlink("/proc/self/exe", ignored).parent_path();
  const char* const inherited = std::getenv("PATH");
  return (beside.empty() ? "" : beside + ":") +
         (inherited != nullptr ? inherited : "/usr/bin:/bin");
}

std::optional<SubjectSpec> find_peer(const Peer& peer) {
  SubjectSpec spec{std::string(peer.command), true};
  const ChildProcess::Reply reply =
      ChildProcess(spec.command + " --version", {{"PATH", path_with_peers()}},
                   spec.memory_mib << 20U)
          .exchange({}, 30, 4096);
  if (reply.end != ChildProcess::End::exited || reply.status != 0) return std::nullopt;
  spec.version = trimmed(reply.output);
  return spec;
}

}  // namespace cocirc::detail
