#include "asynchronous/search.h"

#include <cmath>

#include "asynchronous/packer.h"
#include "coloring/search/search.h"
#include "engine/portfolio/portfolio.h"

namespace mec::asynchronous {
namespace {

/// Without a time limit: about a second.
constexpr Work default_work = 400'000'000;
/// Up to so many pairs of an edge and a resource, the first schedule takes a few milliseconds.
constexpr int most_patient_uses = 30'000;

/// The longest chain first, which without an order is the longest edge.
Plan first_plan(const Shop& shop, Terminator& terminator) {
    std::vector<Time> keys(shop.size());
    for (EdgeId e = 0; e < shop.size(); ++e) keys[e] = -shop.head[backward][e] - shop.length[e];
    const auto prefer = [&](EdgeId e, double work) {
        return std::max(work, -static_cast<double>(keys[e]));
    };
    return dispatch(shop, shop.list_by(keys, forward, terminator), prefer, terminator);
}

/// Where the lengths are alike, rounds lose little, and a good coloring is hard to match. Where
/// they are equal, the two problems are one: any schedule stays valid if its times are rounded down
/// to multiples of that length.
void try_rounds(Board& board, Terminator& terminator) {
    const Shop& shop = board.shop;
    const Time longest = shop.length.front();
    if (shop.length[shop.size() / 2] < longest - longest / 4) return;
    const bool are_equal = shop.length.back() == longest;
    Options options;
    options.control = terminator.share(are_equal ? 0.9 : 0.3);
    options.gap = std::max(board.gap, are_equal ? 0.0 : 0.05);
    Terminator own(options.control);
    const Outcome outcome = run_search(shop.instance, options, own);
    Plan plan;
    for (const Color c : outcome.coloring) plan.begin.push_back(c * longest);
    plan.makespan = *std::max_element(plan.begin.begin(), plan.begin.end()) + longest;
    const double classes = std::ceil(outcome.lower_bound / shop.instance.price(0) - 1e-6);
    board.merge({Packer(shop, terminator).push(plan.begin, backward)});
    if (are_equal) board.merge({std::move(plan), static_cast<Time>(classes) * longest});
}

}  // namespace

void search(const Instance& instance, const AsynchronousOptions& options,
            AsynchronousResult& result, Terminator& terminator) {
    Terminator patient({std::nullopt, terminator.seed(), {}, 1});
    const bool is_small = instance.use_count() + instance.edge_count() <= most_patient_uses;
    Terminator& first = is_small ? patient : terminator;
    if (first.poll()) return;
    const Shop shop(instance, first);
    if (first.poll()) return;
    Board board{shop, options.gap, terminator.progress(), first_plan(shop, first)};
    if (board.best.begin.empty()) return;

    const auto goes_on = [&] { return !board.standing().done && !terminator.poll(); };
    board.merge({{}, resource_bound(shop, instance, first)});
    if (!options.start.empty() && goes_on())
        board.merge({Packer(shop, terminator).pack(shop.list_of(options.start, terminator))});
    if (goes_on()) board.merge({{}, implied_bound(shop, board.bound, terminator)});
    if (goes_on()) try_rounds(board, terminator);
    Portfolio<Board> portfolio(board, {list_annealing(), order_search(shop)},
                               100'000 + 100 * Work{shop.size()}, terminator);
    portfolio.run([&] {
        if (terminator.time_limit()) return endless;
        terminator.progress().fraction =
            std::min(1.0, static_cast<double>(portfolio.spent()) / default_work);
        return default_work;
    });

    if (board.standing().done && options.gap > 0.0) result.stop_reason = StopReason::gap;
    result.lower_bound = std::max(result.lower_bound, shop.as_bound(board.bound));
    result.optimal = board.bound == board.best.makespan &&
                     shop.value_of(board.bound) <= result.lower_bound * (1.0 + 1e-12);
    result.techniques = portfolio.statistics();
    result.start = shop.starts_of(board.best, terminator);
}

}  // namespace mec::asynchronous
