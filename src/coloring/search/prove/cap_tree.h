// Branch and bound on the caps: the part of the search that is complete.
//
// A node is a box of caps. If its heaviest corner is refuted, so is all of it. If its lightest
// corner can be colored, nothing in it is cheaper. Otherwise it is split at a slot that takes part
// in the refutation of the lightest corner. The cheapest box goes first, so the bound rises as the
// tree grows, and the first corner that can be colored is the optimum.
#ifndef MEC_COLORING_SEARCH_PROVE_CAP_TREE_H
#define MEC_COLORING_SEARCH_PROVE_CAP_TREE_H

#include <functional>
#include <vector>

#include "coloring/search/local/local_search.h"
#include "coloring/search/propagate/propagator.h"
#include "coloring/search/prove/cap_box.h"

namespace mec {

class CapTree {
public:
    /// The words of memory that the edges' domains take.
    static Work domain_words(const Incumbent& incumbent);

    /// The incumbent must have a coloring. Past `most_nodes` open nodes it goes depth first.
    CapTree(Incumbent& incumbent, Terminator& terminator, int most_nodes);

    /// Goes on from where it left off. `colorer` gets the first try at caps that survive.
    void advance(Work budget, LocalSearch* colorer);

private:
    struct Node {
        CapBox box;
        /// No caps in the box that can be colored cost less.
        Ticks price = 0;
        /// How often its lightest corner has been left undecided.
        int attempts = 0;
    };
    using Refutes = std::function<bool(const Caps&)>;

    static bool goes_later(const Node& a, const Node& b);
    void push(Node node);
    Node pop();
    void report_bound();

    void process(Node node, LocalSearch* colorer);
    bool shave(CapBox& box, Color first, Color last);
    void decide_corner(Node node, LocalSearch* colorer);
    void split(const Node& node, const Refutes& refutes);

    Incumbent& incumbent_;
    const Levels& levels_;
    Terminator& terminator_;
    Propagator propagator_;
    int most_nodes_;
    Work deadline_ = 0;
    bool was_split_ = false;
    std::vector<Node> heap_;
    std::vector<Node> stack_;
};

}  // namespace mec

#endif
