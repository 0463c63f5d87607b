#include <vector>

#include "adapters/igraph_fill.h"
#include "support/catch.h"
#include "support/problems.h"

namespace mec::test {
namespace {

Span<int> span_of(const std::vector<int>& ids) {
    return {ids.data(), ids.data() + ids.size()};
}

std::vector<std::vector<igraph_integer_t>> fields_of(const igraph_t& graph) {
    std::vector<std::vector<igraph_integer_t>> fields;
    for (const auto* field : {&graph.from, &graph.to, &graph.oi, &graph.ii, &graph.os, &graph.is}) {
        fields.emplace_back(field->stor_begin, field->end);
    }
    return fields;
}

IgraphGraph edgeless_graph(int vertex_count, bool directed) {
    return make_graph(vertex_count, std::vector<Edge>{}, directed);
}

}  // namespace

TEST_CASE("a filled graph equals the one that igraph makes, field for field") {
    const int seed = GENERATE(range(0, 200));
    const bool directed = GENERATE(false, true);
    Random random(seed);
    const int vertex_count = 1 + random.below(12);
    std::vector<Edge> edges(seed % 40);
    std::vector<int> from;
    std::vector<int> to;
    for (Edge& edge : edges) {
        edge = {random.below(vertex_count), random.below(vertex_count)};
        from.push_back(edge.u + 1);
        to.push_back(edge.v + 1);
    }
    IgraphGraph filled = edgeless_graph(vertex_count, directed);
    Terminator terminator;
    fill_edges(*filled, span_of(from), span_of(to), 1, terminator);
    CHECK(fields_of(*filled) == fields_of(*make_graph(vertex_count, edges, directed)));
}

TEST_CASE("filling refuses an end that is no vertex, and lists of different lengths") {
    const auto to = GENERATE(std::vector{0}, std::vector{4}, std::vector{2, 3});
    IgraphGraph graph = edgeless_graph(3, false);
    Terminator terminator;
    CHECK(error_of([&] { fill_edges(*graph, span_of({1}), span_of(to), 1, terminator); }) ==
          ErrorKind::invalid_argument);
}

TEST_CASE("filling can be abandoned") {
    struct Abandoned {};
    Control control;
    control.should_stop = [](const Progress&) -> bool { throw Abandoned(); };
    Terminator terminator(control);
    IgraphGraph graph = edgeless_graph(2, true);
    CHECK_THROWS_AS(fill_edges(*graph, span_of({0}), span_of({1}), 0, terminator), Abandoned);
}

}  // namespace mec::test
