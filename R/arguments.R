# Checks of single arguments. Each returns the value as the bindings take it, or raises an
# `invalid_argument` error that names the argument.

abort_argument <- function(name, wanted, value, call, hint = NULL) {
  headline <- paste0("`", name, "` must be ", wanted, ", not ", show_value(value), ".")
  abort_mec("invalid_argument", c(headline, i = hint), call)
}

check_one_each <- function(x, name, input, call, noun = "element", kind = "invalid_argument") {
  if (length(x) != length(input$from)) {
    found <- paste(count_of(length(x), noun), "for", count_of(length(input$from), "edge"))
    headline <- paste0("`", name, "` must have one ", noun, " for each edge.")
    abort_mec(kind, c(headline, x = paste0("Found ", found, ".")), call)
  }
}

check_flag <- function(x, name, call) {
  if (!isTRUE(x) && !isFALSE(x)) {
    abort_argument(name, "TRUE or FALSE", x, call)
  }
  x[[1]]
}

is_number <- function(x) {
  is.numeric(x) && length(x) == 1 && !is.na(x)
}

check_amount <- function(x, name, call, may_be_zero = TRUE) {
  if (!is_number(x) || !is.finite(x) || as.double(x) < 0 || (x == 0 && !may_be_zero)) {
    abort_argument(name, paste("a finite number", if (may_be_zero) ">= 0" else "above 0"), x, call)
  }
  as.double(x)
}

# A whole number >= `min`. No count that matters is past the largest integer, so a larger one,
# `Inf` included, becomes that.
check_count <- function(x, name, call, min = 0, max = Inf) {
  if (!is_number(x) || !is_whole_between(as.double(x), min, max)) {
    most <- if (is.finite(max)) paste(" and at most", show_count(max))
    abort_argument(name, paste0("a whole number >= ", min, most), x, call)
  }
  as.integer(min(as.double(x), .Machine$integer.max))
}

# A `setup` or a `step`, as a number of the weights' `unit`.
check_weight_like <- function(x, name, unit, call) {
  amount <- if (is.object(x) || is.character(x)) in_unit(x, unit) else x
  if (identical(amount, NA) && !identical(x, NA)) {
    abort_mec("invalid_argument", c(
      paste0("`", name, "` has a unit that does not convert to that of the weights."),
      x = if (is.null(unit)) "They have none." else paste0("They are in ", show_text(unit), "."),
      i = "Give it as a plain number, which counts in the same unit as the weights."
    ), call)
  }
  check_amount(amount, name, call, may_be_zero = name == "setup")
}

# Seconds, or NULL for no limit.
check_time_limit <- function(x, call) {
  if (is.null(x)) {
    return(NULL)
  }
  seconds <- in_unit(x, "s")
  if (!is_number(seconds) || as.double(seconds) < 0) {
    abort_argument("time_limit", "a number of seconds >= 0, a duration, or NULL", x, call)
  }
  as.double(seconds)
}

check_suggested <- function(package, purpose, call) {
  if (!requireNamespace(package, quietly = TRUE)) {
    abort_mec("missing_package", c(
      paste0(purpose, " needs the package ", package, "."),
      i = paste0("Install it with `install.packages(\"", package, "\")`.")
    ), call)
  }
}

# One of `choices`, in full; the first if `x` is all of them, as an untouched default is.
check_choice <- function(x, choices, name, call) {
  if (identical(x, choices)) {
    return(choices[[1]])
  }
  if (is.factor(x)) {
    x <- as.character(x)
  }
  if (!is.character(x) || length(x) != 1 || !x %in% choices) {
    wanted <- paste("one of", enumerate(paste0("\"", choices, "\""), "or", most = Inf))
    abort_argument(name, wanted, x, call, if (rlang::is_string(x)) suggest(x, choices, "\""))
  }
  x[[1]]
}

# The frame of the user's function that calls this, which its errors name. Its first arguments must
# be given unless they have a default, and its `...` must be empty unless it `forwards` them.
checked_call <- function(forwards = FALSE) {
  frame <- parent.frame()
  arguments <- formals(sys.function(sys.parent()))
  if (!forwards && any(names(arguments) == "...") && do.call(...length, list(), envir = frame)) {
    abort_stray(c(eval(quote(...names()), frame), "")[[1]], setdiff(names(arguments), "..."), frame)
  }
  for (name in names(arguments)) {
    if (name == "..." || !is.name(arguments[[name]])) break
    if (is_missing_in(frame, name)) abort_missing(name, frame)
  }
  frame
}

is_missing_in <- function(frame, name) {
  do.call(missing, list(name), envir = frame)
}

abort_missing <- function(name, call) {
  abort_mec("invalid_argument", paste0("`", name, "` is missing."), call)
}

# For an argument that is none of the `known` ones.
abort_stray <- function(name, known, call) {
  options <- paste0("The arguments are ", enumerate(paste0("`", known, "`"), most = Inf), ".")
  if (name %in% c("", NA)) {
    abort_mec("invalid_argument", c("An argument needs a name.", i = options), call)
  }
  hint <- if ("rules" %in% known && name %in% rule_names) {
    paste0("It is a rule: give `rules = mec_rules(", name, " = ...)`.")
  } else {
    suggest(name, known, "`") %||% options
  }
  headline <- paste0("There is no argument ", show_text(name, "`"), ".")
  abort_mec("invalid_argument", c(headline, i = hint), call)
}

# A question that offers the choice nearest to a misspelt word, or NULL if none is near.
suggest <- function(word, choices, quote) {
  word <- tolower(show_text(word))
  distance <- drop(utils::adist(word, tolower(show_text(choices))))
  distance[nchar(word) >= 2 & startsWith(choices, word)] <- 0
  if (length(choices) > 0 && min(distance) <= min(2, nchar(word) / 2)) {
    paste0("Did you mean ", show_text(choices[[which.min(distance)]], quote), "?")
  }
}
