// A perfect matching in a general graph, by Boost's form of Edmonds' algorithm.
//
// Boost is called for one augmenting path at a time, and the terminator is heard in between. It
// follows a path by recursion, some 32 bytes of stack for each node, so callers limit the nodes.
#ifndef MEC_ADAPTERS_BOOST_MATCHING_H
#define MEC_ADAPTERS_BOOST_MATCHING_H

#include <vector>

#include "base/terminator.h"
#include "base/types.h"

namespace mec {

/// A graph with a matching, which is first taken greedily while the links are added.
struct Matching {
    std::vector<Edge> links;
    /// Each node's partner, or `none`.
    std::vector<int> mate;

    explicit Matching(int nodes) : mate(nodes, none) {}

    int add_node() {
        mate.push_back(none);
        return count(mate) - 1;
    }

    /// Matches the two as well, if that is wanted and both are free.
    void link(int a, int b, bool match = true) {
        links.push_back({a, b});
        if (!match || mate[a] != none || mate[b] != none) return;
        mate[a] = b;
        mate[b] = a;
    }

    /// Makes it perfect. False if there is no perfect matching or the terminator stops it.
    bool complete(Terminator& terminator);
};

}  // namespace mec

#endif
