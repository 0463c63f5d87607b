// Calls into GLPK that neither print nor abort.
//
// GLPK reports a fault by printing, calling a hook and aborting. The only way out is a longjmp
// from that hook, after which its whole environment must be freed, with every problem in it. So
// each problem remembers the environment that it was made in, and is never touched after it.
//
// Other packages share the library, and GLPK cannot tell which hooks they have set. Rglpk sets its
// terminal hook once, at load. So where someone else has started GLPK, that hook is left alone, and
// a fault is printed through it. The error hook is in place during a call only; like igraph and
// Rglpk, which set theirs for each call, this code expects none.
#ifndef MEC_ADAPTERS_GLPK_GUARD_H
#define MEC_ADAPTERS_GLPK_GUARD_H

#include <cstdint>

struct glp_prob;

namespace mec {

/// Owns a GLPK problem. It stays on the thread that made it.
class GlpkProblem {
public:
    GlpkProblem();
    ~GlpkProblem();
    GlpkProblem(const GlpkProblem&) = delete;
    GlpkProblem& operator=(const GlpkProblem&) = delete;

    /// Runs `action(problem)`, which a longjmp may leave: it must neither throw nor own anything
    /// with a destructor. Throws `library_failure` if GLPK fails now, or has failed since this
    /// problem was made.
    template <class Action>
    void call(Action action) const {
        run([](glp_prob* problem, void* data) { (*static_cast<Action*>(data))(problem); }, &action);
    }

private:
    void run(void (*action)(glp_prob*, void*), void* data) const;

    glp_prob* problem_ = nullptr;
    std::uint64_t generation_;
};

}  // namespace mec

#endif
