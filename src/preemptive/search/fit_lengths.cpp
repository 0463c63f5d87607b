// The best lengths for given matchings are a linear program: a column for each round, and a row
// for each edge that is cut. An edge that is whole only bounds its round from below.
#include <algorithm>
#include <cmath>
#include <map>
#include <utility>
#include <vector>

#include "adapters/glpk_program.h"
#include "preemptive/search/search.h"

namespace mec::preemptive {
namespace {

/// For each set of rounds that an edge runs in, the most that such an edge needs.
using Covers = std::map<std::vector<int>, Time>;

Covers covers_of(const Schedule& schedule, const Demands& demands, Terminator& terminator) {
    std::vector<std::vector<int>> rounds(demands.edge_count());
    for (int r = 0; r < count(schedule); ++r) {
        for (const EdgeId e : schedule[r].edges) rounds[e].push_back(r);
    }
    Covers covers;
    for (EdgeId e = 0; e < demands.edge_count(); ++e) {
        Time& need = covers[std::move(rounds[e])];
        need = std::max(need, demands.need[e]);
    }
    terminator.spend(50 * piece_count(schedule));
    return covers;
}

/// Its columns are the lengths, in units of `scale` ticks, and then the time at which all have
/// ended.
void state_program(LinearProgram& program, const Schedule& schedule, const Covers& covers,
                   const Fabric& fabric, double scale) {
    std::vector<Time> least(schedule.size());
    for (const auto& [rounds, need] : covers) {
        if (rounds.size() == 1) least[rounds.front()] = need;
    }
    std::vector<std::vector<Term>> switches(fabric.switches);
    for (int r = 0; r < count(schedule); ++r) {
        program.add_column(0.0, Range::at_least(real(least[r]) / scale));
        switches[schedule[r].on_switch].push_back({r, 1.0});
    }
    const int end = program.add_column(1.0, {});
    std::size_t most = 0;
    for (const std::vector<Term>& terms : switches) most = std::max(most, terms.size());
    for (std::vector<Term>& terms : switches) {
        const double fewer_setups = static_cast<double>(most - terms.size()) * fabric.setup;
        terms.push_back({end, -1.0});
        program.add_row(Range::at_most(std::min(fewer_setups / scale, 1e6)), terms);
    }
    for (const auto& [rounds, need] : covers) {
        std::vector<Term> terms;
        Time certain = 0;
        for (const int r : rounds) {
            terms.push_back({r, 1.0});
            certain += least[r];
        }
        if (certain < need) program.add_row(Range::at_least(real(need) / scale), terms);
    }
}

}  // namespace

Schedule fit_lengths(Schedule schedule, const Task& task, Work budget, Terminator& terminator) {
    const Covers covers = covers_of(schedule, task.demands, terminator);
    const double scale = real(length_of(schedule)) / count(schedule);
    LinearProgram program;
    program.set_tolerance(1e-9);
    state_program(program, schedule, covers, task.fabric, scale);
    const auto status = program.solve(terminator, LinearProgram::Simplex::dual, budget);
    if (status != LinearProgram::Status::optimal) return schedule;

    const std::vector<double> lengths = program.column_values();
    const double heaviest = real(task.demands.need.front());
    Schedule fitted = schedule;
    for (int r = 0; r < count(fitted); ++r) {
        fitted[r].length =
            task.clock.nearest_fraction(std::clamp(lengths[r] * scale, 0.0, heaviest));
    }
    if (std::isinf(cost_of(fitted, task.fabric))) return schedule;
    for (const auto& [rounds, need] : covers) {
        Time missing = need;
        int longest = rounds.front();
        for (const int r : rounds) {
            missing -= fitted[r].length;
            if (fitted[r].length > fitted[longest].length) longest = r;
        }
        fitted[longest].length += std::max(missing, Time{0});
    }
    return trimmed(std::move(fitted), task.demands);
}

}  // namespace mec::preemptive
