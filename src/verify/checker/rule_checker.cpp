#include "verify/checker/rule_checker.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <unordered_map>
#include <utility>

#include "base/large_vectors.h"

namespace mec {
namespace {

/// The edges that have lately claimed one thing: how many, and where the first is in the table.
struct Tally {
    int first = none;
    int edges = 0;
};

/// Each test runs to its end, and the first breach is the one that is kept.
class RuleChecker {
public:
    RuleChecker(const Rules& rules, const std::vector<int>& color, const ClassTable& table,
                Terminator& terminator)
        : rules_(rules), color_(color), table_(table), uses_(table.uses), terminator_(terminator) {}

    std::optional<Breach> run() {
        ports(Rule::ports, rules_.ports);
        if (rules_.max_size) max_size(*rules_.max_size);
        if (rules_.distance > 1) distance();
        if (!rules_.conflicts.empty()) conflicts();
        if (!rules_.members.empty()) members(Rule::members);
        allowed();
        before();
        if (!rules_.sequence.empty()) sequence();
        if (!rules_.rest.empty()) rest();
        if (rules_.spacing > 0) spacing();
        if (!rules_.available.empty()) available();
        return breach_;
    }

private:
    void refuse(Rule rule, Clash edges) {
        if (!breach_) breach_ = Breach{edges, rule};
    }
    /// For edges in no order, or twice the same. Those that are left out break no such rule.
    void refuse_pair(Rule rule, std::int64_t e, std::int64_t f) {
        if (!is_out(e)) refuse(rule, {std::min(e, f), std::max(e, f)});
    }

    /// By how many classes `e` comes before `f`.
    [[nodiscard]] std::int64_t ahead(std::int64_t e, std::int64_t f) const {
        return std::int64_t{color_[f]} - color_[e];
    }
    [[nodiscard]] bool is_out(std::int64_t e) const { return table_.left_out > 0 && color_[e] < 0; }
    /// Whole vertices, whatever `duplex` says.
    [[nodiscard]] std::array<int, 2> ends(const PortUse& use) const {
        return {use.from, use.to - table_.first_receiver};
    }

    /// The test of all rules that let only so many edges have one thing at a time. For each edge,
    /// class by class, `claims(use, claim)` calls `claim(tally, capacity, gap)` for each thing that
    /// it takes. With a `gap`, the thing stays taken for so many classes more.
    template <class Claims>
    void count_claims(Rule rule, Claims claims) {
        int i = table_.left_out;
        for (const int end : table_.ends) {
            const auto claim = [&, start = i](Tally& tally, int capacity, int gap) {
                const bool is_free =
                    tally.first < start && (gap == 0 || tally.first == none ||
                                            ahead(uses_[tally.first].edge, uses_[i].edge) > gap);
                if (is_free) {
                    tally = {i, 1};
                } else if (tally.first != i && ++tally.edges > capacity) {
                    refuse_pair(rule, uses_[tally.first].edge, uses_[i].edge);
                }
            };
            for (; i < end; ++i) {
                claims(uses_[i], claim);
                terminator_.spend();
            }
        }
    }

    void ports(Rule rule, const std::vector<int>& ports) {
        auto tallies = large_vector<Tally>(table_.port_count);
        const auto at = [&](int port) { return ports.empty() ? 1 : ports[port % count(ports)]; };
        count_claims(rule, [&](const PortUse& use, auto claim) {
            claim(tallies[use.from], at(use.from), 0);
            if (use.to != use.from) claim(tallies[use.to], at(use.to), 0);
        });
    }

    void max_size(int most) {
        Tally all;
        count_claims(Rule::max_size, [&](const PortUse&, auto claim) { claim(all, most, 0); });
    }

    [[nodiscard]] int rest_of(int v) const {
        return rules_.rest.empty() ? 0 : rules_.rest[v % count(rules_.rest)];
    }

    /// For `rest`, a member sits out as long as the team of theirs that rests longest.
    void members(Rule rule) {
        std::unordered_map<int, std::pair<Tally, int>> all;
        for (int v = 0; rule == Rule::rest && v < count(rules_.members); ++v) {
            for (const int member : rules_.members[v])
                all[member].second = std::max(all[member].second, rest_of(v));
        }
        count_claims(rule, [&](const PortUse& use, auto claim) {
            for (const int v : ends(use)) {
                for (const int member : rules_.members[v]) {
                    auto& [tally, rest] = all[member];
                    claim(tally, 1, rest);
                    terminator_.spend(10);
                }
            }
        });
    }

    void rest() {
        auto tallies = large_vector<Tally>(table_.port_count);
        count_claims(Rule::rest, [&](const PortUse& use, auto claim) {
            for (const int v : ends(use)) {
                if (rest_of(v) > 0) claim(tallies[v], 1, rest_of(v));
            }
        });
        if (!rules_.members.empty()) members(Rule::rest);
    }

    void spacing() {
        std::unordered_map<std::int64_t, Tally> tallies(uses_.size());
        count_claims(Rule::spacing, [&](const PortUse& use, auto claim) {
            const auto [u, v] = ends(use);
            const auto pair = std::int64_t{std::min(u, v)} * table_.port_count + std::max(u, v);
            claim(tallies[pair], 1, rules_.spacing);
            terminator_.spend(20);
        });
    }

