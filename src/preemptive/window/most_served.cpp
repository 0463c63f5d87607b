// A bound on what a window serves, by a linear program.
//
// In R rounds a vertex works for at most the window less R setups. It also has at most R pieces,
// and to serve a share of an edge takes at least that share of a piece. R is a variable, and is
// then held below and above its fractional optimum. The bound is added up from the dual values, so
// it holds however good those are.
#include "preemptive/window/most_served.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "adapters/glpk_program.h"
#include "base/sum.h"

namespace mec::preemptive {
namespace {

constexpr int most_program_edges = 70'000;
constexpr Work program_work = 800'000'000;

/// Times are shares of the window. There is a column for the served share of each edge, of these
/// `sizes`, and then one for R. If the program is solved, its solution replaces `shares`.
double program_bound(const Task& task, const std::vector<double>& sizes, double setup,
                     std::vector<double>& shares, Terminator& terminator) {
    const int edges = count(sizes);
    const int vertices = task.demands.vertex_count;
    // Each vertex has a row for its time and one for its pieces, and so has the whole graph.
    std::vector<std::vector<Term>> rows(2 * vertices + 2);
    std::vector<double> limits(rows.size());
    LinearProgram program(LinearProgram::Goal::maximize);
    for (EdgeId e = 0; e < edges; ++e) {
        program.add_column(sizes[e], {0.0, 1.0});
        for (const int set : {task.demands.ends[e].u, task.demands.ends[e].v, vertices}) {
            if (set == vertices && (task.shape.bipartite || vertices % 2 == 0)) continue;
            rows[2 * set].push_back({e, sizes[e]});
            if (setup > 0.0)
                rows[2 * set + 1].push_back({e, std::max(1.0, sizes[e] / (1.0 - setup))});
        }
    }
    program.add_column(0.0, {});
    for (int row = 0; row < count(rows); ++row) {
        const int at_once = row < 2 * vertices ? 1 : vertices / 2;
        rows[row].push_back({edges, at_once * (row % 2 == 0 ? setup : -1.0)});
        limits[row] = row % 2 == 0 ? at_once * task.fabric.switches : 0;
        program.add_row(Range::at_most(limits[row]), rows[row]);
    }
    program.set_tolerance(1e-9);
    const auto bound_for = [&](Range rounds, LinearProgram::Simplex simplex, Work budget) {
        program.set_column_range(edges, rounds);
        const bool solved =
            program.solve(terminator, simplex, budget) == LinearProgram::Status::optimal;
        if (solved && simplex == LinearProgram::Simplex::primal) shares = program.column_values();
        const std::vector<double> duals = program.row_duals();
        std::vector<double> profits = sizes;
        profits.push_back(0.0);
        Sum bound;
        for (int row = 0; row < count(rows); ++row) {
            const double price = std::max(0.0, duals[row]);
            bound.add(price * limits[row]);
            for (const Term term : rows[row]) profits[term.index] -= price * term.coefficient;
        }
        for (EdgeId e = 0; e < edges; ++e) bound.add(std::max(0.0, profits[e]));
        return bound.value() +
               std::max(profits.back() * rounds.lower, profits.back() * rounds.upper);
    };
    const double most = setup > 0.0 ? task.fabric.switches * std::ceil(1.0 / setup) : 0.0;
    const double bound = bound_for({0.0, most}, LinearProgram::Simplex::primal, program_work);
    if (count(shares) == edges || shares.back() >= most) return bound;
    const double fewer = std::max(0.0, std::floor(shares.back()));
    const double below = bound_for({0.0, fewer}, LinearProgram::Simplex::dual, program_work / 4);
    const double above =
        bound_for({fewer + 1, most}, LinearProgram::Simplex::dual, program_work / 4);
    return std::min(bound, std::max(below, above));
}

}  // namespace

double most_served(const Task& task, double window, const std::vector<double>& wanted,
                   Demands& plan, Terminator& terminator) {
    const double setup = task.fabric.setup;
    const double switches = task.fabric.switches;
    const double most = switches * (window - setup);
    // Each vertex alone does best to take its heaviest edges, each after a setup.
    std::vector<double> loads(plan.vertex_count);
    std::vector<int> setups(plan.vertex_count);
    std::array<Sum, 2> sides;
    for (EdgeId e = 0; e < plan.edge_count(); ++e) {
        for (const Vertex v : {plan.ends[e].u, plan.ends[e].v}) {
            const double time = std::min(most, switches * window - ++setups[v] * setup) - loads[v];
            sides[task.shape.bipartite && task.shape.side[v] ? 1 : 0].add(
                std::clamp(time, 0.0, wanted[e]));
            loads[v] += wanted[e];
        }
    }
    double bound =
        task.shape.bipartite ? std::min(sides[0].value(), sides[1].value()) : sides[0].value() / 2;

    // Without the program or a setup, each edge gets the share that its busier end has time for.
    std::vector<double> sizes;
    std::vector<double> shares;
    for (EdgeId e = 0; e < plan.edge_count(); ++e) {
        sizes.push_back(std::min(switches, wanted[e] / window));
        shares.push_back((setup > 0.0 ? 0.0 : most) /
                         std::max({most, loads[plan.ends[e].u], loads[plan.ends[e].v]}));
    }
    if (plan.edge_count() <= most_program_edges && !terminator.poll()) {
        bound = std::min(bound,
                         window * program_bound(task, sizes, setup / window, shares, terminator));
    }
    std::vector<Time> room(loads.size(), static_cast<Time>(std::min(most, 0x1p61)));
    std::fill(plan.need.begin(), plan.need.end(), 0);
    const auto serve = [&](EdgeId e, double time, Time extra) {
        const auto [u, v] = plan.ends[e];
        const Time left = task.demands.need[e] - plan.need[e];
        const Time more =
            std::min({time >= wanted[e] ? left : static_cast<Time>(time), left, room[u], room[v]});
        plan.need[e] += more;
        for (const Vertex end : {u, v})
            room[end] -= more > 0 ? std::min(room[end], more + extra) : 0;
    };
    for (EdgeId e = 0; e < plan.edge_count(); ++e) {
        serve(e, std::round(std::max(0.0, shares[e]) * std::min(wanted[e], switches * window)), 0);
    }
    if (setup > 0.0 && count(shares) > plan.edge_count()) return bound;
    // The time that is left goes to the heaviest edges.
    for (EdgeId e = 0; e < plan.edge_count(); ++e)
        serve(e, wanted[e], static_cast<Time>(std::min(setup, 0x1p61)));
    return bound;
}

}  // namespace mec::preemptive
