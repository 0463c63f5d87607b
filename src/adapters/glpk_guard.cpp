#include "adapters/glpk_guard.h"

#include <glpk.h>
#include <mec/error.h>

#include <array>
#include <csetjmp>
#include <cstddef>
#include <string>

#include "base/libraries.h"

namespace mec {
namespace {

/// GLPK keeps an environment for each thread. This mirrors it.
struct Environment {
    /// Counts the failures, each of which ended an environment.
    std::uint64_t generation = 0;
    int live_problems = 0;
    /// Nobody had started GLPK before the live problems, so nobody has a hook in it.
    bool ours = false;
    std::jmp_buf escape{};
    /// The first line that GLPK printed about a failure.
    std::array<char, 200> complaint{};
};

thread_local Environment environment;

int swallow_output(void* /*info*/, const char* text) {
    auto& complaint = environment.complaint;
    if (glp_at_error() != 0 && complaint.front() == '\0') {
        std::size_t i = 0;
        for (; i + 1 < complaint.size() && text[i] != '\0' && text[i] != '\n'; ++i) {
            complaint[i] = text[i];
        }
        complaint[i] = '\0';
    }
    return 1;
}

void escape(void* /*info*/) {
    std::longjmp(environment.escape, 1);
}

/// False if GLPK failed. No object here has a destructor for the jump to skip.
bool survives(void (*action)(glp_prob*, void*), glp_prob* problem, void* data) {
    environment.complaint.front() = '\0';
    if (setjmp(environment.escape) != 0) return false;
    if (environment.ours) glp_term_hook(swallow_output, nullptr);
    glp_error_hook(escape, nullptr);
    action(problem, data);
    glp_error_hook(nullptr, nullptr);
    if (environment.ours) glp_term_hook(nullptr, nullptr);
    return true;
}

void end_environment() {
    glp_free_env();
    ++environment.generation;
    environment.live_problems = 0;
    environment.ours = false;
}

[[noreturn]] void fail(const std::string& reason) {
    throw Error(ErrorKind::library_failure, "GLPK failed: " + reason + ".");
}

}  // namespace

GlpkProblem::GlpkProblem() : generation_(environment.generation) {
    require_libraries();
    // Any other call would start GLPK by itself, and abort if it could not.
    const int status = glp_init_env();
    if (status > 1) fail("it could not start");
    if (status == 0) environment.ours = true;
    call([this](glp_prob* /*none*/) { problem_ = glp_create_prob(); });
    ++environment.live_problems;
}

GlpkProblem::~GlpkProblem() {
    if (generation_ != environment.generation) return;
    const auto destroy = [](glp_prob* problem, void* /*data*/) { glp_delete_prob(problem); };
    if (!survives(destroy, problem_, nullptr)) {
        end_environment();
        return;
    }
    if (--environment.live_problems > 0) return;
    int blocks = 0;
    glp_mem_usage(&blocks, nullptr, nullptr, nullptr);
    if (environment.ours && blocks == 0) end_environment();
    environment.ours = false;
}

void GlpkProblem::run(void (*action)(glp_prob*, void*), void* data) const {
    require_libraries();
    if (generation_ != environment.generation) fail("an earlier failure ended this problem");
    const int terminal = glp_term_out(GLP_OFF);
    if (survives(action, problem_, data)) {
        glp_term_out(terminal);
        return;
    }
    end_environment();
    if (terminal == GLP_OFF && glp_init_env() == 0) glp_term_out(GLP_OFF);
    fail(environment.complaint.front() == '\0' ? "it has printed why"
                                               : environment.complaint.data());
}

}  // namespace mec
