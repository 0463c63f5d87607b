#include "coloring/search/prove/edge_branching.h"

#include <algorithm>
#include <numeric>

#include "base/tuning.h"

namespace mec {
namespace {

/// Slots on the same lists are interchangeable, and under an order none are.
std::vector<int> kinds_of(const Instance& instance, int slots) {
    if (!instance.ordered()) return instance.lists().kinds(slots);
    std::vector<int> kinds(slots);
    std::iota(kinds.begin(), kinds.end(), 0);
    return kinds;
}

}  // namespace

// Slots with equal caps are of one kind.
Answer branch_on_edges(const Caps& caps, Propagator& propagator, Incumbent& incumbent, Work budget,
                       Terminator& terminator) {
    const Work end = terminator.work() + budget;
    const std::size_t mark = propagator.mark();
    bool colored = false;
    Choices choices(propagator, caps, propagator.impose(caps));
    const auto pauses = [&] { return colored || terminator.stopped() || terminator.work() > end; };
    const bool refuted = choices.search(pauses, [&] {
        const EdgeId e = propagator.most_constrained_edge();
        colored = e == none;
        terminator.spend(Work{incumbent.instance().edge_count()} * propagator.domains().width());
        return colored || choices.make(e, propagator.domains().next(e, 0));
    });
    if (colored) incumbent.offer(propagator.coloring());
    propagator.undo_to(mark);
    return colored ? Answer::colorable : refuted ? Answer::refuted : Answer::unknown;
}

ListBranching::ListBranching(Incumbent& incumbent, Terminator& terminator)
    : incumbent_(incumbent),
      levels_(incumbent.levels()),
      terminator_(terminator),
      random_(terminator.seed()),
      slots_(incumbent.useful_slots()),
      propagator_(incumbent.instance(), levels_, slots_, terminator),
      choices_(propagator_, kinds_of(incumbent.instance(), slots_), propagator_.impose_lists()),
      patience_(Tuning::Branching::first_patience),
      rises_(levels_.closed() + 1) {}

bool ListBranching::advance(Work budget) {
    const Work end = terminator_.work() + budget;
    const auto pauses = [&] { return incumbent_.done() || terminator_.work() > end; };
    if (!choices_.search(pauses, [this] { return extend(); })) return false;
    if (incumbent_.has_coloring()) incumbent_.raise_bound(incumbent_.price());
    return true;
}

bool ListBranching::extend() {
    if (choices_.failures() > patience_) {
        choices_.clear();
        ++restarts_;
        patience_ += patience_ / 8;
    }
    const std::size_t mark = propagator_.mark();
    weigh_slots();
    if (incumbent_.has_coloring() && !bound_cost()) return false;
    if (propagator_.mark() != mark || terminator_.stopped()) return true;
    const EdgeId e = next_edge();
    if (e == none) incumbent_.offer(propagator_.coloring());
    return e != none && choose(e);
}

void ListBranching::weigh_slots() {
    const Domains& domains = propagator_.domains();
    const int edge_count = incumbent_.instance().edge_count();
    weights_.assign(slots_, levels_.closed());
    Color span = 0;
    for (EdgeId e = edge_count - 1; e >= 0; --e) {
        const Color first = domains.next(e, 0);
        if (first == domains.last(e)) weights_[first] = levels_.of(e);
        span = std::max(span, first + 1);
    }
    for (Color slot = 0; incumbent_.instance().keeps_empty() && slot < span; ++slot) {
        weights_[slot] = std::min(weights_[slot], levels_.closed() - 1);
    }
    terminator_.spend(3 * Work{edge_count} * domains.width() + slots_);
}

/// False if no coloring from here on is cheaper than the best.
bool ListBranching::bound_cost() {
    // Each step from one price to the next is paid by all the classes at least as heavy.
    Caps sorted = weights_;
    std::sort(sorted.begin(), sorted.end());
    const Caps& floor = incumbent_.floor();
    Ticks bound = 0;
    int sure = 0;
    int needed = 0;
    for (Level level = 0; level < levels_.closed(); ++level) {
        while (sure < count(sorted) && sorted[sure] == level) ++sure;
        while (needed < count(floor) && floor[needed] <= level) ++needed;
        const Ticks step = levels_.price(level) - levels_.price(level + 1);
        bound += step * std::max(sure, needed);
        rises_[level + 1] = rises_[level] + (sure >= needed ? step : 0);
    }
    terminator_.spend(3 * Work{levels_.closed()} + 20 * Work{count(sorted)});
    // The domains have lost what is no cheaper than the best coloring.
    if (choices_.empty()) incumbent_.raise_bound(std::min(bound, incumbent_.price()));
    const Ticks room = incumbent_.price() - 1 - bound;
    if (room < 0) return false;

    Caps caps = weights_;
    for (Level& cap : caps) {
        const auto heaviest = std::lower_bound(rises_.begin(), rises_.end(), rises_[cap] - room);
        cap = static_cast<Level>(heaviest - rises_.begin());
    }
    const Ticks lightest = levels_.price(levels_.closed() - 1);
    if (incumbent_.instance().keeps_empty() && lightest > 0) {
        const Ticks span = std::min(std::max(sure, needed) + room / lightest, Ticks{slots_});
        std::fill(caps.begin() + static_cast<int>(span), caps.end(), levels_.closed());
    }
    return propagator_.impose_unordered(caps);
}

/// Every other run settles the heavy edges first, which decide the cost.
EdgeId ListBranching::next_edge() const {
    if (restarts_ % 2 == 0 || levels_.closed() == 1) return propagator_.most_constrained_edge();
    for (EdgeId e = 0; e < incumbent_.instance().edge_count(); ++e) {
        if (propagator_.domains().size(e) > 1) return e;
    }
    return none;
}

/// Takes one of the slots that the edge raises least: under an order the first.
bool ListBranching::choose(EdgeId e) {
    const Domains& domains = propagator_.domains();
    Color best = none;
    Level best_level = levels_.closed() + 1;
    int ties = 0;
    for (Color slot = domains.next(e, 0); slot != none; slot = domains.next(e, slot + 1)) {
        const Level level = std::max(weights_[slot], levels_.of(e));
        if (level > best_level) continue;
        ties = level < best_level ? 1 : ties + 1;
        best_level = level;
        if (incumbent_.instance().ordered() ? ties == 1 : random_.one_in(ties)) best = slot;
    }
    return choices_.make(e, best);
}

}  // namespace mec
