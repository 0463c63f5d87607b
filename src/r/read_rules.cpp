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

[[noreturn]] void throw_damaged() {
    throw Error(ErrorKind::invalid_argument, "The rules of this result are damaged.");
}

/// Cuts `ids` into lists of the given `sizes`, counted from 0, and visits each. An NA has no list.
template <class Id, class Visit>
void for_each_list(const Rcpp::IntegerVector& sizes, const Rcpp::IntegerVector& ids, Visit visit) {
    const int* next = ids.begin();
    for (const int size : sizes) {
        std::optional<std::vector<Id>> list;
        if (size != NA_INTEGER) {
            if (size < 0 || size > ids.end() - next) throw_damaged();
            list.emplace(size);
            std::transform(next, next + size, list->begin(),
                           [](int id) { return std::max(id, 0) - 1; });
            next += size;
        }
        visit(std::move(list));
    }
}

/// A field that is NULL, or that an older result lacks, gives nothing.
template <class T>
std::optional<T> field(const Rcpp::List& rules, const char* name) {
    return rules.containsElementNamed(name) ? as_optional<T>(rules[name]) : std::nullopt;
}

void read_lists(const Rcpp::List& rules, const char* name,
                std::vector<std::optional<std::vector<int>>>& read) {
    if (const auto lists = field<Rcpp::List>(rules, name)) {
        for_each_list<int>((*lists)["sizes"], (*lists)["classes"],
                           [&](auto list) { read.push_back(std::move(list)); });
    }
}

/// Visits each row of a matrix whose first two columns are ids, with those counted from 0.
template <class Visit>
void for_each_pair(const Rcpp::List& rules, const char* name, int columns, Visit visit) {
    const auto pairs = field<Rcpp::IntegerMatrix>(rules, name);
    if (!pairs) return;
    if (pairs->ncol() != columns) throw_damaged();
    for (int row = 0; row < pairs->nrow(); ++row) {
        visit(std::max((*pairs)(row, 0), 0) - 1, std::max((*pairs)(row, 1), 0) - 1,
              (*pairs)(row, columns - 1));
    }
}

void read_order(const Rcpp::List& given, Rules& rules) {
    for_each_pair(given, "before", 3, [&](int first, int second, int lag) {
        rules.before.push_back({first, second, lag});
    });
    rules.sequence = field<std::vector<double>>(given, "sequence").value_or(std::vector<double>());
    rules.rest = field<std::vector<int>>(given, "rest").value_or(std::vector<int>());
    rules.spacing = field<int>(given, "spacing").value_or(0);
    read_lists(given, "available", rules.available);
    for_each_pair(given, "network", 2,
                  [&](int from, int to, int /*last*/) { rules.network.emplace_back(from, to); });
    rules.keep_empty = field<bool>(given, "keep_empty").value_or(false);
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
    if (const auto teams = field<Rcpp::List>(given, "members")) {
        for_each_list<int>((*teams)["sizes"], (*teams)["members"], [&](auto team) {
            rules.members.push_back(team.value_or(std::vector<int>()));
        });
    }
    read_lists(given, "allowed", rules.allowed);
    read_order(given, rules);
    return rules;
}

}  // namespace mec::r
