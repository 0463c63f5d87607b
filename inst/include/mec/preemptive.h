#ifndef MEC_PREEMPTIVE_H
#define MEC_PREEMPTIVE_H

#include <mec/control.h>
#include <mec/error.h>
#include <mec/result.h>
#include <mec/views.h>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace mec {

/// The most edges that `preemptive_schedule` takes, and the most entries above 0 for `birkhoff`.
inline constexpr std::int64_t preemptive_size_limit = 500'000;
inline constexpr int switch_limit = 1024;

/// The part of an edge that one round serves.
struct Piece {
    std::int64_t edge = 0;
    double amount = 0.0;
    int on_switch = 0;
    /// Counted on its switch.
    int round = 0;
};

struct PreemptiveOptions {
    /// As in `Rules`.
    bool duplex = false;
    double setup = 0.0;
    /// Each has rounds of its own, and a port for every vertex.
    int switches = 1;
    /// Every round's length is a whole multiple of this.
    std::optional<double> step;
    /// A schedule to improve. A coloring is one with a piece for each edge. Rounds may have any
    /// numbers, and those of too many switches are dealt out anew. Its amounts need not add up to
    /// the weights: after a change of those, its rounds are adapted to them.
    std::optional<std::vector<Piece>> start;
    /// Stop once `cost <= (1 + gap) * lower_bound`.
    double gap = 0.0;
    Control control;
    /// End within this time, up to a relative 1e-12, and serve as much as possible. `start` may
    /// then leave a part of any edge, and `gap` compares `upper_bound` with `served`.
    std::optional<double> window;
};

struct PreemptiveRound {
    int on_switch = 0;
    /// Its largest piece, rounded up to the `step`.
    double length = 0.0;
};

struct PreemptiveTimes {
    /// By switch, and there by number. They run in that order, each after its setup.
    std::vector<PreemptiveRound> rounds;
    /// The time at which the last switch ends.
    double cost = 0.0;
    /// The sum of the amounts, and with a `window` what they leave of each edge.
    double served = 0.0;
    std::vector<double> left;
};

/// A schedule that has passed the checker, and what is proved about it.
struct PreemptiveResult : PreemptiveTimes {
    /// By edge, then switch, then round. An edge of weight 0 has none.
    std::vector<Piece> pieces;
    /// No schedule with these switches and this step costs less.
    double lower_bound = 0.0;
    /// `cost / lower_bound - 1`, and 0 when both are 0.
    double gap = 0.0;
    /// Proved, up to a relative 1e-12 unless the lengths are whole numbers or steps.
    bool optimal = false;
    StopReason stop_reason = StopReason::finished;
    /// Of the best schedule found that cuts no edge.
    double unsplit_cost = 0.0;
    double seconds = 0.0;
    std::vector<TechniqueStatistics> techniques;
    /// With a `window`, no schedule serves more. `gap` is then `upper_bound / served - 1`,
    /// `optimal` speaks of `served`, and `lower_bound` and `unsplit_cost` are 0.
    double upper_bound = 0.0;
};

struct MatrixEntry {
    int row = 0;
    int column = 0;
    double value = 0.0;
};

struct LineSum {
    bool is_row = true;
    int index = 0;
    double sum = 0.0;
};

/// An `invalid_argument`, with the two lines whose sums are furthest apart.
class UnequalSums : public Error {
public:
    UnequalSums(LineSum least, LineSum most)
        : Error(ErrorKind::invalid_argument, "All rows and columns must have one sum, but " +
                                                 name_of(least) + " has less than " +
                                                 name_of(most) + ". Try `preemptive_schedule()`."),
          least_(least),
          most_(most) {}

    [[nodiscard]] LineSum least() const noexcept { return least_; }
    [[nodiscard]] LineSum most() const noexcept { return most_; }

private:
    static std::string name_of(LineSum line) {
        return (line.is_row ? "row " : "column ") + std::to_string(line.index);
    }

    LineSum least_;
    LineSum most_;
};

struct BirkhoffOptions {
    /// How far the sums of two lines may differ, and how much of an entry may be left over, as a
    /// share of the largest sum. Whole numbers have none.
    double tolerance = 1e-9;
    Control control;
};

/// A sum of permutation matrices that has passed the checker.
struct BirkhoffResult {
    /// Above 0, largest first.
    std::vector<double> coefficients;
    /// For each term, the column that each row takes.
    std::vector<std::vector<int>> permutations;
    /// The most by which the sum misses an entry: 0 for whole numbers.
    double error = 0.0;
    /// No sum that comes as close has fewer terms.
    int lower_bound = 0;
    bool optimal = false;
    StopReason stop_reason = StopReason::finished;
    double seconds = 0.0;
};

/// Schedules the edges in rounds, each a matching, where an edge may be cut into pieces that run in
/// different rounds. A round lasts as long as its largest piece, after a setup.
///
/// The graph and the weights are read as by `max_edge_coloring`. Without a time limit, a gap or a
/// step, the result costs no more than that function's with the same seed. With `setup` = 0 and no
/// `step` it is optimal, unless that takes millions of pieces. An edge's amounts add up to its
/// weight exactly.
///
/// Throws `Error`: `invalid_weights`; `invalid_argument`; `invalid_coloring` for a bad `start`;
/// `wrong_graph`; and `too_large` past `preemptive_size_limit` or `switch_limit`.
PreemptiveResult preemptive_schedule(const EdgeView& graph, const WeightView& weights,
                                     const PreemptiveOptions& options = {});

/// Checks pieces from anywhere, and tells how long their rounds take. An edge's amounts may miss
/// its weight by a relative 1e-9. Of the options it heeds `duplex`, `setup`, `switches`, `step` and
/// `window`.
///
/// Throws `Error`: `invalid_coloring` if they are no schedule, and else as above.
PreemptiveTimes preemptive_times(const EdgeView& graph, const WeightView& weights,
                                 const std::vector<Piece>& pieces,
                                 const PreemptiveOptions& options = {});

/// Writes a square matrix whose rows and columns all have one sum as a weighted sum of few
/// permutation matrices (Birkhoff 1946). Whole numbers up to 2^53 are decomposed exactly.
///
/// Throws `Error`: `invalid_weights` for an entry that is negative or not finite;
/// `invalid_argument` for a matrix that is not square; `UnequalSums`; and `too_large`.
#ifndef MEC_WITHOUT_IGRAPH
BirkhoffResult birkhoff(const igraph_matrix_t& matrix, const BirkhoffOptions& options = {});
#endif

/// The same for a sparse matrix. No cell may be given twice, and those that are left out are 0.
BirkhoffResult birkhoff(int order, std::vector<MatrixEntry> entries,
                        const BirkhoffOptions& options = {});

}  // namespace mec

#endif
