#include "verify/checker/rule_checker.h"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <unordered_map>
#include <utility>

#include "base/large_vectors.h"

namespace mec {
namespace {

Clash clash_of(std::int64_t a, std::int64_t b) {
    return {std::min(a, b), std::max(a, b)};
}

/// Takes the classes one by one, and notes which edge last used each port.
std::optional<Clash> find_meeting(const ClassTable& table, Terminator& terminator) {
    const std::vector<PortUse>& uses = table.uses;
    auto last_use = large_vector(table.port_count, -1);
    int class_start = 0;
    for (const int end : table.ends) {
        for (int i = class_start; i < end; ++i) {
            const int earlier = std::max(last_use[uses[i].from], last_use[uses[i].to]);
            if (earlier >= class_start) return Clash{uses[earlier].edge, uses[i].edge};
            last_use[uses[i].from] = i;
            last_use[uses[i].to] = i;
            terminator.spend();
        }
        class_start = end;
    }
    return std::nullopt;
}

std::optional<Clash> find_crowded_port(const ClassTable& table, const std::vector<int>& ports,
                                       Terminator& terminator) {
    struct Tally {
        int first_edge = -1;
        int edges = 0;
    };
    auto tallies = large_vector<Tally>(table.port_count);
    for (const PortUse& use : table.uses) {
        for (const int port : {use.from, use.to}) {
            Tally& tally = tallies[port];
            if (tally.edges == 0 || table.of[tally.first_edge] != table.of[use.edge]) {
                tally = {use.edge, 0};
            }
            if (++tally.edges > ports[port % count(ports)])
                return Clash{tally.first_edge, use.edge};
            if (use.from == use.to) break;
        }
        terminator.spend(2);
    }
    return std::nullopt;
}

std::optional<Clash> find_large_class(const ClassTable& table, int max_size) {
    int start = 0;
    for (const int end : table.ends) {
        if (end - start > max_size) {
            return Clash{table.uses[start].edge, table.uses[start + max_size].edge};
        }
        start = end;
    }
    return std::nullopt;
}

/// The classes at each port, where no two edges of a class meet. A class that shows at both ends
/// of a link must then be the same edge at both.
class PortClasses {
public:
    PortClasses(const ClassTable& table, Terminator& terminator)
        : terminator_(terminator), starts_(large_vector<int>(table.port_count + 1)) {
        for (const PortUse& use : table.uses) {
            ++starts_[use.from];
            ++starts_[use.to];
        }
        std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
        resize_in_steps(ends_, 2 * table.uses.size(), terminator);
        for (auto use = table.uses.rbegin(); use != table.uses.rend(); ++use) {
            ends_[--starts_[use->from]] = {table.of[use->edge], use->edge, use->to};
            ends_[--starts_[use->to]] = {table.of[use->edge], use->edge, use->from};
            terminator.spend(2);
        }
    }

    /// Looks the smaller port's classes up at the larger.
    [[nodiscard]] std::optional<Clash> find_shared_class(int a, int b) const {
        if (at(a).size() > at(b).size()) std::swap(a, b);
        const auto before = [](const End& end, int color) { return end.color < color; };
        for (const End& end : at(a)) {
            const End* same = std::lower_bound(at(b).begin(), at(b).end(), end.color, before);
            if (same != at(b).end() && same->color == end.color && same->edge != end.edge) {
                return clash_of(same->edge, end.edge);
            }
            terminator_.spend(4);
        }
        return std::nullopt;
    }

    /// Takes each pair of neighbors once.
    [[nodiscard]] std::optional<Clash> find_joined_edges() const {
        auto compared_with = large_vector(starts_.size(), -1);
        for (int port = 0; port + 1 < count(starts_); ++port) {
            for (const End& link : at(port)) {
                if (link.partner >= port) continue;
                if (std::exchange(compared_with[link.partner], port) == port) continue;
                if (const auto clash = find_shared_class(port, link.partner)) return clash;
            }
        }
        return std::nullopt;
    }

private:
    struct End {
        int color;
        int edge;
        int partner;
    };

