// A value for each color that is in use at each resource, in memory linear in the users.
//
// A resource's colors are indexed directly where it has nearly as many users as there are colors,
// and go into a hash table of twice its users elsewhere.
#ifndef MEC_ENGINE_TABLES_COLOR_TABLE_H
#define MEC_ENGINE_TABLES_COLOR_TABLE_H

#include <cstddef>
#include <cstdint>
#include <vector>

#include "base/bits.h"
#include "base/large_vectors.h"
#include "model/instance.h"

namespace mec {

template <class Value>
class ColorTable {
public:
    /// It has no resource.
    ColorTable() = default;

    /// Colors are 0..colors-1, and none is in use.
    ColorTable(const Instance& instance, int colors, Terminator& terminator)
        : rows_(large_vector<Row>(instance.resource_count())) {
        std::size_t size = 0;
        bool all_direct = true;
        for (Resource r = 0; r < count(rows_); ++r) {
            const int hash_size = 2 << highest_bit(2 * instance.users(r).size() - 1);
            const bool direct = colors <= hash_size + hash_size / 2;
            rows_[r] = {size, direct ? 0U : static_cast<std::uint32_t>(hash_size - 1)};
            size += static_cast<std::size_t>(direct ? colors : hash_size);
            all_direct = all_direct && direct;
        }
        if (all_direct) {
            rows_ = std::vector<Row>();
            stride_ = static_cast<std::size_t>(colors);
        }
        resize_in_steps(cells_, size, terminator);
    }

    /// `Value{}` for a color that is not in use, which must then stay so.
    [[nodiscard]] const Value& at(Resource r, Color c) const { return cells_[find(r, c)].value; }
    Value& at(Resource r, Color c) { return cells_[find(r, c)].value; }

    /// Hints that `at(r, c)` will be called shortly. It does nothing where finding the cell would
    /// itself have to wait for memory.
    [[gnu::always_inline]] void prefetch(Resource r, Color c) const {
        if (rows_.empty()) __builtin_prefetch(&at(r, c));
    }

    /// Puts the color in use, if it is not.
    Value& insert(Resource r, Color c) {
        Cell& cell = cells_[find(r, c)];
        cell.color = c;
        return cell.value;
    }

    /// The color must be in use. Returns the value that it had.
    Value erase(Resource r, Color c) {
        const Row row = row_of(r);
        Cell* const cells = &cells_[row.start];
        auto hole = static_cast<std::uint32_t>(find(r, c) - row.start);
        const Value value = cells[hole].value;
        if (row.mask != 0) {
            // Pull back each later cell whose probe passed through the hole.
            for (std::uint32_t i = (hole + 1) & row.mask; cells[i].color != none;
                 i = (i + 1) & row.mask) {
                if (((i - hash(cells[i].color)) & row.mask) >= ((i - hole) & row.mask)) {
                    cells[hole] = cells[i];
                    hole = i;
                }
            }
        }
        cells[hole] = {};
        return value;
    }

    /// The work of one look-up, which grows as the table outgrows each cache.
    [[nodiscard]] Work access_work() const {
        const std::size_t size = cells_.size();
        if (size > 1 << 20) return size > 1 << 23 ? 24 : 12;
        if (size > 1 << 16) return size > 1 << 18 ? 4 : 2;
        return 1;
    }

private:
    struct Cell {
        Color color = none;
        Value value;
    };
    struct Row {
        std::size_t start = 0;
        /// The size less one of a hash table, and 0 for direct indexing.
        std::uint32_t mask = 0;
    };

    static std::uint32_t hash(Color c) {
        return static_cast<std::uint32_t>((static_cast<std::uint64_t>(c) * 0x9e3779b97f4a7c15U) >>
                                          32);
    }

    [[nodiscard]] Row row_of(Resource r) const {
        return rows_.empty() ? Row{static_cast<std::size_t>(r) * stride_, 0} : rows_[r];
    }

    /// The cell that holds `c`, or the empty cell that would.
    [[nodiscard]] std::size_t find(Resource r, Color c) const {
        const Row row = row_of(r);
        if (row.mask == 0) return row.start + static_cast<std::size_t>(c);
        std::uint32_t i = hash(c) & row.mask;
        while (cells_[row.start + i].color != c && cells_[row.start + i].color != none) {
            i = (i + 1) & row.mask;
        }
        return row.start + i;
    }

    /// Empty if every row is direct, and `stride_` long. That saves each look-up a cache miss.
    std::vector<Row> rows_;
    std::size_t stride_ = 0;
    std::vector<Cell> cells_;
};

}  // namespace mec

#endif
