#include "engine/portfolio/thread_pool.h"

#include <algorithm>
#include <chrono>
#include <csignal>
#include <system_error>
#include <utility>

#include "base/libraries.h"
#include "base/types.h"

namespace mec {
namespace {

constexpr std::chrono::milliseconds time_between_polls{2};

/// The caller's handlers, such as R's for Ctrl-C, expect to run on its own thread.
void leave_signals_to_caller() {
#ifndef _WIN32
    sigset_t signals;
    sigfillset(&signals);
    for (const int fault : {SIGSEGV, SIGBUS, SIGFPE, SIGILL}) sigdelset(&signals, fault);
    pthread_sigmask(SIG_BLOCK, &signals, nullptr);
#endif
}

}  // namespace

ThreadPool::~ThreadPool() {
    {
        const std::lock_guard lock(mutex_);
        closing_ = true;
    }
    changed_.notify_all();
    for (std::thread& thread : threads_) thread.join();
}

void ThreadPool::add_threads(int wanted) {
    try {
        while (count(threads_) < wanted) threads_.emplace_back([this] { serve(); });
    } catch (const std::system_error&) {
        // Fewer threads give the same result.
    }
}

void ThreadPool::serve() {
    leave_signals_to_caller();
    // The first throw of a thread allocates, and aborts the process if that fails. So throw now.
    try {
        throw std::exception();
    } catch (const std::exception&) {
    }
    std::unique_lock lock(mutex_);
    while (!closing_) {
        if (!run_next(lock)) changed_.wait(lock);
    }
}

void ThreadPool::attempt(const Task& task) {
    try {
        task.runs_on == RunsOn::any_thread ? run_without_libraries(task.run) : task.run();
    } catch (...) {
        stopping_ = true;
        const std::lock_guard lock(mutex_);
        if (!failure_) failure_ = std::current_exception();
    }
}

bool ThreadPool::run_next(std::unique_lock<std::mutex>& lock) {
    if (waiting_.empty()) return false;
    const Task* task = waiting_.front();
    waiting_.pop_front();
    ++running_;
    lock.unlock();
    if (!stopping_) attempt(*task);
    lock.lock();
    if (--running_ == 0) changed_.notify_all();
    return true;
}

void ThreadPool::run(const std::vector<Task>& tasks, bool in_parallel) {
    caller_ = std::this_thread::get_id();
    const int helpers = in_parallel ? std::min(terminator_.threads(), count(tasks)) - 1 : 0;
    add_threads(helpers);
    const auto shared = [&](const Task& task) {
        return helpers > 0 && task.runs_on == RunsOn::any_thread;
    };
    std::deque<const Task*> for_all;
    for (const Task& task : tasks) {
        if (shared(task)) for_all.push_back(&task);
    }
    const Task poll{[this] { must_stop(); }, RunsOn::calling_thread};

    // From here on nothing throws until every task has ended.
    std::unique_lock lock(mutex_);
    waiting_.swap(for_all);
    lock.unlock();
    if (helpers > 0) changed_.notify_all();
    for (const Task& task : tasks) {
        if (!shared(task) && !stopping_) attempt(task);
    }
    lock.lock();
    while (run_next(lock) || running_ > 0) {
        if (!waiting_.empty() || running_ == 0) continue;
        changed_.wait_for(lock, time_between_polls);
        lock.unlock();
        attempt(poll);
        lock.lock();
    }
    if (failure_) std::rethrow_exception(std::exchange(failure_, nullptr));
}

bool ThreadPool::must_stop() {
    if (!stopping_ && std::this_thread::get_id() == caller_ && terminator_.poll()) stopping_ = true;
    return stopping_;
}

}  // namespace mec
