# A result is a plain list, so anyone can change it. Whatever hands one out checks it first.

# The result `x`, the argument `name`, in the current format. It must be of the class `kind`, if
# that is given, and still keep its rules and have the cost that it states. The check takes time in
# proportion to the edges.
check_result <- function(x, call, name = "x", kind = NULL) {
  if (!is.null(kind) && !inherits(x, kind)) {
    hint <- if (is_result(x)) "`as.data.frame()`, `plot()` and `write_schedule()` take any result."
    maker <- sub("^edge", "max_edge", kind[[1]])
    abort_argument(name, paste0("a result of `", maker, "()`"), x, call, hint)
  }
  x <- upgrade_result(x, call, name)
  fault <- kind_of(x)$find_edit(x)
  if (!is.null(fault)) {
    abort_mec("invalid_coloring", c(
      "This result was changed after it was made.",
      x = fault$text, i = "To go on from classes or pieces of your own, give them as `start`."
    ), call, edges = fault$edges, rules = fault$rules)
  }
  x
}

# The edit that a `failure` of the core's checker shows. NULL for any other of its values.
edit_behind <- function(failure, problem) {
  if (!inherits(failure, "core_failure")) {
    return(NULL)
  }
  if (!startsWith(failure$kind, "invalid")) run_core(failure, problem, call = NULL)
  text <- paste(c(failure$message, describe_fault(failure, problem)[1]), collapse = " ")
  list(text = text, edges = failure$edges, rules = failure$rules)
}

find_coloring_edit <- function(x) {
  color <- x[["color"]]
  # Integers need only their extremes looked at.
  suspects <- if (is.integer(color) && length(color) > 0) range(color) else color
  is_numbered <- is.numeric(color) && length(color) == length(x$problem$from) &&
    all(is_whole_between(suspects, 1, length(x[["class_weights"]])))
  if (!is_numbered) {
    return(list(text = "Its `color` does not give each edge one of its classes."))
  }
  cost <- .Call(core_coloring_cost, x$problem, as.integer(color) - 1L)
  edit_behind(cost, x$problem) %||%
    find_false_claim(x, cost, has_its_class_weights(x), "class_weights")
}

# Of a valid schedule that has this `cost`. Its `field` has the lengths of its rounds.
find_false_claim <- function(x, cost, has_its_rounds, field) {
  if (!is_about(x[["cost"]], cost)) {
    list(text = paste0("Its schedule costs ", show_number(cost, 15), ", which is not its `cost`."))
  } else if (!has_its_rounds) {
    list(text = paste0("Its `", field, "` are not those of its schedule."))
  } else if (!has_its_proof(x)) {
    list(text = "Its `cost`, `lower_bound`, `gap` and `optimal` do not agree.")
  }
}

is_about <- function(stated, value, tolerance = 1e-12) {
  is_number(stated) && (stated == value || abs(stated - value) <= tolerance * abs(value))
}

has_its_class_weights <- function(x) {
  stated <- x[["class_weights"]]
  if (!is.numeric(stated) || anyNA(stated)) {
    return(FALSE)
  }
  weight <- pmax(x$problem$weight, least_class_weight(x$problem))
  own <- stated[x$color]
  is_reached <- tabulate(x$color[weight == own], length(stated)) > 0
  all(weight <= own) && all(is_reached | class_sizes(x) == 0) &&
    is_about(x$cost, max(class_times(x)$end, 0), 1e-9)
}

has_its_proof <- function(x) {
  bound <- x[["lower_bound"]]
  is_complete <- all(is_number(bound), is_number(x[["gap"]]), rlang::is_bool(x[["optimal"]]))
  is_complete && bound <= x$cost && (bound == 0 || is_about(1 + x$gap, x$cost / bound, 1e-9)) &&
    (!x$optimal || is_about(bound, x$cost))
}
