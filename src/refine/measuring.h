// The measures as an objective of the engine. A schedule is worth a weighted sum of them.
//
// Each vertex has an agenda: its edges in the order of their classes. Gaps, idle classes and breaks
// are all sums over neighbors there, so an edge that comes or goes changes three terms.
#ifndef MEC_REFINE_MEASURING_H
#define MEC_REFINE_MEASURING_H

#include "engine/schedule.h"
#include "model/class_weights.h"
#include "refine/refining.h"

namespace mec {

/// A Fenwick tree: each operation takes time O(log size).
class PrefixSums {
public:
    explicit PrefixSums(int size) : tree_(size + 1) {}

    void add(int index, double value) {
        for (int i = index + 1; i < count(tree_); i += i & -i) tree_[i] += value;
    }
    [[nodiscard]] double below(int index) const {
        double sum = 0.0;
        for (int i = index; i > 0; i -= i & -i) sum += tree_[i];
        return sum;
    }

private:
    std::vector<double> tree_;
};

class Measuring : public WorkingSchedule<Measuring> {
public:
    struct Entry {
        Color slot;
        /// The caller's id, which orders a vertex's edges within a class.
        int id;
        EdgeId edge;
        bool at_home;

        bool operator<(const Entry& other) const {
            return slot < other.slot || (slot == other.slot && id < other.id);
        }
    };

    /// Places each edge of `plan` that keeps the rules there. The others wait, as do all that are
    /// left when the terminator stops it. A fixed edge must have its own class. The strain is that
    /// of `guide`.
    Measuring(const Refining& problem, const Plan& plan, Measure guide, Terminator& terminator);

    // For the engine.
    static constexpr bool ranks_slots = true;
    static constexpr int noise = 50;
    static constexpr double leeway = 2.0;
    void entered(EdgeId e, Color c);
    void left(EdgeId e, Color c);
    [[nodiscard]] bool fits(EdgeId e, Color c) const {
        const Game& game = problem_.games[e];
        return game.is_fixed ? c == plan_.coloring[e] : c >= game.earliest && c < slots();
    }
    /// The classes near the one that it had last.
    [[nodiscard]] SlotRange range(EdgeId e) const {
        return {std::max(0, plan_.coloring[e] - 32), std::min(slots(), plan_.coloring[e] + 32)};
    }
    [[nodiscard]] int first_stake(EdgeId /*e*/) const { return 4 * noise; }
    [[nodiscard]] Penalty exit_penalty(EdgeId e) const {
        return problem_.games[e].is_fixed ? forbidden : 0;
    }
    [[nodiscard]] double energy() const;
    [[nodiscard]] bool is_acceptable() const { return weights_.cost() <= problem_.ceiling; }

    /// Turns `e` and its mate round. Both must have a class.
    void turn(EdgeId e);

    [[nodiscard]] const Refining& problem() const { return problem_; }
    [[nodiscard]] const Plan& plan() const { return plan_; }
    [[nodiscard]] const Values& values() const { return values_; }
    [[nodiscard]] const ClassWeights& weights() const { return weights_; }
    [[nodiscard]] const std::vector<Entry>& agenda(Vertex v) const { return agendas_[v]; }

    /// The energy of one unit of each measure, and of the strain. That stands in for gaps or idle
    /// classes: a long gap counts more than a short one, which draws a vertex's edges together.
    Values rates;
    double strain_rate = 0.0;

private:
    void tally(EdgeId e, Color c, int sign);
    void tally_completion(EdgeId e, Color c, int sign);
    void set_length(Color c);

    const Refining& problem_;
    Measure guide_;
    Terminator& terminator_;
    bool has_completion_ = wants(problem_.options, Measure::completion);
    /// An edge without a class has its last one here.
    Plan plan_;
    ClassWeights weights_;
    std::vector<std::vector<Entry>> agendas_{problem_.counts.size()};
    double strain_ = 0.0;
    /// Completion is a sum over pairs of classes: the earlier one's length times the priority that
    /// the later one holds. The priorities count the classes from the last.
    std::vector<double> lengths_ = std::vector<double>(slots());
    PrefixSums length_sums_{slots()};
    PrefixSums priority_sums_{slots()};
    Values values_;
};

/// Turns games so that the breaks do not rise. It stops at `fewest` of them.
void choose_hosts(Measuring& schedule, double fewest, Work budget, Random& random,
                  Terminator& terminator);

/// Whether `close_gaps` can take the problem.
bool fits_masks(const Refining& problem);

/// Anneals gaps or idle classes down to at best `bound`, and keeps the best. It heeds no other
/// measure, and where the cost binds makes no class heavier.
void close_gaps(Measuring& schedule, Measure measure, double bound, Work length, double heat,
                Random& random, Terminator& terminator);

}  // namespace mec

#endif
