# shellcheck shell=sh
# Sourced by each step: enters the checkout, and makes a scratch folder outside it.
set -eu
root=$(cd "$(dirname "$0")/../.." && pwd)
cd "$root"
. "$root/tools/install.sh"
install_missing "$ci_packages"

export LC_ALL=C.UTF-8
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# The public instances, if they lie beside the checkout.
MEC_INSTANCES=${MEC_INSTANCES:-$root/../shared/instances}
if [ -d "$MEC_INSTANCES" ]; then
  MEC_INSTANCES=$(cd "$MEC_INSTANCES" && pwd)
  export MEC_INSTANCES
else
  unset MEC_INSTANCES
fi

# The project's files that match the patterns, committed or not.
project_files() {
  git ls-files --cached --others --exclude-standard -- "$@" |
    while read -r file; do [ ! -f "$file" ] || echo "$file"; done
}

# Copies the project's files, and nothing built from them, into the new folder $1.
copy_project() {
  mkdir "$1"
  project_files . | tar -cf - -T - | tar -xf - -C "$1"
}

# Builds the package's tarball from the project's files, and sets `tarball` to its path. Building
# the vignettes compiles the package, in a new folder each time that ccache is told to overlook.
build_tarball() {
  use_fast_compiler
  export TMPDIR="$scratch" CCACHE_BASEDIR="$scratch"
  copy_project "$scratch/source"
  (cd "$scratch" && R CMD build source)
  # shellcheck disable=SC2034
  tarball=$(ls "$scratch"/maxedgecolor_*.tar.gz)
}

# Keeps R CMD check from asking the network for CRAN's lists, URLs or the time of day. An empty
# local repository stands in for CRAN in the search for dependency cycles.
check_offline() {
  mkdir -p "$scratch/repository/src/contrib"
  : >"$scratch/repository/src/contrib/PACKAGES"
  echo "options(repos = c(CRAN = 'file://$scratch/repository'))" >"$scratch/profile.R"
  export R_PROFILE_USER="$scratch/profile.R" _R_CHECK_CRAN_INCOMING_REMOTE_=false \
    _R_CHECK_SYSTEM_CLOCK_=false
}

# Builds the core alone in build/strict, where a warning is an error.
build_strict_core() {
  build_core build/strict -DMEC_STRICT=ON -DMEC_BUILD_TESTS=OFF -DMEC_ASSERTIONS=ON \
    -DCMAKE_CXX_FLAGS_RELEASE=-O2
}

# Writes a file that includes all the bindings, and prints its path.
bindings_unit() {
  project_files 'src/r/*.cpp' src/init.cpp | sed 's|^src/\(.*\)|#include "\1"|' >"$scratch/bindings.cpp"
  echo "$scratch/bindings.cpp"
}

# Usage: run_ctest FOLDER
run_ctest() {
  ctest --test-dir "$1" --parallel "$jobs" --output-on-failure --no-tests=error
}

# Compiler flags for any C++ file of the project, as R compiles it. One that passes igraph's types to
# the core also needs -UMEC_WITHOUT_IGRAPH. Other people's headers raise no warnings.
cpp_flags() {
  echo -std=c++17 -Iinst/include -Isrc -Itests/cpp -DMEC_WITHOUT_IGRAPH
  grep -o -e '-DRCPP_[A-Z_]*' src/Makevars.in
  {
    pkg-config --cflags igraph
    R CMD config --cppflags
    Rscript -e 'cat(paste0("-I", system.file("include", package = "Rcpp")))'
  } | sed 's/-I/-isystem /g'
}
