#include "rules/definition.h"

#include <mec/error.h>

#include <utility>

namespace mec {
namespace {

std::string quoted_name(Rule rule) {
    return std::string("`") + name_of(rule) + "`";
}

}  // namespace

void refuse_rule(const std::string& message, std::vector<std::int64_t> edges) {
    throw Error(ErrorKind::invalid_argument, message, std::move(edges));
}

void limit_entries(Rule rule, std::size_t entries) {
    if (entries <= static_cast<std::size_t>(rule_size_limit)) return;
    throw Error(ErrorKind::too_large, quoted_name(rule) + " may have at most " +
                                          std::to_string(rule_size_limit) + " entries in all.");
}

void require_each(Rule rule, std::size_t values, std::int64_t wanted, const char* things) {
    if (values == 0 || static_cast<std::int64_t>(values) == wanted) return;
    refuse_rule(quoted_name(rule) + " has " + std::to_string(values) + " values for " +
                std::to_string(wanted) + " " + things + ".");
}

void require_id(Rule rule, std::int64_t id, std::int64_t ids, const char* thing) {
    if (id >= 0 && id < ids) return;
    refuse_rule(quoted_name(rule) + " names " + thing + " " + std::to_string(id) +
                ", and the graph has " + std::to_string(ids) + ".");
}

void require_distance(const char* what, int classes, int least) {
    if (classes >= least && classes <= class_number_limit) return;
    refuse_rule(std::string(what) + " must be from " + std::to_string(least) + " to " +
                std::to_string(class_number_limit) + ".");
}

}  // namespace mec
