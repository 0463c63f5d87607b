# shellcheck shell=sh
# Sourced by the scripts in tools/ and .ci/, which set `root` to the checkout first. Everything
# here writes to standard error only.

: "${root:?set root to the checkout before sourcing install.sh}"

# Debian packages: what the product needs, what its tests add, and what CI adds to those.
run_packages="
  g++ make pkg-config libigraph-dev libglpk-dev
  r-base-core r-base-dev r-cran-bh r-cran-cli r-cran-igraph r-cran-rcpp r-cran-rlang
  r-cran-data.table r-cran-utf8 r-cran-withr r-cran-matrix r-cran-readxl r-cran-xml2
  r-cran-optparse r-cran-timechange
"
# shellcheck disable=SC2034 # Used by the scripts that source this file.
test_packages="$run_packages
  acl catch2 ccache cmake libboost-dev
  r-cran-bit64 r-cran-callr r-cran-testthat
  r-cran-ggplot2 r-cran-tidygraph r-cran-hms r-cran-units r-cran-rglpk
"
# shellcheck disable=SC2034
ci_packages="$test_packages
  clang-format clang-tidy devscripts git shellcheck
  r-cran-lintr r-cran-remotes r-cran-roxygen2 r-cran-knitr r-cran-rmarkdown pandoc qpdf
  libgmp-dev
  clang libc++-dev libc++abi-dev g++-mingw-w64-x86-64-posix wine wine64
"

# The R library that the package is installed into.
library=${MEC_LIBRARY:-$root/build/library}
cache=${XDG_CACHE_HOME:-$HOME/.cache}/maxedgecolor
jobs=${MEC_JOBS:-$(getconf _NPROCESSORS_ONLN 2>/dev/null || echo 1)}

fail() {
  printf '%s\n' "$@" >&2
  exit 1
}

# Usage: install_missing "$run_packages"
install_missing() {
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    command -v Rscript >/dev/null && return
    # shellcheck disable=SC2086 # One line for all the words.
    fail "R is not installed, and this script installs packages with apt-get only." \
      "Install your system's equivalents of these Debian packages, then run it again:" \
      "$(printf ' %s' $1)"
  fi
  missing=
  # shellcheck disable=SC2086 # Several words.
  states=$(dpkg-query -W -f ' ${Package}=${db:Status-Status}' $1 2>/dev/null || true)
  for package in $1; do
    case $states in
    *" $package=installed"* | *" $package=triggers-"*) ;;
    *) missing="$missing $package" ;;
    esac
  done
  [ -n "$missing" ] || return 0
  as_root=
  if [ "$(id -u)" -ne 0 ]; then
    command -v sudo >/dev/null ||
      fail "Some packages are missing. As root, run:" "  apt-get install$missing"
    as_root=sudo
  fi
  echo "Installing$missing" >&2
  $as_root apt-get update -qq >&2 || echo "Going on with the package lists as they are." >&2
  # shellcheck disable=SC2086
  $as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get -o DPkg::Lock::Timeout=300 install -qq -y --no-install-recommends $missing >&2 ||
    fail "apt-get could not install:$missing"
}

# For an R package that Debian 12 lacks. It comes from R's configured repository, into a library of
# its own that goes on R's path. Fails if the package still does not load.
provide_from_cran() {
  mkdir -p "$cache/library" || return
  export R_LIBS="${R_LIBS:+$R_LIBS:}$cache/library"
  MAKEFLAGS="-j$jobs" Rscript -e '
    package <- commandArgs(TRUE)[[1]]
    if (!requireNamespace(package, quietly = TRUE)) {
      message("Installing ", package)
      install.packages(package, lib = commandArgs(TRUE)[[2]], quiet = TRUE)
    }
    quit(status = !requireNamespace(package, quietly = TRUE))
  ' "$1" "$cache/library" </dev/null >&2
}

# Only writing a workbook needs it, so a failure stops nothing.
provide_writexl() {
  provide_from_cran writexl || echo "Going on without writexl." >&2
}

# Makes R compile in parallel, without debugging symbols, and through ccache if it is there.
use_fast_compiler() {
  mkdir -p "$root/build"
  launcher=$(command -v ccache || true)
  compiler=$(R_MAKEVARS_USER=/dev/null R CMD config CXX17)
  if [ -z "${R_MAKEVARS_USER:-}" ] && [ ! -f "$HOME/.R/Makevars" ]; then
    printf 'CXX17 = %s %s\nCXX17FLAGS = -O2\n' "$launcher" "$compiler" >"$root/build/Makevars"
    export R_MAKEVARS_USER="$root/build/Makevars"
  fi
  export MAKEFLAGS="-j$jobs" CCACHE_BASEDIR="$root" CCACHE_NOHASHDIR=1
}

package_is_current() {
  stamp=$library/maxedgecolor/.sources
  sources=$(cd "$root" && find DESCRIPTION NAMESPACE configure R inst man src -type f \
    ! -path 'src/units/*' ! -name '*.so' ! -name Makevars -exec cksum {} + | sort | cksum)
  sources="$sources $(R --version | head -n 1)"
  [ -f "$stamp" ] && [ "$(cat "$stamp")" = "$sources" ]
}

# Installs the checkout into $library unless it is there already, and puts that on R's path.
install_package() {
  mkdir -p "$library" "$root/build"
  export R_LIBS="$library${R_LIBS:+:$R_LIBS}"
  package_is_current && return
  echo "Building maxedgecolor into $library" >&2
  log=$root/build/install.log
  if ! (use_fast_compiler && R CMD INSTALL --library="$library" "$root") >"$log" 2>&1; then
    grep -v -e " -c " -e " -shared " "$log" | tail -n 40 >&2
    fail "The package did not install. The whole log is $log"
  fi
  echo "$sources" >"$stamp"
}

# Builds all that CMake knows, or the `targets` if that is set.
# Usage: build_core FOLDER [CMAKE_OPTION...]
build_core() {
  folder=$1
  shift
  export CCACHE_BASEDIR="$root" CCACHE_NOHASHDIR=1
  echo "Building the C++ core in $folder" >&2
  cmake -S "$root" -B "$folder" --log-level=WARNING -DCMAKE_RULE_MESSAGES=OFF \
    -DCMAKE_TARGET_MESSAGES=OFF -DCMAKE_CXX_COMPILER_LAUNCHER="$(command -v ccache || true)" "$@" >&2
  # shellcheck disable=SC2086 # Several words.
  cmake --build "$folder" --parallel "$jobs" --target ${targets:-all} >&2
}
