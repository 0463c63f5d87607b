#include "coloring/bounds/cliques.h"

#include <algorithm>
#include <utility>

namespace mec {
namespace {

constexpr Work base_work = 30'000'000;
constexpr Work work_per_edge = 50;
constexpr Work work_per_use = 40;
constexpr Work most_work_for_uses = 80'000'000;

/// The users of each resource, as the vertices whose edges all use it, and the other edges.
class Stars {
public:
    Stars(const Instance& instance, Terminator& terminator) {
        std::vector<int> uses(instance.vertex_count());
        for (Resource r = 0; r < instance.resource_count(); ++r) {
            if (instance.capacity(r) == 1) add(instance, instance.users(r), uses);
            ends_.emplace_back(count(vertices_), count(edges_));
            terminator.spend(4 + 2 * Work{count(instance.users(r))});
        }
    }

    [[nodiscard]] Span<Vertex> vertices(Resource r) const {
        return {vertices_.data() + ends_[r].first, vertices_.data() + ends_[r + 1].first};
    }
    [[nodiscard]] Span<EdgeId> edges(Resource r) const {
        return {edges_.data() + ends_[r].second, edges_.data() + ends_[r + 1].second};
    }

private:
    void add(const Instance& instance, Span<EdgeId> users, std::vector<int>& uses) {
        const auto is_whole = [&](Vertex v) { return uses[v] == instance.degree(v); };
        for (const EdgeId e : users) {
            for (const Vertex v : {instance.edge(e).u, instance.edge(e).v}) {
                if (++uses[v] == instance.degree(v)) vertices_.push_back(v);
            }
        }
        for (const EdgeId e : users) {
            if (!is_whole(instance.edge(e).u) && !is_whole(instance.edge(e).v)) edges_.push_back(e);
        }
        for (const EdgeId e : users) uses[instance.edge(e).u] = uses[instance.edge(e).v] = 0;
    }

    std::vector<Vertex> vertices_;
    std::vector<EdgeId> edges_;
    std::vector<std::pair<int, int>> ends_{{0, 0}};
};

class Cliques {
public:
    Cliques(const Instance& instance, Resources& grown, Terminator& terminator)
        : instance_(instance),
          grown_(grown),
          terminator_(terminator),
          stars_(instance, terminator),
          end_(terminator.work() + base_work + work_per_edge * instance.edge_count() +
               std::min(most_work_for_uses, work_per_use * instance.use_count())),
          vertex_marks_(instance.vertex_count()),
          edge_marks_(instance.edge_count()),
          is_open_(instance.edge_count()),
          open_at_(instance.vertex_count()),
          last_link_(instance.edge_count(), none) {}

    void add(Span<EdgeId> users) {
        const Source source{Rule::conflicts, Scope::clique};
        if (out_of_work()) return grown_.add(source, 1, users);
        if (covered(users)) return;
        members_.assign(users.begin(), users.end());
        grow();
        for (const EdgeId e : members_) {
            links_.push_back({grown_.size(), std::exchange(last_link_[e], count(links_))});
        }
        grown_.add(source, 1, members_);
    }

private:
    struct Link {
        Resource clique;
        int earlier;
    };

    [[nodiscard]] bool out_of_work() const {
        return terminator_.work() > end_ || terminator_.stopped();
    }

    bool covered(Span<EdgeId> users) {
        for (int link = last_link_[users[0]]; link != none; link = links_[link].earlier) {
            const Span<EdgeId> clique = grown_.users(links_[link].clique);
            if (count(clique) == instance_.edge_count()) return true;
            const auto is_member = [&](EdgeId e) {
                terminator_.spend(4);
                return std::binary_search(clique.begin(), clique.end(), e);
            };
            if (std::all_of(users.begin(), users.end(), is_member)) return true;
        }
        return false;
    }

    template <class OnVertex, class OnEdge>
    void visit_excluded(EdgeId e, OnVertex on_vertex, OnEdge on_edge) {
        Work work = 0;
        for (const Resource r : instance_.resources(e)) {
            for (const Vertex v : stars_.vertices(r)) on_vertex(v);
            for (const EdgeId other : stars_.edges(r)) on_edge(other);
            work += 1 + (count(stars_.vertices(r)) + count(stars_.edges(r))) / 2;
        }
        terminator_.spend(work);
    }

    void open(EdgeId e) {
        if (is_open_[e] != 0) return;
        is_open_[e] = 1;
        candidates_.push_back(e);
        if (open_at_[instance_.edge(e).u]++ == 0) owners_.push_back(instance_.edge(e).u);
    }

    void close(EdgeId e) { open_at_[instance_.edge(e).u] -= std::exchange(is_open_[e], 0); }

    /// Closes the candidates that `member` does not exclude.
    void narrow(EdgeId member) {
        ++stamp_;
        visit_excluded(
            member, [&](Vertex v) { vertex_marks_[v] = stamp_; },
            [&](EdgeId e) { edge_marks_[e] = stamp_; });
        Work work = count(owners_) / 2;
        for (const Vertex v : owners_) {
            if (vertex_marks_[v] == stamp_) continue;
            for (const EdgeId e : instance_.incident(v)) {
                const Vertex w = instance_.edge(e).other(v);
                if (edge_marks_[e] != stamp_ && vertex_marks_[w] != stamp_) close(e);
            }
            work += instance_.degree(v);
        }
        const auto is_done = [&](Vertex v) { return open_at_[v] == 0; };
        owners_.erase(std::remove_if(owners_.begin(), owners_.end(), is_done), owners_.end());
        terminator_.spend(work);
    }

    void grow() {
        ++stamp_;
        const auto open_star = [&](Vertex v) {
            if (std::exchange(vertex_marks_[v], stamp_) == stamp_) return;
            for (const EdgeId e : instance_.incident(v)) open(e);
        };
        visit_excluded(members_.front(), open_star, [&](EdgeId e) { open(e); });
        terminator_.spend(3 * Work{count(candidates_)});
        for (const EdgeId e : members_) close(e);
        for (int i = 1; i < count(members_) && !owners_.empty() && !out_of_work(); ++i) {
            narrow(members_[i]);
        }
        const auto is_closed = [&](EdgeId e) { return is_open_[e] == 0; };
        candidates_.erase(std::remove_if(candidates_.begin(), candidates_.end(), is_closed),
                          candidates_.end());
        std::sort(candidates_.begin(), candidates_.end());
        for (const EdgeId e : candidates_) {
            const bool joins = !is_closed(e) && !out_of_work();
            close(e);
            if (joins) narrow(members_.emplace_back(e));
        }
        candidates_.clear();
        owners_.clear();
        std::sort(members_.begin(), members_.end());
    }

    const Instance& instance_;
    Resources& grown_;
    Terminator& terminator_;
    Stars stars_;
    Work end_;
    int stamp_ = 0;
    std::vector<int> vertex_marks_;
    std::vector<int> edge_marks_;
    std::vector<EdgeId> members_;
    /// An open candidate excludes all members. It counts at its first end, which is an owner.
    std::vector<EdgeId> candidates_;
    std::vector<unsigned char> is_open_;
    std::vector<int> open_at_;
    std::vector<Vertex> owners_;
    /// The cliques of each edge.
    std::vector<int> last_link_;
    std::vector<Link> links_;
};

}  // namespace

void add_cliques(const Instance& instance, const std::vector<Resource>& resources, Resources& grown,
                 Terminator& terminator) {
    Cliques cliques(instance, grown, terminator);
    for (const Resource r : resources) cliques.add(instance.users(r));
}

}  // namespace mec
