#ifndef MEC_COLORING_SEARCH_PROPAGATE_DOMAINS_H
#define MEC_COLORING_SEARCH_PROPAGATE_DOMAINS_H

#include <algorithm>
#include <cstddef>
#include <vector>

#include "base/bits.h"
#include "base/types.h"

namespace mec {

/// The slots that each edge may still take, with a trail for taking removals back.
class Domains {
public:
    /// Every edge may take every slot.
    Domains(int edge_count, int slots)
        : width_(words_for(slots)), words_(static_cast<std::size_t>(edge_count) * width_) {
        for (int i = 0; i < count(words_); ++i) words_[i] = bits_below(slots, i % width_);
    }

    /// Words for each edge.
    [[nodiscard]] int width() const { return width_; }
    [[nodiscard]] const Word* of(EdgeId e) const { return &words_[e * width_]; }
    [[nodiscard]] bool contains(EdgeId e, Color slot) const {
        return (of(e)[word_of(slot)] & mask_of(slot)) != 0;
    }

    [[nodiscard]] int size(EdgeId e) const {
        int slots = 0;
        for (int i = 0; i < width_; ++i) slots += bit_count(of(e)[i]);
        return slots;
    }

    /// The first slot of `e` from `from` on, or `none`.
    [[nodiscard]] Color next(EdgeId e, Color from) const {
        for (int i = word_of(from); i < width_; ++i) {
            const Word rest = of(e)[i] & ~bits_below(from, i);
            if (rest != 0) return i * word_bits + lowest_bit(rest);
        }
        return none;
    }

    /// The last slot of `e`, or `none`.
    [[nodiscard]] Color last(EdgeId e) const {
        for (int i = width_ - 1; i >= 0; --i) {
            if (of(e)[i] != 0) return i * word_bits + highest_bit(of(e)[i]);
        }
        return none;
    }

    /// Removes first..end-1, which may reach past the slots, and tells whether that removed one.
    bool remove(EdgeId e, Color first, Color end) {
        bool lost = false;
        for (int i = word_of(std::max(0, first)); i < std::min(width_, words_for(end)); ++i) {
            if (keep(e, i, bits_below(first, i) | ~bits_below(end, i))) lost = true;
        }
        return lost;
    }

    /// Keeps only `kept` of word `index`, and tells whether that removed a slot.
    bool keep(EdgeId e, int index, Word kept) {
        Word& word = words_[e * width_ + index];
        if ((word & ~kept) == 0) return false;
        trail_.push_back({e * width_ + index, word});
        word &= kept;
        return true;
    }

    [[nodiscard]] std::size_t mark() const { return trail_.size(); }

    void undo_to(std::size_t mark) {
        for (; trail_.size() > mark; trail_.pop_back()) {
            words_[trail_.back().position] = trail_.back().word;
        }
    }

private:
    struct Change {
        int position;
        Word word;
    };

    int width_;
    std::vector<Word> words_;
    std::vector<Change> trail_;
};

}  // namespace mec

#endif
