// A valid coloring of some of the edges, made for walking and flipping Kempe chains.
//
// Each vertex maps its colors to its edges, in O(n + m) memory. An instance with rules has no
// chains, and its resources' loads are kept instead.
#ifndef MEC_ENGINE_TABLES_PARTIAL_COLORING_H
#define MEC_ENGINE_TABLES_PARTIAL_COLORING_H

#include <vector>

#include "engine/tables/color_table.h"
#include "engine/tables/loads.h"
#include "engine/tables/used_colors.h"
#include "model/instance.h"

namespace mec {

class PartialColoring {
public:
    /// One step along a chain. `edge` is `none` where the color is free.
    struct Hop {
        EdgeId edge = none;
        Vertex to = none;
    };

    /// Colors are 0..capacity-1, and no edge has one. The instance must outlive this. If it is
    /// `bare`, it keeps the colors alone, and cannot tell what is in use or who holds it.
    PartialColoring(const Instance& instance, int capacity, Terminator& terminator,
                    bool bare = false);

    [[nodiscard]] const Instance& instance() const { return *instance_; }
    [[nodiscard]] bool bare() const { return bare_; }
    [[nodiscard]] int capacity() const { return capacity_; }
    [[nodiscard]] const UsedColors& used() const { return used_; }
    /// `none` for an edge without a color.
    [[nodiscard]] Color color(EdgeId e) const { return colors_[e]; }
    [[nodiscard]] const Coloring& colors() const { return colors_; }

    /// The users of `r` that have color `c`.
    [[nodiscard]] int load(Resource r, Color c) const {
        return instance_->plain() ? (hop(r, c).edge == none ? 0 : 1) : loads_.load(r, c);
    }
    /// Visits them, longest there first, while `visit` is true.
    template <class Visit>
    void visit_holders(Resource r, Color c, Visit visit) const {
        if (!instance_->plain()) return loads_.visit_holders(r, c, visit);
        if (const EdgeId holder = hop(r, c).edge; holder != none) visit(holder);
    }

    /// The edge of color `c` at `v`. Only in a plain instance, as is `flip_chain`.
    [[nodiscard]] Hop hop(Vertex v, Color c) const { return hops_.at(v, c); }
    [[gnu::always_inline]] void prefetch_hop(Vertex v, Color c) const { hops_.prefetch(v, c); }

    /// The work of one hop, which grows as the tables outgrow each cache.
    [[nodiscard]] Work hop_work() const { return hop_work_; }

    /// `e` must have no color, and `c` must be free at all its resources.
    void assign(EdgeId e, Color c);
    void unassign(EdgeId e);

    /// Swaps `a` and `b` on the chain that starts at `v`, where `b` must be free. Afterwards `a`
    /// is free there. Returns the chain's length.
    int flip_chain(Vertex v, Color a, Color b);

private:
    void put(Vertex v, Color c, Hop hop);
    Hop take(Vertex v, Color c);

    const Instance* instance_;
    int capacity_;
    bool bare_;
    Coloring colors_;
    UsedColors used_;
    ColorTable<Hop> hops_;
    Loads loads_;
    Work hop_work_ = 1;
};

}  // namespace mec

#endif
