#include "handout/lanes.h"

#include <algorithm>
#include <cstdint>
#include <unordered_map>

#include "base/assert.h"
#include "base/random.h"
#include "engine/tables/color_table.h"

namespace mec {
namespace {

constexpr Work trials_per_edge = 10'000;
constexpr Work most_trials = 2'000'000;
/// A large graph gets this many for each edge on top.
constexpr Work least_trials_per_edge = 3;
/// At first, the chance to accept each step away from balance. It falls to 0.
constexpr double first_uphill_chance = 0.15;
constexpr int tries_to_relieve = 4;

class LaneDeal {
public:
    /// Deals at random.
    LaneDeal(const Instance& plain, const Classes& classes, int lanes, const std::vector<int>& kept,
             Terminator& terminator)
        : instance_(plain),
          lanes_(lanes),
          random_(terminator.seed()),
          class_of_(plain.edge_count()),
          lane_of_(plain.edge_count()),
          pinned_(plain.edge_count()),
          visits_(plain, lanes, terminator) {
        occupants_.reserve(lane_of_.size());
        for (Color c = 0; c < count(classes); ++c) {
            MEC_ASSERT(count(classes[c]) <= lanes);
            std::vector<EdgeId> edges;
            for (const EdgeId e : classes[c]) {
                pinned_[e] = kept[e] >= 0 && kept[e] < lanes && sit(e, c, kept[e]);
                if (!pinned_[e]) edges.push_back(e);
                terminator.spend(30);
            }
            random_.shuffle(edges);
            int lane = random_.below(lanes);
            for (const EdgeId e : edges) {
                while (!sit(e, c, lane)) lane = (lane + 1) % lanes;
                movable_.push_back(e);
            }
        }
        for (Vertex v = 0; v < plain.vertex_count(); ++v) {
            const std::int64_t share = plain.degree(v) / lanes;
            excess_ -= lanes * (share * (share - 1) / 2) + share * (plain.degree(v) % lanes);
        }
    }

    /// No vertex sees one lane twice more than another.
    [[nodiscard]] bool even() const { return excess_ == 0; }
    [[nodiscard]] int movable() const { return count(movable_); }
    [[nodiscard]] const std::vector<int>& lanes() const { return lane_of_; }

    /// Tries just the edges that a vertex has too many of in one lane. Where lanes are plenty those
    /// are few, and this evens them all out.
    void relieve(Terminator& terminator) {
        for (const EdgeId e : movable_) {
            for (int i = 0; i < tries_to_relieve && is_crowded(e); ++i) try_exchange(e, 0.0);
            terminator.spend(30);
        }
    }

    void try_exchange(double uphill_chance) {
        try_exchange(movable_[random_.below(movable())], uphill_chance);
    }

private:
    bool is_crowded(EdgeId e) {
        const Uses ends = instance_.resources(e);
        return std::any_of(ends.begin(), ends.end(), [&](Vertex v) {
            return std::int64_t{visits_.at(v, lane_of_[e]) - 1} * lanes_ >= instance_.degree(v);
        });
    }

    /// Tries an edge in another lane, in exchange for the edge of its class that is there.
    void try_exchange(EdgeId e, double uphill_chance) {
        const int from = lane_of_[e];
        const int to = (from + 1 + random_.below(lanes_ - 1)) % lanes_;
        const auto taken = occupants_.find(seat(class_of_[e], to));
        const EdgeId other = taken == occupants_.end() ? none : taken->second;
        if (other != none && pinned_[other]) return;
        const std::int64_t change = shift(e, to) + shift(other, from);
        if (!accepts(change, uphill_chance)) {
            shift(other, to);
            shift(e, from);
            return;
        }
        excess_ += change;
        occupants_.erase(seat(class_of_[e], from));
        occupants_[seat(class_of_[e], to)] = e;
        if (other != none) occupants_[seat(class_of_[e], from)] = other;
    }

    [[nodiscard]] std::int64_t seat(Color c, int lane) const {
        return std::int64_t{c} * lanes_ + lane;
    }

    bool accepts(std::int64_t change, double uphill_chance) {
        while (change > 0 && random_.uniform() < uphill_chance) --change;
        return change <= 0;
    }

    /// False if the seat is taken.
    bool sit(EdgeId e, Color c, int lane) {
        if (!occupants_.emplace(seat(c, lane), e).second) return false;
        class_of_[e] = c;
        excess_ += enter(e, lane);
        return true;
    }

    /// Each returns the change in the pairs of edges that share a vertex and a lane.
    std::int64_t enter(EdgeId e, int lane) {
        lane_of_[e] = lane;
        std::int64_t change = 0;
        for (const Vertex v : instance_.resources(e)) change += visits_.insert(v, lane)++;
        return change;
    }
    std::int64_t shift(EdgeId e, int lane) {
        if (e == none) return 0;
        std::int64_t change = 0;
        for (const Vertex v : instance_.resources(e)) {
            const int left = --visits_.at(v, lane_of_[e]);
            if (left == 0) visits_.erase(v, lane_of_[e]);
            change -= left;
        }
        return change + enter(e, lane);
    }

    const Instance& instance_;
    int lanes_;
    Random random_;
    std::vector<Color> class_of_;
    std::vector<int> lane_of_;
    std::vector<bool> pinned_;
    std::vector<EdgeId> movable_;
    std::unordered_map<std::int64_t, EdgeId> occupants_;
    /// How often each vertex sees each lane.
    ColorTable<int> visits_;
    /// The pairs of edges that share a vertex and a lane, beyond those of a perfect balance.
    std::int64_t excess_ = 0;
};

}  // namespace

std::vector<int> deal_lanes(const Instance& plain, const Classes& classes, int lanes,
                            const std::vector<int>& kept, Terminator& terminator) {
    MEC_ASSERT(plain.plain());
    if (plain.edge_count() == 0) return {};
    LaneDeal deal(plain, classes, lanes, kept, terminator);
    deal.relieve(terminator);
    const Work edges = deal.movable();
    const Work trials =
        std::min(most_trials, trials_per_edge * edges) + least_trials_per_edge * edges;
    for (Work trial = 0; trial < trials && !deal.even(); ++trial) {
        const double left = 1.0 - static_cast<double>(trial) / static_cast<double>(trials);
        deal.try_exchange(first_uphill_chance * left * left);
        terminator.spend(30);
    }
    return deal.lanes();
}

}  // namespace mec
