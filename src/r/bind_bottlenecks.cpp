// The binding behind `bottlenecks()` and `summary()`.
#include <algorithm>
#include <vector>

#include "api/input.h"
#include "coloring/bounds/bottlenecks.h"
#include "r/bindings.h"

namespace {

/// The key of the first vertex at which all the edges meet.
int meeting_point(const mec::r::Problem& input, const std::vector<int>& edges) {
    const auto ends = [&input](int e) {
        mec::Edge edge = input.graph().ends(e);
        if (input.rules().duplex) edge.v += static_cast<int>(input.graph().vertex_count());
        return edge;
    };
    const mec::Edge first = ends(edges.front());
    const int low = std::min(first.u, first.v);
    const auto is_at_low = [&](int e) { return ends(e).u == low || ends(e).v == low; };
    return std::all_of(edges.begin(), edges.end(), is_at_low) ? low : first.other(low);
}

}  // namespace

auto core_bottlenecks(const mec::r::Problem& input) {
    mec::Terminator terminator(mec::r::interruptible());
    const std::vector<mec::Bottleneck> found = mec::find_bottlenecks(
        mec::make_instance(input.graph(), input.weights(), input.rules(), terminator), terminator);
    Rcpp::CharacterVector rule(mec::r::allocate(STRSXP, found.size()));
    Rcpp::IntegerVector key(mec::r::allocate(INTSXP, found.size()));
    Rcpp::IntegerVector classes(mec::r::allocate(INTSXP, found.size()));
    Rcpp::IntegerVector ties(mec::r::allocate(INTSXP, found.size()));
    Rcpp::NumericVector price(mec::r::allocate(REALSXP, found.size()));
    for (int i = 0; i < mec::count(found); ++i) {
        const mec::Source source = found[i].source;
        const bool lacks_key = source.rule == mec::Rule::ports && source.key == mec::none;
        rule[i] = mec::name_of(source.rule);
        key[i] = 1 + (lacks_key ? meeting_point(input, found[i].edges) : source.key);
        classes[i] = found[i].classes;
        ties[i] = found[i].ties;
        price[i] = found[i].price;
    }
    using Rcpp::Named;
    return Rcpp::List::create(Named("rule") = rule, Named("key") = key, Named("classes") = classes,
                              Named("price") = price, Named("ties") = ties);
}
MEC_BIND(core_bottlenecks);
