// Runs a batch of tasks on the calling thread and a few more.
//
// Its threads start with the first batch that needs them and end with the pool, so none is left
// when a call returns, and a process that forks between calls finds nothing half done.
#ifndef MEC_ENGINE_PORTFOLIO_THREAD_POOL_H
#define MEC_ENGINE_PORTFOLIO_THREAD_POOL_H

#include <atomic>
#include <condition_variable>
#include <deque>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

#include "engine/portfolio/technique.h"

namespace mec {

class ThreadPool {
public:
    struct Task {
        std::function<void()> run;
        RunsOn runs_on = RunsOn::any_thread;
    };

    /// Only the calling thread of `run` touches `terminator`, which says how many threads to use.
    explicit ThreadPool(Terminator& terminator) : terminator_(terminator) {}
    ~ThreadPool();
    ThreadPool(const ThreadPool&) = delete;
    ThreadPool& operator=(const ThreadPool&) = delete;

    /// Starts the tasks in this order, and returns when all have ended. If a task or the
    /// terminator's callback throws, the others are told to stop, and the first exception follows.
    void run(const std::vector<Task>& tasks, bool in_parallel);

    /// For tasks to ask often. On the calling thread it reads the clock and calls back.
    bool must_stop();

private:
    void add_threads(int wanted);
    void serve();
    void attempt(const Task& task);
    bool run_next(std::unique_lock<std::mutex>& lock);

    Terminator& terminator_;
    std::thread::id caller_;
    std::atomic<bool> stopping_{false};
    std::vector<std::thread> threads_;

    /// Guards all below it.
    std::mutex mutex_;
    std::condition_variable changed_;
    std::deque<const Task*> waiting_;
    int running_ = 0;
    bool closing_ = false;
    std::exception_ptr failure_;
};

}  // namespace mec

#endif
