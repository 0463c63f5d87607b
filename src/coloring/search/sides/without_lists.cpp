#include "coloring/search/sides/without_lists.h"

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

#include "base/tuning.h"
#include "model/coloring.h"

namespace mec {
namespace {

/// Numbering takes a table of classes by slots.
constexpr int most_numbered_slots = 2000;

std::vector<EdgeId> all_edges(const Instance& instance) {
    std::vector<EdgeId> edges(instance.edge_count());
    std::iota(edges.begin(), edges.end(), 0);
    return edges;
}

}  // namespace

WithoutLists::WithoutLists(const Incumbent& board, Terminator& terminator)
    : ColoringTechnique(board, terminator),
      side_(without_numbering(board.instance(), terminator), all_edges(board.instance()), board,
            board.slots(), board.goal().tuning, terminator) {}

bool WithoutLists::lends_coloring() const {
    const Order& order = incumbent_.instance().order();
    return incumbent_.instance().lists().any() ? order.size() == 0 : !order.has_chains();
}

bool WithoutLists::finished() const {
    if (!lends_coloring()) return relaxed_.optimal() || relaxed_.price() <= incumbent_.bound();
    return relaxed_.optimal() && idle_runs_ > Tuning::WithoutLists::most_idle_runs;
}

void WithoutLists::advance(Budget budget) {
    const Work deadline = terminator_.work() + budget.now;
    side_.run(incumbent_, {budget.now * 2 / 3, budget.later * 2 / 3});
    for (const Proof proof : {Proof::odd_sets, Proof::lp, Proof::search}) {
        incumbent_.raise_bound(relaxed_.bound_by(proof), proof);
    }
    if (incumbent_.done() || !lends_coloring()) return;
    const Ticks before = incumbent_.price();
    if (!incumbent_.instance().lists().any()) {
        const Work span = Work{relaxed_.slots()} * incumbent_.instance().order().longest();
        if (span < Distance::never) incumbent_.offer(spread_coloring());
    } else if (const Coloring start = numbered_coloring(budget.now / 3);
               !start.empty() && search_.adopt(start, budget.now / 3)) {
        annealing_.reheat(deadline - terminator_.work());
        annealing_.cool(deadline);
    }
    idle_runs_ = incumbent_.price() < before ? 0 : idle_runs_ + 1;
}

Coloring WithoutLists::spread_coloring() {
    Coloring coloring = relaxed_.coloring();
    std::vector<Color> slot_of(class_leaders(coloring).size());
    std::iota(slot_of.begin(), slot_of.end(), 0);
    search_.random().shuffle(slot_of);
    for (Color& color : coloring) color = slot_of[color] * incumbent_.instance().order().longest();
    return coloring;
}

/// By random swaps that lose nothing.
Coloring WithoutLists::numbered_coloring(Work budget) {
    const int slots = incumbent_.slots();
    const Work swaps = Tuning::WithoutLists::swaps_per_pair * slots * slots;
    if (slots > most_numbered_slots || swaps > budget) return {};
    const ClassLists& lists = incumbent_.instance().lists();
    Coloring coloring = relaxed_.coloring();
    std::vector<std::vector<int>> votes(slots, std::vector<int>(slots));
    for (EdgeId e = 0; e < count(coloring); ++e) {
        if (!lists.has_list(e)) continue;
        for (const Color slot : lists.of(e)) ++votes[coloring[e]][slot];
        terminator_.spend(count(lists.of(e)));
    }
    std::vector<Color> slot_of(slots);
    std::iota(slot_of.begin(), slot_of.end(), 0);
    for (Work i = 0; i < swaps && !terminator_.spend(4); ++i) {
        const Color a = search_.random().below(slots);
        const Color b = search_.random().below(slots);
        if (votes[a][slot_of[b]] + votes[b][slot_of[a]] >=
            votes[a][slot_of[a]] + votes[b][slot_of[b]]) {
            std::swap(slot_of[a], slot_of[b]);
        }
    }
    for (Color& color : coloring) color = slot_of[color];
    return coloring;
}

}  // namespace mec
