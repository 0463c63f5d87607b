#include "preemptive/window/most_served.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "adapters/glpk_program.h"
#include "base/sum.h"

namespace mec::preemptive {
namespace {

constexpr int most_program_edges = 70'000;

/// Times are shares of the window. There is a column for the served share of each edge, and then
/// one for R. Each vertex has a row for its time, and with a setup one for its pieces.
class WindowProgram {
public:
    WindowProgram(const Window& window, bool bipartite) : switches_(window.fabric.switches) {
        const Demands& demands = window.demands;
        const double setup = window.fabric.setup / window.length;
        std::vector<std::vector<EdgeId>> sets(demands.vertex_count);
        for (EdgeId e = 0; e < demands.edge_count(); ++e) {
            sizes_.push_back(std::min(switches_, window.wanted[e] / window.length));
            program_.add_column(sizes_[e], {0.0, 1.0});
            for (const Vertex v : {demands.ends[e].u, demands.ends[e].v}) sets[v].push_back(e);
        }
        rounds_ = program_.add_column(0.0, Range::at_least(0.0));
        const auto add_rows = [&](const std::vector<EdgeId>& edges, int at_once) {
            std::vector<Term> time{{rounds_, setup * at_once}};
            std::vector<Term> pieces{{rounds_, -1.0 * at_once}};
            for (const EdgeId e : edges) {
                time.push_back({e, sizes_[e]});
                pieces.push_back({e, std::max(1.0, sizes_[e] / (1.0 - setup))});
            }
            rows_.emplace_back(std::move(time), switches_ * at_once);
            if (setup > 0.0) rows_.emplace_back(std::move(pieces), 0.0);
        };
        for (const std::vector<EdgeId>& edges : sets) add_rows(edges, 1);
        if (!bipartite && demands.vertex_count % 2 == 1) {
            std::vector<EdgeId> all(sizes_.size());
            std::iota(all.begin(), all.end(), 0);
            add_rows(all, demands.vertex_count / 2);
        }
        for (const auto& [terms, limit] : rows_) program_.add_row(Range::at_most(limit), terms);
        program_.set_tolerance(1e-9);
    }

    /// The bound for so many rounds. `shares` changes only if the program is solved.
    double solve(Range rounds, LinearProgram::Simplex simplex, Work budget,
                 Terminator& terminator) {
        program_.set_column_range(rounds_, rounds);
        if (program_.solve(terminator, simplex, budget) == LinearProgram::Status::optimal) {
            shares = program_.column_values();
        }
        const std::vector<double> duals = program_.row_duals();
        std::vector<double> profits = sizes_;
        profits.push_back(0.0);
        Sum bound;
        for (int row = 0; row < count(rows_); ++row) {
            const double price = std::max(0.0, duals[row]);
            bound.add(price * rows_[row].second);
            for (const Term term : rows_[row].first)
                profits[term.index] -= price * term.coefficient;
        }
        for (EdgeId e = 0; e < rounds_; ++e) bound.add(std::max(0.0, profits[e]));
        return bound.value() +
               std::max(profits.back() * rounds.lower, profits.back() * rounds.upper);
    }

    /// Empty, or the last solution, which ends with R.
    std::vector<double> shares;

private:
    double switches_;
    LinearProgram program_{LinearProgram::Goal::maximize};
    std::vector<double> sizes_;
    int rounds_ = 0;
    std::vector<std::pair<std::vector<Term>, double>> rows_;
};

}  // namespace

MostServed most_served(const Window& window, const Shape& shape, Work budget,
                       Terminator& terminator) {
    const Demands& demands = window.demands;
    const double switches = window.fabric.switches;
    const double most = switches * (window.length - window.fabric.setup);
    // Each vertex alone does best to take its heaviest edges, each after a setup.
    std::vector<double> loads(demands.vertex_count);
    std::vector<int> setups(demands.vertex_count);
    std::array<Sum, 2> sides;
    for (EdgeId e = 0; e < demands.edge_count(); ++e) {
        for (const Vertex v : {demands.ends[e].u, demands.ends[e].v}) {
            const double time = switches * window.length - ++setups[v] * window.fabric.setup;
            const double amount =
                std::clamp(std::min(most, time) - loads[v], 0.0, window.wanted[e]);
            sides[shape.bipartite && shape.side[v] ? 1 : 0].add(amount);
            loads[v] += window.wanted[e];
        }
    }
    MostServed result{
        shape.bipartite ? std::min(sides[0].value(), sides[1].value()) : sides[0].value() / 2, {}};

    std::vector<double> shares;
    if (demands.edge_count() <= most_program_edges && !terminator.poll()) {
        const double most_rounds = window.fabric.setup > 0.0
                                       ? switches * std::ceil(window.length / window.fabric.setup)
                                       : 0.0;
        WindowProgram program(window, shape.bipartite);
        double bound =
            program.solve({0.0, most_rounds}, LinearProgram::Simplex::primal, budget, terminator);
        shares = program.shares;
        if (!shares.empty() && shares.back() < most_rounds) {
            const double fewer = std::max(0.0, std::floor(shares.back()));
            const auto within = [&](Range rounds) {
                return program.solve(rounds, LinearProgram::Simplex::dual, budget / 4, terminator);
            };
            const double below = within({0.0, fewer});
            bound = std::min(bound, std::max(below, within({fewer + 1.0, most_rounds})));
        }
        result.bound = std::min(result.bound, bound * window.length);
    }

    // Without a solution, each edge gets the share that its busier end has time for.
    std::vector<Time> room(loads.size(), static_cast<Time>(std::min(most, 0x1p61)));
    result.amounts.resize(demands.edge_count());
    for (const bool tops_up : {false, true}) {
        for (EdgeId e = 0; e < demands.edge_count() && (!tops_up || window.fabric.setup == 0.0);
             ++e) {
            const auto [u, v] = demands.ends[e];
            const double share = shares.empty() ? most / std::max(loads[u], loads[v]) : shares[e];
            const double planned = std::round(std::max(0.0, share) *
                                              std::min(window.wanted[e], switches * window.length));
            const Time left = demands.need[e] - result.amounts[e];
            const Time more = std::min(
                {tops_up || planned >= window.wanted[e] ? left : static_cast<Time>(planned), left,
                 room[u], room[v]});
            result.amounts[e] += more;
            room[u] -= more;
            room[v] -= more;
        }
    }
    return result;
}

}  // namespace mec::preemptive
