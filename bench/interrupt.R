# How soon a call stops: after Ctrl-C, and at its `time_limit`.
#
# Usage: Rscript bench/interrupt.R [signal] [limit]
# MEC_ONLY is a regular expression for the rows to run, as in MEC_ONLY='^certify|trees'.
#
# `signal` is the longest wait after Ctrl-C, over several moments of a call. Its target is a second.
#
# `limit` is the CPU time on one thread at limits of 0.01, 0.1 and 1 s. Its target is twice the
# limit plus the time of a greedy pass, and it lists the rows that miss that.

source("bench/common.R")

wanted <- function(rows) rows[grepl(Sys.getenv("MEC_ONLY"), names(rows))]

# Runs `call` in a fork and signals it after `delay` seconds. NA if it had ended by then.
seconds_to_stop <- function(call, delay, inputs) {
  fork <- parallel::mcparallel({
    tryCatch(eval(call, inputs), interrupt = identity)
    Sys.time()
  })
  if (!is.null(parallel::mccollect(fork, wait = FALSE, timeout = delay))) {
    return(NA_real_)
  }
  pressed <- Sys.time()
  tools::pskill(fork$pid, tools::SIGINT)
  as.double(parallel::mccollect(fork)[[1]] - pressed, units = "secs")
}

signal_calls <- alist(
  greedy = max_edge_coloring(large, method = "greedy"),
  auto = max_edge_coloring(large),
  edge_coloring = edge_coloring(large),
  cost = edge_coloring_cost(large, coloring),
  lp_bound = mec_lower_bound(large, method = "lp"),
  exact = max_edge_coloring(small, method = "exact"),
  ptas = max_edge_coloring(tree, method = "ptas", p = 12, time_limit = 60),
  bipartite = max_edge_coloring(dense, method = "bipartite"),
  general = max_edge_coloring(small, method = "general"),
  rounding = max_edge_coloring(small, method = "rounding"),
  split = preemptive_schedule(small, setup = 10),
  asynchronous = asynchronous_schedule(large),
  window = preemptive_schedule(small, setup = 10, window = 5000),
  partial = partial_edge_coloring(large, max_colors = 4),
  certify = certify(coloring, tempfile())
)

bench_signal <- function() {
  inputs <- list(
    large = sparse_graph(1e6), small = complete(61), dense = dense_graph(900),
    tree = random_tree(1e5)
  )
  inputs$coloring <- max_edge_coloring(inputs$large, method = "greedy")
  worst <- vapply(wanted(signal_calls), function(call) {
    seconds <- vapply(0.05 * 2^(0:6), seconds_to_stop, numeric(1), call = call, inputs = inputs)
    if (all(is.na(seconds))) NA_real_ else max(seconds, na.rm = TRUE)
  }, numeric(1))
  print(data.frame(seconds = worst, target = verdict(worst <= 1)), digits = 2)
}

complete <- function(vertices) with_random_weights(igraph::make_full_graph(vertices))

greedy_of <- function(graph, rules = NULL) {
  max_edge_coloring(graph, method = "greedy", rules = if (is.null(rules)) mec_rules() else rules)
}

# A case is a `call` that takes the limit, and the `greedy` pass over the same input.
limited <- function(f, graph, ...) {
  arguments <- list(graph, ...)
  list(
    call = function(limit) do.call(f, c(arguments, time_limit = limit)),
    greedy = function() greedy_of(graph, arguments$rules)
  )
}

solving <- function(...) limited(max_edge_coloring, ...)
choosing <- function(...) limited(partial_edge_coloring, ...)
splitting <- function(...) limited(preemptive_schedule, ...)

# With the gates of a circuit in their order.
in_sequence <- function(edges, f, ...) {
  f(sparse_graph(edges), rules = mec_rules(sequence = seq_len(edges), ...))
}

# Every tenth edge gets another weight.
replanning <- function(graph, rules = mec_rules()) {
  result <- greedy_of(graph, rules)
  weights <- result$problem$weight
  changed <- seq(1, length(weights), 10)
  weights[changed] <- rev(weights[changed])
  list(
    call = function(limit) replan(result, graph, weights, time_limit = limit),
    greedy = function() greedy_of(graph, rules)
  )
}

refining <- function(graph, ...) {
  result <- greedy_of(graph, mec_rules())
  list(
    call = function(limit) refine(result, ..., time_limit = limit),
    greedy = function() greedy_of(graph, mec_rules())
  )
}

certifying <- function(graph, rules = mec_rules()) {
  result <- max_edge_coloring(graph, rules = rules, time_limit = 0.5)
  file <- tempfile()
  list(
    call = function(limit) suppressMessages(certify(result, file, time_limit = limit)),
    greedy = function() greedy_of(graph, rules)
  )
}

# A sum of random permutations, with these coefficients.
decomposing <- function(order, coefficients) {
  x <- matrix(0, order, order)
  for (coefficient in coefficients) {
    cells <- cbind(seq_len(order), sample.int(order))
    x[cells] <- x[cells] + coefficient
  }
  limited(birkhoff, x)
}

