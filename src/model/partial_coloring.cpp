#include "model/partial_coloring.h"

#include <array>
#include <utility>

#include "model/large_vectors.h"

namespace mec {
namespace {

/// Past so many cells, a hop is so much work: the tables have outgrown one more cache.
constexpr std::array<std::pair<std::size_t, Work>, 4> hop_costs{
    {{1 << 16, 2}, {1 << 18, 4}, {1 << 20, 12}, {1 << 23, 24}}};

}  // namespace

PartialColoring::PartialColoring(const Instance& instance, int capacity, Terminator& terminator)
    : instance_(&instance),
      capacity_(capacity),
      colors_(large_vector(instance.edge_count(), none)),
      used_(instance, capacity),
      tables_(large_vector<Table>(instance.vertex_count())) {
    std::size_t cell_count = 0;
    for (Vertex v = 0; v < instance.vertex_count(); ++v) {
        const int hash_size = 2 << highest_bit(static_cast<Word>(2 * instance.degree(v) - 1));
        const bool direct = capacity <= hash_size + hash_size / 2;
        tables_[v] = {cell_count, direct ? 0U : static_cast<std::uint32_t>(hash_size - 1)};
        cell_count += static_cast<std::size_t>(direct ? capacity : hash_size);
    }
    resize_in_steps(cells_, cell_count, terminator);
    for (const auto& [most_cells, work] : hop_costs) {
        if (cell_count > most_cells) hop_work_ = work;
    }
}

void PartialColoring::put(Vertex v, Color c, Hop hop) {
    cells_[find(v, c)] = {c, hop};
    used_.insert(v, c);
}

PartialColoring::Hop PartialColoring::take(Vertex v, Color c) {
    const Table table = tables_[v];
    Cell* const cells = &cells_[table.start];
    auto hole = static_cast<std::uint32_t>(find(v, c) - table.start);
    const Hop hop = cells[hole].hop;
    if (table.mask != 0) {
        // Pull back each later cell whose probe passed through the hole.
        for (std::uint32_t i = (hole + 1) & table.mask; cells[i].color != none;
             i = (i + 1) & table.mask) {
            if (((i - hash(cells[i].color)) & table.mask) >= ((i - hole) & table.mask)) {
                cells[hole] = cells[i];
                hole = i;
            }
        }
    }
    cells[hole] = {};
    used_.erase(v, c);
    return hop;
}

void PartialColoring::assign(EdgeId e, Color c) {
    const Edge edge = instance_->edge(e);
    colors_[e] = c;
    put(edge.u, c, {e, edge.v});
    put(edge.v, c, {e, edge.u});
}

void PartialColoring::unassign(EdgeId e) {
    const Edge edge = instance_->edge(e);
    take(edge.u, colors_[e]);
    take(edge.v, colors_[e]);
    colors_[e] = none;
}

int PartialColoring::flip_chain(Vertex v, Color a, Color b) {
    if (hop(v, a).edge == none) return 0;
    Hop step = take(v, a);
    put(v, b, step);
    for (int length = 1;; ++length) {
        colors_[step.edge] = b;
        v = step.to;
        Hop& onward = cells_[find(v, b)].hop;
        if (onward.edge == none) {
            put(v, b, take(v, a));
            return length;
        }
        step = onward;
        std::swap(onward, cells_[find(v, a)].hop);
        std::swap(a, b);
    }
}

}  // namespace mec
