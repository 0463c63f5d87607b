#ifndef MEC_RULE_H
#define MEC_RULE_H

namespace mec {

/// A field of `Rules` that a coloring can break. `ports` includes the plain rule, that edges of one
/// class do not meet. Later releases may add more.
enum class Rule { ports, max_size, distance, conflicts, allowed };

/// The field's name.
constexpr const char* name_of(Rule rule) {
    switch (rule) {
        case Rule::max_size:
            return "max_size";
        case Rule::distance:
            return "distance";
        case Rule::conflicts:
            return "conflicts";
        case Rule::allowed:
            return "allowed";
        case Rule::ports:
            break;
    }
    return "ports";
}

}  // namespace mec

#endif
