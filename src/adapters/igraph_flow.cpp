// flow.h on igraph's C library, whose objects and error codes become C++ values and exceptions.
#include <igraph.h>
#include <mec/error.h>

#include <algorithm>
#include <new>
#include <string>

#include "adapters/flow.h"
#include "base/libraries.h"

namespace mec {
namespace {

/// Calls a function of igraph, which meanwhile returns its errors instead of aborting, and prints
/// no warning. Throws `std::bad_alloc` or `library_failure`.
template <class Function, class... Arguments>
void call_igraph(Function function, Arguments... arguments) {
    require_libraries();
    auto* const on_error = igraph_set_error_handler(igraph_error_handler_ignore);
    auto* const on_warning = igraph_set_warning_handler(igraph_warning_handler_ignore);
    const igraph_error_t code = function(arguments...);
    igraph_set_warning_handler(on_warning);
    igraph_set_error_handler(on_error);
    if (code == IGRAPH_SUCCESS) return;
    if (code == IGRAPH_ENOMEM) throw std::bad_alloc();
    throw Error(ErrorKind::library_failure,
                std::string("igraph failed: ") + igraph_strerror(code) + ".");
}

/// An igraph object, which `init(address, arguments...)` sets up.
template <class T, void (*destroy)(T*)>
struct Owned : T {
    template <class Init, class... Arguments>
    explicit Owned(Init init, Arguments... arguments) : T{} {
        call_igraph(init, this, arguments...);
    }
    ~Owned() { destroy(this); }
    Owned(const Owned&) = delete;
    Owned& operator=(const Owned&) = delete;
};

using IgraphGraph = Owned<igraph_t, igraph_destroy>;
using IgraphReals = Owned<igraph_vector_t, igraph_vector_destroy>;

IgraphGraph make_graph(int vertex_count, const std::vector<Edge>& edges, bool directed) {
    const Owned<igraph_vector_int_t, igraph_vector_int_destroy> ends(
        igraph_vector_int_init, 2 * igraph_integer_t{count(edges)});
    igraph_integer_t* end = VECTOR(ends);
    for (const Edge& edge : edges) {
        *end++ = edge.u;
        *end++ = edge.v;
    }
    return IgraphGraph(igraph_create, &ends, vertex_count, directed);
}

}  // namespace

// igraph only adds and subtracts capacities, so whole ones give whole flows.
Flow maximum_flow(const Network& network, int source, int sink) {
    const IgraphGraph graph = make_graph(network.node_count, network.arcs, true);
    const IgraphReals capacities(igraph_vector_init, count(network.arcs));
    std::copy(network.capacities.begin(), network.capacities.end(), VECTOR(capacities));
    IgraphReals on_arc(igraph_vector_init, 0);
    igraph_real_t value = 0.0;
    igraph_maxflow_stats_t statistics;
    call_igraph(igraph_maxflow, &graph, &value, &on_arc, nullptr, nullptr, nullptr, source, sink,
                &capacities, &statistics);
    Flow flow{static_cast<int>(value), std::vector<int>(network.arcs.size())};
    for (int arc = 0; arc < count(network.arcs); ++arc) {
        flow.on_arc[arc] = static_cast<int>(VECTOR(on_arc)[arc]);
    }
    return flow;
}

CutTree cut_tree(int vertex_count, const std::vector<Edge>& edges,
                 const std::vector<double>& capacities) {
    const IgraphGraph graph = make_graph(vertex_count, edges, false);
    const IgraphReals capacity(igraph_vector_init, count(edges));
    std::copy(capacities.begin(), capacities.end(), VECTOR(capacity));
    IgraphReals flows(igraph_vector_init, 0);
    const IgraphGraph tree(
        [&](igraph_t* result) { return igraph_gomory_hu_tree(&graph, result, &flows, &capacity); });
    CutTree cuts;
    for (igraph_integer_t e = 0; e < igraph_ecount(&tree); ++e) {
        cuts.edges.push_back(
            {static_cast<Vertex>(IGRAPH_FROM(&tree, e)), static_cast<Vertex>(IGRAPH_TO(&tree, e))});
        cuts.cut_values.push_back(VECTOR(flows)[e]);
    }
    return cuts;
}

}  // namespace mec
