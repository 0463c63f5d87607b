// Three techniques take turns. The ordinary search runs on the instance without its lists: its
// bound holds with them too, and its coloring is a start. Local search fits that to the lists, and
// branching proves what only the lists explain.
#include "search/list_rounds.h"

#include <mec/error.h>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "classic/first_fit.h"
#include "search/color_limit.h"
#include "search/list_branching.h"
#include "search/list_search.h"
#include "search/rounds.h"
#include "search/ruled_start.h"

namespace mec {
namespace {

constexpr Work least_turn = 20'000;
constexpr Work first_turn_per_edge = 100;
/// Branching starts once a turn pays for this many passes over the domains.
constexpr Work passes_per_branching_turn = 100;

/// The same edges in the same order. It is plain if the lists were the only rule.
Instance without_lists(const Instance& instance, Terminator& terminator) {
    std::vector<Edge> edges;
    std::vector<double> weights;
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        edges.push_back(instance.edge(e));
        weights.push_back(instance.weight(e));
    }
    Instance rest(instance.vertex_count(), std::move(edges), std::move(weights), instance.setup(),
                  terminator);
    const Constraints& all = instance.constraints();
    bool plain = instance.matchings();
    for (Resource r = 0; r < instance.resource_count(); ++r) {
        plain = plain && all.resources.source(r).rule == Rule::ports;
    }
    if (!plain) rest.constrain({all.ports, all.resources, {}}, terminator);
    return rest;
}

/// The search without the lists, but with no more classes than they leave.
class Relaxation {
public:
    Relaxation(Incumbent& incumbent, const Shape& shape, Terminator& terminator)
        : incumbent_(incumbent),
          shape_(shape),
          terminator_(terminator),
          instance_(without_lists(incumbent.instance(), terminator)),
          relaxed_(instance_, incumbent.levels(), {incumbent.slots(), 0.0, {}, true}, terminator) {
        relaxed_.offer(incumbent.coloring());
        if (auto greedy = color_by_first_fit(instance_, terminator)) {
            relaxed_.offer(std::move(*greedy));
        }
        (instance_.plain() ? offer_few_colors : offer_few_classes)(relaxed_, shape, terminator);
    }

    const Coloring& advance(Work budget) {
        relaxed_.offer(incumbent_.coloring());
        search_in_rounds(relaxed_, shape_, budget, terminator_);
        for (const Proof proof : {Proof::odd_sets, Proof::lp, Proof::search}) {
            incumbent_.raise_bound(std::min(relaxed_.bound(), relaxed_.bound_by(proof)), proof);
        }
        return relaxed_.coloring();
    }

private:
    Incumbent& incumbent_;
    const Shape& shape_;
    Terminator& terminator_;
    Instance instance_;
    Incumbent relaxed_;
};

}  // namespace

void search_under_lists(Incumbent& incumbent, const Shape& shape, Work budget,
                        Terminator& terminator) {
    if (terminator.poll() || incumbent.done()) return;
    const Work end = terminator.work() + budget;
    const auto allow = [&](Work wanted) {
        const Work left = end - terminator.work();
        if (budget < endless) {
            terminator.progress().fraction =
                std::min(1.0, 1.0 - static_cast<double>(left) / static_cast<double>(budget));
        }
        return incumbent.done() ? 0 : std::min(wanted, left);
    };
    const Work words = Propagator::domain_words(incumbent.instance(), incumbent.slots());
    Relaxation relaxation(incumbent, shape, terminator);
    ListSearch local_search(incumbent, terminator);
    std::optional<ListBranching> branching;
    for (Work turn = least_turn + first_turn_per_edge * incumbent.instance().edge_count();
         allow(turn) > 0; turn = std::min(2 * turn, endless / 8)) {
        const Coloring& unlisted = relaxation.advance(allow(2 * turn));
        if (allow(turn) > 0) local_search.adopt(unlisted, allow(turn));
        if (allow(turn) > 0) local_search.improve(allow(2 * turn));
        if (allow(turn) <= 0 ||
            turn < passes_per_branching_turn * std::min(words, Propagator::most_domain_words)) {
            continue;
        }
        if (words <= Propagator::most_domain_words) {
            if (!branching) branching.emplace(incumbent, terminator);
            branching->advance(allow(2 * turn));
        } else if (budget >= endless && !terminator.time_limit()) {
            throw Error(ErrorKind::too_large,
                        "The bounds leave a gap, and this graph is too large to close it by "
                        "branching. Give a finite `time_limit`.");
        }
    }
}

}  // namespace mec
