# preemptive_schedule() against the published schedulers and the schedule without splitting.
#
#   MEC_INSTANCES=... Rscript bench/preemptive.R [table] [grid] [switches] [free] [haste] [scale]
#
# The whole takes hours, most of them Eclipse's. These variables choose a sample, each as a list
# with commas: MEC_SEEDS, MEC_PORTS, MEC_SETUPS (in % of the largest load) and MEC_MATRICES.
# MEC_THREADS sets the threads.

source("bench/common.R")
source("bench/sample.R")
source("bench/preemptive-workloads.R")
source("bench/baselines/switch-schedulers.R")
options(width = 150)

seeds <- chosen("MEC_SEEDS", 1:5)
setups <- chosen("MEC_SETUPS", c(0.01, 0.1, 1, 4))
matrices <- chosen("MEC_MATRICES", c(names(workloads), "abilene", "geant", "cost266", "brain"))

# A public matrix has its own size.
all_cases <- function() {
  cases <- expand.grid(
    ports = chosen("MEC_PORTS", c(32, 64, 128)), matrix = matrices, stringsAsFactors = FALSE
  )
  cases$ports[!cases$matrix %in% names(workloads)] <- NA
  unique(cases[2:1])
}

# A row for each case, setup and seed, with what `run(demand, setup)` returns.
run_cases <- function(cases, setups, run) {
  runs <- merge(cases, expand.grid(seed = seeds, setup = setups))
  results <- Map(function(name, ports, setup, seed) {
    set.seed(seed)
    demand <- if (is.na(ports)) public_matrix(name) else workloads[[name]](ports)
    suppressMessages(run(demand, setup / 100 * largest_load(demand)))
  }, runs$matrix, runs$ports, runs$setup, runs$seed)
  data.frame(runs, do.call(rbind, unname(results)))
}

# Costs are over the simple bound.
compete <- function(demand, setup) {
  seed <- sample.int(1e6, 1)
  set.seed(seed)
  ours <- measure(preemptive_schedule(demand, setup = setup))
  set.seed(seed)
  costs <- c(
    unsplit = max_edge_coloring(demand, setup = setup)$cost,
    eclipse = end_of(eclipse(demand, setup), setup),
    spectra = end_of(spectra(demand), setup), ours = ours$value$cost
  )
  c(
    costs / simple_bound(demand, setup),
    lost = costs[["ours"]] > min(costs) * (1 + 1e-9), gap = 100 * ours$value$gap,
    seconds = ours$seconds, cpu = ours$cpu
  )
}

show_means <- function(runs, title) {
  case <- paste(runs$matrix, ifelse(is.na(runs$ports), "", runs$ports))
  figures <- runs[setdiff(names(runs), c("matrix", "ports", "setup", "seed"))]
  groups <- list(case = factor(case, unique(case)), setup = runs$setup)
  means <- stats::aggregate(figures, groups, mean)
  cat("\n", title, "; means of ", length(seeds), " seeds\n", sep = "")
  print(format(means, digits = 5), row.names = FALSE)
}

show_contest <- function(runs) {
  show_means(runs, "Cost over the simple bound, and the certified gap in %")
  cat("Longer than the best other on", sum(runs$lost), "of", nrow(runs), "\n")
  if (any(runs$lost > 0)) print(runs[runs$lost > 0, ], digits = 6)
  cat("Slowest:", max(runs$seconds), "s, and", max(runs$cpu), "s of CPU\nMedian gap by setup:\n")
  print(tapply(runs$gap, runs$setup, stats::median), digits = 2)
}

# Each entry changes by up to 5 %, or one in twenty is drawn anew.
changes <- list(
  scaled = function(demand, other) demand * stats::runif(length(demand), 0.95, 1.05),
  redrawn = function(demand, other) {
    cells <- sample.int(length(demand), length(demand) / 20)
    replace(demand, cells, other[cells])
  }
)

