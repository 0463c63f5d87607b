#include "coloring/bounds/places.h"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

#include "model/shape.h"

namespace mec {
namespace {

/// The ports of one component, color by color.
class OpenPorts {
public:
    explicit OpenPorts(const Instance& instance)
        : instance_(instance),
          ports_(instance.lists().named()),
          last_vertex_(ports_.size(), none) {}

    void add(Vertex v, Terminator& terminator) {
        const ClassLists& lists = instance_.lists();
        const Span<EdgeId> edges = instance_.incident(v);
        ends_ += count(edges);
        if (!std::all_of(edges.begin(), edges.end(), [&](EdgeId e) { return lists.has_list(e); })) {
            always_open_ += instance_.ports(v);
            return;
        }
        for (const EdgeId e : edges) {
            for (const Color c : lists.of(e)) {
                if (std::exchange(last_vertex_[c], v) == v) continue;
                if (ports_[c] == 0) named_.push_back(c);
                ports_[c] += instance_.ports(v);
            }
            terminator.spend(2 + count(lists.of(e)));
        }
    }

    /// The colors that the edges of the vertices so far need. Then it starts afresh.
    std::int64_t take_colors_needed() {
        const Resource size = instance_.size_resource();
        const int most = size == none ? instance_.edge_count() : instance_.capacity(size);
        const int usual = std::min(most, always_open_ / 2);
        std::sort(named_.begin(), named_.end());
        named_.push_back(Distance::never);
        std::int64_t left = ends_ / 2;
        std::int64_t next = 0;
        for (const Color c : named_) {
            // The colors up to the next named one have the usual places.
            const std::int64_t between =
                usual == 0 ? c - next : std::min(c - next, (left + usual - 1) / usual);
            left -= between * usual;
            next += between;
            if (left <= 0 || c == Distance::never) break;
            left -= std::min(most, (always_open_ + ports_[c]) / 2);
            ++next;
            if (left <= 0) break;
        }
        named_.pop_back();
        for (const Color c : named_) ports_[c] = 0;
        named_.clear();
        always_open_ = ends_ = 0;
        return next;
    }

private:
    const Instance& instance_;
    int ends_ = 0;
    /// Of the vertices that have an edge without a list.
    int always_open_ = 0;
    /// Of the others, for each color; and the colors that have any.
    std::vector<int> ports_;
    std::vector<Color> named_;
    std::vector<Vertex> last_vertex_;
};

}  // namespace

int colors_for_places(const Instance& instance, Terminator& terminator) {
    const std::vector<Vertex> roots = component_roots(instance, terminator);
    std::vector<Vertex> vertices(roots.size());
    std::iota(vertices.begin(), vertices.end(), 0);
    std::sort(vertices.begin(), vertices.end(),
              [&](Vertex a, Vertex b) { return roots[a] < roots[b]; });
    OpenPorts open(instance);
    std::int64_t colors = 0;
    for (int i = 0; i < count(vertices); ++i) {
        open.add(vertices[i], terminator);
        if (i + 1 < count(vertices) && roots[vertices[i + 1]] == roots[vertices[i]]) continue;
        colors = std::max(colors, open.take_colors_needed());
    }
    return static_cast<int>(colors);
}

}  // namespace mec
