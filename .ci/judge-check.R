# Fails unless the log of R CMD check is clean.
#
# Usage: Rscript .ci/judge-check.R 00check.log

log <- commandArgs(trailingOnly = TRUE)
stopifnot(any(startsWith(readLines(log), "Status:")))
findings <- tools::check_packages_in_dir_details(logs = log)

# No package can avoid two notes. One only names the maintainer. The other is about Debian's BH,
# which has no headers of its own and relies on the system's Boost.
unavoidable <- findings$Status == "Note_to_CRAN_maintainers" |
  grepl("^'LinkingTo' for .BH. is unused as it has no 'include' directory$", findings$Output)
findings <- findings[findings$Status != "OK" & !unavoidable, ]
if (nrow(findings) > 0) {
  print(findings)
  quit(status = 1)
}
