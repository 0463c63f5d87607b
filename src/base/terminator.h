// Every loop that can run long reports its work here, and learns whether to stop.
//
// Work is counted in steps of a few nanoseconds each. The count does not depend on the machine,
// so a budget of work gives the same result everywhere; the clock is read only now and then.
#ifndef MEC_BASE_TERMINATOR_H
#define MEC_BASE_TERMINATOR_H

#include <mec/control.h>
#include <mec/result.h>

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>

namespace mec {

using Work = std::int64_t;

/// More work than any run does, with room to add to it.
inline constexpr Work endless = Work{1} << 60;

class Terminator {
public:
    /// Starts the clock. Throws `invalid_argument` for a time limit that is negative or NaN,
    /// or for fewer than one thread.
    explicit Terminator(Control control = {});

    /// For one task of `run`, on any thread. It has a count of work and a seed of its own, and a
    /// single thread. It neither reads the clock nor calls back, but asks `must_stop`.
    Terminator(const Terminator& run, std::uint64_t seed, std::function<bool()> must_stop);

    /// Counts work and tells whether the run must stop. Cheap enough for an inner loop. Code
    /// that has to finish ignores the answer but still calls, since the callback may throw.
    bool spend(Work work = 1) {
        work_ += work;
        return work_ >= next_poll_ ? poll() : stopped();
    }

    /// Reads the clock now, calls the callback if it is due, and tells whether to stop.
    bool poll();

    /// Once true, it stays true.
    [[nodiscard]] bool stopped() const { return reason_.has_value(); }
    [[nodiscard]] std::optional<StopReason> reason() const { return reason_; }
    [[nodiscard]] Work work() const { return work_; }
    [[nodiscard]] double seconds() const;
    /// Finite, or nothing.
    [[nodiscard]] std::optional<double> time_limit() const { return control_.time_limit; }
    [[nodiscard]] std::uint64_t seed() const { return control_.seed; }
    [[nodiscard]] int threads() const { return control_.threads; }

    /// For a part of this run that has a terminator of its own: a `share` of the time that is left,
    /// and a stop whenever this one stops. If it `reports`, its progress counts as that share of
    /// this one's.
    Control share(double share, bool reports = false);

    /// What the callback is told next. Methods fill in what they know.
    Progress& progress() { return progress_; }

private:
    Control control_;
    std::function<bool()> must_stop_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    Progress progress_;
    std::optional<StopReason> reason_;
    Work work_ = 0;
    Work next_poll_ = 0;
    double next_callback_ = 0.0;
};

}  // namespace mec

#endif
