#include "engine/tables/partial_coloring.h"

#include <algorithm>
#include <utility>

#include "base/large_vectors.h"

namespace mec {

PartialColoring::PartialColoring(const Instance& instance, int capacity, Terminator& terminator,
                                 bool bare)
    : instance_(&instance),
      capacity_(capacity),
      bare_(bare),
      colors_(large_vector(instance.edge_count(), none)),
      used_(bare ? UsedColors() : UsedColors(instance, capacity)) {
    if (instance.plain()) {
        hops_ = ColorTable<Hop>(instance, capacity, terminator);
    } else if (!bare_) {
        loads_ = Loads(instance, capacity, terminator);
    }
    hop_work_ = std::max(hops_.access_work(), loads_.access_work());
}

void PartialColoring::put(Vertex v, Color c, Hop hop) {
    hops_.insert(v, c) = hop;
    used_.insert(v, c);
}

PartialColoring::Hop PartialColoring::take(Vertex v, Color c) {
    used_.erase(v, c);
    return hops_.erase(v, c);
}

void PartialColoring::assign(EdgeId e, Color c) {
    colors_[e] = c;
    if (instance_->plain()) {
        const Edge edge = instance_->edge(e);
        put(edge.u, c, {e, edge.v});
        put(edge.v, c, {e, edge.u});
    } else if (!bare_) {
        loads_.add(e, c, used_);
    }
}

void PartialColoring::unassign(EdgeId e) {
    const Color c = std::exchange(colors_[e], none);
    if (instance_->plain()) {
        take(instance_->edge(e).u, c);
        take(instance_->edge(e).v, c);
    } else if (!bare_) {
        loads_.remove(e, c, used_);
    }
}

int PartialColoring::flip_chain(Vertex v, Color a, Color b) {
    if (hop(v, a).edge == none) return 0;
    Hop step = take(v, a);
    put(v, b, step);
    for (int length = 1;; ++length) {
        colors_[step.edge] = b;
        v = step.to;
        Hop& onward = hops_.at(v, b);
        if (onward.edge == none) {
            put(v, b, take(v, a));
            return length;
        }
        step = onward;
        std::swap(onward, hops_.at(v, a));
        std::swap(a, b);
    }
}

}  // namespace mec
