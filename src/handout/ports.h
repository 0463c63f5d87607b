// Which port an edge takes at each of its ends, class by class.
#ifndef MEC_HANDOUT_PORTS_H
#define MEC_HANDOUT_PORTS_H

#include <array>
#include <optional>
#include <vector>

#include "handout/pool.h"
#include "model/instance.h"

namespace mec {

class Ports {
public:
    /// With `switches`, the instance must be bipartite and have that many ports everywhere. An edge
    /// then takes the same number at both ends: Koenig's theorem splits each class into matchings.
    Ports(const Instance& instance, const Coloring& coloring, std::optional<int> switches,
          Terminator& terminator);

    /// Call it with the edges of a class before any of them takes its ports.
    void open(const std::vector<EdgeId>& edges);
    /// Returns the time, from `ready` on, at which both ports are free.
    double take(EdgeId e, double ready);
    void release(EdgeId e, double end);

    /// At the ends `u` and `v`.
    [[nodiscard]] const std::array<int, 2>& of(EdgeId e) const { return taken_[e]; }

private:
    Pool& pool(EdgeId e, int side) {
        return pools_[side == 0 ? instance_.edge(e).u : instance_.edge(e).v];
    }
    double take_switch(EdgeId e, double ready);

    const Instance& instance_;
    bool switched_;
    std::vector<Pool> pools_;
    std::vector<std::array<int, 2>> taken_;
    /// For each edge, from when the switch that is reserved for it is free at each end.
    std::vector<std::array<double, 2>> reserved_from_;
};

}  // namespace mec

#endif
