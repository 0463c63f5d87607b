// The set of colors in use at each vertex, in O(n + m) memory. Under rules, a resource takes the
// place of a vertex, and a color counts as in use once the resource is full in it.
//
// A full bitset for each vertex would take n * colors bits, too much for a star. So a vertex gets
// at most one word for each of its edges, and keeps the few colors beyond those in a short list.
#ifndef MEC_ENGINE_TABLES_USED_COLORS_H
#define MEC_ENGINE_TABLES_USED_COLORS_H

#include <algorithm>
#include <vector>

#include "base/bits.h"
#include "model/instance.h"

namespace mec {

class UsedColors {
public:
    /// It has no vertex.
    UsedColors() = default;
    /// Colors are 0..capacity-1, and none is in use.
    UsedColors(const Instance& instance, int capacity);

    void insert(Vertex v, Color c) {
        Row& row = rows_[v];
        if (word_of(c) < row.words) {
            words_[row.start + word_of(c)] |= mask_of(c);
        } else {
            words_[row.start + row.words + row.listed++] = static_cast<Word>(c);
        }
    }

    void erase(Vertex v, Color c) {
        Row& row = rows_[v];
        if (word_of(c) < row.words) {
            words_[row.start + word_of(c)] &= ~mask_of(c);
            row.full_words = std::min(row.full_words, word_of(c));
        } else {
            Word* list = &words_[row.start + row.words];
            --row.listed;
            *std::find(list, list + row.listed, static_cast<Word>(c)) = list[row.listed];
        }
    }

    /// Hints that `soon` will be used shortly, and `later` after that. A row has to arrive before
    /// its words can be asked for. Unless it is inlined first, GCC drops the call as having no
    /// effect.
    [[gnu::always_inline]] void prefetch(Edge soon, Edge later) const {
        __builtin_prefetch(&rows_[later.u]);
        __builtin_prefetch(&rows_[later.v]);
        __builtin_prefetch(&words_[rows_[soon.u].start]);
        __builtin_prefetch(&words_[rows_[soon.v].start]);
    }

    /// Colors `64 * index` to `64 * index + 63` at `v`.
    [[nodiscard]] Word word(Vertex v, int index) const {
        const Row& row = rows_[v];
        return index < row.words ? words_[row.start + index] : listed_word(row, index);
    }

    [[nodiscard]] bool contains(Vertex v, Color c) const {
        return (word(v, word_of(c)) & mask_of(c)) != 0;
    }

    /// The least color in from..limit-1 that is free at both vertices, or `none`.
    [[nodiscard]] Color first_free(Vertex u, Vertex v, Color from, Color limit) const {
        int index = std::max({word_of(from), full_words(u), full_words(v)});
        for (; index * word_bits < limit; ++index) {
            const Word free = ~(word(u, index) | word(v, index) | bits_below(from, index));
            if (free == 0) continue;
            const Color c = index * word_bits + lowest_bit(free);
            return c < limit ? c : none;
        }
        return none;
    }

    [[nodiscard]] Color first_free(Vertex v, Color from, Color limit) const {
        return first_free(v, v, from, limit);
    }

    /// The least color in from..limit-1 that is free at all of `resources`, or `none`. With
    /// `among`, a set of all the colors' size, only its colors count.
    [[nodiscard]] Color first_free(const Uses& resources, Color from, Color limit,
                                   const Word* among = nullptr) const;

private:
    struct Row {
        int start = 0;
        int words = 0;
        int listed = 0;
        /// At least this many leading words have no free color.
        mutable int full_words = 0;
    };

    int full_words(Vertex v) const {
        const Row& row = rows_[v];
        while (row.full_words < row.words && words_[row.start + row.full_words] == ~Word{0}) {
            ++row.full_words;
        }
        return row.full_words;
    }

    [[nodiscard]] Word listed_word(const Row& row, int index) const;

    std::vector<Row> rows_;
    std::vector<Word> words_;
};

}  // namespace mec

#endif