    [[nodiscard]] Span<End> at(int port) const {
        return {ends_.data() + starts_[port], ends_.data() + starts_[port + 1]};
    }

    Terminator& terminator_;
    std::vector<int> starts_;
    std::vector<End> ends_;
};

std::optional<Breach> find_close_edges(const ClassTable& table, const Rules& rules,
                                       Terminator& terminator) {
    if (const auto clash = rules.ports.empty() ? std::nullopt : find_meeting(table, terminator)) {
        return Breach{*clash, Rule::distance};
    }
    const PortClasses classes(table, terminator);
    if (const auto clash = classes.find_joined_edges()) return Breach{*clash, Rule::distance};
    const int receivers = rules.duplex ? table.port_count / 2 : 0;
    for (const auto& [from, to] : rules.network) {
        const auto clash =
            classes.find_shared_class(static_cast<int>(from), static_cast<int>(to) + receivers);
        if (clash) return Breach{*clash, Rule::network};
    }
    return std::nullopt;
}

std::optional<Clash> find_conflict(const ClassTable& table, const Rules& rules,
                                   Terminator& terminator) {
    std::vector<std::int64_t> holder(rules.conflicts.empty() ? 0 : table.ends.size(), -1);
    for (const auto& group : rules.conflicts) {
        for (const std::int64_t e : group) {
            const std::int64_t other = std::exchange(holder[table.of[e]], e);
            if (other >= 0) return clash_of(other, e);
        }
        for (const std::int64_t e : group) holder[table.of[e]] = -1;
        terminator.spend(2 * Work{count(group)});
    }
    return std::nullopt;
}

/// Takes the classes one by one, and notes which edge last had each member.
std::optional<Clash> find_busy_member(const ClassTable& table, const Rules& rules,
                                      Terminator& terminator) {
    if (rules.members.empty()) return std::nullopt;
    std::unordered_map<int, int> last_edges;
    for (const PortUse& use : table.uses) {
        for (const int port : {use.from, use.to}) {
            for (const int member : rules.members[port % count(rules.members)]) {
                const int last =
                    std::exchange(last_edges.try_emplace(member, use.edge).first->second, use.edge);
                if (last != use.edge && table.of[last] == table.of[use.edge])
                    return Clash{last, use.edge};
                terminator.spend(10);
            }
        }
    }
    return std::nullopt;
}

std::optional<Clash> find_unlisted_color(const std::vector<int>& color, const Rules& rules,
                                         Terminator& terminator) {
    for (int e = 0; e < count(rules.allowed); ++e) {
        const auto& list = rules.allowed[e];
        if (list && std::find(list->begin(), list->end(), color[e]) == list->end()) {
            return Clash{e, e};
        }
        terminator.spend(4);
    }
    return std::nullopt;
}

}  // namespace

std::optional<Breach> find_breach(const Rules& rules, const std::vector<int>& color,
                                  const ClassTable& table, Terminator& terminator) {
    const bool one_port = rules.ports.empty();
    if (const auto clash = one_port ? find_meeting(table, terminator)
                                    : find_crowded_port(table, rules.ports, terminator)) {
        return Breach{*clash, Rule::ports};
    }
    if (rules.max_size) {
        if (const auto clash = find_large_class(table, *rules.max_size)) {
            return Breach{*clash, Rule::max_size};
        }
    }
    if (rules.distance > 1) {
        if (const auto breach = find_close_edges(table, rules, terminator)) return breach;
    }
    if (const auto clash = find_conflict(table, rules, terminator)) {
        return Breach{*clash, Rule::conflicts};
    }
    if (const auto clash = find_busy_member(table, rules, terminator)) {
        return Breach{*clash, Rule::members};
    }
    if (const auto clash = find_unlisted_color(color, rules, terminator)) {
        return Breach{*clash, Rule::allowed};
    }
    return std::nullopt;
}

}  // namespace mec
