# A second opinion on rules, from their own words. A case is a list of `graph`, `weights`, `duplex`,
# `setup`, `max_colors` and `given`, the arguments of `mec_rules()`: `ports` for each vertex,
# `conflicts` as a matrix of pairs and the attribute "room".

rules_of <- function(case) {
  do.call(mec_rules, case$given)
}

# A function that names the rules which the colored edges break. Others have color NA.
rule_judge <- function(case) {
  given <- case$given
  graph <- case$graph
  ends <- igraph::as_edgelist(graph, names = FALSE)
  port <- ports(graph, case$duplex)
  capacity <- rep_len(c(given$ports, 1)[seq_len(max(1, length(given$ports)))], max(ends))
  meet <- conflicts(graph, case$duplex) | diag(nrow(ends)) > 0
  is_close <- meet %*% meet > 0 & identical(given$distance, 2)
  room <- igraph::E(graph)$room
  is_apart <- outer(room, room, `==`) & "room" %in% given$conflicts
  is_apart[is.na(is_apart)] <- FALSE
  for (pairs in Filter(is.matrix, given$conflicts)) is_apart[pairs] <- TRUE
  function(color) {
    together <- outer(color, color, `==`) & diag(length(color)) == 0
    use <- paste(port, color)
    is_used <- !is.na(port + color)
    is_off_list <- function(list, class) !is.null(list) && !is.na(class) && !class %in% list
    names(which(c(
      ports = any(table(use)[use[is_used]] > capacity[abs(port[is_used])]),
      max_size = any(table(color) > min(given$max_size, Inf)),
      distance = any(together & is_close, na.rm = TRUE),
      conflicts = any(together & is_apart, na.rm = TRUE),
      allowed = !is.null(given$allowed) && any(mapply(is_off_list, given$allowed, color))
    )))
  }
}

case_cost <- function(case, color) {
  sum(tapply(case$weights, color, max) + case$setup)
}

# The least cost of coloring `edges` under the case's rules; Inf if that cannot be done.
rule_optimum <- function(case, edges = seq_along(case$weights)) {
  judge <- rule_judge(case)
  edges <- edges[order(-case$weights[edges])]
  # Past the last class that a list names, empty classes are all alike.
  named <- max(0, unlist(case$given$allowed))
  best <- Inf
  extend <- function(color, left) {
    cost <- if (length(left) < length(edges)) case_cost(case, color) else 0
    if (cost >= best || length(judge(color)) > 0) {
      return()
    }
    if (length(left) == 0) {
      best <<- cost
      return()
    }
    for (class in seq_len(min(max(named, color, na.rm = TRUE) + 1, case$max_colors))) {
      extend(replace(color, left[[1]], class), left[-1])
    }
  }
  extend(rep(NA_integer_, length(case$weights)), edges)
  best
}

# Each rule is in force about one time in three.
random_case <- function(edges = 6, vertices = 5) {
  maybe <- function(value) if (stats::runif(1) < 0.35) value
  graph <- random_multigraph(vertices, edges, loops = stats::runif(1) < 0.2)
  graph <- with_edge_attrs(graph, room = sample(c("A", "B", NA, NA), edges, replace = TRUE))
  list_of_classes <- function(edge) if (stats::runif(1) < 0.7) sample(4, sample(3, 1))
  given <- list(
    ports = maybe(sample(3, sample(c(1, vertices), 1), replace = TRUE)),
    max_size = maybe(sample(3, 1)),
    distance = maybe(maybe(2) %||% maybe(2)),
    conflicts = c(maybe(list("room")), maybe(list(t(replicate(2, sample(edges, 2)))))),
    allowed = maybe(lapply(seq_len(edges), list_of_classes)),
    balance = maybe(TRUE)
  )
  list(
    graph = graph, weights = sample(0:9, edges, replace = TRUE), duplex = stats::runif(1) < 0.3,
    setup = sample(c(0, 0, 2), 1), max_colors = maybe(sample(2:5, 1)),
    given = Filter(Negate(is.null), given)
  )
}

solve_case <- function(case, ..., max_colors = case$max_colors) {
  max_edge_coloring(
    case$graph, case$weights, ...,
    duplex = case$duplex, setup = case$setup, max_colors = max_colors, rules = rules_of(case)
  )
}
