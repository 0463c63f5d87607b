#include "adapters/igraph_handles.h"

#include <mec/error.h>

#include <algorithm>
#include <new>
#include <string>

#include "base/libraries.h"

namespace mec {

IgraphHandlers::IgraphHandlers() {
    require_libraries();
    error_handler_ = igraph_set_error_handler(igraph_error_handler_ignore);
    warning_handler_ = igraph_set_warning_handler(igraph_warning_handler_ignore);
}

IgraphHandlers::~IgraphHandlers() {
    igraph_set_warning_handler(warning_handler_);
    igraph_set_error_handler(error_handler_);
}

void throw_on_failure(igraph_error_t code) {
    if (code == IGRAPH_SUCCESS) return;
    if (code == IGRAPH_ENOMEM) throw std::bad_alloc();
    throw Error(ErrorKind::library_failure,
                std::string("igraph failed: ") + igraph_strerror(code) + ".");
}

IgraphReals make_reals(igraph_integer_t size) {
    return IgraphReals([size](igraph_vector_t* v) { return igraph_vector_init(v, size); });
}

IgraphIntegers make_integers(igraph_integer_t size) {
    return IgraphIntegers(
        [size](igraph_vector_int_t* v) { return igraph_vector_int_init(v, size); });
}

IgraphReals make_reals(const std::vector<double>& values) {
    return IgraphReals([&values](igraph_vector_t* v) {
        const igraph_error_t code = igraph_vector_init(v, count(values));
        if (code == IGRAPH_SUCCESS) std::copy(values.begin(), values.end(), VECTOR(*v));
        return code;
    });
}

IgraphGraph make_graph(igraph_integer_t vertex_count, const IgraphIntegers& ends, bool directed) {
    return IgraphGraph(
        [&](igraph_t* graph) { return igraph_create(graph, ends.get(), vertex_count, directed); });
}

IgraphGraph make_graph(igraph_integer_t vertex_count, const std::vector<Edge>& edges,
                       bool directed) {
    IgraphIntegers ends = make_integers(2 * igraph_integer_t{count(edges)});
    igraph_integer_t* end = VECTOR(*ends);
    for (const Edge& edge : edges) {
        *end++ = edge.u;
        *end++ = edge.v;
    }
    return make_graph(vertex_count, ends, directed);
}

}  // namespace mec
