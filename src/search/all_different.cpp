#include "search/all_different.h"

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

/// One filtering at one vertex. A member is a place in its list of edges. A `fixed_width` of
/// 1 lets the compiler drop the loops over words; 0 is any width.
template <int fixed_width>
class AllDifferent::Pass {
public:
    Pass(AllDifferent& owner, Span<EdgeId> edges, Color* matching, std::vector<EdgeId>& changed)
        : owner_(owner), edges_(edges), slots_(matching), changed_(changed) {}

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

    bool match_all() {
        Word* unmatched = owner_.unmatched_.data();
        std::fill_n(unmatched, width(), ~Word{0});
        std::vector<int>& lost = owner_.stuck_;
        lost.clear();
        for (int member = 0; member < count(edges_); ++member) {
            Color& slot = slots_[member];
            if (slot != none && contains(domain(member), slot)) {
                erase(unmatched, slot);
                owner_.holder_[slot] = member;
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
                erase(unmatched, slot);
                for (;; member = owner_.reached_from_[slot]) {
                    owner_.holder_[slot] = member;
                    std::swap(slot, slots_[member]);
                    if (slot == none) return true;
                }
            }
            for_each_new(domain(member), seen, [&](Color slot) {
                owner_.reached_from_[slot] = member;
                queue.push_back(owner_.holder_[slot]);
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
            queue.assign(1, *root);
            for (int head = 0; head < count(queue); ++head) {
                for_each_new(domain(queue[head]), seen,
                             [&](Color slot) { queue.push_back(owner_.holder_[slot]); });
            }
            std::fill_n(cycle, width(), 0);
            insert(cycle, slots_[*root]);
            absorb(queue, cycle);
            for_each_new(cycle, settled, [&](Color slot) { keep(owner_.holder_[slot], cycle); });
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
    Color* slots_;
    std::vector<EdgeId>& changed_;
    Work steps_ = 0;
};

AllDifferent::AllDifferent(Domains& domains, int slots)
    : domains_(domains),
      holder_(slots),
      reached_from_(slots),
      unmatched_(domains.width()),
      first_scratch_(domains.width()),
      second_scratch_(domains.width()),
      third_scratch_(domains.width()) {}

bool AllDifferent::filter(Span<EdgeId> edges, Color* matching, std::vector<EdgeId>& changed,
                          Work& work) {
    return domains_.width() == 1 ? Pass<1>(*this, edges, matching, changed).run(work)
                                 : Pass<0>(*this, edges, matching, changed).run(work);
}

}  // namespace mec
