#include <algorithm>
#include <array>
#include <atomic>
#include <chrono>
#include <cmath>
#include <csignal>
#include <memory>
#include <span>
#include <vector>

#include <fmt/core.h>
#include <poll.h>
#include <sched.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cocirc/experiments/io/files.hpp>
#include <cocirc/experiments/io/memory.hpp>
#include <cocirc/experiments/io/process.hpp>
#include <cocirc/experiments/io/progress.hpp>
#include <cocirc/experiments/runner/worker_pool.hpp>
#include <cocirc/kernels/input_error.hpp>

namespace cocirc::detail {
namespace {

constexpr std::array stop_signals{SIGINT, SIGTERM, SIGHUP};
constexpr const char* out_of_memory =
    "out of memory; finished trials are saved, and the same command resumes";
volatile std::sig_atomic_t stop_requested = 0;

double clock_seconds() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

/// What a worker shows its parent. It outlives the worker, and tells the next one where to go on.
struct alignas(64) Slot {
  std::atomic<std::uint64_t> task = 0;
  std::atomic<std::uint64_t> batch_end = 0;
  std::atomic<std::uint64_t> ended = 0;
  std::atomic<double> started = 0;  // zero between tasks
  std::atomic<bool> is_off_clock = false;
  std::array<char, 1024> error{};
  std::atomic<std::size_t> unsaved = 0;  // the length of `records` in use
  std::array<char, 32768> records{};
};

/// Set in a worker alone.
Slot* own_slot = nullptr;

/// Objects that forked processes share.
template <class Object>
class Shared {
 public:
  explicit Shared(std::size_t count) {
    void* const memory = mmap(nullptr, count * sizeof(Object), PROT_READ | PROT_WRITE,
                              MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED) throw_system_error("cannot share memory with the workers");
    objects_ = {static_cast<Object*>(memory), count};
    std::uninitialized_value_construct(objects_.begin(), objects_.end());
  }
  Shared(const Shared&) = delete;
  Shared& operator=(const Shared&) = delete;
  ~Shared() { munmap(objects_.data(), objects_.size_bytes()); }

  Object& operator[](std::size_t i) const { return objects_[i]; }

 private:
  std::span<Object> objects_;
};

class Pool {
 public:
  explicit Pool(const Workload& workload)
      : workload_(workload), slots_(workload.workers), workers_(workload.workers) {
    stop_requested = 0;
    for (std::size_t i = 0; i < stop_signals.size(); ++i) {
      old_handlers_[i] = std::signal(stop_signals[i], [](int) { stop_requested = 1; });
      if (old_handlers_[i] == SIG_IGN) std::signal(stop_signals[i], SIG_IGN);  // as under nohup
    }
  }
  Pool(const Pool&) = delete;
  Pool& operator=(const Pool&) = delete;

  ~Pool() {
    workers_.clear();
    for (std::size_t i = 0; i < stop_signals.size(); ++i)
      std::signal(stop_signals[i], old_handlers_[i]);
  }

  bool run() {
    for (std::size_t i = 0; i < workers_.size(); ++i) start(i);
    while (std::ranges::any_of(workers_, [](const Worker& w) { return w.process != nullptr; })) {
      std::vector<pollfd> lifelines;
      lifelines.reserve(workers_.size());
      for (const Worker& worker : workers_) lifelines.push_back({worker.lifeline.get(), POLLIN, 0});
      poll(lifelines.data(), lifelines.size(), 100);
      const double turn_before = std::exchange(last_turn_, clock_seconds());
      if (last_turn_ - turn_before > 1) woken_ = last_turn_;
      if (stop_requested != 0) {
        stop();
        return false;
      }
      std::uint64_t ended = 0;
      for (std::size_t i = 0; i < workers_.size(); ++i) {
        if (lifelines[i].revents != 0) {
          bury(i);
        } else {
          enforce_time_limit(i);
        }
        ended += slots_[i].ended;
      }
      if (ended > 0) progress_.show([&] { return progress_text(ended); });
    }
    return true;
  }

 private:
  struct Worker {
    std::unique_ptr<Process> process;
    Descriptor lifeline;  // closes when the worker dies
    std::uint64_t overdue_task = UINT64_MAX;
    std::uint64_t retried_task = UINT64_MAX;
  };

  void stop() {
    for (Worker& worker : workers_) worker.process.reset();
    for (std::size_t i = 0; i < workers_.size(); ++i) save_records(slots_[i]);
  }

  [[noreturn]] void give_up(const char* cause) {
    stop();
    throw InputError(cause);
  }

  [[nodiscard]] std::string progress_text(std::uint64_t ended) const {
    const std::uint64_t done = workload_.ended_before + ended;
    const std::uint64_t total = workload_.total;
    const long left = std::lround((clock_seconds() - start_) * static_cast<double>(total - done) /
                                  static_cast<double>(ended));
    return fmt::format("{} of {} {} ({}%), about {}:{:02}:{:02} left", done, total, workload_.unit,
                       100 * done / total, left / 3600, left / 60 % 60, left % 60);
  }

