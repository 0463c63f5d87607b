// The one form in which the methods see a problem and hand a schedule around.
//
// Each edge needs a whole number of ticks, so no method leaves a remainder from rounding. clock.h
// says how long a tick is. A schedule has no amounts: an edge is served if the lengths of its
// rounds add up to its need, or more.
#ifndef MEC_PREEMPTIVE_MODEL_SCHEDULE_H
#define MEC_PREEMPTIVE_MODEL_SCHEDULE_H

#include <cstdint>
#include <vector>

#include "model/instance.h"

namespace mec::preemptive {

/// In ticks. No vertex has a load past 2^57, so every schedule worth keeping fits.
using Time = std::int64_t;
/// For sums over many vertices.
__extension__ using WideTime = __int128;

inline double real(Time time) {
    return static_cast<double>(time);
}

/// A multigraph without loops.
struct Demands {
    int vertex_count = 0;
    std::vector<Edge> ends;
    std::vector<Time> need;

    [[nodiscard]] int edge_count() const { return count(ends); }
    /// What the edges at each vertex need together.
    [[nodiscard]] std::vector<Time> loads() const;

    void add(Edge edge, Time time) {
        ends.push_back(edge);
        need.push_back(time);
    }
};

/// What serves the demands.
struct Fabric {
    /// In ticks, but not whole.
    double setup = 0.0;
    int switches = 1;

    /// How long so many rounds may be together, on a switch that has to stop at `end`.
    [[nodiscard]] Time room(double end, int rounds) const;
};

struct Round {
    Time length = 0;
    /// A matching.
    std::vector<EdgeId> edges;
    int on_switch = 0;
};

using Schedule = std::vector<Round>;

/// When the last switch ends, in ticks. Infinite if the lengths are too long to be added up, which
/// those of first fit never are.
double cost_of(const Schedule& schedule, const Fabric& fabric);

/// The lengths of all rounds together.
Time length_of(const Schedule& schedule);

Work piece_count(const Schedule& schedule);

/// Sorts the rounds, and drops those of length 0.
void longest_first(Schedule& schedule);

/// A round for each class. The coloring may go on past the demands' edges.
Schedule whole_rounds(const Demands& demands, const Coloring& coloring);

/// What each edge still needs.
std::vector<Time> left_after(const Demands& demands, const Schedule& rounds);

/// `rounds`, and then rounds that serve what they leave of each edge without a cut, by first fit.
Schedule completed(Schedule rounds, const Demands& demands, Terminator& terminator);

/// Takes away the pieces, the time and the rounds that no edge needs, and puts the longest rounds
/// first. An edge that is not served in full loses nothing.
Schedule trimmed(Schedule schedule, const Demands& demands);

/// A matching that gains about most, of edges that gain something, by an auction with these bids.
/// A vertex's first price is the share `opening` of its best gain.
std::vector<EdgeId> heavy_matching(const Demands& demands, const std::vector<float>& gains,
                                   float bid, float opening, Terminator& terminator);

}  // namespace mec::preemptive

#endif
