# Results that earlier releases stored. Every function that takes a result gets it from here, so no
# other code knows an older format.
#
#   1  a coloring without rules, a schedule with splitting, or terms of `birkhoff()`, which have no
#      `format_version` and no `problem`
#   2  a coloring with rules
#   3  a coloring with order rules. Under `keep_empty`, a class could weigh 0.
#   4  any kind, with the class `mec_result`
result_format <- 4L

# A stored result lacks the class `mec_result`, so its own class needs the methods too.
#' @evalNamespace sprintf(
#'   "S3method(%s, %s, %s.mec_result)", result_generics,
#'   rep(c("edge_coloring", "preemptive_schedule", "birkhoff"), each = 7),
#'   sub(".*::", "", result_generics)
#' )
result_generics <- c(
  "as.data.frame", "plot", "print", "summary", "ggplot2::autoplot", "igraph::as.igraph",
  "tidygraph::as_tbl_graph"
)

# The result `x`, the argument `name`, in the current format.
upgrade_result <- function(x, call, name = "x") {
  version <- if (is_result(x)) x[["format_version"]] %||% if (is.matrix(x[["permutations"]])) 1L
  if (!is_number(version)) {
    abort_argument(name, "a result of `max_edge_coloring()`", x, call)
  }
  if (version > result_format) {
    abort_mec("invalid_argument", c(
      "This result was made by a newer release of maxedgecolor.",
      i = "Update the package to use it."
    ), call)
  }
  if (version == result_format) {
    return(x)
  }
  if (inherits(x, "birkhoff")) {
    x$problem <- cells_problem(cells_of_terms(x))
  }
  if (!is.null(x[["rules"]])) {
    x$rules <- new_rules(x$rules, call)
    x$problem$rules <- lapply(rlang::set_names(names(rule_table)), \(rule) x$problem$rules[[rule]])
    x <- with_weighty_classes(x)
  }
  if (inherits(x, "edge_coloring")) {
    attr(x, "bound_sources") <- attr(x, "bound_sources") %||% unrecorded_sources(x, call)
  }
  x$format_version <- result_format
  techniques <- attr(x, "techniques") %||% no_techniques
  structure(x, techniques = techniques, class = union(class(x), "mec_result"))
}

# The matrix that the terms add up to.
cells_of_terms <- function(x) {
  order <- ncol(x$permutations)
  cell <- c(col(x$permutations) - 1 + as.double(order) * (x$permutations - 1))
  at <- sort(unique(cell))
  list(
    row = as.integer(at %% order + 1), column = as.integer(at %/% order + 1),
    demand = as.vector(rowsum(rep(x$coefficients, order), cell)), size = c(order, order),
    dimnames = list(colnames(x$permutations), NULL)
  )
}

# No coloring has become cheaper, so the bound still holds. But it may no longer meet the cost.
with_weighty_classes <- function(x) {
  weights <- pmax(x$class_weights, least_class_weight(x$problem))
  added <- sum(weights - x$class_weights)
  if (added > 0) {
    x[c("class_weights", "cost")] <- list(weights, x$cost + added)
    x[c("gap", "optimal", "guarantee")] <- list(x$cost / x$lower_bound - 1, FALSE, NA_real_)
    x$stop_reason <- sub("optimal|gap", "finished", x$stop_reason)
  }
  x
}

# The degree bound can be found again, and most methods have one proof at most beyond it. What
# cannot be told is NA.
unrecorded_sources <- function(x, call) {
  sources <- c(degree = sum(find_bottlenecks(x, call)$price), odd_sets = 0, lp = 0, search = 0)
  rest <- x$lower_bound - sources[["degree"]]
  if (is_rounding_error(rest, x)) {
    replace(sources, "degree", x$lower_bound)
  } else if (x$method %in% c("auto", "exact")) {
    replace(sources, -1, NA)
  } else {
    replace(sources, if (x$method == "rounding") "lp" else "search", rest)
  }
}
