// Schedules six transfers among four sites, each of which takes part in one transfer at a time.
#include <igraph.h>
#include <mec/mec.h>

#include <cstddef>
#include <iostream>

namespace {

void print_schedule(const igraph_t& graph, const mec::Result& result) {
    for (std::size_t e = 0; e < result.color.size(); ++e) {
        std::cout << IGRAPH_FROM(&graph, e) << " -> " << IGRAPH_TO(&graph, e) << " in round "
                  << result.color[e] << '\n';
    }
    std::cout << "cost " << result.cost;
    if (result.optimal) {
        std::cout << ", proved optimal\n";
    } else {
        std::cout << ", lower bound " << result.lower_bound << '\n';
    }
}

}  // namespace

int main() {
#if IGRAPH_VERSION_MAJOR >= 1
    igraph_setup();
#endif
    igraph_t graph;
    igraph_small(&graph, 4, IGRAPH_DIRECTED, 0, 1, 0, 2, 1, 2, 1, 3, 2, 3, 3, 0, -1);
    igraph_vector_t durations;
    igraph_vector_init_int(&durations, 6, 8, 4, 5, 2, 7, 4);

    mec::Options options;
    options.control.time_limit = 10.0;

    int status = 0;
    try {
        print_schedule(graph, mec::max_edge_coloring(graph, &durations, options));
    } catch (const mec::Error& error) {
        std::cerr << error.what() << '\n';
        status = 1;
    }

    igraph_vector_destroy(&durations);
    igraph_destroy(&graph);
    return status;
}
