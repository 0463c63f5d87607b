// What is left to schedule once some classes have run, as an instance for the coloring search.
//
// Unless an order ties the open edges to those that have run, it is the open edges alone, with the
// classes counted from the first open one. Otherwise all edges stay: a list holds each finished
// edge in its class, and a lag from the latest of them keeps the others out of the finished
// classes.
#ifndef MEC_REPLAN_OPEN_CLASSES_H
#define MEC_REPLAN_OPEN_CLASSES_H

#include <optional>
#include <vector>

#include "model/outcome.h"
#include "replan/moves.h"

namespace mec {

class OpenClasses {
public:
    /// Keeps a reference to the problem. Throws `infeasible` if an open edge must come before a
    /// finished one.
    OpenClasses(const Replanning& problem, Terminator& terminator);

    [[nodiscard]] const Instance& instance() const { return instance_; }

    /// The search's outcome. Its coloring, like `start`, is of the whole problem; its cost and
    /// bounds are of `instance()`. Throws `infeasible` with the caller's edges, and `undecided`.
    Outcome solve(std::optional<int> max_colors, const std::optional<Coloring>& start, bool balance,
                  Terminator& terminator) const;

private:
    const Replanning& problem_;
    bool pins_;
    /// The problem's id of each edge.
    std::vector<EdgeId> edges_;
    /// The caller's number of class 0.
    int first_;
    Instance instance_;
};

}  // namespace mec

#endif
