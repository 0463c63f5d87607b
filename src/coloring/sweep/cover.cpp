#include "coloring/sweep/cover.h"

namespace mec {

Cover::Cover(OpenClass& open, Work deadline, Terminator& terminator)
    : class_(open),
      uncolored_(open.uncolored()),
      deadline_(deadline),
      terminator_(terminator),
      seen_in_(uncolored_.instance().vertex_count(), none),
      passed_in_(seen_in_) {}

bool Cover::out_of_work() const {
    return terminator_.stopped() || terminator_.work() > deadline_;
}

bool Cover::passes(int step, Vertex v) const {
    for (; step > 0; step = steps_[step].before) {
        if (steps_[step].at == v || steps_[step].over == v) return true;
    }
    return false;
}

/// Breadth first. A path may go over a vertex at which another one ends, which gets it around an
/// odd cycle, as a rule, without Edmonds's blossoms.
bool Cover::bring_in(Vertex root, EdgeId first_spare) {
    seen_in_[root] = ++search_;
    steps_.assign(1, {root});
    for (int next = 0; next < count(steps_); ++next) {
        const Span<Uncolored::Arc> arcs = uncolored_.arcs(steps_[next].at);
        terminator_.spend(count(arcs));
        for (const auto [e, to, deadline] : arcs) {
            if (passed_in_[to] == search_ || !uncolored_.has(e)) continue;
            const EdgeId held = class_.edge_at(to);
            if (held == e || !class_.sides_take(e, slots_left_ > 0 && held != none)) continue;
            if (held == none && to != root) {
                flip({none, to, e, none, next});
                return true;
            }
            if (held < first_spare) continue;
            const Vertex mate = uncolored_.instance().edge(held).other(to);
            if (seen_in_[mate] == search_ || passes(next, to)) continue;
            passed_in_[to] = seen_in_[mate] = search_;
            steps_.push_back({mate, to, e, held, next});
            if (!can_wait(mate)) continue;
            flip(steps_.back());
            return true;
        }
    }
    return false;
}

/// Where two of the new edges share a side, the second stays out.
void Cover::flip(Step last) {
    if (last.dropped != none) class_.remove(last.dropped);
    for (Step step = last; step.added != none; step = steps_[step.before]) {
        if (step.before > 0) class_.remove(steps_[step.before].dropped);
        class_.add(step.added);
    }
}

void Cover::enlarge(int size, EdgeId first_spare) {
    slots_left_ = 0;
    for (Vertex v = 0; v < count(seen_in_) && class_.size() < size && !out_of_work(); ++v) {
        if (class_.has_room(v)) bring_in(v, first_spare);
    }
}

void Cover::cover_full_vertices(int slots_left, EdgeId first_spare) {
    slots_left_ = slots_left;
    for (Vertex v = 0; v < count(seen_in_) && !out_of_work(); ++v) {
        if (class_.has_room(v) && !can_wait(v) && !bring_in(v, first_spare)) bring_in(v, 0);
    }
}

}  // namespace mec
