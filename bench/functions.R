# The CPU time of every public function from R, the command line and C++, on a small and a large
# input. A search gets no time, so it returns its first answer, and the columns differ only by what
# lies around the core. The other benchmarks are about the search itself.
#
#   cmake -S . -B build/release -DMEC_BUILD_TESTS=OFF -DCMAKE_CXX_FLAGS_RELEASE=-O2
#   cmake --build build/release
#   MEC_RELEASE=LIBRARY Rscript bench/functions.R [small] [large]
#
# LIBRARY is an R library with an earlier release, to run beside this one. MEC_ONLY is a regular
# expression that chooses rows.

source("bench/common.R")

# By row: the call from R, and the words of the command line if it has the function.
cases <- list(
  greedy = list(~ max_edge_coloring(graph, method = "greedy"), "edges.csv --method greedy"),
  max_edge_coloring = list(~ max_edge_coloring(graph, time_limit = 0), "edges.csv --time-limit 0"),
  edge_coloring = list(~ edge_coloring(graph), "edges.csv --no-weight"),
  preemptive_schedule = list(
    ~ preemptive_schedule(graph, setup = 10, time_limit = 0),
    "edges.csv --split --setup 10 --time-limit 0"
  ),
  asynchronous_schedule = list(
    ~ asynchronous_schedule(graph, time_limit = 0), "edges.csv --asynchronous --time-limit 0"
  ),
  partial_edge_coloring = list(
    ~ partial_edge_coloring(graph, max_colors = 2, time_limit = 0),
    "edges.csv --partial --max-colors 2 --time-limit 0"
  ),
  birkhoff = list(~ birkhoff(square, time_limit = 0), "square.csv --birkhoff --time-limit 0"),
  refine = list(
    ~ refine(result, "gaps", time_limit = 0), "edges.csv --minimize gaps --time-limit 0"
  ),
  replan = list(
    ~ replan(result, graph, time_limit = 0), "edges.csv --replan old.csv --time-limit 0"
  ),
  timetable = list(~ timetable(result), "edges.csv --method greedy --timetable edge"),
  `timetable by vertex` = list(~ timetable(result, by = "vertex", origin = Sys.time())),
  write_schedule = list(~ write_schedule(result, "out"), "edges.csv --method greedy -o out"),
  certify = list(
    ~ certify(result, "out", time_limit = 0), "edges.csv --time-limit 0 --certificate out"
  ),
  check_certificate = list(~ check_certificate("proof"), "--check proof"),
  write_model = list(~ write_model(graph, "out.lp"), "edges.csv --model out.lp"),
  plot = list(~ plot(result), "edges.csv --method greedy --plot out.png"),
  is_edge_coloring = list(~ is_edge_coloring(graph, result$color)),
  edge_coloring_cost = list(~ edge_coloring_cost(graph, result$color)),
  mec_lower_bound = list(~ mec_lower_bound(graph)),
  list_edge_coloring = list(~ list_edge_coloring(graph, lists)),
  critical_set = list(~ critical_set(graph, 2, nrow(edges) %/% 10)),
  mec_ratio = list(~ mec_ratio(degree)),
  mec_ratio_system = list(~ mec_ratio_system(degree)),
  read_demands = list(~ read_demands("edges.csv")),
  as_demands = list(~ as_demands(edges)),
  mec_rules = list(~ mec_rules(allowed = lists)),
  print = list(~ utils::capture.output(result)),
  summary = list(~ summary(result)),
  as.data.frame = list(~ as.data.frame(result)),
  bottlenecks = list(~ bottlenecks(result)),
  color_edges = list(~ color_edges(graph, result)),
  color_classes = list(~ color_classes(graph, result)),
  switch_configurations = list(~ switch_configurations(switched))
)
cases <- cases[grepl(Sys.getenv("MEC_ONLY"), names(cases))]

