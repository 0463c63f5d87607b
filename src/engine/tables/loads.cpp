#include "engine/tables/loads.h"

namespace mec {

Loads::Loads(const Instance& instance, int colors, Terminator& terminator)
    : resources_(&instance.constraints().resources), rings_(instance, colors, terminator) {
    resize_in_steps(links_, resources_->use_count(), terminator);
}

void Loads::add(EdgeId e, Color c, UsedColors& full) {
    int use = resources_->first_use(e);
    for (const Resource r : resources_->of(e)) {
        Ring& ring = rings_.insert(r, c);
        if (ring.size == 0) {
            ring.first = use;
            links_[use] = {e, use, use};
        } else {
            const int last = links_[ring.first].previous;
            links_[use] = {e, last, ring.first};
            links_[last].next = use;
            links_[ring.first].previous = use;
        }
        if (++ring.size == resources_->capacity(r)) full.insert(r, c);
        ++use;
    }
}

void Loads::remove(EdgeId e, Color c, UsedColors& full) {
    int use = resources_->first_use(e);
    for (const Resource r : resources_->of(e)) {
        Ring& ring = rings_.at(r, c);
        if (ring.size-- == resources_->capacity(r)) full.erase(r, c);
        if (ring.size == 0) {
            rings_.erase(r, c);
        } else {
            const Link link = links_[use];
            links_[link.previous].next = link.next;
            links_[link.next].previous = link.previous;
            if (ring.first == use) ring.first = link.next;
        }
        ++use;
    }
}

}  // namespace mec
