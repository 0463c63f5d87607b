#include "coloring/classic/even_out.h"

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <utility>

#include "base/random.h"

namespace mec {
namespace {

/// What it may spend once a trade has failed to level two classes.
constexpr Work base_work = 50'000'000;
constexpr Work work_per_edge = 300;
constexpr int idle_passes = 200;

class Trader {
public:
    Trader(const Instance& instance, const std::vector<EdgeId>& first_edges,
           const Coloring& coloring, Terminator& terminator)
        : instance_(instance),
          first_edges_(first_edges),
          terminator_(terminator),
          random_(terminator.seed()),
          colors_(coloring),
          members_(first_edges.size()),
          unpaired_(instance.resource_count(), none) {
        for (EdgeId e = 0; e < count(coloring); ++e) members_[coloring[e]].push_back(e);
    }

    [[nodiscard]] int size(Color c) const { return count(members_[c]); }
    Random& random() { return random_; }

    /// Makes the trades that bring the two sizes closer, and tells whether there was one. To
    /// `wander` is also to make, by chance, those that leave them as far apart.
    bool trade(Color a, Color b, bool wander) {
        const int of_a = size(a);
        edges_ = members_[a];
        edges_.insert(edges_.end(), members_[b].begin(), members_[b].end());
        connect(of_a);
        sets_.assign(edges_.size(), {});
        for (int i = 0; i < count(edges_); ++i) {
            Set& set = sets_[root(i)];
            set.surplus += i < of_a ? 1 : -1;
            set.stuck = set.stuck || !takes(i < of_a ? b : a, edges_[i]);
        }
        const int before = of_a - size(b);
        int lead = before;
        for (int i = 0; i < count(sets_); ++i) {
            if (parents_[i] != i || sets_[i].stuck) continue;
            const int after = lead - 2 * sets_[i].surplus;
            sets_[i].trades = std::abs(after) < std::abs(lead) ||
                              (wander && std::abs(after) == std::abs(lead) && random_.one_in(2));
            if (sets_[i].trades) lead = after;
        }
        members_[a].clear();
        members_[b].clear();
        for (int i = 0; i < count(edges_); ++i) {
            colors_[edges_[i]] = (i < of_a) != sets_[root(i)].trades ? a : b;
            members_[colors_[edges_[i]]].push_back(edges_[i]);
        }
        return std::abs(lead) < std::abs(before);
    }

    [[nodiscard]] const Coloring& colors() const { return colors_; }

private:
    /// Edges that change sides together.
    struct Set {
        int surplus = 0;
        bool stuck = false;
        bool trades = false;
    };
    /// A place in `edges_`, on a stack of a resource's users.
    struct Entry {
        Resource resource;
        int place;
        int below;
    };

    /// An edge with a partner in `c` stays, so the partners of one that moves all stand still.
    [[nodiscard]] bool takes(Color c, EdgeId e) const {
        if (e < first_edges_[c] || !instance_.lists().allows(e, c)) return false;
        const Order& order = instance_.order();
        terminator_.spend(order.visit_partners(e, [](EdgeId /*partner*/, Distance /*least*/) {}));
        return order.allows(e, c, colors_);
    }

    int root(int i) {
        while (parents_[i] != i) i = parents_[i] = parents_[parents_[i]];
        return i;
    }

    /// The first `of_a` of `edges_` are one class.
    void connect(int of_a) {
        parents_.resize(edges_.size());
        std::iota(parents_.begin(), parents_.end(), 0);
        entries_.clear();
        for (int i = 0; i < count(edges_); ++i) {
            const Uses uses = instance_.resources(edges_[i]);
            for (const Resource r : uses) {
                // No trade makes a class larger than the larger of the two.
                if (r == instance_.size_resource()) continue;
                if (i < of_a) {
                    entries_.push_back({r, i, std::exchange(unpaired_[r], count(entries_))});
                } else if (unpaired_[r] != none) {
                    const Entry partner = entries_[unpaired_[r]];
                    unpaired_[r] = partner.below;
                    parents_[root(partner.place)] = root(i);
                }
            }
            terminator_.spend(8 + 4 * Work{uses.size()});
        }
        for (const Entry& entry : entries_) unpaired_[entry.resource] = none;
    }

    const Instance& instance_;
    const std::vector<EdgeId>& first_edges_;
    Terminator& terminator_;
    Random random_;
    Coloring colors_;
    std::vector<std::vector<EdgeId>> members_;
    std::vector<int> unpaired_;
    std::vector<Entry> entries_;
    std::vector<EdgeId> edges_;
    std::vector<int> parents_;
    std::vector<Set> sets_;
};

}  // namespace

// A pass sets the largest class against the smallest, and so on inwards. Once that has left a pair
// uneven, every other pass pairs them by chance and wanders, to find ways through a third class.
void even_out(const Instance& instance, const std::vector<EdgeId>& first_edges, Coloring& coloring,
              Terminator& terminator) {
    Trader trader(instance, first_edges, coloring, terminator);
    std::vector<Color> classes;
    for (Color c = 0; c < count(first_edges); ++c) {
        if (first_edges[c] < instance.edge_count()) classes.push_back(c);
    }
    const auto apart = [&](Color a, Color b) { return std::abs(trader.size(a) - trader.size(b)); };
    const Work end = terminator.work() + base_work + work_per_edge * instance.edge_count();
    bool hindered = false;
    for (int pass = 0, idle = 0; count(classes) > 1; ++pass, ++idle) {
        if (hindered && (terminator.work() > end || idle > idle_passes)) break;
        std::stable_sort(classes.begin(), classes.end(),
                         [&](Color a, Color b) { return trader.size(a) > trader.size(b); });
        terminator.spend(20 * Work{count(classes)});
        if (apart(classes.front(), classes.back()) <= 1) break;
        const bool wander = hindered && pass % 2 == 1;
        if (wander) trader.random().shuffle(classes);
        for (int i = 0, j = count(classes) - 1; i < j; ++i, --j) {
            if (!wander && apart(classes[i], classes[j]) <= 1) break;
            if (trader.trade(classes[i], classes[j], wander)) idle = 0;
            hindered = hindered || apart(classes[i], classes[j]) > 1;
        }
    }
    coloring = trader.colors();
}

void balance(const Instance& instance, Coloring& coloring, Terminator& terminator) {
    std::vector<EdgeId> first_edges;
    EdgeId first_of_weight = 0;
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        if (instance.weight(e) != instance.weight(first_of_weight)) first_of_weight = e;
        const Color c = coloring[e];
        if (c >= count(first_edges)) first_edges.resize(c + 1, instance.edge_count());
        first_edges[c] = std::min(first_edges[c], first_of_weight);
    }
    even_out(instance, first_edges, coloring, terminator);
}

}  // namespace mec
