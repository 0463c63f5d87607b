// A Kempe chain under any resources: an edge goes to another class, the edges that it displaces
// there take its old class, and so on. The chain is found first and made later, so that most bad
// ones are refused before anything has changed.
#ifndef MEC_REFINE_INTERCHANGE_H
#define MEC_REFINE_INTERCHANGE_H

#include <utility>
#include <vector>

#include "base/random.h"
#include "refine/measuring.h"

namespace mec {

class Interchange {
public:
    /// Keeps references to all three.
    Interchange(Measuring& schedule, Random& random, Terminator& terminator)
        : schedule_(schedule),
          instance_(schedule.instance()),
          random_(random),
          terminator_(terminator),
          is_in_chain_(instance_.edge_count()),
          flows_(instance_.resource_count()),
          vertex_flows_(schedule.problem().counts.size()) {}

    /// The chain that takes `e` to `to`. False if it is too long, adds more than `allowance` to the
    /// strain, or has more than `evictions` edges that cannot take their other class.
    bool find(EdgeId e, Color to, double allowance, int evictions) {
        if (to < 0 || to == schedule_.slot_of(e) || !schedule_.takes(e, to)) return false;
        start(schedule_.slot_of(e), to, evictions);
        if (!join(e) || !close(false) || !is_within(allowance)) return false;
        // A shared resource, such as the tables of a fair, leaves a choice of edges to send back.
        // Few are good, so a chain that is good without them gets several tries.
        const int size = count(chain_);
        for (int left = Tuning::Refining::second_chains; left > 0; --left) {
            if (close(true) && (count(chain_) == size || is_within(allowance))) return true;
            shrink(size);
        }
        return false;
    }

    /// All edges of two classes.
    bool find_whole(Color a, Color b, double allowance) {
        if (b < 0 || b >= schedule_.slots() || a == b) return false;
        start(a, b, 0);
        for (const Color c : {a, b}) {
            for (const EdgeId e : schedule_.weights().edges(c)) {
                if (!join(e)) return false;
            }
        }
        return is_within(allowance);
    }

    /// Makes the chain. Partners in the order that are then too near shift as far, by chains of
    /// their own. An edge for which that fails is left waiting.
    void make() {
        moved_.clear();
        flip();
        int chains_left = count(chain_) + 2;
        const Order& order = instance_.order();
        for (int i = 0; order.size() > 0 && i < count(moved_); ++i) {
            const EdgeId e = moved_[i].first;
            terminator_.spend(2 * order.visit_partners(e, [&](EdgeId partner, Distance least) {
                const Color own = schedule_.slot_of(e);
                const Color other = schedule_.slot_of(partner);
                if (own == none || other == none || least.holds(own, other)) return;
                if (chains_left-- > 0 && find(partner, other + own - moved_[i].second, 1e9, 0)) {
                    flip();
                } else {
                    schedule_.evict(e);
                }
            }));
        }
    }

private:
    void shrink(int size) {
        for (; count(chain_) > size; chain_.pop_back()) {
            const EdgeId e = chain_.back();
            is_in_chain_[e] = false;
            for (const Resource r : instance_.resources(e)) {
                flows_[r] = size == 0 ? 0 : flows_[r] - (schedule_.slot_of(e) == a_ ? 1 : -1);
            }
        }
    }

    void start(Color a, Color b, int evictions) {
        shrink(0);
        a_ = a;
        b_ = b;
        evictions_ = evictions;
    }

    bool join(EdgeId e) {
        const Uses uses = instance_.resources(e);
        terminator_.spend(4 + uses.size() * (2 + schedule_.coloring().hop_work()));
        if (!schedule_.takes(e, target(e)) && (schedule_.exit_penalty(e) > 0 || --evictions_ < 0)) {
            return false;
        }
        chain_.push_back(e);
        is_in_chain_[e] = true;
        for (const Resource r : uses) flows_[r] += schedule_.slot_of(e) == a_ ? 1 : -1;
        return true;
    }

    /// If the chain overfills `r` in this class, a random user there joins it.
    bool make_room(Resource r, Color slot) {
        const int load = schedule_.coloring().load(r, slot);
        if (load + (slot == b_ ? flows_[r] : -flows_[r]) <= instance_.capacity(r)) return true;
        int skips = load > 1 ? random_.below(std::min(load, Tuning::Refining::holders_tried)) : 0;
        terminator_.spend(skips);
        EdgeId chosen = none;
        schedule_.coloring().visit_holders(r, slot, [&](EdgeId holder) {
            if (is_in_chain_[holder]) return true;
            chosen = holder;
            return skips-- > 0;
        });
        return chosen != none && join(chosen);
    }

    /// Adds the edges that are in the way, at resources of capacity 1 and perhaps at the others.
    bool close(bool with_shared) {
        // NOLINTNEXTLINE(modernize-loop-convert): the chain grows meanwhile.
        for (int i = 0; i < count(chain_); ++i) {
            const Color slot = target(chain_[i]);
            for (const Resource r : instance_.resources(chain_[i])) {
                if (!with_shared && instance_.capacity(r) > 1) continue;
                if (!make_room(r, slot) || count(chain_) > Tuning::Refining::longest_chain)
                    return false;
            }
        }
        return true;
    }

    /// It is exact if each vertex has one edge in a class.
    bool is_within(double allowance) {
        if (schedule_.strain_rate == 0.0) return true;
        const Refining& problem = schedule_.problem();
        for (const EdgeId e : chain_) {
            const int flow = schedule_.slot_of(e) == a_ ? 1 : -1;
            problem.visit_ends(e, [&](Vertex v) { vertex_flows_[v] += flow; });
        }
        double rise = 0.0;
        for (const EdgeId e : chain_) {
            problem.visit_ends(e, [&](Vertex v) {
                const int flow = std::exchange(vertex_flows_[v], 0);
                if (flow == 0) return;
                rise += schedule_.agendas().rise(v, flow > 0 ? a_ : b_, flow > 0 ? b_ : a_);
                terminator_.spend(10 + count(schedule_.agendas()[v]) / 2);
            });
        }
        return rise <= allowance;
    }

    void flip() {
        const int first = count(moved_);
        for (const EdgeId e : chain_) {
            moved_.emplace_back(e, schedule_.slot_of(e));
            schedule_.lift(e);
        }
        for (int i = first; i < count(moved_); ++i) {
            const auto [e, from] = moved_[i];
            const Color to = from ^ a_ ^ b_;
            schedule_.takes(e, to) && schedule_.has_room(e, to) ? schedule_.place(e, to)
                                                                : schedule_.wait(e);
        }
    }

    [[nodiscard]] Color target(EdgeId e) const { return schedule_.slot_of(e) ^ a_ ^ b_; }

    Measuring& schedule_;
    const Instance& instance_;
    Random& random_;
    Terminator& terminator_;
    Color a_ = 0;
    Color b_ = 0;
    int evictions_ = 0;
    std::vector<EdgeId> chain_;
    std::vector<bool> is_in_chain_;
    /// For each resource, its users in the chain that leave `a_`, less those that leave `b_`.
    std::vector<int> flows_;
    /// The same for each vertex, within `is_within`.
    std::vector<int> vertex_flows_;
    /// The edges that `make` has moved, each with its old class.
    std::vector<std::pair<EdgeId, Color>> moved_;
};

}  // namespace mec

#endif