# Costs after 10 ms over the bound that 0.1 s prove: afresh, and from the default call's schedule
# after each change. A release that refuses such a start has NA. `ms` is the longest call.
in_haste <- function(draw, share) {
  demand <- draw()
  setup <- share / 100 * largest_load(demand)
  last <- preemptive_schedule(demand, setup = setup)
  hurry <- function(demand, start = NULL) {
    bound <- preemptive_schedule(demand, setup = setup, time_limit = 0.1)$lower_bound
    run <- measure(tryCatch(
      preemptive_schedule(demand, setup = setup, start = start, time_limit = 0.01)$cost,
      maxedgecolor_error_invalid_coloring = function(error) NA
    ))
    c(run$value / bound, 1000 * run$cpu)
  }
  changed <- lapply(changes, function(change) change(demand, draw()))
  runs <- cbind(afresh = hurry(demand), vapply(changed, hurry, c(0, 0), start = last))
  c(default = 1 + last$gap, runs[1, ], ms = max(runs[2, ]))
}

run_parts(
  table = function() {
    cases <- data.frame(
      matrix = c(names(workloads), "abilene", "cost266"), ports = c(64, 64, 32, 32, 32, NA, NA)
    )
    show_contest(run_cases(cases[cases$matrix %in% matrices, ], c(0.1, 1), compete))
  },
  grid = function() show_contest(run_cases(all_cases(), setups, compete)),
  switches = function() {
    runs <- run_cases(all_cases(), setups, function(demand, setup) {
      lengths <- spectra(demand)
      vapply(c(on_2 = 2, on_4 = 4, on_8 = 8), function(switches) {
        ours <- preemptive_schedule(demand, setup = setup, switches = switches)
        ours$cost / end_of(lengths, setup, switches)
      }, 0)
    })
    show_means(runs, "Cost over SPECTRA's, on 2, 4 and 8 switches")
    ratios <- as.matrix(runs[c("on_2", "on_4", "on_8")])
    cat("Longer on", sum(ratios > 1 + 1e-9), "of", length(ratios), "\n")
  },
  free = function() {
    runs <- run_cases(all_cases(), 0, function(demand, setup) {
      ours <- preemptive_schedule(demand)
      c(optimal = ours$optimal, degree = largest_load(demand > 0), ours = nrow(ours$rounds))
    })
    show_means(runs, "Rounds without a setup")
  },
  haste = function() {
    cases <- expand.grid(
      matrix = intersect(matrices, names(workloads)), ports = 150,
      setup = chosen("MEC_SETUPS", c(0, 0.01, 0.1, 1)), seed = seeds, stringsAsFactors = FALSE
    )
    results <- Map(function(name, ports, setup, seed) {
      set.seed(seed)
      suppressMessages(in_haste(function() workloads[[name]](ports), setup))
    }, cases$matrix, cases$ports, cases$setup, cases$seed)
    runs <- data.frame(cases, do.call(rbind, unname(results)))
    show_means(runs, "Cost over the bound after 10 ms")
  },
  scale = function() {
    sparse <- t(replicate(1000, replace(numeric(1000), sample.int(1000, 32), stats::rexp(32))))
    large <- list(`1000 ports, 32 a row` = sparse, `512 ports, full` = workloads$`Log-normal`(512))
    for (name in names(large)) {
      for (setup in setups) {
        demand <- large[[name]]
        set.seed(1)
        run <- measure(preemptive_schedule(demand, setup = setup / 100 * largest_load(demand)))
        cat(sprintf(
          "%s, setup %g %%: %.1f s, %.1f s of CPU, %.0f MB, gap %.2f %%, unsplit %+.1f %%\n",
          name, setup, run$seconds, run$cpu, run$megabytes, 100 * run$value$gap,
          100 * (run$value$unsplit_cost / run$value$cost - 1)
        ))
      }
    }
  }
)
