#include "coloring/search/sides/parts.h"

#include <algorithm>
#include <utility>

#include "base/assert.h"
#include "model/parts.h"

namespace mec {

Parts::Parts(const Incumbent& board, Terminator& terminator)
    : ColoringTechnique(board, terminator) {
    MEC_ASSERT(!board.instance().ordered());
    int listed = 0;
    for (std::vector<EdgeId>& edges : parts_of(board.instance())) {
        listed += count(edges);
        parts_.push_back({std::move(edges)});
    }
    all_listed_ = listed == board.instance().edge_count();
    open_ = count(parts_) == 1 && all_listed_ && !has_one_list(parts_.front().edges)
                ? 0
                : count(parts_);
    terminator.spend(20 * Work{listed});
}

bool Parts::has_one_list(const std::vector<EdgeId>& edges) const {
    const ClassLists& lists = incumbent_.instance().lists();
    const Span<Color> first = lists.of(edges.front());
    return std::all_of(edges.begin(), edges.end(), [&](EdgeId e) {
        return std::equal(first.begin(), first.end(), lists.of(e).begin(), lists.of(e).end());
    });
}

/// Where all edges have one list, only its length matters.
void Parts::start(Part& part) {
    const Instance& whole = incumbent_.instance();
    Instance instance = subinstance(whole, part.edges, terminator_);
    int max_colors = incumbent_.slots();
    if (has_one_list(part.edges)) {
        instance = without_numbering(instance, terminator_);
        max_colors = count(whole.lists().of(part.edges.front()));
    }
    terminator_.spend(whole.vertex_count() + whole.lists().named() + 50 * Work{count(part.edges)});
    part.side =
        std::make_unique<SideSearch>(std::move(instance), std::exchange(part.edges, {}), incumbent_,
                                     max_colors, incumbent_.goal().tuning, terminator_);
}

void Parts::search(Part& part, Budget budget, Coloring& whole) {
    part.side->run(incumbent_, budget);
    const Incumbent& found = part.side->incumbent();
    const std::vector<EdgeId>& edges = part.side->edges();
    const Span<Color> list = incumbent_.instance().lists().of(edges.front());
    for (EdgeId e = 0; e < count(edges); ++e) {
        const Color color = found.coloring()[e];
        whole[edges[e]] = found.instance().numbered() ? color : list[color];
    }
    part.bound = found.bound();
    if (!found.optimal()) return;
    part.side.reset();
    --open_;
}

void Parts::advance(Budget budget) {
    const Work deadline = terminator_.work() + budget.now;
    Coloring whole = incumbent_.coloring();
    for (; open_ > 0 && terminator_.work() < deadline && !terminator_.spend(4); ++next_) {
        next_ %= count(parts_);
        Part& part = parts_[next_];
        if (!part.edges.empty()) start(part);
        if (part.side) search(part, {1 + budget.now / open_, budget.later / open_}, whole);
    }
    if (all_listed_) incumbent_.offer(std::move(whole));
    Ticks bound = 0;
    for (const Part& part : parts_) bound += part.bound;
    incumbent_.raise_bound(bound);
}

}  // namespace mec
