#ifndef MEC_RULE_H
#define MEC_RULE_H

namespace mec {

/// A field of `Rules` that a coloring can break. `ports` includes the plain rule, that edges of one
/// class do not meet. Later releases may add more.
enum class Rule { ports, max_size, distance, conflicts, allowed };

}  // namespace mec

#endif
