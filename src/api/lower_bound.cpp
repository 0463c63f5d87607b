#include <mec/error.h>
#include <mec/lower_bound.h>

#include "adapters/igraph_input.h"
#include "bounds/degree_bound.h"

namespace mec {

double lower_bound(const igraph_t& graph, const igraph_vector_t* weights, BoundMethod method,
                   const Rules& rules, const Control& control) {
    Terminator terminator(control);
    const Instance instance = make_instance(graph, weights, rules, terminator);
    if (method == BoundMethod::degree) return degree_bound(instance);
    throw Error(ErrorKind::invalid_argument, "There is no such bound.");
}

}  // namespace mec
