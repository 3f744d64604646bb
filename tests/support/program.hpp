#pragma once

#include <filesystem>
#include <string>

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace cocirc::test {

struct Outcome {
  int exit_code;
  std::string out;
  std::string err;

  [[nodiscard]] nlohmann::json json() const { return nlohmann::json::parse(out); }
};

/// Runs shell commands in a scratch directory, with the built `cocirc` on the path.
class ProgramTest : public testing::Test {
 protected:
  void SetUp() override;
  void TearDown() override;

  [[nodiscard]] Outcome shell(const std::string& command) const;

  /// The output of a command that must succeed.
  std::string ok(const std::string& command) const;  // NOLINT(modernize-use-nodiscard)

  /// Expects exit 2, nothing on standard output, and a message that holds `cause`.
  void expect_rejected(const std::string& command, const std::string& cause) const;

  void write(const std::string& name, const std::string& text) const;
  [[nodiscard]] std::string read(const std::string& name) const;
  [[nodiscard]] std::filesystem::path path(const std::string& name) const {
    return directory_ / name;
  }

 private:
  std::filesystem::path directory_;
};

}  // namespace cocirc::test
