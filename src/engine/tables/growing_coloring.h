// A valid coloring under rules, for methods that never ask which edges are in the way. It only
// counts a resource's users in each color, and so touches half the memory that `PartialColoring`
// does.
#ifndef MEC_ENGINE_TABLES_GROWING_COLORING_H
#define MEC_ENGINE_TABLES_GROWING_COLORING_H

#include <utility>

#include "engine/tables/color_table.h"
#include "engine/tables/used_colors.h"

namespace mec {

class GrowingColoring {
public:
    /// Colors are 0..capacity-1, and no edge has one. The instance must outlive this.
    GrowingColoring(const Instance& instance, int capacity, Terminator& terminator)
        : instance_(instance),
          capacity_(capacity),
          colors_(large_vector(instance.edge_count(), none)),
          used_(instance, capacity),
          loads_(instance, capacity, terminator) {}

    [[nodiscard]] const Instance& instance() const { return instance_; }
    [[nodiscard]] int capacity() const { return capacity_; }
    [[nodiscard]] const UsedColors& used() const { return used_; }
    /// `none` for an edge without a color.
    [[nodiscard]] Color color(EdgeId e) const { return colors_[e]; }
    [[nodiscard]] const Coloring& colors() const { return colors_; }
    [[nodiscard]] Work access_work() const { return loads_.access_work(); }

    /// `e` must have no color, and all its resources must have room in `c`.
    void assign(EdgeId e, Color c) {
        colors_[e] = c;
        for (const Resource r : instance_.resources(e)) {
            const int room = instance_.capacity(r);
            if (room == 1 || ++loads_.insert(r, c) == room) used_.insert(r, c);
        }
    }

    void unassign(EdgeId e) {
        const Color c = std::exchange(colors_[e], none);
        for (const Resource r : instance_.resources(e)) {
            const int room = instance_.capacity(r);
            const int load = room == 1 ? 1 : loads_.at(r, c)--;
            if (load == room) used_.erase(r, c);
            if (load == 1 && room > 1) loads_.erase(r, c);
        }
    }

    /// Hints that the edges after `e` come next.
    [[gnu::always_inline]] void prefetch_after(EdgeId e) const {
        if (e + 2 * lookahead >= instance_.edge_count()) return;
        const Uses soon = instance_.resources(e + lookahead);
        const Uses later = instance_.resources(e + 2 * lookahead);
        if (soon.size() < 2 || later.size() < 2) return;
        used_.prefetch({soon.begin()[0], soon.begin()[1]}, {later.begin()[0], later.begin()[1]});
    }

private:
    static constexpr int lookahead = 12;

    const Instance& instance_;
    int capacity_;
    Coloring colors_;
    UsedColors used_;
    ColorTable<int> loads_;
};

}  // namespace mec

#endif
