// What a refined schedule has to keep, and what it is measured by. In this folder a color is the
// caller's number of a class, and a vertex is the caller's, whatever `duplex` says.
#ifndef MEC_REFINE_REFINING_H
#define MEC_REFINE_REFINING_H

#include <mec/refine.h>

#include <array>
#include <vector>

#include "model/levels.h"

namespace mec {

/// A number for each measure.
class Values {
public:
    double& operator[](Measure measure) { return values_[static_cast<int>(measure)]; }
    double operator[](Measure measure) const { return values_[static_cast<int>(measure)]; }

private:
    std::array<double, 4> values_{};
};

/// An edge as the measures see it.
struct Game {
    /// The caller's id, which orders a vertex's edges within a class.
    int id = 0;
    Edge ends;
    /// How long it runs. The instance may have raised a weight of 0.
    double length = 0.0;
    double priority = 1.0;
    Color earliest = 0;
    /// It has run, or its list has one class.
    bool is_fixed = false;
    bool may_turn = false;
    /// An edge between the same two vertices that has the other host, or `none`. Both turn at once.
    EdgeId mate = none;
    /// The pieces of a split edge are a ring, of which the last to end counts for completion.
    EdgeId next_piece = none;
};

struct Plan {
    Coloring coloring;
    std::vector<bool> turned;
};

struct Refining {
    /// It must have an edge, and its lists must not be compressed.
    const Instance& instance;
    const Levels& levels;
    std::vector<Measure> minimize;
    std::vector<Game> games{};
    /// For each vertex, whether its gaps, idle classes and breaks count.
    std::vector<bool> counts{};
    /// The day of each class that the search may use.
    std::vector<int> days{};
    bool has_nights = false;
    bool keep_empty = false;
    /// The most that a schedule may cost. It then has at most `most_classes` with an edge, all of
    /// them below `class_limit`.
    Ticks ceiling = 0;
    int most_classes = 0;
    int class_limit = 0;

    [[nodiscard]] int classes() const { return count(days); }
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

}  // namespace mec

#endif