# A grid of `side` by `side` named vertices, and a sum of `order` / 3 permutations. Their files go
# into the working directory.
make_inputs <- function(side, order, degree) {
  graph <- with_random_weights(igraph::make_lattice(c(side, side)))
  write_numbers <- function(x, file) write.table(x, file, row.names = FALSE, col.names = FALSE)
  write_numbers(cbind(igraph::as_edgelist(graph) - 1L, igraph::E(graph)$weight), "edges.txt")
  igraph::V(graph)$name <- paste0("v", seq_len(side^2))
  igraph::graph_attr(graph) <- list(weight_unit = "s", weight_source = "weight")
  graph$weight_total <- sum(igraph::E(graph)$weight)
  edges <- igraph::as_data_frame(graph)
  write.csv(edges, "edges.csv", row.names = FALSE)
  terms <- lapply(sample(1000, order / 3), function(size) size * diag(order)[sample(order), ])
  square <- Reduce(`+`, terms)
  write_numbers(cbind(which(square > 0, arr.ind = TRUE) - 1L, square[square > 0]), "cells.txt")
  write.table(square, "square.csv", sep = ",", row.names = FALSE, col.names = FALSE)
  result <- max_edge_coloring(graph, method = "greedy")
  write_schedule(result, "old.csv")
  suppressMessages(certify(result, "proof", time_limit = 0))
  list(
    graph = graph, edges = edges, square = square, degree = degree,
    lists = rep(list(1:7), nrow(edges))
  )
}

# Runs in a process of its own. Each figure is the least mean of three batches of calls, which last
# 0.05 s or more. It is NA where a release lacks the function.
time_calls <- function(calls, inputs) {
  library(maxedgecolor)
  options(maxedgecolor.threads = 1)
  grDevices::png("plot.png", 9, 6, "in", res = 150)
  inputs$result <- max_edge_coloring(inputs$graph, method = "greedy")
  inputs$switched <- max_edge_coloring(inputs$square, method = "greedy")
  now <- function() sum(proc.time()[1:2])
  vapply(calls, FUN.VALUE = 1, function(call) {
    if (!exists(as.character(call[[1]])[[1]])) {
      return(NA_real_)
    }
    data <- list2env(inputs)
    mean_of <- function(repeats) {
      start <- now()
      suppressMessages(for (i in seq_len(repeats)) eval(call, data))
      (now() - start) / repeats
    }
    mean_of(1) # Loads the code.
    repeats <- 1
    while (repeats * (first <- mean_of(repeats)) < 0.05) repeats <- 3 * repeats
    min(first, mean_of(repeats), mean_of(repeats))
  })
}

# One whole run, with the start of R. A release that lacks an option ends with status 2.
time_command <- function(words, libraries) {
  time <- system.time(gcFirst = FALSE, status <- system2(
    "Rscript", c("-e", shQuote("maxedgecolor::mec_command()"), words),
    stdout = FALSE, stderr = FALSE, env = paste0("R_LIBS=", paste(libraries, collapse = ":"))
  ))
  stopifnot(status %in% c(0, if (!identical(libraries, .libPaths())) 2))
  if (status == 0) time[["user.child"]] + time[["sys.child"]] else NA
}

time_from_r <- function(inputs, libraries) {
  calls <- lapply(cases, function(case) case[[1]][[2]])
  command <- function(case) {
    threads <- if (!any(grepl("--check|--model", case[-1]))) "--threads 1"
    if (length(case) == 2) time_command(c(case[[2]], threads), libraries) else NA
  }
  cbind(callr::r(time_calls, list(calls, inputs), libraries), vapply(cases, command, 1))
}

program <- tempfile("functions")
stopifnot(system(paste(
  "c++ -std=c++17 -O2 -Iinst/include bench/functions.cpp build/release/libmaxedgecolor.a",
  "$(pkg-config --cflags --libs igraph) -lglpk -pthread -o", program
)) == 0)

compare <- function(side, order, degree) {
  withr::local_dir(withr::local_tempdir())
  inputs <- make_inputs(side, order, degree)
  core <- system2(program, c("edges.txt", "cells.txt", degree), stdout = TRUE)
  stopifnot(is.null(attr(core, "status")))
  core <- read.delim(text = core, header = FALSE)
  now <- time_from_r(inputs, .libPaths())
  release <- Sys.getenv("MEC_RELEASE")
  before <- if (nzchar(release)) time_from_r(inputs, c(release, .libPaths())) else NA * now
  seconds <- cbind(core[match(names(cases), core[[1]]), 2], now, before)[, c(1, 2, 4, 3, 5)]
  cells <- ifelse(is.na(seconds), "", formatC(signif(1000 * seconds, 2), format = "fg", width = 1))
  cat("\nMilliseconds for", nrow(inputs$edges), "edges, order", order, "and degree", degree, "\n\n")
  print_row(c("function", "C++", "R", "release", "command line", "release"))
  print_row(c("---", rep("--:", 5)))
  invisible(apply(cbind(names(cases), matrix(cells, ncol = 5)), 1, print_row))
}

run_parts(small = \() compare(12, 12, 8), large = \() compare(224, 150, 200))
