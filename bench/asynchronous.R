# Scheduling without rounds, on one thread, each case against its target, and beside CP-SAT if
# MEC_PYTHON names a Python that has it.
#
# Usage: MEC_INSTANCES=FOLDER Rscript bench/asynchronous.R [PART ...]
# The parts are quick_shops, long_shops, demands, circuits, large and layers; the default is all.
# MEC_ONLY is a regular expression for the open shops to run.

source("bench/common.R")
source("bench/sample.R")
source("bench/circuits.R")
source("bench/baselines/cpsat.R")
options(maxedgecolor.threads = 1)

# The `cost`, which our checker has seen, or NA without a schedule; and whether it is `optimal`.
cpsat_without_rounds <- function(ours, seconds, hint = NULL) {
  if (!has_cpsat()) {
    return(list(cost = NA_real_, optimal = NA, cpu = NA_real_))
  }
  problem <- ours$problem
  scale <- price_scale(problem$weight)
  prices <- ceiling(round(scale * problem$weight, 3))
  stars <- stars_of(problem)
  file <- tempfile()
  on.exit(unlink(file))
  line <- function(word, numbers) paste(c(word, sprintf("%.0f", numbers)), collapse = " ")
  header <- c(line("prices", prices), if (!is.null(hint)) line("hint", scale * hint))
  writeLines(c(header, resource_lines(problem, stars), order_lines(problem, stars)), file)
  arguments <- c("-B", "bench/baselines/cpsat_asynchronous.py", shQuote(file), seconds)
  output <- system2(Sys.getenv("MEC_PYTHON"), arguments, stdout = TRUE)
  stopifnot("CP-SAT failed." = is.null(attr(output, "status")))
  start <- as.double(output[-(1:3)])
  cost <- NA_real_
  if (length(start) > 0) {
    whole <- replace(problem, "weight", list(prices))
    cost <- .Call(maxedgecolor:::core_asynchronous_cost, whole, start) / scale
  }
  list(cost = cost, optimal = output[[1]] == "OPTIMAL", cpu = as.double(output[[3]]))
}

# A column for each solver, with its mean excess in per cent, its counts and its CPU seconds.
open_shops <- function(seconds) {
  shops <- utils::read.csv(instance_path("open_shop.csv"))
  shops <- shops[grep(Sys.getenv("MEC_ONLY"), shops$name), ]
  runs <- lapply(seq_len(nrow(shops)), function(i) {
    cells <- matrix(scan(text = shops$cells[[i]], quiet = TRUE), shops$n[[i]], byrow = TRUE)
    ours <- measure(asynchronous_schedule(cells, time_limit = seconds))
    list(ours = c(ours$value, ours["cpu"]), cpsat = cpsat_without_rounds(ours$value, seconds))
  })
  scores <- vapply(c(ours = "ours", cpsat = "cpsat"), function(solver) {
    field <- function(name) vapply(runs, function(run) as.double(run[[solver]][[name]]), 0)
    excess <- field("cost") / shops$best_known - 1
    c(
      excess = 100 * mean(excess), best_known = sum(excess <= 0), proved = sum(field("optimal")),
      cpu = sum(field("cpu"))
    )
  }, numeric(4))
  cat("The", nrow(shops), "open shops,", seconds, "s each\n")
  print(round(scores, 3))
  as.data.frame(t(scores))
}

bench_quick_shops <- function() {
  scores <- open_shops(1)
  most <- min(0.3, scores$excess[[2]] / 2, na.rm = TRUE)
  cat(verdict(scores$excess[[1]] <= most && scores$best_known[[1]] >= 80), "\n")
}

bench_long_shops <- function() {
  scores <- open_shops(10)
  cat(verdict(scores$best_known[[1]] >= 92 && !isTRUE(diff(scores$proved) > 0)), "\n")
}

bench_demands <- function() {
  print_row(c("matrix", "duplex", "gap after 20 ms, %", "gap, %", "CPU s", "target"))
  for (file in list.files(instance_path("real"), "^demand_")) {
    graph <- read_instance(file.path("real", file))
    for (duplex in c(TRUE, FALSE)) {
      soon <- asynchronous_schedule(graph, duplex = duplex, time_limit = 0.02)$gap
      run <- measure(asynchronous_schedule(graph, duplex = duplex))
      met <- verdict(soon <= 0.01 && run$value$gap <= 0.001)
      print_row(c(file, duplex, percent(soon), percent(run$value$gap), round(run$cpu, 3), met))
    }
  }
}

