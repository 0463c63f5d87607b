#include "r/bindings.h"

#include <mec/error.h>

#include <array>
#include <new>
#include <stdexcept>

#include "base/large_vectors.h"

namespace mec::r {
namespace {

void heed_interrupt() {
    Rcpp::unwindProtect([] {
        R_CheckUserInterrupt();
        return R_NilValue;
    });
}

const char* name_of(ErrorKind kind) {
    constexpr std::array names{"invalid_argument", "invalid_weights", "invalid_coloring",
                               "wrong_graph",      "too_large",       "infeasible",
                               "undecided",        "library_failure", "internal"};
    static_assert(names.size() == 1 + static_cast<unsigned>(ErrorKind::internal));
    return names.at(static_cast<unsigned>(kind));
}

SEXP failure(const char* kind, const char* message, const std::vector<std::int64_t>& edges = {},
             const std::vector<Rule>& rules = {}) {
    Rcpp::CharacterVector names;
    for (const Rule rule : rules) names.push_back(mec::name_of(rule));
    Rcpp::List result =
        Rcpp::List::create(Rcpp::Named("kind") = kind, Rcpp::Named("message") = message,
                           Rcpp::Named("edges") = one_based(edges), Rcpp::Named("rules") = names);
    result.attr("class") = "core_failure";
    return result;
}

}  // namespace

std::vector<R_CallMethodDef>& entry_points() {
    static std::vector<R_CallMethodDef> entries;
    return entries;
}

Problem::Problem(const Rcpp::List& problem)
    : from_(Rcpp::as<Rcpp::IntegerVector>(problem["from"])),
      to_(Rcpp::as<Rcpp::IntegerVector>(problem["to"])),
      graph_(Rcpp::as<int>(problem["vertex_count"]), from_.size(),
             Rcpp::as<bool>(problem["directed"]),
             [from = from_.begin(), to = to_.begin()](int e) {
                 return Edge{from[e] - 1, to[e] - 1};
             }),
      weights_(Rcpp::as<Rcpp::NumericVector>(problem["weight"])),
      rules_(read_rules(problem)) {
    if (from_.size() != to_.size()) {
        throw Error(ErrorKind::invalid_argument, "Each edge must have two ends.");
    }
    const auto is_vertex = [last = graph_.vertex_count()](int end) {
        return end >= 1 && end <= last;
    };
    if (!std::all_of(from_.begin(), from_.end(), is_vertex) ||
        !std::all_of(to_.begin(), to_.end(), is_vertex)) {
        throw Error(ErrorKind::invalid_argument, "An edge ends at no vertex of the graph.");
    }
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
    result.threads = Rcpp::as<int>(control["threads"]);
    result.should_stop =
        [report = as_optional<Rcpp::Function>(control["report"])](const Progress& progress) {
            heed_interrupt();
            return report && Rf_asLogical((*report)(progress.seconds, progress.fraction,
                                                    progress.cost, progress.lower_bound)) == TRUE;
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
        return failure(name_of(error.kind()), error.what(), error.edges(), error.rules());
    } catch (const std::bad_alloc&) {
        return failure("out_of_memory", "There is not enough memory for this input.");
    } catch (const std::exception& error) {
        return failure("internal", error.what());
    }
}

}  // namespace mec::r
