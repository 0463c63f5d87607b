#ifndef MEC_ERROR_H
#define MEC_ERROR_H

#include <mec/rule.h>

#include <cstdint>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace mec {

/// What went wrong. Later releases may add kinds.
enum class ErrorKind {
    invalid_argument,  ///< An option is out of range, or the method cannot honor it.
    invalid_weights,   ///< A weight is not finite or is negative, or the length or sum is off.
    invalid_coloring,  ///< The coloring breaks a rule, or has the wrong length.
    wrong_graph,       ///< The method or option needs another kind of graph.
    too_large,         ///< The input is past a documented limit.
    infeasible,        ///< No coloring keeps the rules and `max_colors`.
    undecided,         ///< They were neither met nor refuted within the limit.
    library_failure,   ///< igraph or GLPK reported a failure.
    internal,          ///< A result failed the checker: a bug in this library.
};

/// The exception that the core throws, apart from `std::bad_alloc` and those of a callback.
class Error : public std::runtime_error {
public:
    Error(ErrorKind kind, const std::string& message, std::vector<std::int64_t> edges = {},
          std::vector<Rule> rules = {})
        : std::runtime_error(message),
          kind_(kind),
          edges_(std::move(edges)),
          rules_(std::move(rules)) {}

    [[nodiscard]] ErrorKind kind() const noexcept { return kind_; }

    /// The ids of the edges at fault, if any. The message leaves them out, so that a caller
    /// can name them in its user's terms.
    [[nodiscard]] const std::vector<std::int64_t>& edges() const noexcept { return edges_; }

    /// The rules that those edges break, or that leave them no coloring. The message names them.
    [[nodiscard]] const std::vector<Rule>& rules() const noexcept { return rules_; }

private:
    ErrorKind kind_;
    std::vector<std::int64_t> edges_;
    std::vector<Rule> rules_;
};

}  // namespace mec

#endif
