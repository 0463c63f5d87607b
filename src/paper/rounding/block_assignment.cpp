#include "paper/rounding/block_assignment.h"

#include <algorithm>
#include <array>

#include "adapters/glpk_program.h"

namespace mec {
namespace {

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

std::optional<std::vector<int>> assign_to_blocks(const Instance& instance, const Blocks& blocks,
                                                 Terminator& terminator) {
    return Relaxation(instance, blocks).run(terminator);
}

}  // namespace mec
