# What fits: partial_edge_coloring(), and the `window` of preemptive_schedule(), on one thread.
#
#   MEC_INSTANCES=... Rscript bench/partial.R [bipartite] [rmat] [fairs] [windows] [scale]
#
# The fairs run beside CP-SAT if MEC_PYTHON names a Python that has it; see bench/compare. For the
# windows, MEC_SEEDS, MEC_PORTS, MEC_SETUPS and MEC_MATRICES choose a sample, as in preemptive.R.

source("bench/common.R")
source("bench/sample.R")
source("bench/preemptive-workloads.R")
options(maxedgecolor.threads = 1, width = 150)

with_weights <- function(graph, weights) {
  igraph::set_edge_attr(graph, "weight", value = as.double(weights))
}

two_sided <- function(left, right, chance = NULL, edges = 1e5) {
  weighted_graph(sample.int(left, edges, TRUE, chance), left + sample.int(right, edges, TRUE))
}

bipartite_graphs <- function() {
  dense <- dense_graph(1e5)
  sparse <- two_sided(1e4, 1e4)
  list(
    dense = dense, `dense, all 1` = with_weights(dense, 1),
    `dense, gravity` = with_weights(dense, outer(stats::rexp(316), stats::rexp(316))),
    sparse = sparse, `sparse, all 1` = with_weights(sparse, 1),
    `sparse, log-normal` = with_weights(sparse, stats::rlnorm(1e5, sdlog = 2)),
    hubs = two_sided(1e4, 1e4, 1 / seq_len(1e4)), tree = random_tree(1e5),
    grid = with_random_weights(igraph::make_lattice(c(224, 224)))
  )
}

# The best of DJ-Match's 13 variants (Hanauer, Henzinger, Schmid and Trummer 2022), and the LP's.
rmat_cases <- data.frame(
  graph = rep(c("rmat_b", "rmat_er"), each = 2), k = c(4, 8),
  dj_match = c(22767256, 33246099, 35194668, 52824282),
  lp = c(23224622, 33582066, 36181261, 53567150)
)

# The value and the bound after 10 s, by the better of CP-SAT with and without its presolve.
cpsat_fair <- function(meetings, slots, tables) {
  file <- tempfile(fileext = ".csv")
  on.exit(unlink(file))
  utils::write.csv(meetings, file, row.names = FALSE)
  arguments <- c("bench/baselines/cpsat_partial.py", file, slots, tables, 10)
  scan(text = system2(Sys.getenv("MEC_PYTHON"), arguments, stdout = TRUE), quiet = TRUE)
}

run_fair <- function(name, tables, slots) {
  meetings <- utils::read.csv(instance_path("meetings", paste0(name, ".csv")))
  meetings$weight <- sample.int(100, nrow(meetings), replace = TRUE)
  slots <- slots - round(slots / 4)
  rules <- mec_rules(allowed = "slots", max_size = tables)
  ours <- suppressMessages(
    partial_edge_coloring(meetings, "weight", max_colors = slots, rules = rules, time_limit = 1)
  )
  peer <- if (nzchar(Sys.getenv("MEC_PYTHON"))) cpsat_fair(meetings, slots, tables) else rep(NA, 3)
  print_row(c(
    name, ours$value, ours$upper_bound, round(ours$seconds, 2), peer,
    verdict(ours$value >= peer[[1]])
  ))
}

# Eclipse's last round is cut off at the end of the window, which can only help it.
eclipse_serves <- function(demand, setup, windows) {
  rounds <- eclipse_rounds(demand, setup, max(windows))
  starts <- cumsum(vapply(rounds, max, 0) + setup) - vapply(rounds, max, 0)
  serves <- function(window) sum(unlist(Map(pmin, rounds, pmax(0, window - starts))))
  vapply(windows, serves, 0)
}

