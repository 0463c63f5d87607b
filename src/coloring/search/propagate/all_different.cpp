#include "coloring/search/propagate/all_different.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace mec {
namespace {

void insert(Word* set, Color slot) {
    set[word_of(slot)] |= mask_of(slot);
}
void erase(Word* set, Color slot) {
    set[word_of(slot)] &= ~mask_of(slot);
}
bool contains(const Word* set, Color slot) {
    return (set[word_of(slot)] & mask_of(slot)) != 0;
}

}  // namespace

/// One filtering at one resource. A member is a place in its list of edges. A `fixed_width` of
/// 1 lets the compiler drop the loops over words; 0 is any width. Unless slots are `shared`, the
/// capacity is 1.
template <int fixed_width, bool shared>
class AllDifferent::Pass {
public:
    Pass(AllDifferent& owner, Span<EdgeId> edges, int capacity, Color* matching,
         std::vector<EdgeId>& changed)
        : owner_(owner), edges_(edges), capacity_(capacity), slots_(matching), changed_(changed) {}

    bool run(Work& work) {
        const bool matched = match_all();
        if (matched) {
            Word* movable = owner_.unmatched_.data();
            std::vector<int>& stuck = owner_.stuck_;
            stuck.resize(edges_.size());
            std::iota(stuck.rbegin(), stuck.rend(), 0);
            absorb(stuck, movable);
            if (!stuck.empty()) prune(stuck, movable);
        }
        work += 4 + steps_ * (1 + width()) / 4;
        return matched;
    }

private:
    [[nodiscard]] int width() const {
        return fixed_width != 0 ? fixed_width : owner_.domains_.width();
    }
    [[nodiscard]] const Word* domain(int member) const {
        return owner_.domains_.of(0) + edges_[member] * width();
    }

    [[nodiscard]] Color first_common(const Word* a, const Word* b) const {
        for (int i = 0; i < width(); ++i) {
            if ((a[i] & b[i]) != 0) return i * word_bits + lowest_bit(a[i] & b[i]);
        }
        return none;
    }

    /// Tells whether that fills the slot.
    bool seat(int member, Color slot) {
        if constexpr (shared) {
            if (!contains(owner_.occupied_.data(), slot)) {
                insert(owner_.occupied_.data(), slot);
                owner_.holder_[slot] = none;
                owner_.loads_[slot] = 0;
            }
            owner_.next_holder_[member] = std::exchange(owner_.holder_[slot], member);
            return ++owner_.loads_[slot] == capacity_;
        }
        owner_.holder_[slot] = member;
        return true;
    }

    /// Another member must take its place.
    void unseat(int member) {
        if (!shared || slots_[member] == none) return;
        int* link = &owner_.holder_[slots_[member]];
        for (; *link != member; link = &owner_.next_holder_[*link]) ++steps_;
        *link = owner_.next_holder_[member];
        --owner_.loads_[slots_[member]];
    }

    /// `slot` must be full.
    template <class Visit>
    void for_each_holder(Color slot, Visit visit) {
        int member = owner_.holder_[slot];
        visit(member);
        while (shared && (member = owner_.next_holder_[member]) != none) {
            visit(member);
            ++steps_;
        }
    }

    void enqueue_holders(Color slot) {
        for_each_holder(slot, [&](int member) { owner_.queue_.push_back(member); });
    }

    bool match_all() {
        Word* unmatched = owner_.unmatched_.data();
        std::fill_n(unmatched, width(), ~Word{0});
        if constexpr (shared) {
            std::fill_n(owner_.occupied_.data(), width(), 0);
            owner_.next_holder_.resize(std::max(owner_.next_holder_.size(), edges_.size()));
        }
        std::vector<int>& lost = owner_.stuck_;
        lost.clear();
        for (int member = 0; member < count(edges_); ++member) {
            Color& slot = slots_[member];
            if (slot != none && contains(domain(member), slot)) {
                if (seat(member, slot)) erase(unmatched, slot);
            } else {
                slot = none;
                lost.push_back(member);
            }
        }
        steps_ += count(edges_);
        return std::all_of(lost.begin(), lost.end(), [&](int member) { return augment(member); });
    }

