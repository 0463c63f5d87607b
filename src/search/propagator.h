// Draws the consequences of caps and of choices, to refute them early.
//
// When j edges at a vertex are confined to j slots, its other edges lose those slots, and the loss
// spreads to their other ends. No slot is ever removed that some coloring uses. On a forest the
// converse holds too: caps that survive can be colored.
#ifndef MEC_SEARCH_PROPAGATOR_H
#define MEC_SEARCH_PROPAGATOR_H

#include <deque>
#include <vector>

#include "search/all_different.h"
#include "search/caps.h"

namespace mec {

class Propagator {
public:
    Propagator(const Instance& instance, const Levels& levels, int slots, Terminator& terminator);
    Propagator(const Propagator&) = delete;
    Propagator& operator=(const Propagator&) = delete;

    [[nodiscard]] const Domains& domains() const { return domains_; }

    // Each is false on a contradiction, after which only `undo_to` makes sense. A stopped
    // terminator makes them weaker, never wrong.
    bool impose(const Caps& caps);
    bool assign(EdgeId e, Color slot);
    bool forbid(EdgeId e, Color slot);

    /// Whether the caps survive. Leaves the domains as they were.
    bool admits(const Caps& caps);

    [[nodiscard]] std::size_t mark() const { return domains_.mark(); }
    void undo_to(std::size_t mark) { domains_.undo_to(mark); }

    /// How often a contradiction has shown at an end of this edge.
    [[nodiscard]] Work failures_around(EdgeId e) const;

private:
    void wake(EdgeId e, Vertex except);
    bool propagate();

    const Instance& instance_;
    const Levels& levels_;
    Terminator& terminator_;
    Domains domains_;
    AllDifferent all_different_;
    std::vector<Work> failures_;
    std::deque<Vertex> queue_;
    std::vector<char> queued_;
    std::vector<EdgeId> changed_;
    /// The last matching at each vertex, laid out like the lists of incident edges.
    std::vector<Color> matchings_;
};

}  // namespace mec

#endif
