# Brings a library up to CRAN's current igraph, with the dependencies that it needs newer than the
# system has. With no way to CRAN, an igraph that is there already will do.
#
# Usage: Rscript .ci/cran-igraph.R LIBRARY

cran_library <- commandArgs(trailingOnly = TRUE)
.libPaths(c(cran_library, .libPaths()))

version_here <- function() {
  description <- file.path(cran_library, "igraph", "DESCRIPTION")
  package_version(if (file.exists(description)) read.dcf(description, "Version")[[1]] else "0.0")
}

available <- available.packages()
if ("igraph" %in% rownames(available)) {
  current <- available["igraph", "Version"]
  if (version_here() < current) {
    unlink(Sys.glob(file.path(cran_library, "00LOCK*")), recursive = TRUE)
    # install.packages() does not update what a package only links to.
    install.packages(c("cpp11", "igraph"), lib = cran_library, available = available, quiet = TRUE)
  }
  stopifnot("CRAN's igraph did not install" = version_here() >= current)
}
stopifnot("CRAN offers no igraph, and none is installed" = version_here() > "0.0")
