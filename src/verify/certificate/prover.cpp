#include "verify/certificate/prover.h"

#include <mec/error.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <memory>
#include <utility>

#include "coloring/bounds/degree_bound.h"
#include "coloring/lp/slot_lp.h"
#include "coloring/lp/slot_solver.h"
#include "model/shape.h"
#include "verify/certificate/checker.h"
#include "verify/certificate/separator.h"

namespace mec::certificate {
namespace {

/// Without a time limit: five seconds or so.
constexpr Work fixed_work = 1'500'000'000;
constexpr double work_per_second = 2e8;
constexpr double odd_set_work = 30'000'000;
constexpr double odd_set_work_per_edge = 100;
constexpr Work work_between_looks = 200'000;
/// For a program that `SlotLp` has no cause to solve, as with a single price.
constexpr ModelSize whole_size{4'000'000, 1000};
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
        proof_.nodes.front().leaf = std::make_shared<const Leaf>(floor_.leaf(levels_));
        odd_sets_ = !done() && instance_.matchings() && !shape_of(instance_, terminator_).bipartite;
        if (odd_sets_) {
            // A cut tree cannot be interrupted, so none may take much more than the time limit.
            const double work =
                std::min(odd_set_work + odd_set_work_per_edge * instance_.edge_count(),
                         terminator_.time_limit().value_or(HUGE_VAL) * work_per_second);
            raise_by_odd_sets(floor_, instance_, levels_, proof_, static_cast<Work>(work),
                              terminator_);
            offer(0, floor_.leaf(levels_));
        }
        terminator_.progress().lower_bound = levels_.as_bound(bound(0));
        std::optional<Program> whole = done() ? std::nullopt : solve_program();
        if (whole && !done()) unless_glpk_fails([&] { branch_and_cut(std::move(*whole)); });
        return std::move(proof_);
    }

private:
    [[nodiscard]] bool out_of_work() const {
        return terminator_.poll() || terminator_.work() >= end_;
    }
    [[nodiscard]] Ticks bound(int node) const { return proof_.nodes[node].leaf->bound; }
    /// Only while the root is a leaf.
    [[nodiscard]] bool done() const { return bound(0) >= goal_ || out_of_work(); }

    /// Gives the case this leaf if it is better, and tells whether the case is closed.
    bool offer(int node, Leaf leaf) {
        if (leaf.bound > bound(node)) {
            std::shared_ptr<const Leaf>& held = proof_.nodes[node].leaf;
            numbers_ += numbers_in(leaf) - numbers_in(*held);
            held = std::make_shared<const Leaf>(std::move(leaf));
        }
        return bound(node) >= goal_;
    }

    /// Adds a lemma for each resource of the model but the first, and returns them in that order.
    std::vector<int> add_lemmas(const Program& program) {
        const SlotModel& model = program.model;
        std::vector<int> lemmas;
        for (int resource = 1; resource < model.resource_count(); ++resource) {
            lemmas.push_back(proof_.add({{}, model.capacities[resource]}));
        }
        for (int demand = 0; demand < count(program.edges); ++demand) {
            for (const int resource : model.resources_of(model.demands[demand])) {
                proof_.lemmas[lemmas[resource - 1]].edges.push_back(program.edges[demand]);
            }
        }
        return lemmas;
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
            offer(0, with_multipliers(floor_.leaf(levels_), best.model, *best.solution,
                                      add_lemmas(best), levels_, goal_));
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

    /// It always splits the case of the lowest bound, so there is a proof of that bound whenever it
    /// stops: at the goal, out of work, or with a proof as large as it may be.
    void branch_and_cut(Program whole) {
        const int edge_count = instance_.edge_count();
        const int slots = std::min(edge_count, max_colors_.value_or(edge_count));
        Ground ground{instance_, levels_, whole.edges, {}, slots};
        ground.tiers.tiers = whole.model.tiers;
        ground.tiers.prices = whole.model.prices;
        // By bound, and the newest first.
        std::map<std::pair<Ticks, int>, Open> cases;
        const auto file = [&](Open open) {
            if (settle(open)) return;
            numbers_ += numbers_in(open);
            const std::pair order(bound(open.node), -open.node);
            cases.emplace(order, std::move(open));
        };
        file({0, Case(ground, floor_, add_lemmas(whole)), std::move(whole.solution), std::nullopt});
        while (!cases.empty() && !out_of_work() && numbers_ < most_numbers) {
            const auto lowest = cases.extract(cases.begin());
            const Open& parent = lowest.mapped();
            terminator_.progress().lower_bound = levels_.as_bound(lowest.key().first);
            if (!parent.split || parent.at.depth() == most_depth()) return;
            const int first = count(proof_.nodes);
            const Proof::Node inherited = proof_.nodes[parent.node];
            proof_.nodes.resize(first + 2, inherited);
            proof_.nodes[parent.node] = {nullptr, *parent.split, {first, first + 1}};
            numbers_ += numbers_in(*inherited.leaf) - numbers_in(parent);
            for (const int node : {first, first + 1}) {
                file({node, parent.at.below(*parent.split, node > first, node, proof_),
                      parent.solution, std::nullopt});
            }
        }
    }

    /// Bounds a case, and tells whether that closes it. If not, it chooses the split.
    bool settle(Open& open) {
        for (int rounds = open.node == 0 ? root_cut_rounds : cut_rounds; !out_of_work();) {
            open.at.raise_floor(proof_);
            Leaf floor = open.at.floor().leaf(levels_);
            if (open.at.impossible()) floor.bound = goal_;
            if (offer(open.node, floor)) return true;

            const SlotModel model = open.at.model(proof_);
            terminator_.spend(40 * Work{count(model.uses)});
            const Separator separator(open.at, model, terminator_);
            if (Lemma clique = separator.heavy_clique(); open.at.gains_from(clique)) {
                add(open, std::move(clique));
                continue;
            }
            fit_start(open, model);
            SlotSolver solver(model, terminator_, open.solution);
            while (!decided(solver) && !out_of_work()) solver.advance(end_ - terminator_.work());
            if (offer(open.node, with_multipliers(std::move(floor), model, solver.dual(),
                                                  open.at.lemmas(), levels_, goal_))) {
                return true;
            }
            if (solver.slots().empty()) break;
            open.solution = solver.solution();
            if (rounds-- > 0 && add_cuts(open, separator, solver.solution())) continue;
            open.split = separator.split(solver.slots(), solver.solution());
            break;
        }
        return false;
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

    bool add_cuts(Open& open, const Separator& separator, const SlotSolution& solution) {
        std::vector<Lemma> cuts;
        if (open.at.paired() || !instance_.plain()) cuts = separator.broken_cliques(solution);
        if (cuts.empty() && odd_sets_) cuts = separator.broken_odd_sets(solution);
        for (Lemma& cut : cuts) add(open, std::move(cut));
        return !cuts.empty();
    }

    void add(Open& open, Lemma lemma) {
        lemma.home = open.node;
        numbers_ += count(lemma.edges) / 4;
        open.at.add(proof_.add(std::move(lemma)));
    }

    const Instance& instance_;
    const Levels& levels_;
    std::optional<int> max_colors_;
    Ticks goal_;
    Terminator& terminator_;
    Work end_;
    Proof proof_;
    Floor floor_;
    bool odd_sets_ = false;
    /// In the leaves and the open cases.
    Work numbers_ = 0;
};

}  // namespace

Proof prove(const Instance& instance, const Levels& levels, std::optional<int> max_colors,
            Ticks goal, Terminator& terminator) {
    return Prover(instance, levels, max_colors, goal, terminator).run();
}

}  // namespace mec::certificate
