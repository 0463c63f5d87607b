# This version beside another on the families of hard_families.R and ruled_families.R: the default
# calls of both, and this one with a quarter of the other's time. Gaps are in percent.
#
# Usage: MEC_INSTANCES=FOLDER Rscript bench/against.R LIBRARY [PATTERN]
#
# LIBRARY is the R library that holds the other version. PATTERN is a regular expression for the
# families' names; the default is all. Each has one seed and one thread. It takes six minutes.

# A row for each family, from a new process with the packages of `libraries`. Each version draws its
# own graphs, and so its own `max_colors` where that is the fewest it finds.
run_all <- function(libraries, pattern, limits = NULL) {
  callr::r(function(pattern, limits) {
    source("bench/common.R")
    source("bench/ruled_families.R")
    options(maxedgecolor.threads = 1)
    rows <- named_like(c(hard_families, ruled_families), pattern)
    do.call(rbind, lapply(seq_along(rows), function(i) {
      run <- run_family(rows[[i]], generated(rows[[i]], 1), limits[i])
      data.frame(name = rows[[i]]$name, gap = 100 * run$gap, cpu = run$cpu)
    }))
  }, list(pattern, limits), libpath = libraries)
}

summarize <- function(case, ours, theirs) {
  ratios <- (ours$gap / theirs$gap)[theirs$gap > 0]
  cat(sprintf(
    "%s, on the other's %d gaps: median %.2f times, %d halved, %d closed, %d over 1.5 times.",
    case, length(ratios), stats::median(ratios), sum(ratios <= 0.5), sum(ratios == 0),
    sum(ratios > 1.5)
  ), sprintf("%.0f CPU s (%.0f).\n", sum(ours$cpu), sum(theirs$cpu)))
}

given <- commandArgs(trailingOnly = TRUE)
if (!length(given) %in% 1:2) stop("Usage: Rscript bench/against.R LIBRARY [PATTERN]", call. = FALSE)
pattern <- c(given, "")[[2]]
theirs <- run_all(c(given[[1]], .libPaths()), pattern)
ours <- run_all(.libPaths(), pattern)
quarter <- run_all(.libPaths(), pattern, theirs$cpu / 4)
cat("| family | their gap | CPU s | ours | CPU s | in a quarter |\n|---|--:|--:|--:|--:|--:|\n")
cat(sprintf(
  "| %s | %.3f | %.1f | %.3f | %.1f | %.3f |\n",
  theirs$name, theirs$gap, theirs$cpu, ours$gap, ours$cpu, quarter$gap
), sep = "")
summarize("The default call", ours, theirs)
cat("It leaves a gap on", sum(ours$gap > 0 & theirs$gap == 0), "that the other proves.\n")
summarize("A quarter of the time", quarter, theirs)
