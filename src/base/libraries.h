// igraph and GLPK need not be built thread-safe, so only the caller's own thread may call them.
#ifndef MEC_BASE_LIBRARIES_H
#define MEC_BASE_LIBRARIES_H

#include <functional>

namespace mec {

/// Runs a task that could run on any thread. It may not call the libraries even if it happens to be
/// on the caller's, so that neither its result nor a fault depends on the number of threads.
void run_without_libraries(const std::function<void()>& task);

/// False within such a task.
bool may_call_libraries();

/// The adapters call this first, in every build. Throws `internal` within such a task.
void require_libraries();

}  // namespace mec

#endif
