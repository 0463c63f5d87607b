# Scheduling under the order rules, each case against its target, and beside CP-SAT if MEC_PYTHON
# names a Python that has it.
#
# Usage: MEC_INSTANCES=FOLDER Rscript bench/order.R [PART ...]
# The parts are known, league, circuits, large and windows; the default is all of them.

source("bench/common.R")
source("bench/sample.R")
source("bench/circuits.R")
source("bench/baselines/cpsat.R")

report <- function(case, solver, run, met = NULL) {
  cat(sprintf(
    "%-32s %-6s cost %12.1f, bound %12.1f, gap %5.1f %%, %6.2f s CPU  %s\n", case, solver,
    run$cost, run$lower_bound, 100 * run$gap, run$cpu, if (is.null(met)) "" else verdict(met)
  ))
}

solve_by_auto <- function(graph, rules, time_limit = NULL) {
  run <- measure(max_edge_coloring(graph, rules = rules, time_limit = time_limit))
  c(run$value[c("cost", "lower_bound", "gap", "optimal")], run[c("cpu", "seconds")])
}

# `met` judges our run, and also gets CP-SAT's, or NULL.
compare <- function(case, graph, rules, seconds, met) {
  ours <- solve_by_auto(graph, rules, seconds)
  rival <- if (has_cpsat()) solve_by_cpsat(graph, rules = rules)
  report(case, "auto", ours, met(ours, rival))
  if (has_cpsat()) report(case, "CP-SAT", rival)
}

# Teams and games in a random order, so that nothing can be gained from the input's.
league <- function(teams, passes = 1) {
  games <- t(utils::combn(sample.int(teams), 2))
  games <- games[sample(rep(seq_len(nrow(games)), passes)), ]
  data.frame(from = paste0("t", games[, 1]), to = paste0("t", games[, 2]), weight = 1)
}

circuit_rules <- function(crosstalk) {
  chip <- if (crosstalk) read_instance("real/qpu_washington.csv")
  mec_rules(sequence = "step", distance = 1 + crosstalk, network = chip)
}

# Each is a case's name, its graph, its rules, and a test of the number of classes.
known_cases <- function(teams) {
  games <- choose(teams, 2)
  one_court <- lapply(seq_len(teams %/% 2 + 1), function(rest) {
    is_packed <- rest + 1 <= (teams - 1) %/% 2
    list(
      sprintf("K%d, one court, rest %d", teams, rest), league(teams),
      mec_rules(max_size = 1, rest = rest),
      function(classes) if (is_packed) classes == games else classes > games
    )
  })
  twice <- list(
    sprintf("K%d twice, spacing %d", teams, teams - 2), league(teams, 2),
    mec_rules(spacing = teams - 2), function(classes) classes == 2 * (teams - 1)
  )
  c(one_court, if (teams %% 2 == 0) list(twice))
}

bench_known <- function() {
  cases <- unlist(lapply(4:20, known_cases), recursive = FALSE)
  runs <- lapply(cases, function(case) solve_by_auto(case[[2]], case[[3]], 1))
  met <- mapply(function(run, case) run$optimal && case[[4]](run$cost), runs, cases)
  cat(sprintf(
    "%d of %d leagues of 4 to 20 teams found and proved, each within %.2f s CPU  %s\n",
    sum(met), length(met), max(vapply(runs, `[[`, 0, "cpu")), verdict(all(met))
  ))
  circuit <- transform(random_circuit(1000), weight = 1)
  chain <- list("1,000 gates of weight 1", circuit, circuit_rules(FALSE), function(classes) {
    classes == max(soonest_layers(circuit))
  })
  for (case in c(list(chain), known_cases(20)[c(8, 12)])) {
    compare(case[[1]], case[[2]], case[[3]], 1, function(ours, rival) {
      ours$optimal && case[[4]](ours$cost)
    })
  }
}

bench_league <- function() {
  absences <- list(
    `in a row` = function() sample.int(93, 1) + 0:2, `at random` = function() sample.int(95, 3)
  )
  for (kind in names(absences)) {
    available <- replicate(20, setdiff(1:200, absences[[kind]]()), simplify = FALSE)
    names(available) <- paste0("t", 1:20)
    rules <- mec_rules(max_size = 4, rest = 1, spacing = 10, available = available)
    case <- paste("20 teams, away", kind)
    compare(case, league(20, 2), rules, 5, function(ours, rival) ours$optimal)
  }
  rules <- mec_rules(max_size = 3, rest = 1)
  compare("10 teams, 3 courts, rest 1", league(10), rules, NULL, function(ours, rival) NULL)
}

bench_circuits <- function() {
  circuits <- replicate(2, random_circuit(1000), simplify = FALSE)
  for (i in seq_along(circuits)) {
    for (crosstalk in c(FALSE, TRUE)) {
      case <- paste0("1,000 gates, circuit ", i, if (crosstalk) ", crosstalk")
      compare(case, circuits[[i]], circuit_rules(crosstalk), 3, function(ours, rival) {
        if (!is.null(rival)) !isTRUE(rival$cost < ours$cost - 1e-6)
      })
    }
  }
}

bench_large <- function() {
  circuit <- random_circuit(1e6)
  for (crosstalk in c(FALSE, TRUE)) {
    graph <- igraph::graph_from_data_frame(circuit, directed = FALSE)
    graph <- igraph::set_graph_attr(graph, "rules", circuit_rules(crosstalk))
    run <- measure_fresh(graph, function(graph) {
      max_edge_coloring(graph, rules = graph$rules)[c("cost", "lower_bound", "gap")]
    })
    case <- sprintf("1e6 gates%s, %.0f MB", if (crosstalk) ", crosstalk" else "", run$megabytes)
    report(case, "auto", c(run$value, run["cpu"]), run$cpu <= 10 && run$megabytes <= 1000)
  }
}

# Four steps of a lattice's gates under crosstalk, each with its own window of classes.
bench_windows <- function() {
  chip <- igraph::as_data_frame(with_random_weights(igraph::make_lattice(c(7, 7))))
  chip[c("from", "to")] <- lapply(chip[c("from", "to")], function(end) paste0("q", end))
  step <- sample(rep_len(1:4, nrow(chip)))
  alone <- vapply(split(chip, step), function(gates) {
    rules <- mec_rules(distance = 2, network = chip)
    max_edge_coloring(gates, rules = rules, max_colors = 8)$cost
  }, 0)
  rules <- mec_rules(distance = 2, allowed = lapply(step, function(i) 8 * (i - 1) + 1:8))
  compare("Four windows", chip, rules, NULL, function(ours, rival) {
    ours$optimal && ours$cost == sum(alone)
  })
}

run_parts(
  known = bench_known, league = bench_league, circuits = bench_circuits, large = bench_large,
  windows = bench_windows
)
