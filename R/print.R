# A result as text. Nothing here grows with the number of edges but the summary's table.

#' @rdname edge_coloring-object
#' @export
print.edge_coloring <- function(x, ...) {
  check_result(x, environment())
  weights <- x$class_weights
  shown <- show_number(utils::head(weights, 10))
  if (length(weights) > length(shown)) {
    shown <- c(shown, "...")
  }
  writeLines(c(
    describe_result(x),
    if (length(shown) > 0) paste("Class weights:", paste(shown, collapse = " "))
  ))
  invisible(x)
}

#' @rdname edge_coloring-object
#' @export
summary.edge_coloring <- function(object, ...) {
  check_result(object, environment())
  weights <- object$class_weights
  edges <- tabulate(object$color, length(weights))
  busy <- as.vector(rowsum(object$problem$weight, object$color))
  classes <- data.frame(
    color = seq_along(weights), edges = edges, weight = weights, class_times(object),
    utilization = busy / edges / replace(weights, weights == 0, NA)
  )
  fields <- c(
    "cost", "lower_bound", "gap", "optimal", "guarantee", "method", "stop_reason", "seconds"
  )
  structure(
    c(unclass(object)[fields], list(classes = classes)),
    heading = c(describe_result(object), describe_run(object)),
    class = "summary.edge_coloring"
  )
}

#' @export
print.summary.edge_coloring <- function(x, ...) {
  writeLines(attr(x, "heading"))
  shown <- utils::head(x$classes, 20)
  if (nrow(shown) > 0) {
    writeLines("")
    shown$utilization <- ifelse(is.na(shown$utilization), "", show_percent(shown$utilization))
    rlang::local_options(scipen = 12)
    print(shown, row.names = FALSE)
  }
  if (nrow(x$classes) > nrow(shown)) {
    more <- count_of(nrow(x$classes) - nrow(shown), "more class", "more classes")
    writeLines(paste0("... and ", more, " in `$classes`"))
  }
  invisible(x)
}

describe_result <- function(x) {
  problem <- x$problem
  rules <- c(
    if (problem$duplex) "duplex",
    if (problem$setup > 0) paste("setup", show_number(problem$setup))
  )
  c(
    paste0(
      "Edge coloring of ", count_of(length(x$color), "edge"), " in ",
      count_of(length(x$class_weights), "class", "classes"),
      if (length(rules) > 0) paste0(" (", paste(rules, collapse = ", "), ")")
    ),
    paste0("Cost: ", describe_cost(x)),
    paste0("Method: ", x$method, switch(x$stop_reason,
      gap = ", stopped at the wanted gap",
      time_limit = ", stopped by the time limit",
      interrupted = ", interrupted"
    ))
  )
}

describe_cost <- function(x) {
  if (x$optimal) {
    return(paste0(show_number(x$cost), ", proved optimal"))
  }
  # A cost that is not proved optimal must not look equal to its bound.
  digits <- if (x$gap < 10^(2 - getOption("digits"))) 16 else getOption("digits")
  paste0(
    show_number(x$cost, digits), ", lower bound ", show_number(x$lower_bound, digits),
    " (gap ", show_percent(x$gap), ")"
  )
}

describe_run <- function(x) {
  c(
    if (!is.na(x$guarantee)) paste("Worst-case ratio:", show_number(x$guarantee, 4)),
    paste("Time:", show_number(x$seconds, 2), "s")
  )
}

# Each number by itself, in plain digits unless that is far longer.
show_number <- function(x, digits = getOption("digits")) {
  vapply(x, format, character(1), digits = digits, scientific = 12)
}

show_percent <- function(share) {
  paste0(show_number(100 * share, 3), "%")
}