    /// An edge at a port, and the port at its other end.
    struct End {
        int color;
        int edge;
        int partner;
    };

    /// No two edges of a class meet. So a class that shows at both ends of a link must be the same
    /// edge at both.
    void distance() {
        if (!rules_.ports.empty()) ports(Rule::distance, {});
        auto starts = large_vector<int>(table_.port_count + 1);
        for (const PortUse& use : uses_) {
            ++starts[use.from];
            ++starts[use.to];
        }
        std::partial_sum(starts.begin(), starts.end(), starts.begin());
        std::vector<End> all;
        resize_in_steps(all, 2 * uses_.size(), terminator_);
        for (auto use = uses_.rbegin(); use != uses_.rend(); ++use) {
            all[--starts[use->from]] = {table_.of[use->edge], use->edge, use->to};
            all[--starts[use->to]] = {table_.of[use->edge], use->edge, use->from};
            terminator_.spend(2);
        }
        const auto at = [&](std::int64_t port) {
            return Span<End>(all.data() + starts[port], all.data() + starts[port + 1]);
        };
        auto compared_with = large_vector(starts.size(), none);
        for (int port = 0; port < table_.port_count; ++port) {
            for (const End& link : at(port)) {
                if (link.partner < port && std::exchange(compared_with[link.partner], port) != port)
                    compare_classes(Rule::distance, at(port), at(link.partner));
            }
        }
        for (const auto& [from, to] : rules_.network) {
            compare_classes(Rule::network, at(from), at(to + table_.first_receiver));
        }
    }

    /// Looks the classes of the port with fewer edges up at the other. Both ascend.
    void compare_classes(Rule rule, Span<End> few, Span<End> many) {
        if (few.size() > many.size()) std::swap(few, many);
        const auto below = [](const End& end, int color) { return end.color < color; };
        for (const End& end : few) {
            const End* same = std::lower_bound(many.begin(), many.end(), end.color, below);
            if (same != many.end() && same->color == end.color && same->edge != end.edge) {
                refuse_pair(rule, same->edge, end.edge);
            }
        }
        terminator_.spend(4 * Work{count(few)});
    }

    void conflicts() {
        std::vector<std::int64_t> holder(table_.ends.size(), none);
        for (const auto& group : rules_.conflicts) {
            for (const std::int64_t e : group) {
                const std::int64_t other = std::exchange(holder[table_.of[e]], e);
                if (other != none) refuse_pair(Rule::conflicts, other, e);
            }
            for (const std::int64_t e : group) holder[table_.of[e]] = none;
            terminator_.spend(2 * Work{count(group)});
        }
    }

    void allowed() {
        for (int e = 0; e < count(rules_.allowed); ++e) {
            const auto& list = rules_.allowed[e];
            if (list && std::find(list->begin(), list->end(), color_[e]) == list->end()) {
                refuse_pair(Rule::allowed, e, e);
            }
            terminator_.spend(4);
        }
    }

    void available() {
        auto lists = rules_.available;
        for (auto& list : lists) {
            if (list) std::sort(list->begin(), list->end());
        }
        for (const PortUse& use : uses_) {
            for (const int v : ends(use)) {
                const auto& list = lists[v];
                if (list && !std::binary_search(list->begin(), list->end(), color_[use.edge])) {
                    refuse_pair(Rule::available, use.edge, use.edge);
                }
            }
            terminator_.spend(8);
        }
    }

    void before() {
        for (const auto& [first, second, lag] : rules_.before) {
            if (!is_out(second) && (is_out(first) || ahead(first, second) < lag))
                refuse(Rule::before, {first, second});
            terminator_.spend(2);
        }
    }

    /// Notes at each vertex the edge of the highest number up to a class, and that class included.
    /// No edge of the class may have a lower one, and in the end no edge that is left out. NaN is
    /// neither higher nor lower.
    void sequence() {
        const std::vector<double>& numbers = rules_.sequence;
        auto highest = large_vector(table_.port_count, none);
        const auto note = [&](int v, int e) {
            const bool is_first = highest[v] == none && !std::isnan(numbers[e]);
            if (is_first || (highest[v] != none && numbers[e] > numbers[highest[v]]))
                highest[v] = e;
        };
        const auto test = [&](int v, int e) {
            if (highest[v] != none && numbers[e] < numbers[highest[v]])
                refuse(Rule::sequence, {e, highest[v]});
        };
        const auto visit_ends = [&](int start, int end, auto visit) {
            for (int i = start; i < end; ++i) {
                for (const int v : ends(uses_[i])) visit(v, uses_[i].edge);
                terminator_.spend(4);
            }
        };
        int start = table_.left_out;
        for (const int end : table_.ends) {
            visit_ends(start, end, note);
            visit_ends(std::exchange(start, end), end, test);
        }
        visit_ends(0, table_.left_out, test);
    }

    const Rules& rules_;
    const std::vector<int>& color_;
    const ClassTable& table_;
    const std::vector<PortUse>& uses_;
    Terminator& terminator_;
    std::optional<Breach> breach_;
};

}  // namespace

std::optional<Breach> find_breach(const Rules& rules, const std::vector<int>& color,
                                  const ClassTable& table, Terminator& terminator) {
    return RuleChecker(rules, color, table, terminator).run();
}

}  // namespace mec
