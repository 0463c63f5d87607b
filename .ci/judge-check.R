# Fails unless the log of R CMD check is clean.
#
# Usage: Rscript .ci/judge-check.R 00check.log

log <- commandArgs(trailingOnly = TRUE)
stopifnot(any(startsWith(readLines(log), "Status:")))
findings <- tools::check_packages_in_dir_details(logs = log)

# Every package gets this one: it only names the maintainer.
findings <- findings[!findings$Status %in% c("OK", "Note_to_CRAN_maintainers"), ]
if (nrow(findings) > 0) {
  print(findings)
  quit(status = 1)
}
