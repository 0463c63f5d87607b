// The public interface on `igraph_t` gives what the other tests check on views.
#include <mec/mec.h>

#include <algorithm>
#include <memory>
#include <sstream>

#include "support/awkward.h"
#include "support/catch.h"
#include "support/problems.h"

namespace mec::test {
namespace {

using IgraphGraph = std::shared_ptr<igraph_t>;
using IgraphReals = std::shared_ptr<igraph_vector_t>;

template <class T>
std::shared_ptr<T> make_owned(void (*destroy)(T*)) {
    return {new T{}, [destroy](T* value) {
                destroy(value);
                delete value;
            }};
}

IgraphGraph make_graph(int vertex_count, const std::vector<Edge>& edges, bool directed) {
    IgraphGraph graph = make_owned(igraph_destroy);
    igraph_empty(graph.get(), vertex_count, directed);
    for (const auto [u, v] : edges) igraph_add_edge(graph.get(), u, v);
    return graph;
}

IgraphReals make_reals(const std::vector<double>& values) {
    IgraphReals reals = make_owned(igraph_vector_destroy);
    igraph_vector_init(reals.get(), count(values));
    std::copy(values.begin(), values.end(), VECTOR(*reals));
    return reals;
}

}  // namespace

TEST_CASE("an igraph_t is colored, checked and bounded as its edges are") {
    Random random(GENERATE(range(0, 60)));
    Problem problem = awkward_problem(random, 9);
    problem.directed = problem.rules.duplex || random.one_in(2);
    CAPTURE(problem);
    const IgraphGraph graph = make_graph(problem.vertex_count, problem.edges, problem.directed);
    const IgraphReals weights = make_reals(problem.weights);
    Options options;
    options.rules = problem.rules;

    const Result result = max_edge_coloring(*graph, weights.get(), options);
    CHECK(result.color == problem.solve(options).color);
    CHECK(edge_coloring(*graph, options).color == edge_coloring(problem.graph(), options).color);
    CHECK_FALSE(find_clash(*graph, result.color, problem.rules));
    CHECK(coloring_cost(*graph, weights.get(), result.color, problem.rules) == result.cost);
    CHECK(lower_bound(*graph, weights.get(), BoundMethod::lp, problem.rules) ==
          lower_bound(problem.graph(), problem.weights, BoundMethod::lp, problem.rules));
}

TEST_CASE("the paper's building blocks take an igraph_t") {
    const IgraphGraph path = make_graph(4, {{0, 1}, {1, 2}, {2, 3}}, false);
    const IgraphReals weights = make_reals({2.0, 1.0, 3.0});
    CHECK(list_edge_coloring(*path, {{7}, {7, 8}, {8, 9}}) == std::vector<int>{7, 8, 9});
    CHECK(optimal_forest_coloring(*path, weights.get(), 2) == std::vector<int>{0, 1, 0});
    CHECK(critical_set(*path, weights.get(), 2, 3) == std::vector<std::int64_t>{1});
}

TEST_CASE("an igraph_t is certified, and written as a model") {
    const IgraphGraph triangle = make_graph(3, {{0, 1}, {1, 2}, {0, 2}}, false);
    const IgraphReals weights = make_reals({2.0, 1.0, 4.0});
    std::stringstream text;
    CHECK(certify(*triangle, weights.get(), max_edge_coloring(*triangle, weights.get()), text)
              .optimal);
    CHECK(check_certificate(text, *triangle, weights.get()).lower_bound == 7.0);
    std::ostringstream model;
    write_model(*triangle, weights.get(), model);
    CHECK(model.str().find("4 x3_1") != std::string::npos);
}

TEST_CASE("an igraph_t is replanned, and handed out as a timetable") {
    const IgraphGraph path = make_graph(4, {{0, 1}, {1, 2}, {2, 3}}, false);
    const IgraphReals weights = make_reals({2.0, 1.0, 3.0});
    const Replanned result = replan(*path, weights.get(), {1, 0, new_edge});
    CHECK(result.color == std::vector<int>{1, 0, 1});
    CHECK(result.moved.empty());
    CHECK(timetable(*path, weights.get(), result.color).end == std::vector<double>{3.0, 1.0, 4.0});
}

TEST_CASE("an igraph_t's direction and its weights' length are checked") {
    const IgraphGraph edge = make_graph(2, {{0, 1}}, false);
    Rules duplex;
    duplex.duplex = true;
    CHECK(error_of([&] { return find_clash(*edge, {0}, duplex); }) == ErrorKind::wrong_graph);
    CHECK(error_of([&] { return lower_bound(*edge, make_reals({}).get()); }) ==
          ErrorKind::invalid_weights);
    CHECK(lower_bound(*edge, nullptr) == 1.0);
}

}  // namespace mec::test
