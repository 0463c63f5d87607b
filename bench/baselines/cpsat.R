# Max Edge-Coloring under any rules but `duplex`, by CP-SAT on the one model of cpsat.py.
#
# MEC_PYTHON names a Python that has OR-Tools, such as that of conda-forge's ortools-python. To be
# fair to the solver it starts from greedy's coloring and gets only a few classes more, or those
# that the lists name. What it proves among them counts as a proof. Source bench/sample.R first.

has_cpsat <- function() {
  nzchar(Sys.getenv("MEC_PYTHON"))
}

# The parts of a flat list of the package's resolved rules. One whose size is NA is NULL.
unflatten <- function(values, sizes) {
  owners <- factor(rep(seq_along(sizes), pmax(0, sizes, na.rm = TRUE)), seq_along(sizes))
  replace(unname(split(values, owners)), is.na(sizes), list(NULL))
}

# A line for each of the `sets` that has more members than `least`, which then count from 0.
set_lines <- function(word, numbers, sets, least = 1) {
  members <- vapply(sets, function(set) paste(as.integer(set - 1), collapse = " "), "")
  paste(word, as.integer(numbers), members, recycle0 = TRUE)[lengths(sets) > least]
}

# Each edge's classes under `allowed` and `available`, or NULL for any.
class_lists <- function(problem) {
  rules <- problem$rules
  both <- function(a, b) if (is.null(a)) b else if (is.null(b)) a else intersect(a, b)
  lists <- vector("list", length(problem$from))
  if (!is.null(rules$allowed)) {
    lists <- unflatten(rules$allowed$classes, rules$allowed$sizes)
  }
  if (!is.null(rules$available)) {
    at <- unflatten(rules$available$classes, rules$available$sizes)
    lists <- Map(both, lists, Map(both, at[problem$from], at[problem$to]))
  }
  lists
}

# The edges at each vertex.
stars_of <- function(problem) {
  vertices <- seq_len(max(problem$from, problem$to, problem$rules$network))
  edges <- rep(seq_along(problem$from), 2)
  lapply(split(edges, factor(c(problem$from, problem$to), vertices)), unique)
}

resource_lines <- function(problem, stars) {
  rules <- problem$rules
  ports <- if (is.null(rules$ports)) 1 else rules$ports
  ends <- cbind(problem$from, problem$to)
  links <- if (!is.null(rules$distance)) unique(rbind(ends, rules$network))
  c(
    set_lines("resource", ports, stars, ports),
    if (!is.null(links)) set_lines("resource", 1, Map(union, stars[links[, 1]], stars[links[, 2]])),
    if (!is.null(rules$max_size)) {
      set_lines("resource", rules$max_size, list(seq_len(nrow(ends))))
    },
    if (!is.null(rules$conflicts)) {
      set_lines("resource", 1, unflatten(rules$conflicts$edges, rules$conflicts$sizes))
    }
  )
}

order_lines <- function(problem, stars) {
  rules <- problem$rules
  before <- rules$before
  for (star in if (!is.null(rules$sequence)) stars) {
    numbers <- rules$sequence[star]
    rank <- match(numbers, sort(unique(numbers)))
    at <- which(outer(rank + 1, rank, `==`), arr.ind = TRUE)
    before <- rbind(before, cbind(star[at[, 1]], star[at[, 2]], rep(1L, nrow(at))))
  }
  ends <- paste(pmin(problem$from, problem$to), pmax(problem$from, problem$to))
  c(
    if (!is.null(before)) paste("before", before[, 1] - 1L, before[, 2] - 1L, before[, 3]),
    if (!is.null(rules$rest)) {
      set_lines("apart", rules$rest + 1, stars, ifelse(rules$rest > 0, 1, Inf))
    },
    if (!is.null(rules$spacing)) {
      set_lines("apart", rules$spacing + 1, split(seq_along(ends), ends))
    }
  )
}

# The least power of ten that makes all prices whole, since CP-SAT counts in integers.
price_scale <- function(prices) {
  makes_whole <- function(scale) all(abs(prices * scale - round(prices * scale)) < 1e-6)
  Find(makes_whole, 10^(0:6), nomatch = 1e6)
}

cpsat_input <- function(greedy, scale, max_colors) {
  problem <- greedy$problem
  edges <- seq_along(problem$from)
  stars <- stars_of(problem)
  lists <- class_lists(problem)
  listed <- !vapply(lists, is.null, NA)
  order <- order_lines(problem, stars)
  keep_empty <- isTRUE(problem$rules$keep_empty)
  classes <- max(greedy$color) + if (length(order) > 0) ceiling(max(greedy$color) / 5) else 2
  classes <- min(max_colors, max(classes, if (!keep_empty) unlist(lists)))
  prices <- sprintf("%.0f", scale * (problem$weight + problem$setup))
  c(
    paste(c("prices", prices), collapse = " "),
    paste("classes", classes, as.integer(any(listed) || length(order) > 0), as.integer(keep_empty)),
    if (max(greedy$color) <= classes) paste(c("hint", greedy$color - 1L), collapse = " "),
    set_lines("list", edges - 1, lists, ifelse(listed, -1, Inf)),
    resource_lines(problem, stars), order
  )
}

# The checked `cost`, or NA if CP-SAT found no coloring; its `lower_bound` and `gap`; whether it is
# `optimal`; the solver's `cpu` seconds; and each edge's `color`.
solve_by_cpsat <- function(graph, weights = NULL, rules = mec_rules(), setup = 0, max_colors = NULL,
                           time_limit = chosen("MEC_CPSAT_SECONDS", 60),
                           threads = getOption("maxedgecolor.threads", 2), seed = 1) {
  greedy <- max_edge_coloring(graph, weights, rules = rules, setup = setup, method = "greedy")
  scale <- price_scale(greedy$problem$weight + setup)
  file <- tempfile()
  on.exit(unlink(file))
  writeLines(cpsat_input(greedy, scale, max_colors), file)
  arguments <- c("bench/baselines/cpsat.py", shQuote(file), time_limit, threads, seed)
  output <- system2(Sys.getenv("MEC_PYTHON"), arguments, stdout = TRUE)
  stopifnot("CP-SAT failed." = is.null(attr(output, "status")))
  color <- as.integer(output[-(1:3)]) + 1L
  cost <- NA_real_
  if (length(color) > 0) {
    cost <- edge_coloring_cost(graph, color, weights = weights, rules = rules, setup = setup)
  }
  bound <- as.double(output[[2]]) / scale
  list(
    cost = cost, lower_bound = bound, gap = cost / bound - 1, optimal = output[[1]] == "OPTIMAL",
    cpu = as.double(output[[3]]), color = color
  )
}
