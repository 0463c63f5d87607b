#include "adapters/igraph_fill.h"

#include <mec/error.h>

#include <numeric>
#include <utility>
#include <vector>

#include "adapters/igraph_handles.h"
#include "model/large_vectors.h"

namespace mec {
namespace {

using Id = igraph_integer_t;

/// Calls `add(e, u, v)` for each edge, with its ends checked and counted from 0.
template <class Add>
void read_edges(const igraph_t& graph, Span<int> from, Span<int> to, int first_id,
                Terminator& terminator, Add add) {
    const Id vertex_count = igraph_vcount(&graph);
    for (int e = 0; e < count(from); ++e) {
        const Id u = Id{from[e]} - first_id;
        const Id v = Id{to[e]} - first_id;
        if (u < 0 || u >= vertex_count || v < 0 || v >= vertex_count) {
            throw Error(ErrorKind::invalid_argument, "An edge ends at no vertex of the graph.");
        }
        add(e, u, v);
        terminator.spend();
    }
}

#if IGRAPH_VERSION_MAJOR <= 1

/// Writes the edges `order(0)`, `order(1)`, ... to `sorted`, stably by `end`. The edges of vertex
/// v go from `starts[v]` on.
template <class Order>
void sort_by_end(const igraph_vector_int_t& end, const igraph_vector_int_t& starts, Order order,
                 igraph_vector_int_t& sorted, Terminator& terminator) {
    std::vector<int> next;
    reserve_large(next, igraph_vector_int_size(&starts));
    next.assign(starts.stor_begin, starts.end);
    const Id edge_count = igraph_vector_int_size(&end);
    for (Id i = 0; i < edge_count; ++i) {
        const Id e = order(i);
        VECTOR(sorted)[next[VECTOR(end)[e]]++] = e;
        terminator.spend();
    }
}

void add_edges(igraph_t& graph, Span<int> from, Span<int> to, int first_id,
               Terminator& terminator) {
    for (igraph_vector_int_t* column : {&graph.from, &graph.to, &graph.oi, &graph.ii}) {
        call_igraph([&] { return igraph_vector_int_resize(column, count(from)); });
        prefer_huge_pages(VECTOR(*column), from.size() * sizeof(Id));
    }
    const bool directed = igraph_is_directed(&graph);
    read_edges(graph, from, to, first_id, terminator, [&](int e, Id u, Id v) {
        if (!directed && u < v) std::swap(u, v);
        VECTOR(graph.from)[e] = u;
        VECTOR(graph.to)[e] = v;
        ++VECTOR(graph.os)[u + 1];
        ++VECTOR(graph.is)[v + 1];
    });
    std::partial_sum(graph.os.stor_begin, graph.os.end, graph.os.stor_begin);
    std::partial_sum(graph.is.stor_begin, graph.is.end, graph.is.stor_begin);

    // igraph lists parallel edges last first.
    const auto backwards = [last = count(from) - 1](Id i) { return last - i; };
    const auto by_target = [&graph](Id i) { return VECTOR(graph.ii)[i]; };
    const auto by_source = [&graph](Id i) { return VECTOR(graph.oi)[i]; };
    sort_by_end(graph.to, graph.is, backwards, graph.ii, terminator);
    sort_by_end(graph.from, graph.os, by_target, graph.oi, terminator);
    sort_by_end(graph.to, graph.is, by_source, graph.ii, terminator);
    igraph_invalidate_cache(&graph);
}

#else

void add_edges(igraph_t& graph, Span<int> from, Span<int> to, int first_id,
               Terminator& terminator) {
    IgraphIntegers ends = make_integers(2 * Id{count(from)});
    read_edges(graph, from, to, first_id, terminator, [&](int e, Id u, Id v) {
        VECTOR(*ends)[2 * Id{e}] = u;
        VECTOR(*ends)[2 * Id{e} + 1] = v;
    });
    call_igraph([&] { return igraph_add_edges(&graph, ends.get(), nullptr); });
}

#endif

}  // namespace

void fill_edges(igraph_t& graph, Span<int> from, Span<int> to, int first_id,
                Terminator& terminator) {
    if (from.size() != to.size()) {
        throw Error(ErrorKind::invalid_argument, "Each edge must have two ends.");
    }
    add_edges(graph, from, to, first_id, terminator);
}

}  // namespace mec
