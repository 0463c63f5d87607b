#include "r/read_rules.h"

#include <mec/error.h>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "r/bindings.h"

namespace mec::r {
namespace {

/// Cuts `ids` into lists of the given `sizes`, counted from 0, and visits each. An NA has no list.
template <class Id, class Visit>
void for_each_list(const Rcpp::IntegerVector& sizes, const Rcpp::IntegerVector& ids, Visit visit) {
    const int* next = ids.begin();
    for (const int size : sizes) {
        std::optional<std::vector<Id>> list;
        if (size != NA_INTEGER) {
            if (size < 0 || size > ids.end() - next) {
                throw Error(ErrorKind::invalid_argument, "The rules of this result are damaged.");
            }
            list.emplace(size);
            std::transform(next, next + size, list->begin(),
                           [](int id) { return std::max(id, 0) - 1; });
            next += size;
        }
        visit(std::move(list));
    }
}

}  // namespace

Rules read_rules(const Rcpp::List& problem) {
    Rules rules;
    rules.duplex = Rcpp::as<bool>(problem["duplex"]);
    rules.setup = Rcpp::as<double>(problem["setup"]);
    if (!problem.containsElementNamed("rules")) return rules;

    const Rcpp::List given = problem["rules"];
    rules.ports = as_optional<std::vector<int>>(given["ports"]).value_or(std::vector<int>());
    rules.max_size = as_optional<int>(given["max_size"]);
    rules.distance = as_optional<int>(given["distance"]).value_or(1);
    rules.balance = as_optional<bool>(given["balance"]).value_or(false);
    if (const auto groups = as_optional<Rcpp::List>(given["conflicts"])) {
        for_each_list<std::int64_t>((*groups)["sizes"], (*groups)["edges"], [&](auto group) {
            if (group) rules.conflicts.push_back(std::move(*group));
        });
    }
    if (const auto lists = as_optional<Rcpp::List>(given["allowed"])) {
        for_each_list<int>((*lists)["sizes"], (*lists)["classes"],
                           [&](auto list) { rules.allowed.push_back(std::move(list)); });
    }
    return rules;
}

}  // namespace mec::r
