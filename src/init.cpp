// Registers the entry points of src/r/ with R. Each becomes an object of the package's namespace.
#include "r/bindings.h"

extern "C" attribute_visible void R_init_maxedgecolor(DllInfo* library) {
    std::vector<R_CallMethodDef>& entries = mec::r::entry_points();
    entries.push_back({nullptr, nullptr, 0});
    R_registerRoutines(library, nullptr, entries.data(), nullptr, nullptr);
    R_useDynamicSymbols(library, FALSE);
}
