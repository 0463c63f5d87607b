#include "model/large_vectors.h"

#include <memory>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace mec {

void prefer_huge_pages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
    constexpr std::size_t huge_page = std::size_t{1} << 21;
    if (std::align(huge_page, huge_page, block, bytes) != nullptr) {
        madvise(block, bytes - bytes % huge_page, MADV_HUGEPAGE);  // A refusal costs only time.
    }
#endif
}

}  // namespace mec
