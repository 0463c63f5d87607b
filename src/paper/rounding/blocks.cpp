#include "paper/rounding/blocks.h"

#include <algorithm>
#include <array>
#include <deque>

#include "adapters/glpk_program.h"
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

/// Amounts closer than this to 0 or 1 are taken as whole.
constexpr double share_tolerance = 1e-7;

/// The part of an edge that lies in a block.
struct Share {
    EdgeId edge = none;
    int block = none;
    double amount = 0.0;
};

class Relaxation {
public:
    Relaxation(const Instance& instance, const Blocks& blocks)
        : instance_(instance), blocks_(blocks), block_(instance.edge_count(), none) {
        for (Vertex v = 0; v < instance.vertex_count(); ++v) {
            room_.insert(room_.end(), blocks.lengths.begin(), blocks.lengths.end());
        }
        for (EdgeId e = 0; e < instance.edge_count(); ++e) {
            for (int block = 0; block < blocks.reach[e]; ++block) shares_.push_back({e, block});
        }
    }

    std::optional<std::vector<int>> run(Terminator& terminator) {
        while (!shares_.empty()) {
            if (!move_to_vertex(terminator)) return std::nullopt;
            // The limits follow from the shares, so with the same shares nothing would ever change.
            const int before = count(shares_);
            fix_whole_shares();
            if (count(shares_) == before) return std::nullopt;
        }
        const bool holds = std::find(block_.begin(), block_.end(), none) == block_.end() &&
                           std::all_of(room_.begin(), room_.end(), [](int r) { return r >= -1; });
        return holds ? std::optional(block_) : std::nullopt;
    }

private:
    /// A port is a vertex in a block.
    [[nodiscard]] std::array<int, 2> ports(const Share& share) const {
        const auto [u, v] = instance_.edge(share.edge);
        const int blocks = count(blocks_.lengths);
        return {u * blocks + share.block, v * blocks + share.block};
    }

    void fix_whole_shares() {
        for (const Share& share : shares_) {
            if (share.amount < 1.0 - share_tolerance) continue;
            block_[share.edge] = share.block;
            for (const int port : ports(share)) --room_[port];
        }
        const auto settled = [&](const Share& share) {
            return share.amount <= share_tolerance || block_[share.edge] != none;
        };
        shares_.erase(std::remove_if(shares_.begin(), shares_.end(), settled), shares_.end());
    }

    // A port's shares less its room never rise, so a limit that is dropped stays dropped.
    bool move_to_vertex(Terminator& terminator) {
        std::vector<int> shares_at(room_.size());
        for (const Share& share : shares_) {
            for (const int port : ports(share)) ++shares_at[port];
        }
        LinearProgram program;
        std::vector<int> edge_rows(instance_.edge_count(), none);
        std::vector<int> port_rows(room_.size(), none);
        for (const Share& share : shares_) {
            int& edge_row = edge_rows[share.edge];
            if (edge_row == none) edge_row = program.add_row(Range::exactly(1.0));
            std::vector<Term> terms{{edge_row, 1.0}};
            for (const int port : ports(share)) {
                if (shares_at[port] <= room_[port] + 1) continue;
                int& row = port_rows[port];
                if (row == none) row = program.add_row(Range::at_most(room_[port]));
                terms.push_back({row, 1.0});
            }
            // Any vertex will do. This cost prefers one with heavy edges in early blocks.
            const double rank = static_cast<double>(share.edge) / instance_.edge_count();
            program.add_column((1.0 - rank) * share.block, Range::at_least(0.0), terms);
        }
        terminator.spend(count(room_) + Work{300} * count(shares_));
        if (program.solve(terminator) != LinearProgram::Status::optimal) return false;
        const std::vector<double> amounts = program.column_values();
        for (int i = 0; i < count(shares_); ++i) shares_[i].amount = amounts[i];
        return true;
    }

    const Instance& instance_;
    const Blocks& blocks_;
    /// Those that are still fractions.
    std::vector<Share> shares_;
    /// For each port, its block's length less the edges fixed there.
    std::vector<int> room_;
    std::vector<int> block_;
};

}  // namespace

Blocks cut_into_blocks(const Deadlines& deadlines, int first, int length) {
    Blocks blocks{{first}, {}};
    int covered = first;
    for (const int deadline : deadlines) {
        for (; covered < deadline; covered += length) blocks.lengths.push_back(length);
        blocks.reach.push_back(count(blocks.lengths));
    }
    return blocks;
}

std::optional<std::vector<int>> pack_into_blocks(const Instance& instance, const Blocks& blocks,
                                                 Terminator& terminator) {
    return Packing(instance, blocks, terminator).run();
}

std::optional<std::vector<int>> assign_to_blocks(const Instance& instance, const Blocks& blocks,
                                                 Terminator& terminator) {
    return Relaxation(instance, blocks).run(terminator);
}

}  // namespace mec