    bool augment(int root) {
        Word* unmatched = owner_.unmatched_.data();
        Word* seen = owner_.first_scratch_.data();
        std::fill_n(seen, width(), 0);
        std::vector<int>& queue = owner_.queue_;
        queue.assign(1, root);
        for (int head = 0; head < count(queue); ++head) {
            int member = queue[head];
            steps_ += 4;
            if (Color slot = first_common(domain(member), unmatched); slot != none) {
                for (;; member = owner_.reached_from_[slot]) {
                    unseat(member);
                    if (seat(member, slot)) erase(unmatched, slot);
                    std::swap(slot, slots_[member]);
                    if (slot == none) return true;
                }
            }
            for_each_new(domain(member), seen, [&](Color slot) {
                owner_.reached_from_[slot] = member;
                enqueue_holders(slot);
            });
        }
        return false;
    }

    /// Visits the slots of `set` that are not in `seen`, and adds them to it.
    template <class Visit>
    void for_each_new(const Word* set, Word* seen, Visit visit) {
        for (int i = 0; i < width(); ++i) {
            for (Word rest = set[i] & ~seen[i]; rest != 0; rest &= rest - 1) {
                visit(i * word_bits + lowest_bit(rest));
                ++steps_;
            }
            seen[i] |= set[i];
        }
    }

    /// Takes out of `members` each one that can move into `set`, whose slot then joins the set.
    void absorb(std::vector<int>& members, Word* set) {
        for (std::size_t before = 0; before != members.size() && !members.empty();) {
            before = members.size();
            steps_ += count(members);
            std::size_t kept = 0;
            for (const int member : members) {
                if (first_common(domain(member), set) != none) {
                    insert(set, slots_[member]);
                } else {
                    members[kept++] = member;
                }
            }
            members.resize(kept);
        }
    }

    void prune(const std::vector<int>& stuck, const Word* movable) {
        for (int member = 0; member < count(edges_); ++member) {
            if (contains(movable, slots_[member])) keep(member, movable);
        }
        steps_ += count(edges_);

        // Heaviest first: their domains are small, so each search for a cycle stays short.
        Word* settled = owner_.first_scratch_.data();
        Word* seen = owner_.second_scratch_.data();
        Word* cycle = owner_.third_scratch_.data();
        std::copy_n(movable, width(), settled);
        std::vector<int>& queue = owner_.queue_;
        for (auto root = stuck.rbegin(); root != stuck.rend(); ++root) {
            if (contains(settled, slots_[*root])) continue;
            std::copy_n(settled, width(), seen);
            insert(seen, slots_[*root]);
            queue.clear();
            enqueue_holders(slots_[*root]);
            for (int head = 0; head < count(queue); ++head) {
                for_each_new(domain(queue[head]), seen, [&](Color slot) { enqueue_holders(slot); });
            }
            std::fill_n(cycle, width(), 0);
            insert(cycle, slots_[*root]);
            absorb(queue, cycle);
            for_each_new(cycle, settled, [&](Color slot) {
                for_each_holder(slot, [&](int member) { keep(member, cycle); });
            });
            steps_ += 6;
        }
    }

    void keep(int member, const Word* set) {
        bool lost = false;
        for (int i = 0; i < width(); ++i) {
            if (owner_.domains_.keep(edges_[member], i, set[i])) lost = true;
        }
        if (lost) changed_.push_back(edges_[member]);
    }

    AllDifferent& owner_;
    Span<EdgeId> edges_;
    int capacity_;
    Color* slots_;
    std::vector<EdgeId>& changed_;
    Work steps_ = 0;
};

AllDifferent::AllDifferent(Domains& domains, int slots)
    : domains_(domains),
      holder_(slots),
      loads_(slots),
      occupied_(domains.width()),
      reached_from_(slots),
      unmatched_(domains.width()),
      first_scratch_(domains.width()),
      second_scratch_(domains.width()),
      third_scratch_(domains.width()) {}

bool AllDifferent::filter(Span<EdgeId> edges, int capacity, Color* matching,
                          std::vector<EdgeId>& changed, Work& work) {
    const bool narrow = domains_.width() == 1;
    if (capacity > 1) {
        return narrow ? Pass<1, true>(*this, edges, capacity, matching, changed).run(work)
                      : Pass<0, true>(*this, edges, capacity, matching, changed).run(work);
    }
    return narrow ? Pass<1, false>(*this, edges, 1, matching, changed).run(work)
                  : Pass<0, false>(*this, edges, 1, matching, changed).run(work);
}

}  // namespace mec