# The starts when each gate of `list` in turn takes the earliest gap that the rules leave it.
list_schedule <- function(gates, list, excludes, precedes) {
  start <- rep(NA_real_, nrow(gates))
  for (gate in list) {
    time <- max(0, (start + gates$weight)[precedes[, gate]])
    others <- which(excludes[, gate] & !is.na(start))
    for (other in others[order(start[others])]) {
      if (start[[other]] >= time + gates$weight[[gate]]) break
      time <- max(time, start[[other]] + gates$weight[[other]])
    }
    start[[gate]] <- time
  }
  start
}

# The best of the lists by input order, earliest start, longest remaining chain, and random ones.
best_list_schedule <- function(gates, chip) {
  qubits <- unique(c(chip$from, chip$to))
  at <- function(edges) outer(edges$from, qubits, `==`) + outer(edges$to, qubits, `==`)
  excludes <- at(gates) %*% crossprod(at(chip)) %*% t(at(gates)) > 0
  step <- if (is.null(gates$step)) numeric(nrow(gates)) else gates$step
  precedes <- tcrossprod(at(gates)) > 0 & outer(step, step, `<`)
  chain <- function(weight, order, links) {
    for (gate in order) weight[[gate]] <- weight[[gate]] + max(0, weight[links[, gate]])
    weight
  }
  ids <- seq_len(nrow(gates))
  keys <- c(
    list(ids, chain(gates$weight, ids, precedes) - gates$weight),
    list(-chain(gates$weight, rev(ids), t(precedes))),
    replicate(20, -chain(gates$weight * stats::runif(ids), rev(ids), t(precedes)), FALSE)
  )
  starts <- lapply(keys, function(key) list_schedule(gates, order(key), excludes, precedes))
  starts[[which.min(vapply(starts, function(start) max(start + gates$weight), 0))]]
}

bench_circuits <- function() {
  print_row(c("case", "1 s", "gap, %", "CPU s", "CP-SAT, 10 s", "proved", "best list", "target"))
  compare <- function(case, gates, chip) {
    rules <- mec_rules(sequence = gates$step, distance = 2, network = chip)
    run <- measure(asynchronous_schedule(gates[1:3], rules = rules, time_limit = 1))
    ours <- run$value
    hint <- best_list_schedule(gates, chip)
    listed <- max(hint + gates$weight)
    # CP-SAT counts with the better of its two settings.
    rivals <- list(cpsat_without_rounds(ours, 10), cpsat_without_rounds(ours, 10, hint))
    rival <- rivals[[order(vapply(rivals, `[[`, 0, "cost"))[[1]]]]
    met <- verdict(ours$cost <= min(rival$cost, listed, na.rm = TRUE) * (1 + 1e-9))
    figures <- c(round(ours$cost, 1), percent(ours$gap), round(c(run$cpu, rival$cost), 2))
    print_row(c(case, figures, rival$optimal, round(listed, 1), met))
  }
  washington <- utils::read.csv(instance_path("real/qpu_washington.csv"))
  for (i in 1:5) compare(paste("1,000 gates, circuit", i), random_circuit(1000), washington)
  for (file in list.files(instance_path("real"), "^qpu_")) {
    chip <- utils::read.csv(instance_path("real", file))
    compare(paste("a layer on", file), chip, chip)
  }
}

bench_large <- function() {
  print_row(c("1e6 edges", "gap, %", "CPU s", "MB", "target"))
  makers <- list(sparse = sparse_graph, hubs = hub_graph, dense = dense_graph)
  for (name in names(makers)) {
    run <- measure_fresh(makers[[name]](1e6), function(graph) {
      asynchronous_schedule(graph, threads = 1)$gap
    })
    met <- verdict(run$value <= 0.01 && run$cpu <= 5 && run$megabytes <= 500)
    print_row(c(name, percent(run$value), round(run$cpu, 2), round(run$megabytes), met))
  }
}

# Where the hardware does run in layers: ours beside a compiler's, which puts each gate into the
# first layer after those of its qubits' earlier gates.
bench_layers <- function() {
  print_row(c("chip", "gates", "as soon as possible", "ours", "shorter, %", "without rounds"))
  for (file in list.files(instance_path("real"), "^qpu_")) {
    for (size in c(200, 1000)) {
      gates <- random_circuit(size, file)
      rules <- mec_rules(sequence = "step")
      costs <- c(
        edge_coloring_cost(gates, soonest_layers(gates), rules = rules),
        max_edge_coloring(gates, rules = rules, time_limit = 1)$cost
      )
      free <- asynchronous_schedule(gates, rules = rules)$cost
      print_row(c(file, size, round(costs), percent(1 - costs[[2]] / costs[[1]], 1), round(free)))
    }
  }
}

run_parts(
  quick_shops = bench_quick_shops, long_shops = bench_long_shops, demands = bench_demands,
  circuits = bench_circuits, large = bench_large, layers = bench_layers
)
