// What a refined schedule has to keep, what it is measured by, and the steps that improve it. In
// this folder a color is the caller's number of a class, and a vertex is the caller's, whatever
// `duplex` says.
#ifndef MEC_REFINE_REFINING_H
#define MEC_REFINE_REFINING_H

#include <mec/refine.h>

#include <algorithm>
#include <array>
#include <functional>
#include <vector>

#include "base/random.h"
#include "model/levels.h"

namespace mec {

/// A number for each measure.
struct Values {
    std::array<double, 4> all{};

    double& operator[](Measure measure) { return all[static_cast<int>(measure)]; }
    double operator[](Measure measure) const { return all[static_cast<int>(measure)]; }
};

inline bool wants(const RefineOptions& options, Measure measure) {
    return std::count(options.minimize.begin(), options.minimize.end(), measure) > 0;
}

/// An edge as the measures see it.
struct Game {
    Edge ends;
    /// How long it runs. The instance may have raised a weight of 0.
    double length = 0.0;
    double priority = 1.0;
    Color earliest = 0;
    /// It has run, or its list has one class.
    bool is_fixed = false;
    bool may_turn = false;
    /// The pieces of a split edge are a ring, of which the last to end counts for completion.
    EdgeId next_piece = none;
    /// An edge between the same two vertices that has the other host, or `none`. Both turn at once.
    EdgeId mate = none;
};

struct Plan {
    Coloring coloring;
    std::vector<bool> turned;
};

struct Refining {
    /// The instance must have an edge, and its lists must not be compressed. Where edges may turn,
    /// `start` turns as few as it takes for each two vertices to host half of their games each.
    Refining(const EdgeView& graph, const WeightView& weights, const Instance& given,
             const Coloring& coloring, const RefineOptions& wanted, Terminator& terminator);

    const Instance& instance;
    const RefineOptions& options;
    Levels levels;
    Plan start;
    std::vector<Game> games;
    /// For each vertex, whether its gaps, idle classes and breaks count.
    std::vector<bool> counts;
    /// The day of each class that the search may use.
    std::vector<int> days;
    bool keep_empty;
    /// The most that a schedule may cost. It then has at most `most_classes` with an edge, all of
    /// them below `class_limit`.
    Ticks ceiling = 0;
    int most_classes = 0;
    int class_limit = 0;

    [[nodiscard]] int classes() const { return count(days); }
    [[nodiscard]] bool cost_binds() const { return levels.price(0) * classes() > ceiling; }
    [[nodiscard]] int idle_between(Color first, Color second) const {
        return days[first] == days[second] ? std::max(0, second - first - 1) : 0;
    }
    [[nodiscard]] Vertex host(const Plan& plan, EdgeId e) const {
        return plan.turned[e] ? games[e].ends.v : games[e].ends.u;
    }
    /// Calls `visit(vertex)` for each end of `e` that counts. A loop has one end.
    template <class Visit>
    void visit_ends(EdgeId e, Visit visit) const {
        const auto [u, v] = games[e].ends;
        if (counts[u]) visit(u);
        if (counts[v] && v != u) visit(v);
    }
};

/// No schedule within the rules and the ceiling has less.
Values measure_bounds(const Refining& problem, Terminator& terminator);

/// Of the sum of the edges' ends times their priorities, if each edge holds its resources for its
/// price. It holds with or without rounds, and with splitting.
double completion_bound(const Instance& instance, const std::vector<double>& priorities,
                        Terminator& terminator);

/// The bound for a league in which each two teams meet once, or once at each ground; or else 0.
int fewest_league_breaks(const Refining& problem);

/// Calls `offer` with forms of such a league's canonical schedule, while it is true. They keep the
/// lists as far as the choice of each team's place can, and may break any rule.
void propose_seasons(const Refining& problem, const std::function<bool(const Plan&)>& offer,
                     Random& random, Terminator& terminator);

/// A plan that is no worse than the start, which must keep the rules. It ends early for a measure
/// that meets its bound. Without a time limit it does `effort` times its usual work.
Plan refined_plan(const Refining& problem, const Values& bounds, double effort,
                  Terminator& terminator);

/// A split schedule on one clock. A piece's `round` is its place in `rounds`.
struct TimedPieces {
    std::vector<Piece> pieces;
    std::vector<PreemptiveRound> rounds;
    std::vector<double> starts;

    [[nodiscard]] double end(const Piece& piece) const {
        return starts[piece.round] + piece.amount;
    }
};

/// Pours each edge in turn, the most urgent first, into the first rounds in which both its ends are
/// free, if it then ends sooner. No round gets longer. `priorities` go by the instance's edges.
std::vector<Piece> poured(const Instance& instance, const std::vector<double>& priorities,
                          const TimedPieces& schedule, Terminator& terminator);

/// Changes a small schedule's matchings and lengths together, within `most_cost` and in no more
/// rounds. A large one comes back as it is. It must have a piece, and none of amount 0.
std::vector<Piece> recut(const Instance& instance, const std::vector<double>& priorities,
                         TimedPieces schedule, const PreemptiveOptions& settings, double most_cost,
                         Terminator& terminator);

}  // namespace mec

#endif
