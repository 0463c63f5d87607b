#include "r/bindings.h"

#include <mec/error.h>

#include <new>
#include <stdexcept>

#include "adapters/igraph_fill.h"
#include "model/large_vectors.h"

namespace mec::r {
namespace {

void heed_interrupt() {
    Rcpp::unwindProtect([] {
        R_CheckUserInterrupt();
        return R_NilValue;
    });
}

IgraphGraph edgeless_graph(const Rcpp::List& problem) {
    return make_graph(Rcpp::as<int>(problem["vertex_count"]), std::vector<Edge>{},
                      Rcpp::as<bool>(problem["directed"]));
}

void read_edges(const Rcpp::List& problem, igraph_t& graph) {
    const Rcpp::IntegerVector from = problem["from"];
    const Rcpp::IntegerVector to = problem["to"];
    Terminator terminator(interruptible());
    fill_edges(graph, {from.begin(), from.end()}, {to.begin(), to.end()}, 1, terminator);
}

igraph_vector_t view_of(const Rcpp::NumericVector& values) {
#if IGRAPH_VERSION_MAJOR >= 1
    return igraph_vector_view(values.begin(), values.size());
#else
    igraph_vector_t view;
    igraph_vector_view(&view, values.begin(), values.size());
    return view;
#endif
}

const char* name_of(ErrorKind kind) {
    switch (kind) {
        case ErrorKind::invalid_argument:
            return "invalid_argument";
        case ErrorKind::invalid_weights:
            return "invalid_weights";
        case ErrorKind::invalid_coloring:
            return "invalid_coloring";
        case ErrorKind::wrong_graph:
            return "wrong_graph";
        case ErrorKind::too_large:
            return "too_large";
        case ErrorKind::infeasible:
            return "infeasible";
        case ErrorKind::undecided:
            return "undecided";
        case ErrorKind::library_failure:
            return "library_failure";
        case ErrorKind::internal:
            break;
    }
    return "internal";
}

SEXP failure(const char* kind, const char* message, const std::vector<std::int64_t>& edges = {}) {
    Rcpp::List result =
        Rcpp::List::create(Rcpp::Named("kind") = kind, Rcpp::Named("message") = message,
                           Rcpp::Named("edges") = one_based(edges));
    result.attr("class") = "core_failure";
    return result;
}

}  // namespace

Problem::Problem(const Rcpp::List& problem)
    : graph_(edgeless_graph(problem)),
      weight_storage_(Rcpp::as<Rcpp::NumericVector>(problem["weight"])),
      weights_(view_of(weight_storage_)),
      rules_{Rcpp::as<bool>(problem["duplex"]), Rcpp::as<double>(problem["setup"])} {
    read_edges(problem, *graph_);
}

Control interruptible() {
    Control control;
    control.should_stop = [](const Progress& /*progress*/) {
        heed_interrupt();
        return false;
    };
    return control;
}

Control as_control(const Rcpp::List& control) {
    Control result;
    result.time_limit = as_optional<double>(control["time_limit"]);
    result.seed = static_cast<std::uint64_t>(Rcpp::as<double>(control["seed"]));
    result.should_stop =
        [report = as_optional<Rcpp::Function>(control["report"])](const Progress& progress) {
            heed_interrupt();
            if (report) {
                (*report)(progress.seconds, progress.fraction, progress.cost, progress.lower_bound);
            }
            return false;
        };
    return result;
}

SEXP allocate(SEXPTYPE type, std::size_t size) {
    SEXP values =
        Rcpp::unwindProtect([=] { return Rf_allocVector(type, static_cast<R_xlen_t>(size)); });
    if (type == REALSXP) prefer_huge_pages(REAL(values), size * sizeof(double));
    if (type == INTSXP) prefer_huge_pages(INTEGER(values), size * sizeof(int));
    return values;
}

Rcpp::NumericVector as_doubles(const std::vector<double>& values) {
    Rcpp::NumericVector result(allocate(REALSXP, values.size()));
    std::copy(values.begin(), values.end(), result.begin());
    return result;
}

SEXP current_failure() {
    try {
        throw;
    } catch (const Error& error) {
        return failure(name_of(error.kind()), error.what(), error.edges());
    } catch (const std::bad_alloc&) {
        return failure("out_of_memory", "There is not enough memory for this input.");
    } catch (const std::exception& error) {
        return failure("internal", error.what());
    }
}

}  // namespace mec::r
