#include "coloring/search/nogoods/class_choice.h"

#include <algorithm>
#include <utility>

namespace mec {

NogoodLearning::Choice::Choice(NogoodLearning& owner, Remainder& rest, Ticks limit, int size,
                               Word pool, int unnamed)
    : owner_(owner),
      rest_(rest),
      exclusions_(owner.remainders_.exclusions(rest.prefix)),
      limit_(limit),
      size_(size),
      pool_(pool & ~Word{1}),
      unnamed_(unnamed) {}

bool NogoodLearning::Choice::may_fill() const {
    return 1 + most_that_fit(pool_ & ~exclusions_[0], exclusions_) + unnamed_ >= size_;
}

Ticks NogoodLearning::Choice::run() {
    extend({1, pool_ & ~exclusions_[0], 0, 1, 0, 0, 0});
    return least_;
}

/// The class must reach its size, and leave out no edge that it has room for.
bool NogoodLearning::Choice::can_end_well(const Partial& partial) const {
    const int most = partial.size + most_that_fit(partial.open, exclusions_);
    if (most + unnamed_ < size_) return false;
    if (std::min(most, size_) == owner_.class_size_) return true;
    for (Word rest = partial.passed; rest != 0; rest &= rest - 1) {
        if ((exclusions_[lowest_bit(rest)] & partial.open) == 0) return false;
    }
    return true;
}

bool NogoodLearning::Choice::extend(Partial partial) {
    const std::size_t first_open = owner_.open_.size();
    if (partial.size == size_) partial.passed |= std::exchange(partial.open, 0);
    const bool success = branch(partial, first_open);
    owner_.open_.resize(first_open);
    return success;
}

bool NogoodLearning::Choice::branch(Partial& partial, std::size_t first_open) {
    while (can_end_well(partial)) {
        if (owner_.out_of_work()) {
            least_ = owner_.leave_unrefuted(rest_);
            return true;
        }
        const std::optional<Word> urgent = most_urgent(partial, first_open);
        if (!urgent) return false;
        if (partial.open == 0) return finish(partial);
        const int i = lowest_bit(*urgent);
        partial.open ^= mask_of(i);
        if (extend({partial.chosen | mask_of(i), partial.open & ~exclusions_[i],
                    partial.passed & ~exclusions_[i], partial.size + 1, first_open,
                    owner_.open_.size(), partial.seen})) {
            return true;
        }
        partial.passed |= mask_of(i);
    }
    return false;
}

/// The fewest open edges of which the class must take one, or all if it need not. Nothing if it
/// can no longer avoid leaving some culprits.
std::optional<Word> NogoodLearning::Choice::most_urgent(Partial& partial, std::size_t first_open) {
    std::vector<Culprits>& open = owner_.open_;
    const auto refuted_by = [&](int index) {
        least_ = std::min(least_, rest_.bounds[index]);
        return std::nullopt;
    };
    const std::size_t first_inherited = partial.first_inherited;
    const auto spend = [&](std::size_t scanned) {
        const std::size_t inherited = partial.first_inherited - first_inherited;
        owner_.terminator_.spend(16 + static_cast<Work>(inherited + scanned) / 2);
    };
    for (; partial.first_inherited < partial.end_inherited; ++partial.first_inherited) {
        const Culprits culprits = open[partial.first_inherited];
        if ((culprits.edges & partial.chosen) != 0) continue;
        if ((culprits.edges & partial.open) == 0) {
            spend(0);
            return refuted_by(culprits.index);
        }
        open.push_back(culprits);
    }
    spend(rest_.culprits.size() - partial.seen + open.size() - first_open);
    for (const Word gone = ~pool_ | partial.chosen; partial.seen < count(rest_.culprits);
         ++partial.seen) {
        const Word edges = rest_.culprits[partial.seen];
        if ((edges & gone) == 0 && rest_.bounds[partial.seen] >= limit_) {
            open.push_back({edges, partial.seen});
        }
    }
    Word urgent = partial.open;
    int fewest = word_bits;
    for (std::size_t i = open.size(); i-- > first_open;) {
        const Word ways = open[i].edges & partial.open;
        if (ways == 0) return refuted_by(open[i].index);
        // Only counts below the fewest matter, and they are small.
        int found = 0;
        for (Word rest = ways; rest != 0 && found < fewest; rest &= rest - 1) ++found;
        if (found == fewest) continue;
        urgent = ways;
        fewest = found;
    }
    return urgent;
}

bool NogoodLearning::Choice::finish(const Partial& partial) {
    // A larger class takes the unnamed leftovers too.
    if (size_ < owner_.class_size_ && partial.size + unnamed_ > size_) return false;
    const Ticks price = owner_.take_or_learn(rest_, pool_ & ~partial.chosen, limit_);
    least_ = std::min(least_, price);
    if (price >= limit_) return false;
    for (Word edges = partial.chosen; edges != 0; edges &= edges - 1) {
        owner_.coloring_[rest_.prefix + lowest_bit(edges)] = rest_.prefix;
    }
    owner_.colored_ += partial.size;
    return true;
}

}  // namespace mec
