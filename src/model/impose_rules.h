// Turns a caller's rules into an instance's resources and lists.
#ifndef MEC_MODEL_IMPOSE_RULES_H
#define MEC_MODEL_IMPOSE_RULES_H

#include <mec/problem.h>

#include <optional>
#include <vector>

#include "model/instance.h"

namespace mec {

/// Gives a plain instance the valid `rules`. It stays plain if they cannot bind. The lists lose
/// the classes from `max_colors` on.
///
/// `keys` has each vertex's key as `Source` states it, or `none` for the leaf of a loop. The caller
/// has `vertex_count` vertices. Throws `too_large` for a `distance` past `rule_size_limit`.
void impose_rules(Instance& instance, const Rules& rules, const std::vector<int>& keys,
                  int vertex_count, std::optional<int> max_colors, Terminator& terminator);

}  // namespace mec

#endif
