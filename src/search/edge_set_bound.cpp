#include "search/edge_set_bound.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace mec {
namespace {

/// Odd sets are sought among this many vertices of highest degree.
constexpr int vertices_tried = 14;
constexpr int odd_sets_kept = 24;

}  // namespace

Word edges_at(const Instance& instance, Vertex v) {
    Word edges = 0;
    for (const EdgeId e : instance.incident(v)) edges |= mask_of(e);
    return edges;
}

EdgeSetBound::EdgeSetBound(const Instance& instance, const Levels& levels, Terminator& terminator)
    : levels_(levels) {
    add_dense_odd_sets(instance, terminator);
    for (Vertex v = 0; v < instance.vertex_count(); ++v) {
        groups_.push_back({edges_at(instance, v), 1});
    }
}

void EdgeSetBound::add_dense_odd_sets(const Instance& instance, Terminator& terminator) {
    std::vector<Word> stars(instance.vertex_count());
    for (Vertex v = 0; v < count(stars); ++v) stars[v] = edges_at(instance, v);
    std::stable_sort(stars.begin(), stars.end(),
                     [](Word a, Word b) { return bit_count(a) > bit_count(b); });
    stars.resize(std::min(count(stars), vertices_tried));

    for (Word set = 0; set < mask_of(count(stars)); ++set) {
        const int size = bit_count(set);
        if (size < 3 || size % 2 == 0) continue;
        Word touched = 0;
        Word within = 0;
        for (Word rest = set; rest != 0; rest &= rest - 1) {
            within |= touched & stars[lowest_bit(rest)];
            touched |= stars[lowest_bit(rest)];
        }
        groups_.push_back({within, size / 2});
        terminator.spend(30);
    }
    std::stable_sort(groups_.begin(), groups_.end(), [](const Group& a, const Group& b) {
        return bit_count(a.edges) * b.per_class > bit_count(b.edges) * a.per_class;
    });
    groups_.resize(std::min(count(groups_), odd_sets_kept));
}

EdgeSetBound::Bound EdgeSetBound::of(Word edges) const {
    std::array<EdgeId, word_bits> leaders;
    Bound bound;
    for (const Group& group : groups_) {
        int slot = 0;
        for (Word rest = edges & group.edges; rest != 0; ++slot) {
            const EdgeId e = lowest_bit(rest);
            leaders[slot] = slot < bound.classes ? std::min(leaders[slot], e) : e;
            for (int i = 0; i < group.per_class; ++i) rest &= rest - 1;
        }
        bound.classes = std::max(bound.classes, slot);
    }
    for (int slot = 0; slot < bound.classes; ++slot) {
        bound.price += levels_.price(levels_.of(leaders[slot]));
    }
    return bound;
}

}  // namespace mec
