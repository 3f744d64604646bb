#include <csignal>
#include <map>

#include <unistd.h>

#include <cocirc/experiments/io/line_file.hpp>
#include <cocirc/experiments/runner/worker_pool.hpp>
#include <cocirc/kernels/input_error.hpp>

#include "support/program.hpp"

namespace cocirc::test {
namespace {

class WorkerPool : public ProgramTest {
 protected:
  /// Twenty tasks in batches of five. Each that ends leaves a line, of which one is very long.
  bool run(const std::function<void(std::uint64_t)>& misbehave) {
    const detail::LineAppender file(path("ended"));
    return detail::run_in_workers({
        .count = 20,
        .workers = 2,
        .time_limit = 1,
        .batch_end = [](std::uint64_t task) { return task + 5; },
        .is_wanted = [](std::uint64_t task) { return task != 0; },
        .perform =
            [&](std::uint64_t task) {
              misbehave(task);
              return std::string(task == 7 ? 100'000 : 0, ' ') + std::to_string(task) + '\n';
            },
        .lost =
            [&](std::uint64_t task, Verdict verdict, double) {
              lost[task] = verdict;
              return std::string();
            },
        .save = [&](std::string_view lines) { file.append(lines); },
    });
  }

  std::map<std::uint64_t, Verdict> lost;
};

TEST_F(WorkerPool, ACrashOrAHangCostsOneTask) {
  EXPECT_TRUE(run([](std::uint64_t task) {
    if (task == 2) raise(SIGSEGV);
    if (task == 3) _exit(0);
    if (task == 11) sleep(100);
  }));
  EXPECT_EQ(lost, (std::map<std::uint64_t, Verdict>{
                      {2, Verdict::crashed}, {3, Verdict::crashed}, {11, Verdict::looped}}));
  EXPECT_EQ(ok("sort -n ended | xargs"), "1 4 5 6 7 8 9 10 12 13 14 15 16 17 18 19\n");
}

TEST_F(WorkerPool, TheJudgesTimeAndFaultsAreNotTheContestants) {
  EXPECT_TRUE(run([](std::uint64_t task) {
    if (task == 2 || task == 11) detail::stop_task_clock();
    if (task == 2) raise(SIGSEGV);
    if (task == 11) usleep(1'500'000);
    if (task == 12) sleep(100);
  }));
  EXPECT_EQ(lost,
            (std::map<std::uint64_t, Verdict>{{2, Verdict::unsupported}, {12, Verdict::looped}}));
}

TEST_F(WorkerPool, AnInterruptKeepsTheRecordsThatWereWaiting) {
  EXPECT_FALSE(run([](std::uint64_t task) {
    if (task != 4) return;
    kill(getppid(), SIGTERM);
    sleep(100);
  }));
  EXPECT_EQ(ok("sort -n ended | head -3 | xargs"), "1 2 3\n");
}

TEST_F(WorkerPool, ALackOfMemoryOrAKillFromOutsideIsNoVerdict) {
  for (const auto fail : {+[] { throw std::bad_alloc(); }, +[] { raise(SIGKILL); }}) {
    EXPECT_THAT([&] { run([&](std::uint64_t task) { task == 7 ? fail() : void(); }); },
                testing::ThrowsMessage<InputError>(testing::HasSubstr("memory")));
    EXPECT_TRUE(lost.empty());
  }
}

TEST_F(WorkerPool, BadInputStopsTheWork) {
  EXPECT_THROW(run([](std::uint64_t task) {
                 if (task == 7) throw InputError("no");
               }),
               InputError);
}

}  // namespace
}  // namespace cocirc::test
