#include "coloring/search/nogoods/nogood_learning.h"

#include <algorithm>

#include "base/tuning.h"
#include "coloring/search/nogoods/class_choice.h"

namespace mec {
namespace {

/// A class and its leftovers must fit in a word as a rule, and the recursion on the stack.
/// Without `max_size` it gets nowhere past half of that.
constexpr int largest_class = 24;
constexpr int most_edges = 1500;
/// About 50 MB.
constexpr int most_learnt = 2'000'000;

}  // namespace

std::optional<int> NogoodLearning::class_size(const Instance& instance) {
    if (instance.numbered() || instance.edge_count() > most_edges) return std::nullopt;
    int size = instance.matchings() ? instance.vertex_count() / 2 : Distance::never;
    for (Resource r = 0; r < instance.resource_count(); ++r) {
        // The limit of an odd component follows from the ports.
        const Source source = instance.source(r);
        if (source.scope == Scope::all) {
            size = std::min(size, instance.capacity(r));
        } else if (instance.capacity(r) > 1 &&
                   (source.scope != Scope::port || source.key != none)) {
            return std::nullopt;
        }
    }
    const int largest = instance.size_resource() == none ? largest_class / 2 : largest_class;
    return size <= largest ? std::optional(size) : std::nullopt;
}

NogoodLearning::NogoodLearning(Incumbent& incumbent, Terminator& terminator)
    : incumbent_(incumbent),
      terminator_(terminator),
      class_size_(class_size(incumbent.instance()).value_or(1)),
      remainders_(incumbent.instance(), incumbent.levels(), class_size_, terminator),
      whole_(remainders_.at(incumbent.instance().edge_count(), incumbent.instance().edge_count())),
      first_step_(1 + Tuning::Branching::edges_per_step *
                          (remainders_.price(0) - remainders_.price(whole_.edges - 1)) /
                          whole_.edges),
      coloring_(whole_.edges) {
    incumbent.raise_bound(whole_.least);
}

bool NogoodLearning::finished() const {
    return whole_.least >= std::min(whole_.reached, incumbent_.price()) || learnt_ > most_learnt;
}

void NogoodLearning::advance(Work budget) {
    deadline_ = terminator_.work() + budget;
    while (!finished() && !out_of_work() && !incumbent_.done()) {
        settle(whole_, std::min(incumbent_.price(), whole_.least + first_step_));
        if (strict_) continue;
        incumbent_.raise_bound(whole_.least);
        strict_ = whole_.least >= whole_.reached;
        if (strict_) whole_.reached = unreachable;
    }
}

/// A success without a coloring, which keeps every bound true.
Ticks NogoodLearning::leave_unrefuted(const Remainder& remainder) {
    colored_ = 0;
    return remainder.least;
}

/// Raises the bound that needs no leftover until it is the best there is, or reaches `limit`.
void NogoodLearning::settle(Remainder& remainder, Ticks limit) {
    for (Ticks step = first_step_; remainder.least < std::min(limit, remainder.reached);
         step += 1 + step / 4) {
        const Ticks next = std::min({limit, remainder.reached, remainder.least + step});
        const Ticks price = take_away(remainder, 0, next);
        if (out_of_work()) return;
        (price < next ? remainder.reached : remainder.least) = price;
        if (price < next && colored_ == count(coloring_)) incumbent_.offer(coloring_);
    }
}

Ticks NogoodLearning::take_away(Remainder& remainder, Word leftovers, Ticks limit) {
    if (remainder.least >= limit) return remainder.least;
    if (remainder.edges == 0) {
        colored_ = 0;
        return 0;
    }
    const EdgeId last_leader = remainder.last_leader;
    const int last_size = remainder.last_size;
    Ticks least = unreachable;
    if (last_size > 0) {
        least = std::min(least, take_class(remainder, leftovers, limit, last_leader, last_size));
    }
    // A class that is not full takes all the unnamed leftovers.
    const int unnamed = remainder.edges - remainder.prefix - bit_count(leftovers);
    for (int size = std::min(class_size_, remainder.edges);
         least >= limit && (size == class_size_ || size > unnamed); --size) {
        const int left = remainder.edges - size;
        for (EdgeId leader = std::min(remainder.prefix - 1, left); least >= limit && leader >= 0;
             --leader) {
            terminator_.spend(3);
            const Ticks at_least = remainders_.price(leader) + remainders_.at(leader, left).by_size;
            if (at_least >= limit) {
                least = std::min(least, at_least);
                break;
            }
            if (leader == last_leader && size == last_size) continue;
            least = std::min(least, take_class(remainder, leftovers, limit, leader, size));
        }
    }
    return least;
}

Ticks NogoodLearning::take_class(Remainder& remainder, Word leftovers, Ticks limit, EdgeId leader,
                                 int size) {
    Remainder& rest = remainders_.at(leader, remainder.edges - size);
    const Ticks price = remainders_.price(leader);
    if (price + rest.least >= limit) return price + rest.least;
    // What a word cannot hold is left unrefuted, or unnamed. The coloring then lacks edges.
    const int span = remainder.prefix - leader;
    const bool overflows = span >= word_bits || leftovers >> (word_bits - span) != 0;
    if (overflows && strict_) return unreachable;
    if (span >= word_bits || out_of_work()) return price + leave_unrefuted(rest);
    const Word pool = leftovers << span | (mask_of(span) - 1);
    const int unnamed = remainder.edges - leader - bit_count(pool);
    Choice choice(*this, rest, limit - price, size, pool, unnamed);
    terminator_.spend(12);
    if (!choice.may_fill()) return unreachable;
    if (!glancing_) settle(rest, limit - price);
    const Ticks total = price + (price + rest.least >= limit ? rest.least : choice.run());
    if (total < limit) {
        remainder.last_leader = leader;
        remainder.last_size = size;
    }
    return total;
}

/// A leftover is not to blame if a glance refutes the remainder without it.
Ticks NogoodLearning::take_or_learn(Remainder& remainder, Word leftovers, Ticks limit) {
    if (glancing_) return remainder.least;
    Ticks bound = take_away(remainder, leftovers, limit);
    if (bound < limit) return bound;
    glancing_ = true;
    for (Word rest = leftovers; rest != 0; rest ^= mask_of(highest_bit(rest))) {
        const Word others = leftovers ^ mask_of(highest_bit(rest));
        const Ticks without = take_away(remainder, others, limit);
        if (without < limit) continue;
        leftovers = others;
        bound = without;
    }
    glancing_ = false;
    remainder.culprits.push_back(leftovers);
    remainder.bounds.push_back(bound);
    ++learnt_;
    return bound;
}

}  // namespace mec
