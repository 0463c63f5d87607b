#include "coloring/search/techniques.h"

#include <mec/error.h>

#include <algorithm>
#include <optional>
#include <type_traits>
#include <utility>

#include "base/assert.h"
#include "base/tuning.h"
#include "coloring/search/local/build.h"
#include "coloring/search/local/shifting.h"
#include "coloring/search/local/sweeping.h"
#include "coloring/search/local/undercutting.h"
#include "coloring/search/nogoods/nogood_learning.h"
#include "coloring/search/prove/alignment.h"
#include "coloring/search/prove/cap_branching.h"
#include "coloring/search/prove/clause_learning.h"
#include "coloring/search/prove/edge_branching.h"
#include "coloring/search/prove/odd_sets.h"
#include "coloring/search/prove/relaxation.h"
#include "coloring/search/sides/ball.h"
#include "coloring/search/sides/parts.h"
#include "coloring/search/sides/without_lists.h"
#include "coloring/search/state/guide.h"

namespace mec {
namespace {

using Row = TechniqueRow<Incumbent>;
using Test = std::function<bool(const Incumbent&, Work)>;

template <class T, class... Arguments>
Row row(const char* name, double weight, RunsOn runs_on, Test applies, Arguments... arguments) {
    return {name, weight, runs_on, std::move(applies),
            [=](const Incumbent& board, Terminator& terminator) {
                return std::make_unique<T>(board, terminator, arguments...);
            }};
}

bool in_order(const Incumbent& board) {
    return !board.instance().numbered();
}

/// With one weight the slot program says no more than the degree bound, and no edge is urgent.
bool weighted_in_order(const Incumbent& board) {
    return in_order(board) && board.levels().closed() > 1;
}

bool has_long_order(const Incumbent& board) {
    return board.instance().ordered() && board.useful_slots() > Tuning::Table::most_repaired_slots;
}

bool domains_fit(const Incumbent& board) {
    return CapTree::domain_words(board) <= Propagator::most_domain_words;
}

Work branching_from(const Incumbent& board) {
    const Work words = std::min(CapTree::domain_words(board), Propagator::most_domain_words);
    return Tuning::Table::passes_before_branching * words - Tuning::Table::least_batch;
}

bool may_branch(const Incumbent& board, Work spent) {
    return spent >= branching_from(board) && domains_fit(board);
}

bool has_lists(const Incumbent& board, Work /*spent*/) {
    return !in_order(board) && !board.instance().ordered();
}

/// On a plain instance the hard part is counting, at which clause learning is poor.
bool has_small_formula(const Incumbent& board, Work spent) {
    return spent >= Tuning::Table::costly_from && !board.instance().plain() &&
           ClauseLearning::size_for(board) <= Tuning::Table::largest_formula;
}

bool has_wide_gap(const Incumbent& board, Work spent) {
    return spent >= Tuning::Table::wide_from && board.gap_is_wide();
}

bool may_smooth(const Incumbent& board, Work spent) {
    return has_wide_gap(board, spent) && board.levels().closed() > 1 && !has_long_order(board) &&
           (!in_order(board) ||
            board.instance().edge_count() >= Tuning::Table::least_smoothed_edges);
}

bool may_align(const Incumbent& board, Work spent) {
    return spent >= Tuning::Table::costly_from && board.levels().closed() > 1 &&
           board.instance().order().has_chains();
}

/// Where the smoothed dual applies, that has a start.
bool may_solve_lp(const Incumbent& board, Work spent) {
    const Work edges = board.instance().edge_count();
    const bool follows = may_smooth(board, endless);
    const Work per_edge =
        follows ? Tuning::Table::smoothed_work_per_edge : Tuning::Table::lp_from_per_edge;
    return spent >= std::max(Tuning::Table::costly_from, per_edge * edges) &&
           weighted_in_order(board);
}

bool may_anneal(const Incumbent& board, Work spent) {
    if (!in_order(board)) return !has_long_order(board);
    const Work first_build = Tuning::Table::annealing_from_per_edge * board.instance().edge_count();
    return spent >= std::max(Tuning::Table::annealing_from, first_build);
}

/// It fights over all classes at once, which pays only on a small graph.
bool may_undercut(const Incumbent& board, Work spent) {
    const Instance& instance = board.instance();
    return spent >= Tuning::Table::annealing_from && board.levels().closed() > 1 &&
           instance.edge_count() <= Tuning::Table::most_undercut_edges &&
           is_vertex_coloring(instance);
}

/// Those that can end the search at least cost come first, since they stop the others.
std::vector<Row> table(const Shape& shape) {
    constexpr RunsOn any = RunsOn::any_thread;
    constexpr RunsOn caller = RunsOn::calling_thread;
    using B = const Incumbent&;
    const auto may_be_odd = [odd = !shape.bipartite](B b, Work) {
        return odd && b.instance().matchings();
    };
    const auto has_full_classes = [odd = !shape.bipartite](B b, Work spent) {
        const bool is_limited = b.instance().size_resource() != none;
        const bool is_odd = odd && b.instance().vertex_count() % 2 == 1;
        return (is_limited || (is_odd && spent >= Tuning::Table::odd_nogoods_from)) &&
               weighted_in_order(b) && NogoodLearning::class_size(b.instance());
    };
    const auto is_numbered = [](B b, Work) { return !in_order(b) && !has_long_order(b); };
    const auto on_caps = [](B b, Work spent) { return in_order(b) && may_branch(b, spent); };
    const auto on_lists = [](B b, Work spent) { return !in_order(b) && may_branch(b, spent); };
    const auto is_wide = [](B b, Work spent) { return in_order(b) && has_wide_gap(b, spent); };
    const auto has_guide = [](B b, Work) { return b.guide() && can_sweep(b.instance()); };
    return {
        row<TechniqueOf<OddSets>>("odd_sets", 0.25, caller, may_be_odd, shape.simple),
        row<Parts>("parts", 3.0, caller, has_lists),
        row<WithoutLists>("without_lists", 3.0, caller, is_numbered),
        row<TechniqueOf<NogoodLearning>>("nogood_learning", 12.0, any, has_full_classes),
        row<Building>("build", 0.7, any, [](B b, Work) { return in_order(b); }),
        row<CapBranching>("cap_branching", 0.9, any, on_caps),
        row<TechniqueOf<ListBranching>>("list_branching", 1.0, any, on_lists),
        row<ClauseLearning>("clause_learning", 3.0, any, has_small_formula),
        row<Relaxation>("lp", 2.0, caller, may_solve_lp),
        row<SmoothedRelaxation>("smoothed_lp", 1.5, any, may_smooth),
        row<Alignment>("alignment", 1.0, any, may_align),
        row<Ball>("ball", 1.0, any, is_wide),
        row<Sweeping>("sweep", 1.5, any, has_guide),
        row<Shifting>("shifting", 3.0, any, [](B b, Work) { return b.instance().ordered(); }),
        row<Undercutting>("undercutting", 6.0, any, may_undercut),
        row<Annealing>("annealing", 1.5, any, may_anneal),
    };
}

double extra_work(const Incumbent& board) {
    if (board.levels().closed() == 1) return 0.0;
    const Work most =
        board.instance().ordered() ? Tuning::Table::ordered_extra_work : Tuning::Table::extra_work;
    return static_cast<double>(most) *
           std::min(1.0, board.relative_gap() / Tuning::Table::widest_gap);
}

}  // namespace

Work default_work(const Instance& instance) {
    return Tuning::Table::base_work + Tuning::Table::work_per_edge * instance.edge_count();
}

void validate_tuning(const Tuning& tuning) {
    for (const std::string& name : tuning.disabled) {
        const std::vector<Row> rows = table({});
        if (std::none_of(rows.begin(), rows.end(), [&](const Row& r) { return name == r.name; })) {
            throw Error(ErrorKind::invalid_argument, "A technique to leave out has no such name.");
        }
    }
}

Portfolio<Incumbent> portfolio_for(Incumbent& incumbent, const Shape& shape,
                                   Terminator& terminator) {
    MEC_ASSERT(incumbent.has_coloring());
    const std::vector<std::string>& disabled = incumbent.goal().tuning.disabled;
    std::vector<Row> rows = table(shape);
    const auto is_off = [&](const Row& r) {
        return std::find(disabled.begin(), disabled.end(), r.name) != disabled.end();
    };
    rows.erase(std::remove_if(rows.begin(), rows.end(), is_off), rows.end());
    return {incumbent, std::move(rows),
            Tuning::Table::least_batch +
                Tuning::Table::batch_per_edge * incumbent.instance().edge_count(),
            terminator};
}

std::vector<TechniqueStatistics> run_portfolio(Incumbent& incumbent, const Shape& shape,
                                               Work budget, Terminator& terminator) {
    if (terminator.poll() || incumbent.done()) return {};
    Portfolio<Incumbent> portfolio = portfolio_for(incumbent, shape, terminator);
    const bool leads = !incumbent.goal().quiet;
    const bool stuck = budget >= endless && !terminator.time_limit() && !domains_fit(incumbent);
    portfolio.run([&] {
        if (stuck && portfolio.spent() >= branching_from(incumbent)) {
            throw Error(ErrorKind::too_large,
                        "The bounds leave a gap, and this graph is too large to close it by "
                        "branching. Give a finite `time_limit`.");
        }
        if (budget >= endless || !leads) return budget;
        auto limit = static_cast<double>(budget) + extra_work(incumbent);
        // Only a proof is left to gain, and the larger the graph the less likely that is.
        if (incumbent.relative_gap() <= Tuning::Table::negligible_gap) {
            limit -= static_cast<double>(2 * Tuning::Table::work_per_edge *
                                         incumbent.instance().edge_count());
        }
        double& fraction = terminator.progress().fraction;
        const double now = static_cast<double>(portfolio.spent()) / std::max(1.0, limit);
        fraction = std::min(1.0, std::max(fraction, now));
        return static_cast<Work>(limit);
    });
    return portfolio.statistics();
}

}  // namespace mec
