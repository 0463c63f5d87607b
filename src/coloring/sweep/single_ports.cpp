#include "coloring/sweep/single_ports.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "coloring/classic/split_ports.h"

namespace mec {

SinglePorts::SinglePorts(const Instance& given, Terminator& terminator) : given_(given) {
    if (given.matchings()) return;
    const Resources& all = given.constraints().resources;
    Resources others;
    for (Resource r = 0; r < all.size(); ++r) {
        if (all.source(r).scope == Scope::port) continue;
        others.add(all.source(r), all.capacity(r), all.users(r));
    }
    int common = 0;
    for (Vertex v = 0; v < given.vertex_count() && others.size() == 0; ++v) {
        if (given.ports(v) < given.degree(v)) common = std::gcd(common, given.ports(v));
    }
    fold_ = std::max(1, common);
    Instance& split = split_.emplace(split_ports(given, fold_, terminator));
    if (others.size() == 0) return;
    for (Vertex v = 0; v < split.vertex_count(); ++v) others.add({}, 1, split.incident(v));
    split.constrain({std::vector<int>(split.vertex_count(), 1), std::move(others), {}}, terminator);
}

}  // namespace mec
