# An edge's `from` is its host. Once hosts were chosen, a problem has `turned`: for each edge,
# whether its ends are now the other way round than in the user's graph.

with_turned <- function(problem, turn) {
  from <- problem$from
  problem$from[turn] <- problem$to[turn]
  problem$to[turn] <- from[turn]
  problem$turned <- xor(problem[["turned"]] %||% FALSE, turn)
  problem
}

# Whether home and away mean anything.
has_hosts <- function(result) {
  problem <- result$problem
  is_chosen <- !is.null(problem[["turned"]]) || "breaks" %in% result[["measures"]]$measure
  !has_sides(problem) && (problem$directed || is_chosen)
}

# As `match_edges()`, where the hosts of `old` may have been chosen. The new graph may list its
# edges as the old one did, or as the schedule does. Where two vertices meet twice both fit, and the
# one counts that keeps more rows in their order.
match_hosted_edges <- function(old, new, by, call) {
  if (!is.null(by)) {
    return(match_edges(old, new, by, call))
  }
  turned <- old[["turned"]]
  old$turned <- NULL
  old$directed <- old$directed || !is.null(turned)
  was <- match_edges(old, new, by, call)
  if (is.null(turned)) {
    return(was)
  }
  as_given <- match_edges(replace(with_turned(old, turned), "turned", list(NULL)), new, by, call)
  in_order <- function(ids) sum(diff(c(0L, ids[!is.na(ids)])) > 0)
  if (in_order(as_given) > in_order(was)) was <- as_given
  match_the_rest(end_keys(replace(old, "directed", FALSE), new), was)
}

# The `new` problem, in which each edge that `was` in `old` has its host from there.
with_old_hosts <- function(new, old, was) {
  if (is.null(old[["turned"]]) || new$duplex || has_sides(new)) {
    return(new)
  }
  guests <- vertex_words(old)[old$to[was]]
  with_turned(new, (vertex_words(new)[new$from] == guests & new$from != new$to) %in% TRUE)
}

# The same for the problem of a `start`, if that has the same edges.
with_hosts_of_start <- function(new, old) {
  is_same <- !is.null(old[["turned"]]) && is.na(first_changed_edge(old, new))
  if (is_same) with_old_hosts(new, old, seq_along(new$from)) else new
}
