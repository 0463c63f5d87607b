# Brings a library up to CRAN's current versions of what the package imports and links to. With no
# way to CRAN, those that are there already will do.
#
# Usage: Rscript .ci/cran-current.R LIBRARY

cran_library <- commandArgs(trailingOnly = TRUE)
.libPaths(c(cran_library, .libPaths()))

fields <- read.dcf("DESCRIPTION", c("Imports", "LinkingTo"))
named <- sub("[ (].*", "", trimws(unlist(strsplit(fields, ","))))
# install.packages() does not update what a package only links to, as igraph does to cpp11.
wanted <- setdiff(c(named, "cpp11"), rownames(installed.packages(priority = "high")))

versions_here <- function() {
  found <- installed.packages(cran_library, noCache = TRUE)
  versions <- found[match(wanted, rownames(found)), "Version"]
  package_version(replace(versions, is.na(versions), "0.0"))
}

available <- available.packages()
offered <- available[match(wanted, rownames(available)), "Version"]
current <- package_version(replace(offered, is.na(offered), "0.0.1"))
behind <- wanted[versions_here() < current]
if (length(behind) > 0) {
  unlink(Sys.glob(file.path(cran_library, "00LOCK*")), recursive = TRUE)
  install.packages(behind, lib = cran_library, available = available, quiet = TRUE)
}
cat(paste(wanted, versions_here()), sep = ", ", fill = TRUE)
stopifnot("Some of CRAN's packages did not install" = versions_here() >= current)
