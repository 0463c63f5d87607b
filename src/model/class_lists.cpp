#include "model/class_lists.h"

namespace mec {

std::vector<Rule> rules_of(RuleSet set) {
    std::vector<Rule> rules;
    for (int bit = 0; set >> bit != 0; ++bit) {
        if ((set >> bit & 1) != 0) rules.push_back(static_cast<Rule>(bit));
    }
    return rules;
}

void ClassLists::add(Span<Color> colors, RuleSet sources) {
    while (count(colors) > 0 && named() <= *(colors.end() - 1)) numbers_.push_back(named());
    all_sources_ |= sources;
    sources_.push_back(sources);
    colors_.insert(colors_.end(), colors.begin(), colors.end());
    starts_.push_back(count(colors_));
}

ClassLists ClassLists::compressed() const {
    std::vector<Color> renamed(named(), none);
    for (const Color c : colors_) renamed[c] = 0;
    ClassLists lists = *this;
    lists.numbers_.clear();
    for (Color c = 0; c < named(); ++c) {
        if (renamed[c] == none) continue;
        renamed[c] = lists.named();
        lists.numbers_.push_back(numbers_[c]);
    }
    for (Color& c : lists.colors_) c = renamed[c];
    return lists;
}

ClassLists ClassLists::numbered_from(int first) const {
    ClassLists lists;
    std::vector<Color> colors;
    for (EdgeId e = 0; e < count(sources_); ++e) {
        colors.clear();
        for (const Color c : of(e)) {
            if (numbers_[c] >= first) colors.push_back(numbers_[c] - first);
        }
        lists.add(colors, sources_[e]);
    }
    return lists;
}

ClassLists ClassLists::of_edges(const std::vector<EdgeId>& edges) const {
    if (!any()) return {};
    ClassLists lists;
    lists.numbers_ = numbers_;
    for (const EdgeId e : edges) lists.add(of(e), sources_[e]);
    return lists.any() ? lists : ClassLists();
}

Color ClassLists::first_from(EdgeId e, Color c) const {
    if (!has_list(e)) return c;
    const Color* first = std::lower_bound(of(e).begin(), of(e).end(), c);
    return first == of(e).end() ? none : *first;
}

Color ClassLists::last_up_to(EdgeId e, Color c) const {
    if (!has_list(e)) return std::max(c, none);
    const Color* after = std::upper_bound(of(e).begin(), of(e).end(), c);
    return after == of(e).begin() ? none : *(after - 1);
}

int ClassLists::number(Color c) const {
    if (c < named()) return numbers_[c];
    // Below `numbers_[i]` lie `numbers_[i] - i` numbers that no list names.
    const int rank = c - named();
    const auto after = std::partition_point(numbers_.begin(), numbers_.end(), [&](const int& n) {
        return n - (&n - numbers_.data()) <= rank;
    });
    return rank + static_cast<int>(after - numbers_.begin());
}

Color ClassLists::color(int number) const {
    const auto at = std::lower_bound(numbers_.begin(), numbers_.end(), number);
    const auto below = static_cast<int>(at - numbers_.begin());
    return at != numbers_.end() && *at == number ? below : number - below + named();
}

std::vector<int> ClassLists::kinds(int colors) const {
    // Each list splits every kind that it meets, and the colors on it get the new label.
    struct Split {
        EdgeId by = none;
        int into = 0;
    };
    std::vector<int> kinds(std::max(colors, named()));
    std::vector<Split> splits(1);
    for (EdgeId e = 0; e < count(sources_); ++e) {
        for (const Color c : of(e)) {
            if (splits[kinds[c]].by != e) {
                splits[kinds[c]] = {e, count(splits)};
                splits.emplace_back();
            }
            kinds[c] = splits[kinds[c]].into;
        }
    }
    kinds.resize(colors);
    return kinds;
}

}  // namespace mec
