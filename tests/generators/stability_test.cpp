// Stored results name their inputs by generator, n and seed, so a family may never change.

#include <bit>
#include <fstream>
#include <map>

#include <cocirc/generators/generator.hpp>

#include "support/methods.hpp"
#include "support/property.hpp"

namespace cocirc::test {
namespace {

std::uint64_t fingerprint(const std::string& family) {
  std::uint64_t hash = 0;
  for (const std::string modifiers : {"", ":rotate=33,dx=0.1,scale=3,ulps=5"}) {
    const Rows rows = Generator(family + modifiers).generate(100, 12345);
    for (std::size_t row = 0; row < rows.size(); ++row) {
      for (const double number : rows.row(row))
        hash = detail::combine(hash, std::bit_cast<std::uint64_t>(number));
    }
  }
  return hash;
}

TEST(Families, GiveTheBitsThatTheyAlwaysGave) {
  std::map<std::string, std::uint64_t> recorded;
  std::ifstream file(source_path("tests/data/family_fingerprints.txt"));
  for (std::string name; file >> name;) file >> recorded[name];
  for (const detail::Family& family : detail::family_catalogue()) {
    const std::string name(family.name);
    EXPECT_EQ(recorded[name], fingerprint(name))
        << "computed: " << name << ' ' << fingerprint(name);
  }
}

}  // namespace
}  // namespace cocirc::test
