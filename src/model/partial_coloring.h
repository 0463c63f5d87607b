// A valid coloring of some of the edges, made for walking and flipping Kempe chains.
//
// Each vertex maps its colors to its edges: by direct index where its degree is near the number of
// colors, and by a hash table twice its degree elsewhere. So memory is O(n + m).
#ifndef MEC_MODEL_PARTIAL_COLORING_H
#define MEC_MODEL_PARTIAL_COLORING_H

#include <cstddef>
#include <cstdint>
#include <vector>

#include "model/instance.h"
#include "model/used_colors.h"

namespace mec {

class PartialColoring {
public:
    /// One step along a chain. `edge` is `none` where the color is free.
    struct Hop {
        EdgeId edge = none;
        Vertex to = none;
    };

    /// Colors are 0..capacity-1, and no edge has one. The instance must outlive this.
    PartialColoring(const Instance& instance, int capacity, Terminator& terminator);

    [[nodiscard]] const Instance& instance() const { return *instance_; }
    [[nodiscard]] int capacity() const { return capacity_; }
    [[nodiscard]] const UsedColors& used() const { return used_; }
    /// `none` for an edge without a color.
    [[nodiscard]] Color color(EdgeId e) const { return colors_[e]; }
    [[nodiscard]] const Coloring& colors() const { return colors_; }

    /// The edge of color `c` at `v`.
    [[nodiscard]] Hop hop(Vertex v, Color c) const { return cells_[find(v, c)].hop; }

    /// The work of one hop, which grows as the tables outgrow each cache.
    [[nodiscard]] Work hop_work() const { return hop_work_; }

    /// `e` must have no color, and `c` must be free at both its ends.
    void assign(EdgeId e, Color c);
    void unassign(EdgeId e);

    /// Swaps `a` and `b` on the chain that starts at `v`, where `b` must be free. Afterwards `a`
    /// is free there. Returns the chain's length.
    int flip_chain(Vertex v, Color a, Color b);

private:
    struct Cell {
        Color color = none;
        Hop hop;
    };
    struct Table {
        std::size_t start = 0;
        /// The size less one of a hash table, and 0 for direct indexing.
        std::uint32_t mask = 0;
    };

    static std::uint32_t hash(Color c) {
        return static_cast<std::uint32_t>((static_cast<std::uint64_t>(c) * 0x9e3779b97f4a7c15U) >>
                                          32);
    }

    /// The cell that holds `c`, or the empty cell that would.
    [[nodiscard]] std::size_t find(Vertex v, Color c) const {
        const Table table = tables_[v];
        if (table.mask == 0) return table.start + static_cast<std::size_t>(c);
        std::uint32_t i = hash(c) & table.mask;
        while (cells_[table.start + i].color != c && cells_[table.start + i].color != none) {
            i = (i + 1) & table.mask;
        }
        return table.start + i;
    }

    void put(Vertex v, Color c, Hop hop);
    Hop take(Vertex v, Color c);

    const Instance* instance_;
    int capacity_;
    Coloring colors_;
    UsedColors used_;
    std::vector<Table> tables_;
    std::vector<Cell> cells_;
    Work hop_work_ = 1;
};

}  // namespace mec

#endif
