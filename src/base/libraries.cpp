#include "base/libraries.h"

#include "base/assert.h"

namespace mec {
namespace {

thread_local int tasks_without_libraries = 0;

}  // namespace

void run_without_libraries(const std::function<void()>& task) {
    struct Counted {
        Counted() { ++tasks_without_libraries; }
        ~Counted() { --tasks_without_libraries; }
    } const counted;
    task();
}

bool may_call_libraries() {
    return tasks_without_libraries == 0;
}

void require_libraries() {
    if (!may_call_libraries()) assertion_failed("may_call_libraries()", __FILE__, __LINE__);
}

}  // namespace mec
