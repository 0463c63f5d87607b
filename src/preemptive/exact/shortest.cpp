// The shortest schedule when rounds cost nothing, on any graph.
//
// Its length is the larger of the largest load and of 2 w(S) / (|S| - 1) over the odd sets S
// (Edmonds 1965). There are too many of those to watch. So rounds are peeled off as if there were
// none, until that gets stuck, which shows a set that no longer fits. The rounds are then taken
// back to the moment at which that set became tight, and the problem is cut in two there. A set
// that did not fit at the start raises the length, and is the proof that it has to.
#include <algorithm>
#include <functional>
#include <optional>
#include <utility>

#include "preemptive/exact/peel.h"
#include "preemptive/exact/tight_cut.h"

namespace mec::preemptive {
namespace {

/// Cuts within cuts, which the stack has to hold.
constexpr int deepest = 1000;

using VertexSet = std::vector<Vertex>;

/// The edges within an odd set, of which a round holds at most `capacity`.
struct OddSet {
    OddSet(const Demands& demands, VertexSet members)
        : vertices(std::move(members)), capacity(count(vertices) / 2), holds(demands.edge_count()) {
        std::vector<bool> member(demands.vertex_count);
        for (const Vertex v : vertices) member[v] = true;
        for (EdgeId e = 0; e < demands.edge_count(); ++e) {
            holds[e] = member[demands.ends[e].u] && member[demands.ends[e].v];
        }
    }

    [[nodiscard]] WideTime total(const std::vector<Time>& left) const {
        WideTime sum = 0;
        for (EdgeId e = 0; e < count(left); ++e) sum += holds[e] ? left[e] : 0;
        return sum;
    }

    /// Below 0 if they do not fit in `time`. No round raises it.
    [[nodiscard]] WideTime slack(const std::vector<Time>& left, Time time) const {
        return WideTime{capacity} * time - total(left);
    }

    VertexSet vertices;
    int capacity;
    std::vector<bool> holds;
};

/// Keeps the rounds up to the last tick at which `set` fits.
void take_back(Schedule& rounds, const Demands& demands, const OddSet& set, Time time) {
    std::vector<Time> left = demands.need;
    WideTime slack = set.slack(left, time);
    for (int r = 0; r < count(rounds); ++r) {
        Round& round = rounds[r];
        const auto wasted = [&](Time length) {
            WideTime waste = WideTime{set.capacity} * length;
            for (const EdgeId e : round.edges)
                waste -= set.holds[e] ? std::min(left[e], length) : 0;
            return waste;
        };
        if (wasted(round.length) > slack) {
            Time fits = 0;
            while (fits + 1 < round.length) {
                const Time middle = fits + (round.length - fits) / 2;
                (wasted(middle) > slack ? round.length : fits) = middle;
            }
            round.length = fits;
            rounds.resize(fits > 0 ? r + 1 : r);
            return;
        }
        slack -= wasted(round.length);
        for (const EdgeId e : round.edges) left[e] -= std::min(left[e], round.length);
    }
}

/// Hears of a set that does not fit at the start. True if the fault lies in earlier rounds, which
/// the caller will take back; false to take more time.
using Objection = std::function<bool(const OddSet&)>;

/// A problem within `depth` cuts.
struct Subproblem {
    const Demands& demands;
    Time time = 0;
    int depth = 0;
    /// The most vertices of a set to cut at. The inside of a cut has no idle vertex, so all its
    /// vertices but one are overfull only by rounding, and a cut there would leave it as it is.
    int largest_set = 0;
};

std::optional<Schedule> decompose(const Subproblem& problem, const Objection& object, Effort effort,
                                  Terminator& terminator) {
    const Demands& demands = problem.demands;
    const auto uncut = [&] { return completed({}, demands, terminator); };
    if (problem.depth > deepest) return uncut();
    Time time = problem.time;
    for (const Time load : demands.loads()) time = std::max(time, load);
    auto [rounds, suspects] = peel(demands, time, {}, effort, terminator);
    if (suspects.empty()) return std::move(rounds);

    std::vector<Time> left = left_after(demands, rounds);
    std::optional<OddSet> overfull;
    const auto is_overfull = [&, &rounds = rounds](VertexSet vertices) {
        if (count(vertices) < 3 || count(vertices) > problem.largest_set) return false;
        terminator.spend(2 * Work{demands.edge_count()});
        OddSet set(demands, std::move(vertices));
        if (set.slack(left, time - length_of(rounds)) >= 0) return false;
        overfull = std::move(set);
        return true;
    };
    for (VertexSet& suspect : suspects) {
        if (is_overfull(std::move(suspect))) break;
    }
    if (!overfull) return completed(std::move(rounds), demands, terminator);
    while (true) {
        const OddSet set = *overfull;
        if (set.slack(demands.need, time) < 0) {
            if (object(set)) return std::nullopt;
            time = static_cast<Time>((set.total(demands.need) + set.capacity - 1) / set.capacity);
            rounds.clear();
        }
        take_back(rounds, demands, set, time);
        left = left_after(demands, rounds);
        terminator.spend(4 * piece_count(rounds) + 10 * Work{demands.edge_count()});

        const Time rest = time - length_of(rounds);
        const TightCut cut(demands, left, set.vertices, rest);
        const auto solve = [&](TightCut::Side side) {
            const auto lifted = [&](const OddSet& found) {
                return is_overfull(cut.lift(side, found.vertices));
            };
            const Demands& part = cut.part(side);
            const int largest_set = part.vertex_count - (side == TightCut::inside ? 2 : 0);
            return decompose({part, rest, problem.depth + 1, largest_set}, lifted, effort,
                             terminator);
        };
        const std::optional<Schedule> outer = solve(TightCut::outside);
        const std::optional<Schedule> inner = outer ? solve(TightCut::inside) : std::nullopt;
        if (!outer || !inner) continue;
        for (Round& round : cut.join(*outer, *inner)) rounds.push_back(std::move(round));
        terminator.spend(4 * piece_count(rounds));
        if (piece_count(rounds) > effort.pieces + demands.edge_count()) return uncut();
        return std::move(rounds);
    }
}

}  // namespace

Shortest shortest_schedule(const Demands& demands, Time enough, Effort effort,
                           Terminator& terminator) {
    Shortest shortest;
    for (const Time load : demands.loads()) shortest.bound = std::max(shortest.bound, real(load));
    const auto raise_bound = [&](const OddSet& set) {
        shortest.bound = static_cast<double>(set.total(demands.need)) / set.capacity;
        return false;
    };
    shortest.schedule =
        decompose({demands, enough, 0, demands.vertex_count}, raise_bound, effort, terminator)
            .value_or(Schedule{});
    return shortest;
}

}  // namespace mec::preemptive
