#include "coloring/search/propagate/propagator.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "coloring/search/propagate/distances.h"
#include "model/windows.h"

namespace mec {

Propagator::Propagator(const Instance& instance, const Levels& levels, int slots,
                       Terminator& terminator)
    : instance_(instance),
      levels_(levels),
      terminator_(terminator),
      slots_(slots),
      domains_(instance.edge_count(), slots),
      all_different_(domains_, slots),
      failures_(instance.resource_count() + instance.order().size()),
      queued_(failures_.size()),
      matchings_(instance.use_count(), none) {}

void Propagator::wake(EdgeId e, Resource except) {
    const auto enqueue = [&](Resource r, bool late) {
        if (r == except || queued_[r] != 0) return;
        queued_[r] = 1;
        (late ? late_queue_ : queue_).push_back(r);
    };
    if (instance_.plain()) {
        enqueue(instance_.edge(e).u, false);
        enqueue(instance_.edge(e).v, false);
        return;
    }
    const Uses uses = instance_.resources(e);
    terminator_.spend(uses.size());
    for (const Resource r : uses)
        enqueue(r, 2 * count(instance_.users(r)) > instance_.edge_count());
    for (const OrderGroup t : instance_.order().of(e))
        enqueue(instance_.resource_count() + t, false);
    stranded_ = stranded_ || (uses.size() == 0 && domains_.size(e) == 0);
}

bool Propagator::propagate() {
    bool consistent = !std::exchange(stranded_, false);
    while (!queue_.empty() || !late_queue_.empty()) {
        std::deque<Resource>& queue = queue_.empty() ? late_queue_ : queue_;
        const Resource r = queue.front();
        queue.pop_front();
        queued_[r] = 0;
        if (!consistent || terminator_.stopped()) continue;
        Work work = 0;
        changed_.clear();
        const OrderGroup group = r - instance_.resource_count();
        if (group >= 0) {
            consistent = filter_distances(instance_.order(), group, domains_, changed_, work);
        } else {
            const Span<EdgeId> edges = instance_.users(r);
            Color* matching = &matchings_[edges.begin() - instance_.users(0).begin()];
            consistent =
                all_different_.filter(edges, instance_.capacity(r), matching, changed_, work);
        }
        if (!consistent) ++failures_[r];
        // One pass over a group may leave it more to do.
        for (const EdgeId e : changed_) wake(e, group >= 0 ? none : r);
        terminator_.spend(work + 2 * count(changed_));
    }
    return !std::exchange(stranded_, false) && consistent;
}

bool Propagator::impose(const Caps& caps) {
    // Nothing has been filtered yet, not even under caps that remove no slot.
    const bool untouched = mark() == 0;
    EdgeId e = 0;
    for (int reach = 0; reach <= count(caps); ++reach) {
        const EdgeId end = levels_.first_edge(reach < count(caps) ? caps[reach] : levels_.closed());
        for (; e < end; ++e) {
            bool lost = untouched;
            for (int i = word_of(reach); i < domains_.width(); ++i) {
                if (domains_.keep(e, i, bits_below(reach, i))) lost = true;
            }
            if (lost) wake(e, none);
        }
    }
    terminator_.spend(Work{e} * (1 + domains_.width()) / 2);
    return propagate();
}

void Propagator::restrict(EdgeId e, const std::vector<Word>& slots) {
    bool lost = false;
    for (int i = 0; i < domains_.width(); ++i) {
        if (domains_.keep(e, i, slots[i])) lost = true;
    }
    if (lost) wake(e, none);
    terminator_.spend(domains_.width());
}

bool Propagator::impose_unordered(const Caps& caps) {
    std::vector<Color> order(caps.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), [&](Color a, Color b) { return caps[a] < caps[b]; });
    std::vector<Word> fitting(domains_.width());
    EdgeId e = 0;
    for (const Color slot : order) {
        for (; e < levels_.first_edge(caps[slot]); ++e) restrict(e, fitting);
        fitting[word_of(slot)] |= mask_of(slot);
    }
    return propagate();
}

bool Propagator::impose_lists() {
    // One step at a time, propagation would take long to find the windows.
    const Windows windows = windows_of(instance_, slots_);
    std::vector<Word> listed;
    for (EdgeId e = 0; e < instance_.edge_count(); ++e) {
        domains_.remove(e, 0, windows.earliest[e]);
        domains_.remove(e, windows.latest[e] + 1, slots_);
        wake(e, none);
        if (!instance_.lists().has_list(e)) continue;
        listed.assign(domains_.width(), 0);
        for (const Color slot : instance_.lists().of(e)) {
            if (slot < slots_) listed[word_of(slot)] |= mask_of(slot);
        }
        restrict(e, listed);
    }
    return propagate();
}

bool Propagator::assign(EdgeId e, Color slot) {
    for (int i = 0; i < domains_.width(); ++i) {
        domains_.keep(e, i, i == word_of(slot) ? mask_of(slot) : 0);
    }
    wake(e, none);
    return propagate();
}

bool Propagator::forbid(EdgeId e, Color slot) {
    if (domains_.keep(e, word_of(slot), ~mask_of(slot))) wake(e, none);
    return propagate();
}

bool Propagator::admits(const Caps& caps) {
    const std::size_t before = mark();
    const bool consistent = impose(caps);
    undo_to(before);
    return consistent;
}

Work Propagator::failures_around(EdgeId e) const {
    if (instance_.plain()) return failures_[instance_.edge(e).u] + failures_[instance_.edge(e).v];
    Work failures = 0;
    for (const Resource r : instance_.resources(e)) failures += failures_[r];
    for (const OrderGroup t : instance_.order().of(e))
        failures += failures_[instance_.resource_count() + t];
    return failures;
}

EdgeId Propagator::most_constrained_edge() const {
    EdgeId best = none;
    Work best_size = 1;
    Work best_failures = 0;
    if (!instance_.plain()) terminator_.spend(instance_.use_count() / 2);
    for (EdgeId e = 0; e < instance_.edge_count(); ++e) {
        const int size = domains_.size(e);
        if (size == 1) continue;
        const Work failures = 1 + failures_around(e);
        if (size * best_failures < best_size * failures) {
            best = e;
            best_size = size;
            best_failures = failures;
        }
    }
    return best;
}

Coloring Propagator::coloring() const {
    Coloring coloring(instance_.edge_count());
    for (EdgeId e = 0; e < count(coloring); ++e) coloring[e] = domains_.next(e, 0);
    return coloring;
}

}  // namespace mec
