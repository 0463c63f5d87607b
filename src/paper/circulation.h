// A flow without source or sink, whose arcs have lower bounds. Each bound becomes a supply at one
// end of its arc and a demand at the other, and a maximum flow has to meet them all.
#ifndef MEC_PAPER_CIRCULATION_H
#define MEC_PAPER_CIRCULATION_H

#include <algorithm>
#include <optional>
#include <vector>

#include "adapters/flow.h"
#include "base/terminator.h"

namespace mec {

class Circulation {
public:
    explicit Circulation(int nodes) : network_{nodes, {}, {}}, supply_(nodes) {}

    int add_node() {
        supply_.push_back(0);
        return network_.node_count++;
    }

    void add_arc(Edge arc, int least, int most) {
        supply_[arc.u] -= least;
        supply_[arc.v] += least;
        if (most > least) network_.add_arc(arc.u, arc.v, most - least);
    }

    /// Adds `choices`, which are arcs of capacity 1, and returns the flow on each. Nothing if the
    /// bounds cannot be met. Call it once.
    std::optional<std::vector<int>> choose(const std::vector<Edge>& choices,
                                           Terminator& terminator) {
        const int first = count(network_.arcs);
        for (const Edge arc : choices) add_arc(arc, 0, 1);
        const int source = add_node();
        const int sink = add_node();
        int needed = 0;
        for (int node = 0; node < source; ++node) {
            if (supply_[node] > 0) network_.add_arc(source, node, supply_[node]);
            if (supply_[node] < 0) network_.add_arc(node, sink, -supply_[node]);
            needed += std::max(0, supply_[node]);
        }
        const Flow flow = maximum_flow(network_, source, sink);
        terminator.spend(Work{50} * count(network_.arcs));
        if (flow.value < needed) return std::nullopt;
        return std::vector(flow.on_arc.begin() + first,
                           flow.on_arc.begin() + first + count(choices));
    }

private:
    Network network_;
    std::vector<int> supply_;
};

}  // namespace mec

#endif
