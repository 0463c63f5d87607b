#include "coloring/classic/list_scheduling.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "base/assert.h"
#include "engine/tables/growing_coloring.h"
#include "model/windows.h"

namespace mec {
namespace {

/// The classes that are too near to a member of a group with a gap, as runs that do not touch.
class Blocked {
public:
    [[nodiscard]] Color first_free(Color from) const {
        const auto run = std::partition_point(runs_.begin(), runs_.end(),
                                              [&](const Run& r) { return r.end <= from; });
        return run != runs_.end() && run->first <= from ? run->end : from;
    }

    void add(Color c, int gap) {
        Run joined{c - gap + 1, c + gap};
        const auto first = std::partition_point(runs_.begin(), runs_.end(),
                                                [&](const Run& r) { return r.end < joined.first; });
        auto last = first;
        for (; last != runs_.end() && last->first <= joined.end; ++last) {
            joined = {std::min(joined.first, last->first), std::max(joined.end, last->end)};
        }
        runs_.insert(runs_.erase(first, last), joined);
    }

private:
    struct Run {
        Color first;
        Color end;
    };
    std::vector<Run> runs_;
};

class ListScheduler {
public:
    ListScheduler(const Instance& instance, int colors, Terminator& terminator)
        : instance_(instance),
          order_(instance.order()),
          terminator_(terminator),
          coloring_(instance, colors, terminator),
          last_(order_.size(), -Distance::never),
          blocked_(order_.longest() > 1 ? order_.size() : 0) {}

    void place(EdgeId e) {
        Color from = 0;
        Color after_all = 0;
        for (const OrderGroup t : order_.of(e)) {
            if (order_.lag_into(t) > 0) from = std::max(from, last_[t - 1] + order_.lag_into(t));
            after_all = std::max(after_all, last_[t] + order_.gap(t));
        }
        // Out of time, it no longer looks for holes between the edges so far.
        Color c = terminator_.stopped() ? first_class(e, std::max(from, after_all)) : none;
        if (c == none) c = first_class(e, from);
        if (c == none) return;
        coloring_.assign(e, c);
        for (const OrderGroup t : order_.of(e)) {
            last_[t] = std::max(last_[t], c);
            if (order_.gap(t) > 1) blocked_[t].add(c, order_.gap(t));
        }
    }

    [[nodiscard]] const Coloring& colors() const { return coloring_.colors(); }

private:
    /// Each rule in turn moves the class on, until none does.
    Color first_class(EdgeId e, Color c) {
        const Uses uses = instance_.resources(e);
        for (Color tried = none; c != none && c != tried;) {
            tried = c;
            terminator_.spend(8 + (2 + coloring_.access_work()) * uses.size());
            for (const OrderGroup t : order_.of(e)) {
                if (order_.gap(t) > 1) c = blocked_[t].first_free(c);
            }
            c = instance_.lists().first_from(e, c);
            if (c != none) c = coloring_.used().first_free(uses, c, coloring_.capacity());
        }
        return c;
    }

    const Instance& instance_;
    const Order& order_;
    Terminator& terminator_;
    GrowingColoring coloring_;
    std::vector<Color> last_;
    std::vector<Blocked> blocked_;
};

}  // namespace

Coloring color_in_turn(const Instance& instance, const std::vector<EdgeId>& turn, int colors,
                       Terminator& terminator) {
    MEC_ASSERT(instance.ordered());
    ListScheduler scheduler(instance, colors, terminator);
    for (const EdgeId e : turn) scheduler.place(e);
    return scheduler.colors();
}

std::vector<EdgeId> most_urgent_first(const Instance& instance, Terminator& terminator) {
    const Windows windows = windows_of(instance, instance.horizon());
    // Without a window, an edge's latest class says nothing of what comes before it.
    if (instance.order().has_chains() && windows.first_empty() != none) {
        return instance.order().sorted();
    }
    std::vector<EdgeId> turn(instance.edge_count());
    std::iota(turn.begin(), turn.end(), 0);
    std::stable_sort(turn.begin(), turn.end(),
                     [&](EdgeId a, EdgeId b) { return windows.latest[a] < windows.latest[b]; });
    terminator.spend(60 * Work{count(turn)});
    return turn;
}

}  // namespace mec
