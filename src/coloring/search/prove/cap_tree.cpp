#include "coloring/search/prove/cap_tree.h"

#include <algorithm>
#include <tuple>
#include <utility>

#include "base/tuning.h"
#include "coloring/search/prove/edge_branching.h"

namespace mec {
namespace {

/// The last number from `holds` on that passes the test, given that `fails` does not.
template <class Test>
int last_passing(int holds, int fails, Test test) {
    while (fails - holds > 1) {
        const int middle = holds + (fails - holds) / 2;
        (test(middle) ? holds : fails) = middle;
    }
    return holds;
}

}  // namespace

Work CapTree::domain_words(const Incumbent& incumbent) {
    return Propagator::domain_words(incumbent.instance(), incumbent.slots());
}

CapTree::CapTree(Incumbent& incumbent, Terminator& terminator, int most_nodes)
    : incumbent_(incumbent),
      levels_(incumbent.levels()),
      terminator_(terminator),
      propagator_(incumbent.instance(), levels_, incumbent.slots(), terminator),
      most_nodes_(most_nodes) {
    push({{incumbent.floor(), Caps(incumbent.slots(), 0)}});
}

bool CapTree::goes_later(const Node& a, const Node& b) {
    return std::tie(a.price, a.attempts) > std::tie(b.price, b.attempts);
}

void CapTree::push(Node node) {
    node.price = std::max(node.price, price_of(node.box.lightest, levels_));
    if (node.price >= incumbent_.price()) return;
    if (!stack_.empty() || count(heap_) >= most_nodes_ - 1) {
        stack_.push_back(std::move(node));
    } else {
        heap_.push_back(std::move(node));
        std::push_heap(heap_.begin(), heap_.end(), goes_later);
    }
}

CapTree::Node CapTree::pop() {
    if (stack_.empty()) std::pop_heap(heap_.begin(), heap_.end(), goes_later);
    std::vector<Node>& nodes = stack_.empty() ? heap_ : stack_;
    Node node = std::move(nodes.back());
    nodes.pop_back();
    return node;
}

void CapTree::report_bound() {
    // What it has closed holds nothing that is cheaper than the best coloring.
    Ticks bound = incumbent_.price();
    if (!heap_.empty()) bound = std::min(bound, heap_.front().price);
    for (const Node& node : stack_) bound = std::min(bound, node.price);
    incumbent_.raise_bound(bound);
}

void CapTree::advance(Work budget, LocalSearch* colorer) {
    deadline_ = terminator_.work() + budget;
    for (report_bound(); terminator_.work() < deadline_ && !incumbent_.done(); report_bound()) {
        process(pop(), colorer);
        propagator_.undo_to(0);
    }
}

void CapTree::process(Node node, LocalSearch* colorer) {
    CapBox& box = node.box;
    for (Color slot = 0; slot < incumbent_.slots(); ++slot) {
        box.require_at_least(slot, incumbent_.floor()[slot]);
    }
    do {
        terminator_.spend(4 * Work{incumbent_.slots()} + levels_.closed() / 2);
        if (!box.require_cheaper_than(incumbent_.price(), levels_)) return;
        if (price_of(box.heaviest, levels_) < incumbent_.bound()) return;
        if (!propagator_.impose(box.heaviest)) return;
    } while (shave(box, 0, incumbent_.slots()));
    if (!was_split_) incumbent_.raise_floor(box.lightest);

    if (terminator_.work() >= deadline_ || price_of(box.lightest, levels_) > node.price) {
        push(std::move(node));
        return;
    }
    if (propagator_.admits(box.lightest)) {
        decide_corner(std::move(node), colorer);
    } else {
        split(node, [this](const Caps& caps) { return !propagator_.admits(caps); });
    }
}

/// Raises the lightest cap of each slot in first..last-1 that fails even with all others at their
/// heaviest, and tells whether there was one. One probe clears a whole range that has none.
bool CapTree::shave(CapBox& box, Color first, Color last) {
    if (terminator_.work() >= deadline_ || propagator_.admits(box.lightened(first, last))) {
        return false;
    }
    if (last - first > 1) {
        const Color middle = first + (last - first) / 2;
        const bool later = shave(box, middle, last);
        return shave(box, first, middle) || later;
    }
    const auto survives = [&](Level level) {
        return propagator_.admits(lowered(box.heaviest, first, level));
    };
    box.require_at_least(first, last_passing(box.heaviest[first], box.lightest[first], survives));
    return true;
}

void CapTree::decide_corner(Node node, LocalSearch* colorer) {
    const Work effort =
        (Tuning::Branching::first_attempt_per_edge * incumbent_.instance().edge_count())
        << std::min(node.attempts, Tuning::Branching::most_doublings);
    const auto budget = [&] {
        const Work left = deadline_ - terminator_.work();
        return node.attempts > Tuning::Branching::most_doublings ? left : std::min(effort, left);
    };
    const auto decide = [&](const Caps& caps) {
        return branch_on_edges(caps, propagator_, incumbent_, budget(), terminator_);
    };
    const bool may_fit = colorer != nullptr && node.price >= incumbent_.bound();
    if (may_fit && colorer->try_caps(node.box.lightest, budget() / 2)) return;

    const Answer answer = decide(node.box.lightest);
    if (answer == Answer::unknown) {
        ++node.attempts;
        push(std::move(node));
    } else if (answer == Answer::refuted && node.box.lightest != node.box.heaviest &&
               decide(node.box.heaviest) != Answer::refuted) {
        split(node, [&](const Caps& caps) { return decide(caps) == Answer::refuted; });
    }
}

/// `refutes` holds for the lightest corner and not for the heaviest. Lighten the slots one by one
/// until it holds; the last is to blame, and the box is cut at the level where that begins.
void CapTree::split(const Node& node, const Refutes& refutes) {
    const CapBox& box = node.box;
    std::vector<Color> loose;
    for (Color slot = 0; slot < incumbent_.slots(); ++slot) {
        if (box.heaviest[slot] < box.lightest[slot]) loose.push_back(slot);
    }
    if (loose.empty()) return;
    const Color slot = loose[last_passing(
        0, count(loose), [&](int i) { return !refutes(box.lightened(0, loose[i])); })];
    const Caps base = box.lightened(0, slot);
    const Level level = last_passing(box.heaviest[slot], box.lightest[slot],
                                     [&](Level cap) { return !refutes(lowered(base, slot, cap)); });
    was_split_ = true;
    Node heavier = node;
    heavier.box.require_at_least(slot, level);
    push(std::move(heavier));
    Node lighter = node;
    lighter.box.require_at_most(slot, level + 1);
    push(std::move(lighter));
}

}  // namespace mec
