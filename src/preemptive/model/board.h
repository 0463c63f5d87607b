// What the techniques of a search know together, be it for a schedule or for a Birkhoff sum.
#ifndef MEC_PREEMPTIVE_MODEL_BOARD_H
#define MEC_PREEMPTIVE_MODEL_BOARD_H

#include <algorithm>
#include <utility>

#include "engine/portfolio/technique.h"
#include "preemptive/model/schedule.h"

namespace mec::preemptive {

struct Board {
    /// Empty if there are none.
    using Findings = Schedule;

    /// Of two schedules that cost the same, the one with fewer rounds stays.
    Gains merge(Schedule found) {
        if (found.empty()) return {};
        const double its_cost = price(found);
        if (std::pair(its_cost, found.size()) >= std::pair(cost, best.size())) return {};
        best = std::move(found);
        cost = its_cost;
        report(cost);
        return {true, false};
    }

    [[nodiscard]] Standing standing(const Schedule& found = {}) const {
        const double least = found.empty() ? cost : std::min(cost, price(found));
        return {least - bound, least <= bound * enough};
    }

    std::function<double(const Schedule&)> price;
    /// Hears of each new cost.
    std::function<void(double)> report;
    Schedule best;
    double cost = price(best);
    double bound = 0.0;
    /// The search is done at this multiple of the bound.
    double enough = 1.0;
};

}  // namespace mec::preemptive

#endif
