#include "coloring/search/local/build.h"

#include <algorithm>

#include "base/tuning.h"

namespace mec {

void Building::start(Work length) {
    length_ =
        std::max(length, Tuning::Build::least_work_per_edge * incumbent_.instance().edge_count());
    end_ = terminator_.work() + length_;
    next_ = 0;
    if (!search_.clear()) return;
    terminator_.spend(search_.schedule().set_caps(search_.likely_caps()));
    search_.schedule().commit();
}

/// Or raises a cap for it. False if the build has failed.
bool Building::insert_next() {
    CappedSchedule& schedule = search_.schedule();
    const Work deadline = end_ + Tuning::Build::most_overrun * length_;
    const Work patience = std::max(Tuning::Build::least_patience,
                                   (end_ - terminator_.work()) / Tuning::Build::shares);
    schedule.wait(next_);
    if (search_.repair().run(patience, deadline)) {
        ++next_;
    } else {
        terminator_.spend(schedule.roll_back());
        search_.repair().stakes().forget();
        const Color slot = schedule.next_slot(next_);
        if (slot == schedule.slots() || terminator_.work() > deadline) return false;
        schedule.set_cap(slot, incumbent_.levels().of(next_));
    }
    schedule.commit();
    return true;
}

void Building::advance(Budget budget) {
    const Work deadline = terminator_.work() + budget.now;
    const Work edges = incumbent_.instance().edge_count();
    while (terminator_.work() < deadline && !incumbent_.done()) {
        const Work left = deadline - terminator_.work() + budget.later;
        if (!annealing_.cold()) {
            annealing_.cool(deadline);
        } else if (next_ == none) {
            start(std::min(std::max(budget.now, terminator_.work() / 2), left));
        } else if (!insert_next()) {
            next_ = none;
        } else if (next_ == edges) {
            next_ = none;
            search_.keep();
            if (length_ >= Tuning::Build::annealed_from_per_edge * edges) {
                annealing_.reheat(std::min(length_ / 2, left));
            }
        }
    }
}

}  // namespace mec
