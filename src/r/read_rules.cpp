// From the rules of an R problem to the core's.
#include <mec/error.h>

#include "r/bindings.h"

namespace mec::r {
namespace {

[[noreturn]] void throw_damaged() {
    throw Error(ErrorKind::invalid_argument, "The rules of this result are damaged.");
}

/// A rule that is NULL or missing has its default.
template <class T>
std::optional<T> field(const Rcpp::List& rules, const char* name) {
    return rules.containsElementNamed(name) ? as_optional<T>(rules[name]) : std::nullopt;
}

/// An id as the core counts it. NA becomes one that it refuses.
int zero_based_id(int id) {
    return std::max(id, 0) - 1;
}

/// A rule of lists has their `sizes`, with NA for no list, and all their ids end to end.
template <class Id>
std::vector<std::optional<std::vector<Id>>> read_lists(const Rcpp::List& rules, const char* name,
                                                       const char* ids_name) {
    std::vector<std::optional<std::vector<Id>>> lists;
    const auto rule = field<Rcpp::List>(rules, name);
    if (!rule) return lists;
    const Rcpp::IntegerVector sizes = (*rule)["sizes"];
    const Rcpp::IntegerVector ids = (*rule)[ids_name];
    const int* next = ids.begin();
    for (const int size : sizes) {
        auto& list = lists.emplace_back();
        if (size == NA_INTEGER) continue;
        if (size < 0 || size > ids.end() - next) throw_damaged();
        std::transform(next, next + size, list.emplace(size).begin(), zero_based_id);
        next += size;
    }
    return lists;
}

/// Visits each row of a matrix whose first two columns are ids.
template <class Visit>
void for_each_pair(const Rcpp::List& rules, const char* name, int columns, Visit visit) {
    const auto pairs = field<Rcpp::IntegerMatrix>(rules, name);
    if (!pairs) return;
    if (pairs->ncol() != columns) throw_damaged();
    for (int row = 0; row < pairs->nrow(); ++row) {
        visit(zero_based_id((*pairs)(row, 0)), zero_based_id((*pairs)(row, 1)),
              (*pairs)(row, columns - 1));
    }
}

}  // namespace

Rules read_rules(const Rcpp::List& problem) {
    Rules rules;
    rules.duplex = Rcpp::as<bool>(problem["duplex"]);
    rules.setup = Rcpp::as<double>(problem["setup"]);
    if (!problem.containsElementNamed("rules")) return rules;

    const Rcpp::List given = problem["rules"];
    const auto read = [&given](const char* name, auto& value) {
        if (auto found = field<std::decay_t<decltype(value)>>(given, name))
            value = std::move(*found);
    };
    read("ports", rules.ports);
    read("distance", rules.distance);
    read("balance", rules.balance);
    read("sequence", rules.sequence);
    read("rest", rules.rest);
    read("spacing", rules.spacing);
    rules.max_size = field<int>(given, "max_size");
    rules.keep_empty = field<bool>(given, "keep_empty").value_or(false);
    rules.allowed = read_lists<int>(given, "allowed", "classes");
    rules.available = read_lists<int>(given, "available", "classes");
    for (auto& group : read_lists<std::int64_t>(given, "conflicts", "edges")) {
        if (group) rules.conflicts.push_back(std::move(*group));
    }
    for (const auto& team : read_lists<int>(given, "members", "members")) {
        rules.members.push_back(team.value_or(std::vector<int>()));
    }
    for_each_pair(given, "before", 3, [&](int first, int second, int lag) {
        rules.before.push_back({first, second, lag});
    });
    for_each_pair(given, "network", 2,
                  [&](int from, int to, int /*last*/) { rules.network.emplace_back(from, to); });
    return rules;
}

}  // namespace mec::r
