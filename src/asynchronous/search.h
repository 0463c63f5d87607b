// The search without rounds, and its steps. The file of each step opens with its method.
#ifndef MEC_ASYNCHRONOUS_SEARCH_H
#define MEC_ASYNCHRONOUS_SEARCH_H

#include <mec/asynchronous.h>

#include "asynchronous/shop.h"
#include "engine/portfolio/technique.h"

namespace mec::asynchronous {

/// What the techniques know together: the best schedule and bound.
struct Board {
    struct Findings {
        Plan plan;
        Time bound = 0;
    };

    [[nodiscard]] Standing standing(const Findings& findings = {{}, 0}) const {
        const Time least = std::max(bound, findings.bound);
        const auto excess =
            static_cast<double>(std::min(best.makespan, findings.plan.makespan) - least);
        return {excess, excess <= gap * static_cast<double>(least)};
    }

    Gains merge(Findings findings) {
        const Gains gains{findings.plan.makespan < best.makespan, bound < findings.bound};
        if (gains.cost) best = std::move(findings.plan);
        bound = std::max(bound, findings.bound);
        progress.cost = shop.value_of(best.makespan);
        progress.lower_bound = shop.as_bound(bound);
        return gains;
    }

    const Shop& shop;
    /// The search is done once makespan <= (1 + gap) * bound.
    double gap;
    Progress& progress;
    Plan best;
    Time bound = 0;
};

/// Fills in `start` and `techniques`, raises `lower_bound`, and sets `optimal` or a `stop_reason`
/// of `gap`. It leaves `start` empty if it is stopped before it has a schedule.
void search(const Instance& instance, const AsynchronousOptions& options,
            AsynchronousResult& result, Terminator& terminator);

/// Times, one for each of the caller's edges, with a lower sum of ends times `priority`, which is
/// in the instance's order. It keeps the makespan within `longest`, and stops early at `bound`.
std::vector<double> complete_sooner(const Instance& instance, const std::vector<double>& start,
                                    const std::vector<double>& priority, double longest,
                                    double bound, Terminator& terminator);

/// A resource starts the edge of the highest `prefer(edge, work)`, where `work` is the most that
/// another resource of the edge has left, per unit of capacity. It looks first at the edges that
/// come first in `list`, which has all. There is no plan if the terminator stops it.
Plan dispatch(const Shop& shop, const std::vector<EdgeId>& list,
              const std::function<double(EdgeId, double work)>& prefer, Terminator& terminator);

/// The longest chain, and what each resource needs. `instance` has the shop's edges, and may have
/// more resources. Time O(m log m) plus the size of the model.
Time resource_bound(const Shop& shop, const Instance& instance, Terminator& terminator);

/// Raises `bound` by cliques of edges that exclude each other, and by odd sets of vertices, among s
/// of which only (s - 1) / 2 edges run at once. Its work is limited. It may call igraph.
Time implied_bound(const Shop& shop, Time bound, Terminator& terminator);

TechniqueRow<Board> list_annealing();
TechniqueRow<Board> order_search(const Shop& shop);

}  // namespace mec::asynchronous

#endif
