#include "verify/certificate/case_tree.h"

#include <algorithm>
#include <map>
#include <memory>
#include <utility>

#include "coloring/lp/slot_solver.h"
#include "model/shape.h"
#include "verify/certificate/checker.h"
#include "verify/certificate/cuts.h"
#include "verify/certificate/dual_leaf.h"
#include "verify/certificate/splits.h"

namespace mec::certificate {
namespace {

constexpr int root_cut_rounds = 10;
constexpr int cut_rounds = 2;
/// In all leaves and in the solutions of open cases, which is about 300 MB.
constexpr Work most_numbers = 10'000'000;
/// Multipliers in floating point get no closer than this share of the goal. Floors are exact.
constexpr double precision = 1e-10;

/// A case whose leaf falls short of the goal.
struct Open {
    int node = 0;
    Case at;
    /// Its cases start from here.
    std::optional<SlotSolution> solution;
    std::optional<Split> split;
};

Work numbers_in(const Leaf& leaf) {
    Work numbers = count(leaf.tiers);
    for (const Leaf::Use& use : leaf.uses) numbers += 1 + count(use.multipliers);
    return numbers;
}

Work numbers_in(const Open& open) {
    return count(open.at.ground().edges) +
           (open.solution ? count(open.solution->multipliers) / 4 : 0);
}

class CaseTree {
public:
    CaseTree(Proof& proof, const Instance& instance, Ticks goal, Work end, Terminator& terminator)
        : proof_(proof),
          goal_(goal),
          end_(end),
          terminator_(terminator),
          odd_sets_(instance.matchings() && !shape_of(instance, terminator).bipartite) {}

    void grow(Open root) {
        settle(std::move(root));
        while (!open_.empty() && !out_of_work() && numbers_ < most_numbers) {
            const auto lowest = open_.extract(open_.begin());
            const Open& parent = lowest.mapped();
            terminator_.progress().lower_bound =
                parent.at.ground().levels.as_bound(lowest.key().first);
            if (!parent.split || parent.at.depth() == most_depth()) return;
            const int first = count(proof_.nodes);
            const Proof::Node inherited = proof_.nodes[parent.node];
            proof_.nodes.resize(first + 2, inherited);
            proof_.nodes[parent.node] = {nullptr, *parent.split, {first, first + 1}};
            numbers_ += numbers_in(*inherited.leaf) - numbers_in(parent);
            for (const int node : {first, first + 1}) {
                settle({node, parent.at.below(*parent.split, node > first, node, proof_),
                        parent.solution, std::nullopt});
            }
        }
    }

private:
    [[nodiscard]] bool out_of_work() const {
        return terminator_.stopped() || terminator_.work() >= end_;
    }
    [[nodiscard]] Ticks bound(const Open& open) const {
        return proof_.nodes[open.node].leaf->bound;
    }

    /// Gives the case this leaf if it is better, and tells whether the case is closed.
    bool offer(const Open& open, Leaf leaf) {
        if (leaf.bound > bound(open)) {
            std::shared_ptr<const Leaf>& held = proof_.nodes[open.node].leaf;
            numbers_ += numbers_in(leaf) - numbers_in(*held);
            held = std::make_shared<const Leaf>(std::move(leaf));
        }
        return bound(open) >= goal_;
    }

    /// Bounds a case, and files it with its split unless that closes it.
    void settle(Open open) {
        const Levels& levels = open.at.ground().levels;
        for (int rounds = open.node == 0 ? root_cut_rounds : cut_rounds; !out_of_work();) {
            open.at.raise_floor(proof_);
            Leaf floor = open.at.floor().leaf(levels);
            if (open.at.impossible()) floor.bound = goal_;
            if (offer(open, floor)) return;

            SlotModel model = open.at.model(proof_);
            terminator_.spend(40 * Work{count(model.uses)});
            if (Lemma clique = heavy_clique(open.at, model, terminator_);
                open.at.gains_from(clique)) {
                add(open, std::move(clique));
                continue;
            }
            fit_start(open, model);
            SlotSolver solver(std::move(model), terminator_, open.solution);
            while (!decided(solver) && !out_of_work()) solver.advance(end_ - terminator_.work());
            if (offer(open, with_multipliers(std::move(floor), solver.model(), solver.dual(),
                                             open.at.lemmas(), levels, goal_))) {
                return;
            }
            if (solver.slots().empty()) break;
            open.solution = solver.solution();
            if (rounds-- > 0 && add_cuts(open, solver)) continue;
            open.split = choose_split(open.at, solver.model(), solver.slots(), terminator_);
            break;
        }
        numbers_ += numbers_in(open);
        const std::pair order(bound(open), -open.node);
        open_.emplace(order, std::move(open));
    }

    /// The floor's demands change with each split, and all demands with a split on a pair.
    static void fit_start(Open& open, const SlotModel& model) {
        if (!open.solution) return;
        const int kept = open.at.paired() ? 0 : count(open.at.ground().edges);
        std::vector<SlotSolution::Share>& shares = open.solution->shares;
        while (!shares.empty() && shares.back().demand >= kept) shares.pop_back();
        open.solution->multipliers.resize(model.load_count());
    }

    /// The goal is proved, or more steps would hardly bring it nearer.
    [[nodiscard]] bool decided(const SlotSolver& solver) const {
        const auto missing = static_cast<double>(goal_ - solver.bound());
        const double left = solver.ceiling() - static_cast<double>(solver.bound());
        return solver.finished() || missing <= precision * static_cast<double>(goal_) ||
               left < missing / 2 || (left < 5 * missing && solver.recent_gain() < missing / 10);
    }

    bool add_cuts(Open& open, const SlotSolver& solver) {
        std::vector<Lemma> cuts;
        if (open.at.paired() || !open.at.ground().instance.plain()) {
            cuts = broken_cliques(open.at, solver.model(), solver.solution(), terminator_);
        }
        if (cuts.empty() && odd_sets_)
            cuts = broken_odd_sets(open.at, solver.solution(), terminator_);
        for (Lemma& cut : cuts) add(open, std::move(cut));
        return !cuts.empty();
    }

    void add(Open& open, Lemma lemma) {
        lemma.home = open.node;
        numbers_ += count(lemma.edges) / 4;
        open.at.add(proof_.add(std::move(lemma)));
    }

    Proof& proof_;
    Ticks goal_;
    Work end_;
    Terminator& terminator_;
    bool odd_sets_;
    /// By bound, and the newest first.
    std::map<std::pair<Ticks, int>, Open> open_;
    Work numbers_ = 0;
};

}  // namespace

void grow_case_tree(Proof& proof, Case root, std::optional<SlotSolution> start, Ticks goal,
                    Work end, Terminator& terminator) {
    CaseTree tree(proof, root.ground().instance, goal, end, terminator);
    tree.grow({0, std::move(root), std::move(start), std::nullopt});
}

}  // namespace mec::certificate
