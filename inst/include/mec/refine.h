#ifndef MEC_REFINE_H
#define MEC_REFINE_H

#include <mec/control.h>
#include <mec/preemptive.h>
#include <mec/problem.h>
#include <mec/result.h>
#include <mec/views.h>

#include <cstdint>
#include <optional>
#include <vector>

namespace mec {

enum class Measure {
    gaps,        ///< Each vertex's runs of idle classes between two of its edges.
    idle,        ///< The classes in those runs.
    breaks,      ///< Each vertex's two edges in a row that it both hosts, or both visits.
    completion,  ///< The time at which each edge ends, times its priority.
};

struct RefineOptions {
    /// Most important first.
    std::vector<Measure> minimize;
    /// Those that the schedule was made under.
    Rules rules;
    Control control;
    /// Only the classes below this may be used.
    std::optional<int> max_colors;
    /// Whose gaps, idle classes and breaks count. By default everyone's.
    std::optional<std::vector<int>> vertices;
    /// Empty, or the classes in each day: a night is no gap. The last length repeats.
    std::vector<int> days;
    /// An edge's first end is its host. With this, edges may be turned round, and two vertices
    /// that meet several times host in turn, even if they did not before. Not under `duplex`.
    bool choose_hosts = false;
    /// Empty, or a finite number >= 0 for each edge.
    std::vector<double> priority;
    /// The share by which the cost may rise. Infinity allows any cost.
    double slack = 0.0;
    /// The classes below this have run: they keep their edges and hosts, and take no others.
    int done = 0;
    /// Empty, or for each edge the first class that it may move to.
    std::vector<int> earliest;
};

/// A measure as the checker has counted it.
struct Measured {
    Measure measure = Measure::gaps;
    double before = 0.0;
    double value = 0.0;
    /// No schedule within the rules and the slack has less, whatever its other measures.
    double lower_bound = 0.0;
    bool optimal = false;
};

struct Refinement {
    /// In the order of `minimize`.
    std::vector<Measured> measures;
    double cost = 0.0;
    /// `optimal` speaks of the measures.
    StopReason stop_reason = StopReason::finished;
    double seconds = 0.0;
};

struct RefinedColoring : Refinement {
    /// Classes keep their numbers, so some may be empty.
    std::vector<int> color;
    std::vector<double> class_weights;
    /// The edges whose host is now their second end, ascending.
    std::vector<std::int64_t> turned;
};

struct RefinedPieces : Refinement {
    /// As in `PreemptiveResult`.
    std::vector<Piece> pieces;
    std::vector<PreemptiveRound> rounds;
};

struct RefinedTimes : Refinement {
    std::vector<double> start;
};

/// Lowers the measures of a valid coloring, which has a class number >= 0 for each edge. The first
/// measure that differs from the given coloring's is lower.
///
/// Throws as `coloring_cost` does, `invalid_coloring` for a color out of range, and
/// `invalid_argument` for options that are out of range or that no measure uses.
RefinedColoring refine(const EdgeView& graph, const WeightView& weights,
                       const std::vector<int>& color, const RefineOptions& options);

/// The same for a split schedule, whose only measure is completion: an edge ends with its last
/// piece. `duplex`, `setup`, `switches` and `step` are those of `settings`, and of the options it
/// heeds `minimize`, `priority`, `slack` and `control`. Throws as `preemptive_times` does, too.
RefinedPieces refine(const EdgeView& graph, const WeightView& weights,
                     const std::vector<Piece>& pieces, const PreemptiveOptions& settings,
                     const RefineOptions& options);

/// The same for a schedule without rounds, which also has only completion. It heeds `rules` too,
/// and throws as `asynchronous_cost` does.
RefinedTimes refine_times(const EdgeView& graph, const WeightView& weights,
                          const std::vector<double>& start, const RefineOptions& options);

}  // namespace mec

#endif
