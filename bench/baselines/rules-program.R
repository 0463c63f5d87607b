# Max Edge-Coloring under rules as an integer program, for the solver HiGHS (CRAN's highs).
#
# It is the model of integer-program.R with a row for each resource in place of each vertex. To be
# fair to the solver it gets only two classes more than greedy takes, or those that the lists name,
# and what it proves among them counts as a proof.

# Each resource's `users` and `capacity`, for `ports` as one number, `max_size` and `distance`.
resources_of <- function(graph, rules) {
  stars <- lapply(igraph::as_adj_edge_list(graph, mode = "all"), as.integer)
  users <- stars
  if (rules$distance == 2) {
    ends <- igraph::as_edgelist(graph, names = FALSE)
    users <- Map(union, stars[ends[, 1]], stars[ends[, 2]])
  }
  capacity <- rep(rules$ports, length(users))
  if (!is.null(rules$max_size)) {
    users <- c(users, list(seq_len(igraph::ecount(graph))))
    capacity <- c(capacity, rules$max_size)
  }
  list(users = unname(users), capacity = capacity)
}

# The degree bound's terms for so many classes.
least_class_weights <- function(weight, resources, classes) {
  terms <- Map(
    function(users, capacity) sort(weight[users], TRUE)[1 + capacity * (seq_len(classes) - 1)],
    resources$users, resources$capacity
  )
  do.call(pmax, c(terms, 0, na.rm = TRUE))
}

# The columns are x, edge by edge within each class, and then y.
rules_program <- function(graph, weight, rules) {
  edges <- length(weight)
  listed <- !is.null(rules$allowed)
  classes <- if (listed) {
    max(unlist(rules$allowed))
  } else {
    2 + max(max_edge_coloring(graph, weights = weight, rules = rules, method = "greedy")$color)
  }
  resources <- resources_of(graph, rules)
  uses <- Matrix::sparseMatrix(
    rep(seq_along(resources$users), lengths(resources$users)), unlist(resources$users),
    x = 1, dims = c(length(resources$users), edges)
  )
  by_class <- function(rows) Matrix::kronecker(Matrix::Diagonal(classes), rows)
  zeros <- function(rows, columns) Matrix::Matrix(0, rows, columns, sparse = TRUE)
  # A class weighs at least a resource's load over its capacity, and at least each edge.
  shares <- rbind(uses / resources$capacity, Matrix::Diagonal(edges))
  loads <- shares %*% Matrix::Diagonal(x = weight)
  order <- if (listed) zeros(0, classes) else Matrix::Matrix(diff(diag(classes)), sparse = TRUE)
  once <- Matrix::kronecker(matrix(1, 1, classes), Matrix::Diagonal(edges))
  rows <- rbind(
    cbind(once, zeros(edges, classes)),
    cbind(by_class(uses), zeros(classes * nrow(uses), classes)),
    cbind(by_class(loads), by_class(matrix(-1, nrow(loads), 1))),
    cbind(zeros(nrow(order), classes * edges), order)
  )
  limits <- c(rep(1, edges), rep(resources$capacity, classes))
  open <- if (listed) {
    t(vapply(rules$allowed, function(list) seq_len(classes) %in% list, logical(classes)))
  } else {
    rep(TRUE, edges * classes)
  }
  floor <- if (listed) rep(0, classes) else least_class_weights(weight, resources, classes)
  list(
    L = rep(0:1, c(edges * classes, classes)), A = rows,
    lower = c(rep(0, edges * classes), floor), upper = c(open, rep(max(weight), classes)),
    lhs = c(rep(1, edges), rep(-Inf, nrow(rows) - edges)),
    rhs = c(limits, rep(0, nrow(rows) - length(limits))),
    types = rep(c("I", if (all(weight == round(weight))) "I" else "C"), c(edges * classes, classes))
  )
}

# The checked `cost`, or NA if HiGHS found no coloring; its `gap`; and whether it is `optimal`.
solve_by_highs <- function(graph, weights, rules, time_limit) {
  control <- highs::highs_control(time_limit = time_limit, mip_rel_gap = 0, output_flag = FALSE)
  program <- rules_program(graph, weights, rules)
  run <- measure(do.call(highs::highs_solve, c(program, list(control = control))))
  chosen <- matrix(run$value$primal_solution[program$L == 0] > 0.5, length(weights))
  if (anyNA(chosen) || any(rowSums(chosen) != 1)) {
    return(list(cost = NA_real_, gap = NA_real_, optimal = FALSE, cpu = run$cpu))
  }
  cost <- edge_coloring_cost(graph, max.col(chosen), weights = weights, rules = rules)
  list(
    cost = cost, gap = cost / run$value$info$mip_dual_bound - 1,
    optimal = run$value$status_message == "Optimal", cpu = run$cpu
  )
}
