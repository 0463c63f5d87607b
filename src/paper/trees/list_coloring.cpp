#include "paper/trees/list_coloring.h"

#include <cstdint>
#include <utility>

namespace mec {
namespace {

class ListMatcher {
public:
    ListMatcher(const Instance& forest, const Rooting& rooting, const ColorLists& lists,
                int color_count, Terminator& terminator)
        : forest_(forest),
          rooting_(rooting),
          lists_(lists),
          terminator_(terminator),
          coloring_(forest.edge_count(), none),
          freedom_(forest.edge_count(), Freedom::unknown),
          colors_(color_count) {}

    std::optional<Coloring> run() {
        const std::vector<Vertex>& order = rooting_.top_down;
        for (auto v = order.rbegin(); v != order.rend(); ++v) {
            if (!match_children(*v)) return std::nullopt;
        }
        for (const Vertex v : order) {
            if (!yield_to_edge_above(v)) return std::nullopt;
        }
        return std::move(coloring_);
    }

private:
    /// Whether the matching at an edge's upper end can do without that edge's color.
    enum class Freedom : char { unknown, movable, pinned };

    /// A color at the vertex in hand. A stamp holds only while it equals its counter.
    struct ColorState {
        EdgeId holder = none;
        /// The edge from whose list the search came here.
        EdgeId wanted_by = none;
        std::int64_t reached = 0;
        std::int64_t pinned_below = 0;
    };

    template <class Visit>
    void for_children(Vertex v, Visit visit) {
        for (const EdgeId e : forest_.incident(v)) {
            if (e != rooting_.edge_above[v]) visit(e);
        }
        terminator_.spend(forest_.degree(v));
    }

    bool match_children(Vertex v) {
        bool matched = true;
        for_children(v, [&](EdgeId e) { matched = matched && augment(v, e); });
        if (!matched) return false;
        if (rooting_.edge_above[v] != none) {
            for_children(v, [&](EdgeId e) { settle_freedom(v, e); });
        }
        for_children(v, [&](EdgeId e) { colors_[coloring_[e]].holder = none; });
        return !terminator_.stopped();
    }

    void settle_freedom(Vertex v, EdgeId e) {
        if (freedom_[e] != Freedom::unknown) return;
        const Color way_out = search(v, e, true);
        if (way_out == none) {
            for (const EdgeId stuck : queue_) freedom_[stuck] = Freedom::pinned;
            return;
        }
        for (Color c = way_out; freedom_[e] != Freedom::movable;) {
            freedom_[colors_[c].wanted_by] = Freedom::movable;
            c = coloring_[colors_[c].wanted_by];
        }
    }

    bool yield_to_edge_above(Vertex v) {
        if (rooting_.edge_above[v] == none) return true;
        const Color taken = coloring_[rooting_.edge_above[v]];
        for_children(v, [&](EdgeId e) { colors_[coloring_[e]].holder = e; });
        const EdgeId holder = colors_[taken].holder;
        const bool yielded = holder == none || augment(v, holder);
        colors_[taken].holder = none;
        for_children(v, [&](EdgeId e) { colors_[coloring_[e]].holder = none; });
        return yielded;
    }

    /// Gives the child edge `e` a color other than its present one, moving others as needed.
    bool augment(Vertex v, EdgeId e) {
        Color c = search(v, e, false);
        if (c == none) return false;
        for (EdgeId moved = none; moved != e;) {
            moved = colors_[c].wanted_by;
            colors_[c].holder = moved;
            std::swap(c, coloring_[moved]);
        }
        return true;
    }

    /// Breadth first from `start`, for a color that is free or, if that will do, known to be
    /// movable. Without one, `queue_` holds edges that have only each other's colors to take.
    Color search(Vertex v, EdgeId start, bool movable_will_do) {
        ++searches_;
        if (coloring_[start] != none) colors_[coloring_[start]].reached = searches_;
        queue_.assign(1, start);
        for (int head = 0; head < count(queue_) && !terminator_.stopped(); ++head) {
            const EdgeId e = queue_[head];
            mark_pinned_below(forest_.edge(e).other(v));
            for (const Color c : lists_[e]) {
                terminator_.spend();
                ColorState& color = colors_[c];
                if (color.reached == searches_ || color.pinned_below == scans_) continue;
                color.reached = searches_;
                color.wanted_by = e;
                if (color.holder == none) return c;
                if (movable_will_do && freedom_[color.holder] == Freedom::movable) return c;
                if (freedom_[color.holder] != Freedom::pinned) queue_.push_back(color.holder);
            }
        }
        return none;
    }

    void mark_pinned_below(Vertex child) {
        ++scans_;
        for_children(child, [&](EdgeId e) {
            if (freedom_[e] == Freedom::pinned) colors_[coloring_[e]].pinned_below = scans_;
        });
    }

    const Instance& forest_;
    const Rooting& rooting_;
    const ColorLists& lists_;
    Terminator& terminator_;
    Coloring coloring_;
    std::vector<Freedom> freedom_;
    std::vector<ColorState> colors_;
    std::vector<EdgeId> queue_;
    std::int64_t searches_ = 0;
    std::int64_t scans_ = 0;
};

}  // namespace

std::optional<Coloring> color_from_lists(const Instance& forest, const Rooting& rooting,
                                         const ColorLists& lists, int color_count,
                                         Terminator& terminator) {
    return ListMatcher(forest, rooting, lists, color_count, terminator).run();
}

}  // namespace mec
