// Draws the consequences of caps and of choices, to refute them early.
//
// When j edges at a vertex are confined to j slots, its other edges lose those slots, and the loss
// spreads to their other ends. No slot is ever removed that some coloring uses. On a forest the
// converse holds too: caps that survive can be colored. Under rules, each resource takes the place
// of a vertex, and each group of an order keeps its distances.
#ifndef MEC_COLORING_SEARCH_PROPAGATE_PROPAGATOR_H
#define MEC_COLORING_SEARCH_PROPAGATE_PROPAGATOR_H

#include <deque>
#include <vector>

#include "coloring/search/propagate/all_different.h"
#include "coloring/search/state/caps.h"

namespace mec {

class Propagator {
public:
    /// The words of memory that the edges' domains take, and the most that a search may spend.
    static Work domain_words(const Instance& instance, int slots) {
        return Work{instance.edge_count()} * words_for(slots);
    }
    static constexpr Work most_domain_words = Work{1} << 26;

    Propagator(const Instance& instance, const Levels& levels, int slots, Terminator& terminator);
    Propagator(const Propagator&) = delete;
    Propagator& operator=(const Propagator&) = delete;

    [[nodiscard]] const Domains& domains() const { return domains_; }

    // Each is false on a contradiction, after which only `undo_to` makes sense. A stopped
    // terminator makes them weaker, never wrong.
    bool impose(const Caps& caps);
    /// For caps in any order.
    bool impose_unordered(const Caps& caps);
    /// And the windows of an order.
    bool impose_lists();
    bool assign(EdgeId e, Color slot);
    bool forbid(EdgeId e, Color slot);

    /// Whether the caps survive. Leaves the domains as they were.
    bool admits(const Caps& caps);

    [[nodiscard]] std::size_t mark() const { return domains_.mark(); }
    void undo_to(std::size_t mark) { domains_.undo_to(mark); }

    /// How often a contradiction has shown at a resource or a group of this edge.
    [[nodiscard]] Work failures_around(EdgeId e) const;

    /// The edge with the fewest slots for the contradictions around it (Boussemart, Hemery,
    /// Lecoutre and Sais 2004); `none` if each edge is down to one slot.
    [[nodiscard]] EdgeId most_constrained_edge() const;
    /// Each edge's first slot.
    [[nodiscard]] Coloring coloring() const;

private:
    void wake(EdgeId e, Resource except);
    void restrict(EdgeId e, const std::vector<Word>& slots);
    bool propagate();

    const Instance& instance_;
    const Levels& levels_;
    Terminator& terminator_;
    int slots_;
    Domains domains_;
    AllDifferent all_different_;
    /// Groups are numbered after the resources.
    std::vector<Work> failures_;
    std::deque<Resource> queue_;
    /// Resources that most edges use are dear to filter, so they wait until the others are done.
    std::deque<Resource> late_queue_;
    /// An edge that has no resource has lost its last slot.
    bool stranded_ = false;
    std::vector<char> queued_;
    std::vector<EdgeId> changed_;
    /// The last matching at each resource, laid out like the lists of users.
    std::vector<Color> matchings_;
};

}  // namespace mec

#endif
