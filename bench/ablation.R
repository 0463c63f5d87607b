# What each technique of the search earns: every family is solved with each one turned off in turn,
# in the same time.
#
# Usage: MEC_INSTANCES=FOLDER MEC_THREADS=1 Rscript bench/ablation.R [PATTERN [SECONDS [FILE]]]
#
# PATTERN is a regular expression for the names of hard_families.R, ruled_families.R and the sets
# below; the default is all. Each call gets SECONDS, by default 0.5. FILE receives each run as a row
# of CSV, and a later call goes on from those. See sample.R for MEC_SEEDS, which is 3 unless set.
# The whole table takes half an hour.
#
# A technique's effect on a family is how much cost / lower_bound rises without it, in percent and
# as the mean of the seeds. It is 0 where the technique does not run. A technique is condemned if it
# earns less than `least` in every way.

source("bench/common.R")
source("bench/sample.R")
source("bench/ruled_families.R")

least <- c(mean = 0.02, worst = 2, proofs = 0.01, slowdown = 5)

# Many small graphs, for which the proofs and their time are what counts.
set_of <- function(name, graphs) {
  family(name, graphs(), solve = function(graphs, time_limit) {
    lapply(graphs, solve_under_rules, time_limit = time_limit / 4)
  })
}

small_sets <- c(
  set_of("TDMA", tdma_graphs),
  set_of("TDMA, `max_size`", function() lapply(tdma_graphs()[36:45], under_half_the_senders)),
  set_of("Multigraphs of 35 edges", function() lapply(rep(3:12, 10), random_multigraph, 35)),
  set_of("Lists on 30 edges", function() {
    replicate(100, rule_kinds$`allowed overlapping`(random_multigraph(12, 30)), simplify = FALSE)
  }),
  set_of("`available` on 40 edges", function() {
    replicate(10, rule_kinds$available(random_multigraph(12, 40)), simplify = FALSE)
  })
)

# One run, in which the techniques that `ran` did some work. NULL if the time does not suffice for
# a first coloring, in which no technique has a part.
run_without <- function(technique, row, input, seed, seconds) {
  old <- options(maxedgecolor.without_techniques = if (nzchar(technique)) technique)
  on.exit(options(old))
  set.seed(seed)
  results <- tryCatch(row$solve(input, seconds), maxedgecolor_error_undecided = function(e) NULL)
  if (is.null(results)) {
    return(NULL)
  }
  if (inherits(results, "edge_coloring")) results <- list(results)
  field <- function(name) vapply(results, function(result) as.double(result[[name]]), 0)
  ran <- do.call(rbind, lapply(results, attr, "techniques"))
  data.frame(
    family = row$name, seed, without = technique, ratio = mean(log1p(field("gap"))),
    proved = mean(field("optimal")), seconds = sum(field("seconds")),
    ran = paste(unique(unlist(ran[, "technique"])), collapse = " ")
  )
}

# Each run without a technique, as its difference from the whole search on the same input.
effects_on <- function(row, input, seed, seconds) {
  whole <- run_without("", row, input, seed, seconds)
  do.call(rbind, lapply(unlist(strsplit(as.character(whole$ran), " ")), function(technique) {
    run <- run_without(technique, row, input, seed, seconds)
    if (is.null(run)) {
      return(NULL)
    }
    data.frame(
      run[c("family", "seed", "without")],
      gap = 100 * expm1(whole$ratio), effect = 100 * expm1(run$ratio - whole$ratio),
      proofs = whole$proved - run$proved,
      slowdown = if (whole$proved == 1) (run$seconds + 0.02) / (whole$seconds + 0.02) else 1
    )
  }))
}

print_verdicts <- function(runs, family_count) {
  cat("| technique | families | mean effect | worst | in | proofs lost | slowest proof | |\n")
  cat("|---|--:|--:|--:|---|--:|--:|---|\n")
  for (own in split(runs, runs$without)) {
    means <- rowsum(own[c("effect", "proofs")], own$family) / max(runs$seed)
    earned <- c(
      mean = sum(means$effect) / family_count, worst = max(means$effect),
      proofs = sum(means$proofs) / family_count,
      slowdown = max(tapply(own$slowdown, own$family, stats::median))
    )
    print_row(c(
      paste0("`", own$without[[1]], "`"), nrow(means), sprintf("%.3f %%", earned[["mean"]]),
      sprintf("%.2f %%", earned[["worst"]]), rownames(means)[[which.max(means$effect)]],
      sprintf("%.1f %%", 100 * earned[["proofs"]]), sprintf("%.1f times", earned[["slowdown"]]),
      if (all(earned < least)) "CONDEMNED" else ""
    ))
  }
}

arguments <- c(pattern = "", seconds = "0.5", file = "")
given <- commandArgs(trailingOnly = TRUE)
arguments[seq_along(given)] <- given
rows <- named_like(c(small_sets, hard_families, ruled_families), arguments[["pattern"]])
file <- arguments[["file"]]
runs <- if (file.exists(file)) utils::read.csv(file)
for (seed in seq_len(chosen("MEC_SEEDS", 3))) {
  for (row in rows) {
    if (any(runs$family == row$name & runs$seed == seed)) next
    set.seed(seed)
    input <- row$generate()
    runs <- rbind(runs, effects_on(row, input, seed, as.numeric(arguments[["seconds"]])))
    if (nzchar(file)) utils::write.csv(runs, file, row.names = FALSE)
  }
}
print_verdicts(runs, length(rows))
