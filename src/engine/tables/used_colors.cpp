#include "engine/tables/used_colors.h"

#include "base/large_vectors.h"

namespace mec {

UsedColors::UsedColors(const Instance& instance, int capacity)
    : rows_(large_vector<Row>(instance.resource_count())) {
    const int all_words = words_for(capacity);
    int size = 0;
    for (Resource v = 0; v < instance.resource_count(); ++v) {
        const int users = count(instance.users(v));
        const int degree = instance.plain() ? users : users / instance.capacity(v);
        const bool complete = all_words <= 2 * degree;
        rows_[v].start = size;
        rows_[v].words = complete ? all_words : degree;
        size += complete ? all_words : 2 * degree;
    }
    words_ = large_vector<Word>(size);
}

Color UsedColors::first_free(const Uses& resources, Color from, Color limit,
                             const Word* among) const {
    int index = word_of(from);
    for (const Resource r : resources) index = std::max(index, full_words(r));
    for (; index * word_bits < limit; ++index) {
        Word free = ~bits_below(from, index) & bits_below(limit, index);
        if (among != nullptr) free &= among[index];
        for (const auto* r = resources.begin(); r != resources.end() && free != 0; ++r) {
            free &= ~word(*r, index);
        }
        if (free != 0) return index * word_bits + lowest_bit(free);
    }
    return none;
}

Word UsedColors::listed_word(const Row& row, int index) const {
    Word word = 0;
    for (int i = 0; i < row.listed; ++i) {
        const auto c = static_cast<Color>(words_[row.start + row.words + i]);
        if (word_of(c) == index) word |= mask_of(c);
    }
    return word;
}

}  // namespace mec
