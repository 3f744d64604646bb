#include <cstdlib>

#include <sys/wait.h>

#include <cocirc/experiments/io/files.hpp>

#include "support/program.hpp"

namespace cocirc::test {

void ProgramTest::SetUp() {
  std::string name = (std::filesystem::temp_directory_path() / "cocirc-test-XXXXXX").string();
  ASSERT_NE(mkdtemp(name.data()), nullptr);
  directory_ = name;
}

void ProgramTest::TearDown() { std::filesystem::remove_all(directory_); }

Outcome ProgramTest::shell(const std::string& command) const {
  write(".command", command);
  setenv("COCIRC_TEST_DIRECTORY", directory_.c_str(), 1);
  setenv("COCIRC_TEST_PROGRAM", COCIRC_PROGRAM, 1);
  setenv("SOURCE", COCIRC_SOURCE, 1);
  const int status = std::system(
      R"(cd "$COCIRC_TEST_DIRECTORY" && PATH="${COCIRC_TEST_PROGRAM%/*}:$PATH" bash .command </dev/null >.out 2>.err)");
  return {WEXITSTATUS(status), read(".out"), read(".err")};
}

std::string ProgramTest::ok(const std::string& command) const {
  const Outcome outcome = shell(command);
  EXPECT_EQ(outcome.exit_code, 0) << command << '\n' << outcome.err;
  return outcome.out;
}

void ProgramTest::expect_rejected(const std::string& command, const std::string& cause) const {
  const Outcome outcome = shell(command);
  EXPECT_EQ(outcome.exit_code, 2) << command;
  EXPECT_EQ(outcome.out, "") << command;
  EXPECT_THAT(outcome.err, testing::HasSubstr(cause)) << command;
}

void ProgramTest::write(const std::string& name, const std::string& text) const {
  detail::write_file(path(name), text);
}

std::string ProgramTest::read(const std::string& name) const {
  return detail::read_file(path(name));
}

}  // namespace cocirc::test
