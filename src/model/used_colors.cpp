#include "model/used_colors.h"

#include "model/large_vectors.h"

namespace mec {

UsedColors::UsedColors(const Instance& instance, int capacity)
    : rows_(large_vector<Row>(instance.vertex_count())) {
    const int all_words = words_for(capacity);
    int size = 0;
    for (Vertex v = 0; v < instance.vertex_count(); ++v) {
        const int degree = instance.degree(v);
        const bool complete = all_words <= 2 * degree;
        rows_[v].start = size;
        rows_[v].words = complete ? all_words : degree;
        size += complete ? all_words : 2 * degree;
    }
    words_ = large_vector<Word>(size);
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
