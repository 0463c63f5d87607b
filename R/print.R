# A result as text. No line grows with the number of edges.

#' @rdname edge_coloring-object
#' @export
print.mec_result <- function(x, ...) {
  result <- upgrade_result(x, environment())
  kind <- kind_of(result)
  # Printing is how a user looks for what went wrong, so an edit raises no error.
  fault <- kind$find_edit(result)
  writeLines(if (is.null(fault)) {
    c(kind$describe(result), describe_measures(result[["measures"]]))
  } else {
    c("A result that was changed after it was made", fault$text)
  })
  invisible(x)
}

describe_coloring <- function(x) {
  empty <- sum(class_sizes(x) == 0)
  weights <- x$class_weights
  c(
    paste0(
      "Edge coloring of ", count_of(length(x$color), "edge"), " in ",
      count_of(length(weights), "class", "classes"),
      if (empty > 0) paste0(", ", show_count(empty), " of them empty"), describe_settings(x)
    ),
    if (!is.null(x$problem[["rules"]])) paste("Rules:", describe_rules(x$rules)),
    paste0("Cost: ", describe_cost(x)),
    if (empty > 0) describe_empty(empty, x$problem),
    if (!is.null(x[["moved"]])) describe_moves(x$moved, x$done),
    paste0("Method: ", x$method, describe_early_stop(x)),
    # These methods are chosen for their guarantee. Of the others, the gap says more.
    if (!x$method %in% c("auto", "exact", "greedy")) describe_guarantee(x),
    paste0("Input: ", describe_problem(x$problem)),
    if (length(weights) > 0) paste("Class weights:", first_numbers(weights, 10))
  )
}

describe_guarantee <- function(x) {
  if (is_number(x[["guarantee"]])) {
    paste("Guarantee: at most", show_number(x$guarantee, 4), "times the optimum")
  }
}

first_numbers <- function(x, most) {
  paste(c(show_number(utils::head(x, most)), if (length(x) > most) "..."), collapse = " ")
}

# " (duplex, setup 2 ms)"
describe_settings <- function(x) {
  problem <- x$problem
  settings <- c(
    if (problem$duplex) "duplex",
    if (problem$setup > 0) paste("setup", show_amount(problem$setup, problem)),
    if (!is.null(x[["step"]])) paste("step", show_amount(x$step, problem)),
    if (!is.null(x[["window"]])) paste("window", show_amount(x$window, problem))
  )
  if (length(settings) > 0) paste0(" (", paste(settings, collapse = ", "), ")")
}

describe_early_stop <- function(x) {
  switch(x$stop_reason,
    gap = ", stopped at the wanted gap",
    time_limit = ", stopped by the time limit",
    interrupted = ", interrupted"
  )
}

describe_empty <- function(count, problem) {
  classes <- count_of(count, "empty class", "empty classes")
  if (keeps_empty(problem)) {
    return(paste0("  This includes the time of ", classes, "."))
  }
  hint <- " To make every class pass, use the rule `keep_empty = TRUE`."
  paste0("  ", classes, " took no time.", if (!is.null(problem[["rules"]])) hint)
}

# "Replanned: 12 of 1,900 edges moved, and 100 are new; classes 1 to 3 had run"
describe_moves <- function(moved, done) {
  new <- sum(is.na(moved))
  paste0(
    "Replanned: ", show_count(sum(moved, na.rm = TRUE)), " of ",
    count_of(length(moved) - new, "edge"), " moved",
    if (new > 0) paste0(", and ", count_of(new, "is new", "are new")),
    if (done == 1) "; class 1 had run",
    if (done > 1) paste0("; classes 1 to ", show_count(done), " had run")
  )
}

# "4 vertices, 5 edges, weights from `time`, in s"
describe_problem <- function(problem) {
  source <- problem[["weight_source"]]
  weights <- if (is.null(source) && all(problem$weight == 1)) {
    "all weights 1"
  } else if (is.null(source) || !nzchar(source)) {
    "weights as given"
  } else {
    paste("weights from", if (source == matrix_cells) "the matrix" else show_text(source, "`"))
  }
  paste0(
    count_of(problem$vertex_count, "vertex", "vertices"), ", ",
    count_of(length(problem$from), "edge"), ", ", weights,
    if (!is.null(problem[["unit"]])) paste(", in", show_text(problem[["unit"]]))
  )
}

describe_cost <- function(x) {
  amount <- function(time, ...) show_amount(time, x$problem, ...)
  if (x$optimal) {
    return(paste0(amount(x$cost), ", proved optimal"))
  }
  # A cost that is not proved optimal must not look equal to its bound.
  digits <- if (x$gap < 10^(2 - getOption("digits"))) 16 else getOption("digits")
  paste0(
    amount(x$cost, digits), ", lower bound ", amount(x$lower_bound, digits),
    " (gap ", show_percent(x$gap), ")"
  )
}

# Each number by itself, in plain digits unless that is far longer.
show_number <- function(x, digits = getOption("digits")) {
  vapply(x, format, character(1), digits = digits, scientific = 12)
}

show_amount <- function(x, problem, ...) {
  beside_unit(show_number(x, ...), problem)
}

show_percent <- function(share) {
  paste0(show_number(100 * share, 3), "%")
}
