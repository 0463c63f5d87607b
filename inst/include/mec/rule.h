#ifndef MEC_RULE_H
#define MEC_RULE_H

#include <array>

namespace mec {

/// A field of `Rules` that limits a coloring. `ports` includes the plain rule, that edges of one
/// class do not meet. Later releases may add more.
enum class Rule {
    ports,
    max_size,
    distance,
    conflicts,
    allowed,
    before,
    sequence,
    rest,
    spacing,
    available,
    network,
    keep_empty,
    members
};

/// The field's name.
constexpr const char* name_of(Rule rule) {
    constexpr std::array names{"ports",   "max_size",   "distance", "conflicts", "allowed",
                               "before",  "sequence",   "rest",     "spacing",   "available",
                               "network", "keep_empty", "members"};
    return names.at(static_cast<unsigned>(rule));
}

}  // namespace mec

#endif
