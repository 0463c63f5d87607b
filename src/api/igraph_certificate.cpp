// Each function views igraph's types and calls its namesake in api/certificate.h.
#include <mec/certificate.h>
#include <mec/model.h>

#include "api/certificate.h"
#include "api/igraph_views.h"

namespace mec {

Certified certify(const igraph_t& graph, const igraph_vector_t* weights, const Result& result,
                  std::ostream& out, const Options& options) {
    return certify(IgraphEdges(graph), view_of(weights), result, out, options);
}

Certified check_certificate(std::istream& in, const igraph_t& graph, const igraph_vector_t* weights,
                            const Options& options, const Result* result) {
    return check_certificate(in, IgraphEdges(graph), view_of(weights), options, result);
}

double write_model(const igraph_t& graph, const igraph_vector_t* weights, std::ostream& out,
                   ModelFormat format, const Options& options) {
    return write_model(IgraphEdges(graph), view_of(weights), out, format, options);
}

}  // namespace mec
