#ifndef MEC_BASE_TYPES_H
#define MEC_BASE_TYPES_H

#include <mec/views.h>

#include <cstddef>
#include <vector>

namespace mec {

/// An edge's rank in its instance: 0 is the heaviest.
using EdgeId = int;
using Color = int;

/// No vertex, no edge or no color.
inline constexpr int none = -1;

/// A color >= 0 for each edge. Methods may leave classes empty and in any order.
using Coloring = std::vector<Color>;

/// A view of consecutive values that something else owns.
template <class T>
class Span {
public:
    Span(const T* first, const T* last) : first_(first), last_(last) {}
    Span(const std::vector<T>& values) : Span(values.data(), values.data() + values.size()) {}

    [[nodiscard]] const T* begin() const { return first_; }
    [[nodiscard]] const T* end() const { return last_; }
    [[nodiscard]] std::size_t size() const { return static_cast<std::size_t>(last_ - first_); }
    const T& operator[](std::ptrdiff_t i) const { return first_[i]; }

private:
    const T* first_;
    const T* last_;
};

/// A container's size as an `int`, which `size_limit` makes safe.
template <class Container>
int count(const Container& container) {
    return static_cast<int>(container.size());
}

}  // namespace mec

#endif
