#include "search/propagator.h"

namespace mec {

Propagator::Propagator(const Instance& instance, const Levels& levels, int slots,
                       Terminator& terminator)
    : instance_(instance),
      levels_(levels),
      terminator_(terminator),
      domains_(instance.edge_count(), slots),
      all_different_(domains_, slots),
      failures_(instance.vertex_count()),
      queued_(instance.vertex_count()),
      matchings_(2 * static_cast<std::size_t>(instance.edge_count()), none) {}

void Propagator::wake(EdgeId e, Vertex except) {
    for (const Vertex v : {instance_.edge(e).u, instance_.edge(e).v}) {
        if (v == except || queued_[v] != 0) continue;
        queued_[v] = 1;
        queue_.push_back(v);
    }
}

bool Propagator::propagate() {
    bool consistent = true;
    for (; !queue_.empty(); queue_.pop_front()) {
        const Vertex v = queue_.front();
        queued_[v] = 0;
        if (!consistent || terminator_.stopped()) continue;
        const Span<EdgeId> edges = instance_.incident(v);
        Color* matching = &matchings_[edges.begin() - instance_.incident(0).begin()];
        Work work = 0;
        changed_.clear();
        consistent = all_different_.filter(edges, matching, changed_, work);
        if (!consistent) ++failures_[v];
        for (const EdgeId e : changed_) wake(e, v);
        terminator_.spend(work + 2 * count(changed_));
    }
    return consistent;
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
    return failures_[instance_.edge(e).u] + failures_[instance_.edge(e).v];
}

}  // namespace mec
