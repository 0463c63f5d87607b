# The order rules that are given by edge, `before` and `sequence`, and what all order rules share.

# An integer matrix with the columns first edge, second edge and lag; or NULL.
check_before <- function(before, call) {
  wanted <- "a matrix with two columns of edge ids, and perhaps a third of lags"
  before <- if (!is.null(before)) check_pairs(before, "before", 2:3, wanted, call)
  if (length(before) > 0) cbind(before, 1L)[, 1:3, drop = FALSE]
}

# An attribute's name, doubles, or NULL.
check_sequence <- function(sequence, call) {
  if (is.null(sequence) || rlang::is_string(sequence)) {
    return(sequence[[1]])
  }
  wanted <- "a number for each edge, or the name of an edge attribute"
  as_ranks(sequence) %||% abort_argument("sequence", wanted, sequence, call)
}

# NULL for values whose order would be a guess, such as text.
as_ranks <- function(values) {
  has_order <- is_plain_numbers(values) || (is.logical(values) && all(is.na(values))) ||
    inherits(values, c("Date", "POSIXt", "difftime", "ordered"))
  if (has_order && sum(dim(values) != 1) <= 1) as.double(values)
}

sequence_numbers <- function(sequence, input, call) {
  if (is.character(sequence)) {
    values <- rule_attribute(input$edge_attributes, sequence, "sequence", "edge", call)
    wanted <- "numbers, times or an ordered factor"
    sequence <- as_ranks(values) %||% abort_attribute("sequence", wanted, sequence, values, call)
  }
  check_one_each(sequence, "sequence", input, call)
  if (!all(is.na(sequence))) sequence
}

describe_sequence <- function(sequence) {
  if (is.numeric(sequence)) "in sequence" else paste("in the sequence of", show_text(sequence, "`"))
}

chain_in_words <- function(problem, edge) {
  paste("the chain through", name_edges(problem, edge))
}

# The rules of a problem that give the classes' numbers a meaning.
numbering_rules <- function(problem) {
  in_force <- names(Filter(Negate(is.null), problem[["rules"]]))
  Filter(function(name) rule_table[[name]]$numbers, in_force)
}

# The first of those, or NULL.
numbering_rule <- function(problem) {
  Find(nzchar, numbering_rules(problem))
}

# Whether an empty class before the last takes time.
keeps_empty <- function(problem) {
  isTRUE(problem[["rules"]][["keep_empty"]])
}

# What each class weighs at least, empty or not.
least_class_weight <- function(problem) {
  positive <- if (keeps_empty(problem)) problem$weight[problem$weight > 0]
  if (length(positive) > 0) min(positive) else 0
}
