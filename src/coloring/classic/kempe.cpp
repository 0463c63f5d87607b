// An edge whose ends have no free color in common has a free at one end and b at the other. Unless
// the a-b chain from one end leads to the other, flipping it frees a color for the edge. The chains
// of a few such pairs are walked in step, and the shortest is flipped. That keeps long paths from
// being flipped over and over, and lets the walks wait for memory together.
#include "coloring/classic/kempe.h"

#include <algorithm>
#include <deque>
#include <iterator>

#include "base/random.h"

namespace mec {
namespace {

constexpr int most_pairs = 8;
/// So many shakes in a row that color no edge suggest that the colors are too few.
constexpr int most_failures = 40;

/// Flips a random chain at one end of an edge without a color, so that other colors are free there.
void shake(PartialColoring& coloring, Edge edge, Random& random, Terminator& terminator) {
    const Vertex v = random.one_in(2) ? edge.u : edge.v;
    const Color free = coloring.used().first_free(v, 0, coloring.capacity());
    const Color held = (free + random.between(1, coloring.capacity() - 1)) % coloring.capacity();
    terminator.spend(4 + 3 * Work{coloring.flip_chain(v, held, free)});
}

}  // namespace

bool KempeChains::insert(EdgeId e) {
    chains_.clear();
    return insert_or_collect(e, most_pairs) || flip_shortest();
}

bool KempeChains::insert_one_of(const std::vector<EdgeId>& edges) {
    chains_.clear();
    for (const EdgeId e : edges) {
        if (insert_or_collect(e, std::max(1, most_pairs / count(edges)))) return true;
    }
    return flip_shortest();
}

/// Gives `e` a color that is free at both ends. If there is none, notes some of its chains.
bool KempeChains::insert_or_collect(EdgeId e, int pairs) {
    const auto [u, v] = coloring_.instance().edge(e);
    terminator_.spend(4);
    if (const Color c = coloring_.used().first_free(u, v, 0, coloring_.capacity()); c != none) {
        coloring_.assign(e, c);
        return true;
    }
    Color a = none;
    Color b = none;
    for (int pair = 0; pair < pairs; ++pair) {
        a = coloring_.used().first_free(u, a + 1, coloring_.capacity());
        b = coloring_.used().first_free(v, b + 1, coloring_.capacity());
        if (a == none || b == none) break;
        chains_.push_back({e, u, b, a, u});
        chains_.push_back({e, v, a, b, v});
    }
    return false;
}

bool KempeChains::flip_shortest() {
    const std::optional<Chain> chain = shortest();
    if (!chain) return false;
    coloring_.flip_chain(chain->start, chain->held, chain->free);
    coloring_.assign(chain->edge, chain->held);
    return true;
}

/// Among the chains that do not join their edge's ends.
std::optional<KempeChains::Chain> KempeChains::shortest() {
    for (bool even = true; !chains_.empty(); even = !even) {
        for (auto chain = chains_.begin(); chain != chains_.end();) {
            const Vertex next = coloring_.hop(chain->at, even ? chain->held : chain->free).to;
            if (next != none) {
                coloring_.prefetch_hop(next, even ? chain->free : chain->held);
                (chain++)->at = next;
            } else if (chain->at == coloring_.instance().edge(chain->edge).other(chain->start)) {
                chain = chains_.erase(chain);
            } else {
                return *chain;
            }
        }
        terminator_.spend(2 * count(chains_));
    }
    return std::nullopt;
}

std::optional<Coloring> squeeze_colors(const Instance& instance, const Coloring& start, int colors,
                                       Work budget, Terminator& terminator) {
    const Work end = terminator.work() + budget;
    PartialColoring coloring(instance, colors, terminator);
    std::deque<EdgeId> waiting;
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        if (start[e] < colors) {
            coloring.assign(e, start[e]);
        } else {
            waiting.push_back(e);
        }
        if (terminator.spend(4)) return std::nullopt;
    }

    KempeChains chains(coloring, terminator);
    Random random(terminator.seed());
    std::vector<EdgeId> batch;
    for (int failures = 0; !waiting.empty();) {
        if (failures == most_failures || terminator.work() > end || terminator.stopped()) {
            return std::nullopt;
        }
        // On a regular graph an edge has just one pair of chains, so several edges race.
        for (batch.clear(); count(batch) < most_pairs && !waiting.empty(); waiting.pop_front()) {
            batch.push_back(waiting.front());
        }
        if (chains.insert_one_of(batch)) {
            failures = 0;
        } else {
            ++failures;
            shake(coloring, instance.edge(batch[random.below(count(batch))]), random, terminator);
        }
        std::copy_if(batch.begin(), batch.end(), std::back_inserter(waiting),
                     [&](EdgeId e) { return coloring.color(e) == none; });
    }
    return coloring.colors();
}

}  // namespace mec