run_windows <- function(name, ports, setup, seed) {
  set.seed(seed)
  demand <- if (name %in% names(workloads)) workloads[[name]](ports) else public_matrix(name)
  delay <- setup / 100 * largest_load(demand)
  shares <- c(0.1, 0.25, 0.5)
  windows <- shares * suppressMessages(preemptive_schedule(demand, setup = delay))$cost
  ours <- lapply(windows, function(window) {
    suppressMessages(measure(preemptive_schedule(demand, setup = delay, window = window)))
  })
  field <- function(name) vapply(ours, \(run) run$value[[name]], 0)
  short <- function(served) 100 * (1 - served / field("upper_bound"))
  data.frame(
    name, setup, share = shares, served = 100 * field("served") / sum(demand),
    ours = short(field("served")),
    eclipse = short(eclipse_serves(demand, delay, windows)), cpu = vapply(ours, `[[`, 0, "cpu")
  )
}

bipartite_part <- function() {
  print_row(c("graph", "k", "gap in %", "CPU seconds", "proved in 2 s"))
  graphs <- bipartite_graphs()
  for (name in names(graphs)) {
    for (k in if (startsWith(name, "dense")) c(4, 100) else c(2, 8)) {
      run <- measure(partial_edge_coloring(graphs[[name]], max_colors = k))
      is_met <- run$value$optimal && run$cpu <= 2
      print_row(c(name, k, percent(run$value$gap), round(run$cpu, 2), verdict(is_met)))
    }
  }
}

rmat_part <- function() {
  print_row(c("graph", "k", "% short of the LP", "CPU seconds", "after 20 ms", "DJ-Match", ""))
  for (case in split(rmat_cases, seq_len(nrow(rmat_cases)))) {
    graph <- read_instance(file.path("matchings", paste0(case$graph, ".csv")))
    run <- measure(partial_edge_coloring(graph, max_colors = case$k))
    brief <- partial_edge_coloring(graph, max_colors = case$k, time_limit = 0.02)
    short <- 1 - c(run$value$value, brief$value, case$dj_match) / case$lp
    print_row(c(
      case$graph, case$k, percent(short[[1]]), round(run$cpu, 2), vapply(short[-1], percent, ""),
      verdict(short[[1]] <= 0.003 && short[[2]] < short[[3]])
    ))
  }
}

fairs_part <- function() {
  print_row(c("fair", "value", "bound", "seconds", "CP-SAT", "its bound", "its seconds", ""))
  fairs <- utils::read.csv(instance_path("meetings.csv"))
  Map(run_fair, fairs$name, fairs$tables, fairs$slots)
}

windows_part <- function() {
  source("bench/baselines/switch-schedulers.R")
  cases <- expand.grid(
    name = chosen("MEC_MATRICES", c(names(workloads), "abilene", "geant", "cost266")),
    ports = chosen("MEC_PORTS", 32), setup = chosen("MEC_SETUPS", c(0.1, 1)),
    seed = chosen("MEC_SEEDS", 1), stringsAsFactors = FALSE
  )
  runs <- do.call(rbind, do.call(Map, c(run_windows, cases)))
  cat("% of the demand served, and % short of the bound\n")
  print(runs, digits = 3, row.names = FALSE)
  cat("Less than Eclipse on", sum(runs$ours > runs$eclipse + 1e-9), "of", nrow(runs), "\n")
  print(colMeans(runs[c("ours", "eclipse")]), digits = 3)
}

scale_part <- function() {
  print_row(c("graph", "k", "gap in %", "CPU seconds", "MB", "1 % in 5 s and 500 MB"))
  graphs <- list(sparse = sparse_graph, hubs = hub_graph, dense = dense_graph)
  graphs$`sparse, all 1` <- function(edges) with_weights(sparse_graph(edges), 1)
  for (name in names(graphs)) {
    graph <- graphs[[name]](1e6)
    graph$k <- if (name == "dense") 100 else 4
    run <- measure_fresh(graph, \(graph) partial_edge_coloring(graph, max_colors = graph$k)$gap)
    is_met <- run$value <= 0.01 && run$cpu <= 5 && run$megabytes <= 500
    costs <- round(c(run$cpu, run$megabytes), 1)
    print_row(c(name, graph$k, percent(run$value), costs, verdict(is_met)))
  }
}

run_parts(
  bipartite = bipartite_part, rmat = rmat_part, fairs = fairs_part, windows = windows_part,
  scale = scale_part
)