limit_cases <- alist(
  `auto, 1e6 sparse edges` = solving(sparse_graph(1e6)),
  `auto, 250,000 dense edges` = solving(dense_graph(25e4)),
  `auto, K61` = solving(complete(61)),
  `auto, K100 under distance` = solving(complete(100), rules = mec_rules(distance = 2)),
  `auto, 2e5 edges under max_size` = solving(sparse_graph(2e5), rules = mec_rules(max_size = 99)),
  `auto, 2e5 edges under sequence, rest and max_colors` =
    in_sequence(2e5, function(...) solving(..., max_colors = 100), rest = 1),
  `exact, K61` = solving(complete(61), method = "exact"),
  `edge_coloring, K301` = limited(edge_coloring, igraph::make_full_graph(301)),
  `lp bound, 2e5 sparse edges` = limited(mec_lower_bound, sparse_graph(2e5), method = "lp"),
  `lp bound, K101` = limited(mec_lower_bound, complete(101), method = "lp"),
  `asynchronous, 1e6 sparse edges` = limited(asynchronous_schedule, sparse_graph(1e6)),
  `asynchronous, K61` = limited(asynchronous_schedule, complete(61)),
  `asynchronous, 2e5 edges under sequence` = in_sequence(2e5, \(...) {
    limited(asynchronous_schedule, ...)
  }),
  `replan, 1e5 edges` = replanning(sparse_graph(1e5)),
  `replan, 1e5 edges under sequence` = in_sequence(1e5, replanning),
  `replan, a 12 x 12 matrix` = replanning(matrix(sample.int(1000, 144), 12)),
  `refine, gaps of 1e5 edges` = refining(sparse_graph(1e5), "gaps"),
  `refine, completion of K101` = refining(complete(101), "completion"),
  `refine, breaks of K101` = refining(complete(101), "breaks", hosts = "choose"),
  `paper: trees, 1e6 edges` = solving(random_tree(1e6), method = "trees"),
  `paper: ptas, 2e5 edges` = solving(random_tree(2e5), method = "ptas", p = 12),
  `paper: bipartite, 90,000 dense edges` = solving(dense_graph(9e4), method = "bipartite"),
  `paper: general, K101` = solving(complete(101), method = "general"),
  `paper: general, 2e5 sparse edges` = solving(sparse_graph(2e5), method = "general"),
  `paper: rounding, K61` = solving(complete(61), method = "rounding"),
  `paper: rounding, 1e4 sparse edges` = solving(sparse_graph(1e4), method = "rounding"),
  `split, a ring of 10,001` = splitting(igraph::make_ring(10001)),
  `window, 250,000 dense edges` = splitting(dense_graph(25e4), setup = 10, window = 5e4),
  `window, 10,000 dense edges` = splitting(dense_graph(1e4), setup = 10, window = 1e4),
  `partial, 1e6 sparse edges` = choosing(sparse_graph(1e6), max_colors = 4),
  `partial, 1e5 edges under distance` =
    choosing(sparse_graph(1e5), max_colors = 20, rules = mec_rules(distance = 2)),
  `partial, 2e5 edges under sequence and rest` =
    in_sequence(2e5, \(...) choosing(..., max_colors = 20), rest = 1),
  `split, K101` = splitting(complete(101)),
  `split, K101 with a setup` = splitting(complete(101), setup = 10),
  `split, 250,000 dense edges` = splitting(dense_graph(25e4)),
  `split, 250,000 dense edges on 8 switches` =
    splitting(dense_graph(25e4), setup = 10, switches = 8),
  `split, 2e5 sparse edges in steps` = splitting(sparse_graph(2e5), setup = 10, step = 7),
  `birkhoff, dense of order 16` = decomposing(16, sample.int(1e4, 200)),
  `birkhoff, dense of order 100` = decomposing(100, stats::runif(1000)),
  `birkhoff, dense of order 700` = decomposing(700, sample.int(100, 5000, replace = TRUE)),
  `birkhoff, 8 terms of order 2,000` = decomposing(2000, sample.int(1e4, 8)),
  `certify, K61` = certifying(complete(61)),
  `certify, K100 under distance` = certifying(complete(100), mec_rules(distance = 2)),
  `certify, 1e4 edges under distance` = certifying(sparse_graph(1e4), mec_rules(distance = 2)),
  `certify, 1e5 edges under sequence` = in_sequence(1e5, certifying),
  `certify, 2e5 sparse edges` = certifying(sparse_graph(2e5)),
  `certify, 90,000 dense edges` = certifying(dense_graph(9e4))
)

# The limit also holds for a call that finds no coloring.
cpu_seconds <- function(code) {
  time <- system.time(tryCatch(
    code,
    maxedgecolor_error_undecided = identity, maxedgecolor_error_infeasible = identity
  ))
  sum(time[1:2])
}

bench_limit <- function() {
  options(maxedgecolor.threads = 1)
  loadNamespace("data.table") # R loads a package once, whatever the limit.
  limits <- c(0.01, 0.1, 1)
  missed <- character()
  print_row(c("case", "greedy", paste(limits, "s")))
  for (name in names(wanted(limit_cases))) {
    set.seed(1)
    case <- eval(limit_cases[[name]])
    case$greedy() # Loads the code.
    greedy <- cpu_seconds(case$greedy())
    seconds <- vapply(limits, function(limit) cpu_seconds(case$call(limit)), 0)
    is_met <- seconds <= 2 * limits + greedy
    print_row(c(name, sprintf("%.3f", greedy), sprintf("%.3f %s", seconds, verdict(is_met))))
    missed <- c(missed, sprintf("%s, at %g s", name, limits[!is_met]))
  }
  writeLines(c(paste("Rows that miss:", length(missed)), sprintf("- %s", missed)))
}

run_parts(signal = bench_signal, limit = bench_limit)
