#include "search/prove/edge_set_bound.h"

#include <algorithm>
#include <array>
#include <numeric>

#include "base/tuning.h"

namespace mec {

Word as_word(Span<EdgeId> edges) {
    Word word = 0;
    for (const EdgeId e : edges) word |= mask_of(e);
    return word;
}

EdgeSetBound::EdgeSetBound(const Instance& instance, const Levels& levels, Terminator& terminator)
    : levels_(levels) {
    add_dense_odd_sets(instance, terminator);
    for (Resource r = 0; r < instance.resource_count(); ++r) {
        groups_.push_back({as_word(instance.users(r)), instance.capacity(r)});
    }
    // Under rules an edge may have no resource, and it still needs a class.
    if (!instance.plain()) groups_.push_back({~Word{0}, word_bits});
}

void EdgeSetBound::add_dense_odd_sets(const Instance& instance, Terminator& terminator) {
    struct Star {
        Word edges;
        int ports;
    };
    std::vector<Star> stars;
    stars.reserve(instance.vertex_count());
    for (Vertex v = 0; v < instance.vertex_count(); ++v) {
        stars.push_back({as_word(instance.incident(v)), instance.ports(v)});
    }
    std::stable_sort(stars.begin(), stars.end(), [](const Star& a, const Star& b) {
        return bit_count(a.edges) * b.ports > bit_count(b.edges) * a.ports;
    });
    stars.resize(std::min(count(stars), Tuning::Branching::vertices_tried));

    for (Word set = 0; set < mask_of(count(stars)); ++set) {
        if (bit_count(set) < 3) continue;
        int ports = 0;
        Word touched = 0;
        Word within = 0;
        for (Word rest = set; rest != 0; rest &= rest - 1) {
            const Star& star = stars[lowest_bit(rest)];
            within |= touched & star.edges;
            touched |= star.edges;
            ports += star.ports;
        }
        if (ports % 2 == 0) continue;
        groups_.push_back({within, ports / 2});
        terminator.spend(30);
    }
    std::stable_sort(groups_.begin(), groups_.end(), [](const Group& a, const Group& b) {
        return bit_count(a.edges) * b.per_class > bit_count(b.edges) * a.per_class;
    });
    groups_.resize(std::min(count(groups_), Tuning::Branching::odd_sets_kept));
}

EdgeSetBound::Bound EdgeSetBound::of(Word edges) const {
    std::array<EdgeId, word_bits> leaders;
    Bound bound;
    for (const Group& group : groups_) {
        int slot = 0;
        for (Word rest = edges & group.edges; rest != 0; ++slot) {
            const EdgeId e = lowest_bit(rest);
            leaders[slot] = slot < bound.classes ? std::min(leaders[slot], e) : e;
            for (int i = 0; i < group.per_class && rest != 0; ++i) rest &= rest - 1;
        }
        bound.classes = std::max(bound.classes, slot);
    }
    for (int slot = 0; slot < bound.classes; ++slot) {
        bound.price += levels_.price(levels_.of(leaders[slot]));
    }
    return bound;
}

}  // namespace mec
