#include "asynchronous/solve.h"

#include <cmath>

#include "asynchronous/bounds.h"
#include "asynchronous/dispatcher.h"
#include "asynchronous/list_annealing.h"
#include "asynchronous/order_search.h"
#include "asynchronous/packer.h"
#include "coloring/search/search.h"
#include "engine/portfolio/portfolio.h"
namespace mec::asynchronous {
namespace {

/// Without a time limit: about a second.
constexpr Work default_work = 400'000'000;

/// The longest chain first, which without an order is the longest edge.
std::vector<Time> chain_keys(const Shop& shop) {
    std::vector<Time> keys(shop.size());
    for (EdgeId e = 0; e < shop.size(); ++e) keys[e] = -shop.head[backward][e] - shop.length[e];
    return keys;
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
    board.merge({Packer(shop, terminator).justify(plan)});
    if (are_equal) board.merge({std::move(plan), static_cast<Time>(classes) * longest});
}

}  // namespace

Solution solve(const Shop& shop, const std::vector<EdgeId>& start, double gap,
               Terminator& terminator) {
    const Time bound = resource_bound(shop, shop.instance, terminator);
    const std::vector<Time> keys = chain_keys(shop);
    const std::vector<EdgeId> list = shop.list_by(keys, forward, terminator);
    const auto prefer = [&](EdgeId e, double work) {
        return std::max(work, -static_cast<double>(keys[e]));
    };
    Board board{shop, gap, terminator.progress(), dispatch(shop, list, prefer, terminator)};
    board.merge({{}, bound});
    const auto goes_on = [&] { return !board.standing().done && !terminator.poll(); };
    if (!start.empty() && goes_on()) board.merge({Packer(shop, terminator).pack(start, forward)});
    if (!shop.instance.plain() && goes_on())
        board.merge({Packer(shop, terminator).pack(list, forward)});
    if (goes_on()) board.merge({{}, implied_bound(shop, bound, terminator)});
    if (goes_on()) try_rounds(board, terminator);

    const auto always = [](const Board& /*board*/, Work /*spent*/) { return true; };
    const auto if_small = [small = suits_order_search(shop)](const Board& /*board*/,
                                                             Work /*spent*/) { return small; };
    Portfolio<Board> portfolio(
        board,
        {{"list_annealing", 1.0, RunsOn::any_thread, always, make_list_annealing},
         {"order_search", 3.0, RunsOn::any_thread, if_small, make_order_search}},
        100'000 + 100 * Work{shop.size()}, terminator);
    portfolio.run([&] {
        if (terminator.time_limit()) return endless;
        terminator.progress().fraction =
            std::min(1.0, static_cast<double>(portfolio.spent()) / default_work);
        return default_work;
    });
    const bool reached_gap = board.standing().done;
    return {std::move(board.best), board.bound, reached_gap, portfolio.statistics()};
}

}  // namespace mec::asynchronous
