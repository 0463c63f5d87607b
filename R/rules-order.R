# The order rules that are given by edge, `before` and `sequence`, and what all order rules share.

# An integer matrix with the columns first edge, second edge and lag; or NULL.
check_before <- function(before, call) {
  if (is.null(before)) {
    return(NULL)
  }
  wanted <- "a matrix with two columns of edge ids, and perhaps a third of lags"
  before <- as_pair_matrix(before, "before", 2:3, wanted, call)
  check_edge_ids(before[, 1:2, drop = FALSE], "before", size_limit, "whole numbers from 1", call)
  lags <- if (ncol(before) == 3) before[, 3] else rep(1L, nrow(before))
  row <- match(FALSE, is_whole_between(lags, 1, class_number_limit))
  if (!is.na(row)) {
    limit <- show_count(class_number_limit)
    abort_rule(
      paste0("A lag in `before` must be a whole number from 1 to ", limit, "."),
      paste0("Pair ", row, " has ", show_value(lags[[row]]), "."), call
    )
  }
  if (nrow(before) > 0) matrix(as.integer(c(before[, 1:2], lags)), ncol = 3)
}

before_pairs <- function(before, input, call) {
  check_edges_exist(before[, 1:2, drop = FALSE], "before", input, call)
  before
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
    found <- paste0("The attribute ", show_text(sequence, "\""), " is ", show_value(values), ".")
    headline <- "`sequence` needs numbers, times or an ordered factor."
    sequence <- as_ranks(values) %||% abort_rule(headline, found, call)
  }
  check_list_count(sequence, "sequence", input, call)
  if (!all(is.na(sequence))) sequence
}

describe_sequence <- function(sequence) {
  if (is.numeric(sequence)) "in sequence" else paste("in the sequence of", show_text(sequence, "`"))
}

check_class_count <- function(count, rule, call) {
  classes <- check_count(count, rule, call)
  if (classes > class_number_limit) {
    abort_argument(rule, paste("at most", show_count(class_number_limit)), count, call)
  }
  classes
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
