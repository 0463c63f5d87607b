// Conflict-driven clause learning (Marques-Silva and Sakallah 1999), with constraints of its own
// for "at most so many of these", and a hook for one more kind.
#ifndef MEC_ENGINE_SAT_SAT_SOLVER_H
#define MEC_ENGINE_SAT_SAT_SOLVER_H

#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "base/terminator.h"
#include "engine/sat/activity_heap.h"

namespace mec {

/// Twice a variable, plus 1 if it is negated.
using Literal = int;

inline Literal negated(Literal literal) {
    return literal ^ 1;
}

class SatSolver {
public:
    /// Called whenever nothing else follows. It may `imply`, and is false after a conflict.
    using Propagation = std::function<bool()>;

    SatSolver(Terminator& terminator, Propagation propagation);

    // The formula may grow between two calls of `solve`.
    Literal add_variable();
    void add_clause(std::vector<Literal> literals);
    /// Before the first `solve` only. No variable may stand in it twice.
    void add_at_most(int most, const std::vector<Literal>& literals);

    /// Whether it can be satisfied with `assumed`, which may be `none`. Nothing if it meets so many
    /// conflicts first, the work count passes `deadline`, or the terminator stops it. The values of
    /// a solution stay until the next change.
    std::optional<bool> solve(Literal assumed, int conflicts, Work deadline);

    [[nodiscard]] bool is_true(Literal literal) const { return values_[literal] > 0; }
    [[nodiscard]] bool is_false(Literal literal) const { return values_[literal] < 0; }
    /// The next decision on its variable makes it true.
    void prefer(Literal literal) {
        back_to(0);
        phases_[literal / 2] = literal;
    }

    /// For the hook: the literals of `reason` are all false, so `literal` holds. If that is `none`
    /// or false too, it is a conflict, and the answer is false.
    bool imply(Literal literal, const std::vector<Literal>& reason);
    /// The number of decisions.
    [[nodiscard]] int level() const { return count(level_starts_); }
    /// The true literals, oldest first.
    [[nodiscard]] const std::vector<Literal>& trail() const { return trail_; }
    /// How many of those have stayed since the last call.
    int take_unchanged() { return std::exchange(unchanged_, count(values_)); }

private:
    /// Literals that are false, in `reasons_` or in `clauses_`.
    struct Reason {
        int first = 0;
        int size = 0;
        bool in_clause = false;
    };
    struct Watch {
        int clause;
        /// Another literal of the clause. While it is true, the clause need not be read.
        Literal blocker;
    };
    struct AtMost {
        int most;
        std::vector<Literal> literals;
    };
    /// A clause lies in `clauses_` as its size, its glue and its literals. The glue is the number
    /// of levels that it had when it was last used, and 0 unless it is learnt.
    static constexpr int header = 2;

    [[nodiscard]] Span<Literal> literals_of(Reason reason) const;
    void assign(Literal literal, Reason reason);
    void back_to(int target);
    int store(const std::vector<Literal>& literals, int glue);

    // Each is false after a conflict, which is then in `conflict_`.
    bool propagate();
    bool visit_watches(Literal falsified);
    bool fill(const AtMost& group, Literal cause);

    // In sat_learning.cpp.
    void learn();
    void resolve_to_first_uip();
    bool is_redundant(Literal literal, int depth);
    int glue_of(Span<Literal> literals);
    void forget_clauses();

    Terminator& terminator_;
    Propagation propagation_;
    Work work_ = 0;
    bool refuted_ = false;

    std::vector<int> clauses_;
    std::vector<AtMost> groups_;
    int learnt_count_ = 0;
    int most_learnt_;

    /// For each literal.
    std::vector<signed char> values_;
    std::vector<std::vector<Watch>> watches_;
    std::vector<std::vector<int>> groups_of_;
    /// For each variable.
    std::vector<int> levels_;
    std::vector<Reason> why_;
    std::vector<Literal> phases_;
    std::vector<signed char> marks_;
    ActivityHeap heap_;

    std::vector<Literal> trail_;
    int propagated_ = 0;
    int unchanged_ = 0;
    std::vector<Literal> reasons_;
    /// The sizes of `trail_` and `reasons_` before each decision.
    std::vector<std::pair<int, int>> level_starts_;

    std::vector<Literal> conflict_;
    std::vector<Literal> learnt_;
    std::vector<int> marked_;
    std::vector<Work> level_stamps_;
    Work stamp_ = 0;
};

}  // namespace mec

#endif
