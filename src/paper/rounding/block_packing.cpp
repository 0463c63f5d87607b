#include "paper/rounding/block_packing.h"

#include <algorithm>
#include <array>
#include <deque>

#include "base/random.h"

namespace mec {
namespace {

/// Each of the two rounds of evictions ends at the first of these limits.
constexpr int evictions_per_edge = 20;
constexpr Work work_for_evictions = 100'000'000;
constexpr int random_eviction_odds = 8;

class Packing {
public:
    Packing(const Instance& instance, const Blocks& blocks, Terminator& terminator)
        : instance_(instance),
          blocks_(blocks),
          terminator_(terminator),
          block_(instance.edge_count(), none) {}

    std::optional<std::vector<int>> run() {
        for (EdgeId e = 0; e < instance_.edge_count(); ++e) waiting_.push_back(e);
        for (const int spare : {0, 1}) {
            spare_ = spare;
            for (int left = count(waiting_); left > 0 && !terminator_.stopped(); --left) {
                const EdgeId e = next_waiting();
                if (!fit(e)) waiting_.push_back(e);
            }
            evict_until_all_fit();
        }
        return waiting_.empty() ? std::optional(block_) : std::nullopt;
    }

private:
    EdgeId next_waiting() {
        const EdgeId e = waiting_.front();
        waiting_.pop_front();
        return e;
    }

    [[nodiscard]] std::array<Vertex, 2> ends(EdgeId e) const {
        return {instance_.edge(e).u, instance_.edge(e).v};
    }

    /// Puts `e` in the first block with room at both its ends. Leaves `full_ends_` filled for it.
    bool fit(EdgeId e) {
        const int reach = blocks_.reach[e];
        full_ends_.assign(reach, 0);
        for (const Vertex end : ends(e)) {
            loads_.assign(reach, 0);
            for (const EdgeId other : instance_.incident(end)) {
                const int block = block_[other];
                if (block == none || block >= reach) continue;
                if (++loads_[block] == blocks_.lengths[block] + spare_) ++full_ends_[block];
            }
            terminator_.spend(10 + instance_.degree(end) + reach / 4);
        }
        const auto open = std::find(full_ends_.begin(), full_ends_.end(), 0);
        if (open != full_ends_.end()) block_[e] = static_cast<int>(open - full_ends_.begin());
        return block_[e] != none;
    }

    void evict_until_all_fit() {
        const Work deadline = terminator_.work() + work_for_evictions;
        for (Work left = Work{evictions_per_edge} * instance_.edge_count();
             left > 0 && !waiting_.empty() && terminator_.work() < deadline &&
             !terminator_.stopped();
             --left) {
            const EdgeId e = next_waiting();
            if (fit(e)) continue;
            const int block = least_blocked();
            for (const Vertex end : ends(e)) make_room(end, block);
            block_[e] = block;
        }
    }

    /// One of the blocks with the fewest full ends, at random.
    int least_blocked() {
        const int fewest = *std::min_element(full_ends_.begin(), full_ends_.end());
        choices_.clear();
        for (int block = 0; block < count(full_ends_); ++block) {
            if (full_ends_[block] == fewest) choices_.push_back(block);
        }
        return choices_[random_.below(count(choices_))];
    }

    /// Mostly evicts the lightest edge, which has the most blocks to go to.
    void make_room(Vertex v, int block) {
        choices_.clear();
        for (const EdgeId e : instance_.incident(v)) {
            if (block_[e] == block) choices_.push_back(e);
        }
        terminator_.spend(instance_.degree(v));
        if (count(choices_) < blocks_.lengths[block] + spare_) return;
        const EdgeId evicted = random_.one_in(random_eviction_odds)
                                   ? choices_[random_.below(count(choices_))]
                                   : choices_.back();
        block_[evicted] = none;
        waiting_.push_back(evicted);
    }

    const Instance& instance_;
    const Blocks& blocks_;
    Terminator& terminator_;
    /// With a fixed seed, so that the method's result depends on its input alone.
    Random random_{1};
    std::vector<int> block_;
    std::deque<EdgeId> waiting_;
    /// The edges that a vertex may have in a block beyond its length.
    int spare_ = 0;
    std::vector<int> full_ends_;
    std::vector<int> loads_;
    std::vector<int> choices_;
};

}  // namespace

std::optional<std::vector<int>> pack_into_blocks(const Instance& instance, const Blocks& blocks,
                                                 Terminator& terminator) {
    return Packing(instance, blocks, terminator).run();
}

}  // namespace mec
