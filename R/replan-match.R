# Which edge of a changed graph is which edge of the old one.

# For the edges of each problem, `old` and `new` numbers that are equal where the ends are. None is
# above the count of all edges, so they can index a vector, which is far quicker than hashing.
end_keys <- function(old, new) {
  from <- c(old$from, new$from)
  to <- c(old$to, new$to)
  if (!is.null(old[["vertex_names"]]) || !is.null(new[["vertex_names"]])) {
    labels <- c(vertex_words(old), vertex_words(new))
    ids <- match(labels, labels)
    shift <- rep(c(0L, old$vertex_count), c(length(old$from), length(new$from)))
    from <- ids[from + shift]
    to <- ids[to + shift]
  }
  # Chosen hosts are not those of the user's graph.
  is_directed <- old$directed && new$directed && is.null(old[["turned"]])
  ends <- if (is_directed) list(from, to) else list(pmin(from, to), pmax(from, to))
  split_keys(data.table::frankv(ends, ties.method = "dense"), length(old$from))
}

split_keys <- function(keys, old_count) {
  list(old = keys[seq_len(old_count)], new = keys[old_count + seq_len(length(keys) - old_count)])
}

have_same_ends <- function(old, new) {
  fields <- c("from", "to", "vertex_names")
  identical(old[fields], new[fields])
}

# A number for each of the `edges`, which is equal where they join the same vertices of `problem`.
pair_codes <- function(edges, problem) {
  pmin(edges$from, edges$to) + as.double(problem$vertex_count) * pmax(edges$from, edges$to)
}

are_both_named <- function(old, new) {
  !is.null(old[["vertex_names"]]) && !is.null(new[["vertex_names"]])
}

# The first id that has other ends in the two problems, or that only one has. NA if there is none.
first_changed_edge <- function(old, new) {
  if (have_same_ends(old, new)) {
    return(NA)
  }
  if (!are_both_named(old, new)) {
    old$vertex_names <- new$vertex_names <- NULL
  }
  keys <- end_keys(old, new)
  edges <- seq_len(max(lengths(keys)))
  match(FALSE, (keys$old[edges] == keys$new[edges]) %in% TRUE)
}

# Fills in `ids`, which has for each edge of `keys$new` its id among `keys$old` or NA, with the ids
# of equal key that it does not have yet. Where several are equal, they pair up in order.
match_the_rest <- function(keys, ids) {
  free <- list(setdiff(seq_along(keys$old), ids), which(is.na(ids)))
  step <- as.double(max(unlist(keys, use.names = FALSE), 0))
  ranked <- Map(function(key, at) key[at] + step * data.table::rowid(key[at]), keys, free)
  replace(ids, free[[2]], free[[1]][match(ranked$new, ranked$old)])
}

# For each edge of `new`, its id in `old` or NA. Both are as from `as_input_graph()`.
match_edges <- function(old, new, by, call) {
  # Often only the weights have changed.
  is_same <- have_same_ends(old, new) && anyDuplicated(old[["vertex_names"]]) == 0
  if (is.null(by) && is_same && anyDuplicated(pair_codes(old, old)) == 0) {
    return(seq_along(new$from))
  }
  keys <- if (is.null(by)) {
    end_keys(old, new)
  } else {
    values <- c(identifiers(old, "result", by, call), identifiers(new, "graph", by, call))
    split_keys(match(values, values), length(old$from))
  }
  counts <- lapply(keys, tabulate, sum(lengths(keys)))
  # Edges that are all new, or all gone, need no telling apart.
  check_distinct_edges(keys$old, counts$old > 1L & counts$new > 0L, old, "result", by, call)
  check_distinct_edges(keys$new, counts$new > 1L & counts$old > 0L, new, "graph", by, call)
  places_of(keys$old, length(counts$old))[keys$new]
}

# For each whole number up to `count`, its place in `x`, or NA.
places_of <- function(x, count) {
  known <- which(!is.na(x))
  replace(rep(NA_integer_, count), x[known], known)
}

# As text, since a file may give as 17 what was "17".
identifiers <- function(input, name, by, call) {
  if (length(input$from) == 0) {
    return(character())
  }
  values <- rule_attribute(input$edge_attributes, by, "by", "edge", call, paste0("`", name, "`"))
  if (!is_label_vector(values)) {
    abort_argument("by", "an attribute with plain values", values, call)
  }
  values <- as_names(values)
  blank <- which(values %in% c(NA, ""))
  if (length(blank) > 0) {
    abort_mec("invalid_argument", c(
      paste0("Each edge of `", name, "` needs a value of ", show_text(by, "\""), "."),
      x = paste0("There is none for ", name_edges(input, blank), ".")
    ), call, edges = blank)
  }
  values
}

check_distinct_edges <- function(keys, is_shared, input, name, by, call) {
  twin <- match(TRUE, is_shared[keys])
  if (is.na(twin)) {
    return(invisible())
  }
  edges <- which(keys == keys[[twin]])
  shared <- if (is.null(by)) "ends belong" else paste(show_text(by, "\""), "belongs")
  abort_mec("invalid_argument", c(
    paste0("Some edges of `", name, "` cannot be told apart."),
    x = paste0("The same ", shared, " to ", name_edges(input, edges), "."),
    i = "Give as `by` an attribute that has a different value for each edge, in both."
  ), call, edges = edges)
}
