// Vizing's multi-fan. To color the edge x-y, grow a fan of edges at x, each with a color that is
// free at an earlier tip. If a tip shares a free color with x, shift the colors along the fan. If
// two tips share one, a Kempe flip first makes it so.
//
// A fan that can do neither, with k colors, has two tips y and z with
// deg(y) + mult(x, y) + deg(z) + mult(x, z) >= 2k + 2. That needs k < D + u and k < floor(3D/2).
// So starting at D colors, and adding one only when a fan is stuck, meets both bounds.
#include "coloring/classic/vizing.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "engine/tables/partial_coloring.h"

namespace mec {
namespace {

class Fan {
public:
    Fan(PartialColoring& coloring, Terminator& terminator)
        : coloring_(coloring),
          terminator_(terminator),
          tip_lacking_(coloring.capacity(), none),
          is_tip_(coloring.instance().vertex_count()) {}

    /// Colors `e` with colors below `limit`, unless the fan gets stuck.
    bool insert(EdgeId e, int limit) {
        // A tip that shares no free color with the center lacks at most deg(center) colors.
        auto [x, y] = coloring_.instance().edge(e);
        if (coloring_.instance().degree(y) < coloring_.instance().degree(x)) std::swap(x, y);
        center_ = x;
        limit_ = limit;
        bool done = add_tip({e, y, none});
        for (std::size_t next = 0; !done && next < lacked_.size(); ++next) {
            const auto hop = coloring_.hop(center_, lacked_[next]);
            if (!is_tip_[hop.to]) done = add_tip({hop.edge, hop.to, tip_lacking_[lacked_[next]]});
        }
        terminator_.spend(4 * count(tips_) + 2 * count(lacked_));
        for (const Color c : lacked_) tip_lacking_[c] = none;
        for (const Tip& tip : tips_) is_tip_[tip.vertex] = false;
        lacked_.clear();
        tips_.clear();
        return done;
    }

private:
    struct Tip {
        EdgeId edge;
        Vertex vertex;
        /// The earlier tip at which this edge's color is free.
        int parent;
    };

    /// True if the new tip let the first edge be colored.
    bool add_tip(Tip tip) {
        const UsedColors& used = coloring_.used();
        const int index = count(tips_);
        tips_.push_back(tip);
        is_tip_[tip.vertex] = true;
        if (const Color shared = used.first_free(center_, tip.vertex, 0, limit_); shared != none) {
            shift(index, shared);
            return true;
        }
        for (Color c = used.first_free(tip.vertex, 0, limit_); c != none;
             c = used.first_free(tip.vertex, c + 1, limit_)) {
            if (tip_lacking_[c] != none) {
                flip_and_shift(tip_lacking_[c], index, c);
                return true;
            }
            tip_lacking_[c] = index;
            lacked_.push_back(c);
        }
        return false;
    }

    /// Both tips lack `b`. The chain from the center ends at one of them at most.
    void flip_and_shift(int earlier, int later, Color b) {
        const Color a = coloring_.used().first_free(center_, 0, limit_);
        const int tip = chain_end(tips_[earlier].vertex, a, b) == center_ ? later : earlier;
        terminator_.spend(3 * coloring_.flip_chain(tips_[tip].vertex, a, b));
        shift(tip, a);
    }

    Vertex chain_end(Vertex v, Color a, Color b) {
        for (Vertex next = v; next != none; std::swap(a, b)) {
            v = next;
            next = coloring_.hop(v, a).to;
            terminator_.spend();
        }
        return v;
    }

    /// Gives the tip's edge `c`, its parent's edge the color that this frees, and so on.
    void shift(int tip, Color c) {
        for (; tip != none; tip = tips_[tip].parent) {
            const EdgeId e = tips_[tip].edge;
            const Color freed = coloring_.color(e);
            if (freed != none) coloring_.unassign(e);
            coloring_.assign(e, std::exchange(c, freed));
        }
    }

    PartialColoring& coloring_;
    Terminator& terminator_;
    Vertex center_ = none;
    int limit_ = 0;
    std::vector<Tip> tips_;
    std::vector<Color> lacked_;
    std::vector<int> tip_lacking_;
    std::vector<bool> is_tip_;
};

}  // namespace

int vizing_bound(const Instance& instance, Terminator& terminator) {
    std::vector<int> edges_to(instance.vertex_count());
    int multiplicity = 0;
    for (Vertex v = 0; v < instance.vertex_count(); ++v) {
        for (const EdgeId e : instance.incident(v)) {
            multiplicity = std::max(multiplicity, ++edges_to[instance.edge(e).other(v)]);
        }
        for (const EdgeId e : instance.incident(v)) edges_to[instance.edge(e).other(v)] = 0;
        terminator.spend(2 * Work{instance.degree(v)});
    }
    return instance.max_degree() + std::min(multiplicity, instance.max_degree() / 2);
}

std::optional<Coloring> color_vizing(const Instance& instance, Terminator& terminator) {
    int colors = instance.max_degree();
    PartialColoring coloring(instance, colors + colors / 2, terminator);
    Fan fan(coloring, terminator);
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        if (!fan.insert(e, colors)) coloring.assign(e, colors++);
        if (terminator.stopped()) return std::nullopt;
    }
    return coloring.colors();
}

}  // namespace mec
