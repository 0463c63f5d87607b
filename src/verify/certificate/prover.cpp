#include "verify/certificate/prover.h"

#include <mec/error.h>

#include <algorithm>
#include <memory>
#include <utility>

#include "coloring/bounds/degree_bound.h"
#include "coloring/lp/slot_lp.h"
#include "coloring/lp/slot_solver.h"
#include "model/shape.h"
#include "verify/certificate/case_tree.h"
#include "verify/certificate/dual_leaf.h"

namespace mec::certificate {
namespace {

/// Without a time limit: five seconds or so.
constexpr Work fixed_work = 1'500'000'000;
constexpr Work odd_set_work = 30'000'000;
constexpr Work odd_set_work_per_edge = 100;
constexpr Work work_between_looks = 200'000;
/// For a program that `SlotLp` has no cause to solve, as with a single price.
constexpr ModelSize whole_size{4'000'000, 1000};

/// A slot model whose first demands are `edges`, with a solution if there is one.
struct Program {
    SlotModel model;
    std::vector<EdgeId> edges;
    std::optional<SlotSolution> solution;
};

class Prover {
public:
    Prover(const Instance& instance, const Levels& levels, std::optional<int> max_colors,
           Ticks goal, Terminator& terminator)
        : instance_(instance),
          levels_(levels),
          max_colors_(max_colors),
          goal_(goal),
          terminator_(terminator),
          end_(terminator.time_limit() ? endless : terminator.work() + fixed_work) {}

    Proof run() && {
        floor_ = degree_floor(instance_, levels_, proof_, terminator_);
        set_root(floor_.leaf(levels_));
        if (!done() && instance_.matchings() && !shape_of(instance_, terminator_).bipartite) {
            raise_by_odd_sets(floor_, instance_, levels_, proof_,
                              odd_set_work + odd_set_work_per_edge * instance_.edge_count(),
                              terminator_);
            set_root(floor_.leaf(levels_));
        }
        std::optional<Program> whole = done() ? std::nullopt : solve_program();
        if (whole && !done()) unless_glpk_fails([&] { split_cases(std::move(*whole)); });
        return std::move(proof_);
    }

private:
    [[nodiscard]] bool out_of_work() const {
        return terminator_.poll() || terminator_.work() >= end_;
    }
    [[nodiscard]] bool done() const { return proof_.bound() >= goal_ || out_of_work(); }

    void set_root(Leaf leaf) {
        terminator_.progress().lower_bound = levels_.as_bound(leaf.bound);
        proof_.nodes.front().leaf = std::make_shared<const Leaf>(std::move(leaf));
    }

    /// What is proved by then stands.
    template <class Step>
    static void unless_glpk_fails(Step step) {
        try {
            step();
        } catch (const Error& error) {
            if (error.kind() != ErrorKind::library_failure) throw;
        }
    }

    /// Gives the root the slot program's bound, and returns the whole program if that fits.
    std::optional<Program> solve_program() {
        SlotLp lp(instance_, levels_, max_colors_, terminator_);
        Program best;
        lp.watch([&](const SlotSolver& solver) {
            best = {solver.model(), lp.edges(), solver.dual()};
        });
        unless_glpk_fails([&] {
            while (!lp.solved() && lp.whole_program() == nullptr && lp.bound() < goal_ &&
                   !out_of_work()) {
                lp.improve(work_between_looks);
                terminator_.progress().lower_bound = levels_.as_bound(lp.bound());
            }
        });
        if (best.solution) {
            set_root(with_multipliers(floor_.leaf(levels_), best.model, *best.solution,
                                      add_lemmas(best.model, best.edges, proof_), levels_, goal_));
        }
        if (done()) return std::nullopt;
        if (const SlotSolver* solver = lp.whole_program()) {
            Program whole{solver->model(), lp.edges(), std::nullopt};
            if (!solver->slots().empty()) whole.solution = solver->solution();
            return whole;
        }
        Selection all = select_slot_model(instance_, levels_, degree_leaders(instance_), whole_size,
                                          terminator_);
        if (!all.complete || !all.model) return std::nullopt;
        return Program{std::move(*all.model), std::move(all.edges), std::nullopt};
    }

    void split_cases(Program whole) {
        std::vector<int> lemmas = add_lemmas(whole.model, whole.edges, proof_);
        const int edge_count = instance_.edge_count();
        Ground ground{instance_,
                      levels_,
                      std::move(whole.edges),
                      {},
                      std::min(edge_count, max_colors_.value_or(edge_count))};
        ground.tiers.tiers = whole.model.tiers;
        ground.tiers.prices = whole.model.prices;
        grow_case_tree(proof_, Case(ground, floor_, std::move(lemmas)), std::move(whole.solution),
                       goal_, end_, terminator_);
    }

    const Instance& instance_;
    const Levels& levels_;
    std::optional<int> max_colors_;
    Ticks goal_;
    Terminator& terminator_;
    Work end_;
    Proof proof_;
    Floor floor_;
};

}  // namespace

Proof prove(const Instance& instance, const Levels& levels, std::optional<int> max_colors,
            Ticks goal, Terminator& terminator) {
    return Prover(instance, levels, max_colors, goal, terminator).run();
}

}  // namespace mec::certificate
