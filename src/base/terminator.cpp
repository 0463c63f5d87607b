#include "base/terminator.h"

#include <mec/error.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace mec {
namespace {

constexpr Work work_between_polls = 20'000;
constexpr double seconds_between_callbacks = 0.05;

}  // namespace

Terminator::Terminator(Control control) : control_(std::move(control)) {
    if (control_.threads < 1) {
        throw Error(ErrorKind::invalid_argument, "`threads` must be at least 1.");
    }
    if (!control_.time_limit) return;
    if (!(*control_.time_limit >= 0.0)) {
        throw Error(ErrorKind::invalid_argument, "`time_limit` must be a number of seconds >= 0.");
    }
    if (std::isinf(*control_.time_limit)) control_.time_limit.reset();
}

Terminator::Terminator(const Terminator& run, std::uint64_t seed, std::function<bool()> must_stop)
    : control_{run.time_limit(), seed, {}, 1},
      must_stop_(std::move(must_stop)),
      start_(run.start_) {}

double Terminator::seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

Control Terminator::share(double share, bool reports) {
    Control control = control_;
    if (control_.time_limit)
        control.time_limit = share * std::max(0.0, *control_.time_limit - seconds());
    control.should_stop = [this, share, reports](const Progress& progress) {
        if (reports)
            progress_ = {0.0, progress.cost, progress.lower_bound, share * progress.fraction};
        return poll();
    };
    return control;
}

bool Terminator::poll() {
    next_poll_ = work_ + work_between_polls;
    if (must_stop_) {
        if (must_stop_()) reason_ = StopReason::cancelled;
        return stopped();
    }
    const double now = seconds();
    const auto limit = control_.time_limit;
    if (!reason_ && limit && now >= *limit) reason_ = StopReason::time_limit;
    if (control_.should_stop && now >= next_callback_) {
        Progress progress = progress_;
        progress.seconds = now;
        if (limit && *limit > 0.0) {
            progress.fraction = std::fmax(progress.fraction, std::min(1.0, now / *limit));
        }
        if (control_.should_stop(progress) && !reason_) reason_ = StopReason::cancelled;
        // From its return, so that a slow callback still leaves time for the work.
        next_callback_ = seconds() + seconds_between_callbacks;
    }
    return stopped();
}

}  // namespace mec