  /// By the slot's worker, or by the parent once that is dead.
  void save_records(Slot& slot) const {
    if (slot.unsaved > 0) workload_.save({slot.records.data(), slot.unsaved});
    slot.unsaved = 0;
  }

  void keep_record(Slot& slot, std::string_view record) const {
    if (record.size() > slot.records.size() - slot.unsaved) {
      save_records(slot);
      workload_.save(record);
      return;
    }
    slot.unsaved += record.copy(slot.records.data() + slot.unsaved, record.size());
  }

  void start(std::size_t i) {
    Pipe pipe;
    const pid_t parent = getpid();
    workers_[i].process = std::make_unique<Process>([&] {
      prctl(PR_SET_PDEATHSIG, SIGKILL);
      if (getppid() == parent) work(slots_[i]);
    });
    workers_[i].lifeline = std::move(pipe.read_end);
  }

  bool take_batch(Slot& slot) const {
    std::uint64_t first = next_task_[0];
    do {
      if (first >= workload_.count) return false;
    } while (!next_task_[0].compare_exchange_weak(first, workload_.batch_end(first)));
    slot.task = first;
    slot.batch_end = workload_.batch_end(first);
    return true;
  }

  /// What a method throws is a verdict already, so any exception here is the testbed's own.
  void work(Slot& slot) const {
    constexpr double longest_wait = 0.002;
    own_slot = &slot;
    try {
      for (double saved_at = 0; slot.task < slot.batch_end || take_batch(slot); ++slot.task) {
        if (!workload_.is_wanted(slot.task)) continue;
        const double now = clock_seconds();
        if (now - saved_at > longest_wait) {
          save_records(slot);
          saved_at = now;
        }
        slot.started.store(now, std::memory_order_release);
        keep_record(slot, workload_.perform(slot.task));
        slot.started.store(0, std::memory_order_release);
        slot.is_off_clock.store(false, std::memory_order_release);
        ++slot.ended;
      }
    } catch (const std::exception& error) {
      const bool lacks_memory = dynamic_cast<const std::bad_alloc*>(&error) != nullptr;
      std::string_view(lacks_memory ? out_of_memory : error.what())
          .copy(slot.error.data(), slot.error.size() - 1);
    }
  }

  void enforce_time_limit(std::size_t i) {
    const std::uint64_t task = slots_[i].task;
    if (slots_[i].is_off_clock) return;
    const double started = slots_[i].started;
    if (!workers_[i].process || started == 0) return;
    if (last_turn_ - std::max(started, woken_) <= workload_.time_limit) return;
    workers_[i].overdue_task = task;
    workers_[i].process->kill();
  }

  void bury(std::size_t i) {
    Worker& worker = workers_[i];
    Slot& slot = slots_[i];
    const int status = std::exchange(worker.process, nullptr)->wait().status;
    worker.lifeline = Descriptor();
    save_records(slot);
    if (WIFEXITED(status) && WEXITSTATUS(status) == exit_without_memory) give_up(out_of_memory);
    if (slot.error[0] != 0) give_up(slot.error.data());
    const double started = slot.started.exchange(0);
    const Verdict of_crash =
        slot.is_off_clock.exchange(false) ? Verdict::unsupported : Verdict::crashed;
    if (started == 0 && WIFEXITED(status)) return;

    // SIGKILL comes from outside, and is never blamed on the task.
    const bool overdue = worker.overdue_task == slot.task;
    const bool from_outside = !overdue && WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL;
    if (from_outside && std::exchange(worker.retried_task, slot.task) == slot.task)
      give_up(
          "a worker was killed twice at one trial, probably for lack of memory; finished trials "
          "are saved, and the same command resumes");
    if (started != 0 && !from_outside) {
      workload_.save(workload_.lost(slot.task++, overdue ? Verdict::looped : of_crash,
                                    clock_seconds() - started));
      ++slot.ended;
    }
    start(i);
  }

  const Workload& workload_;
  Shared<std::atomic<std::uint64_t>> next_task_{1};
  Shared<Slot> slots_;
  std::vector<Worker> workers_;
  ProgressLine progress_;
  double start_ = clock_seconds();
  double last_turn_ = start_;
  /// When the run last went on after being stopped, which no task is charged for.
  double woken_ = 0;
  std::array<void (*)(int), stop_signals.size()> old_handlers_{};
};

}  // namespace

bool run_in_workers(const Workload& workload) { return Pool(workload).run(); }

void stop_task_clock() {
  if (own_slot != nullptr) own_slot->is_off_clock.store(true, std::memory_order_release);
}

unsigned available_cores() {
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof(allowed), &allowed) != 0) return 1;
  return static_cast<unsigned>(CPU_COUNT(&allowed));
}

}  // namespace cocirc::detail
