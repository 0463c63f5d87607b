// What the techniques of the search without rounds know together: the best schedule and bound.
#ifndef MEC_ASYNCHRONOUS_BOARD_H
#define MEC_ASYNCHRONOUS_BOARD_H

#include <optional>

#include "asynchronous/shop.h"
#include "engine/portfolio/technique.h"

namespace mec::asynchronous {

struct Board {
    struct Findings {
        std::optional<Plan> plan;
        Time bound = 0;
    };

    [[nodiscard]] Time makespan(const Findings& findings) const {
        return findings.plan ? std::min(best.makespan, findings.plan->makespan) : best.makespan;
    }

    [[nodiscard]] Standing standing(const Findings& findings) const {
        const Time least = std::max(bound, findings.bound);
        const auto excess = static_cast<double>(makespan(findings) - least);
        return {excess, excess <= gap * static_cast<double>(least)};
    }
    [[nodiscard]] Standing standing() const { return standing({}); }

    Gains merge(Findings findings) {
        const Gains gains{makespan(findings) < best.makespan, findings.bound > bound};
        if (findings.plan && gains.cost) best = shop.turned(std::move(*findings.plan), forward);
        bound = std::max(bound, findings.bound);
        progress.cost = shop.value_of(best.makespan);
        progress.lower_bound = shop.as_bound(bound);
        return gains;
    }

    const Shop& shop;
    /// The search is done once makespan <= (1 + gap) * bound.
    double gap;
    Progress& progress;
    /// Its direction is `forward`.
    Plan best;
    Time bound = 0;
};

}  // namespace mec::asynchronous

#endif
