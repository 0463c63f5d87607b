// Which edges hold each resource in each color, for an instance that is not plain.
#ifndef MEC_ENGINE_TABLES_LOADS_H
#define MEC_ENGINE_TABLES_LOADS_H

#include <vector>

#include "engine/tables/color_table.h"
#include "engine/tables/used_colors.h"

namespace mec {

class Loads {
public:
    /// It has no resource.
    Loads() = default;
    /// Colors are 0..colors-1, and no edge has one. The instance must outlive this.
    Loads(const Instance& instance, int colors, Terminator& terminator);

    /// Each keeps `full` at the colors in which each resource has no room.
    void add(EdgeId e, Color c, UsedColors& full);
    void remove(EdgeId e, Color c, UsedColors& full);

    [[nodiscard]] int load(Resource r, Color c) const { return rings_.at(r, c).size; }

    /// Visits the edges that hold `r` in color `c`, longest there first, while `visit` is true.
    template <class Visit>
    void visit_holders(Resource r, Color c, Visit visit) const {
        const Ring ring = rings_.at(r, c);
        int use = ring.first;
        for (int i = 0; i < ring.size && visit(links_[use].edge); ++i) use = links_[use].next;
    }

    [[nodiscard]] Work access_work() const { return rings_.access_work(); }

private:
    /// The uses of one resource in one color, linked in a circle.
    struct Ring {
        int size = 0;
        int first = none;
    };
    struct Link {
        EdgeId edge = none;
        int previous = none;
        int next = none;
    };

    const Resources* resources_ = nullptr;
    ColorTable<Ring> rings_;
    std::vector<Link> links_;
};

}  // namespace mec

#endif
