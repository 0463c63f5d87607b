# A second opinion in plain R, which shares nothing with the package.

# A logical matrix: which pairs of distinct edges may not share a color.
conflicts <- function(graph, duplex = FALSE) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  same <- function(i, j) outer(ends[, i], ends[, j], `==`)
  meet <- same(1, 1) | same(2, 2)
  if (!duplex) {
    meet <- meet | same(1, 2) | same(2, 1)
  }
  diag(meet) <- FALSE
  meet
}

# The port that each end of each edge occupies. A loop without `duplex` occupies only one.
ports <- function(graph, duplex = FALSE) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  second <- if (duplex) -ends[, 2] else ifelse(ends[, 1] == ends[, 2], NA, ends[, 2])
  c(ends[, 1], second)
}

oracle_degree <- function(graph, duplex = FALSE) {
  max(0, table(ports(graph, duplex)))
}

oracle_valid <- function(graph, color, duplex = FALSE) {
  port <- ports(graph, duplex)
  length(color) == igraph::ecount(graph) && !anyNA(color) &&
    !anyDuplicated(paste(port, c(color, color))[!is.na(port)])
}

# The least cost over every coloring with at most `max_colors` classes; Inf if there is none.
oracle_optimum <- function(graph, weights, duplex = FALSE, setup = 0, max_colors = Inf) {
  heaviest_first <- order(weights, decreasing = TRUE)
  meet <- conflicts(graph, duplex)[heaviest_first, heaviest_first, drop = FALSE]
  price <- weights[heaviest_first] + setup
  best <- Inf
  extend <- function(color, cost) {
    edge <- length(color) + 1
    if (cost >= best || edge > length(price)) {
      best <<- min(best, cost)
      return()
    }
    used <- max(0, color)
    taken <- color[meet[edge, seq_along(color)]]
    for (class in setdiff(seq_len(min(used + 1, max_colors)), taken)) {
      extend(c(color, class), cost + (class > used) * price[[edge]])
    }
  }
  extend(integer(), 0)
  best
}

# Everything that any result promises, whatever its method.
expect_sound_result <- function(result, graph, weights, duplex = FALSE, setup = 0) {
  classes <- length(result$class_weights)
  heaviest <- unname(vapply(split(as.double(weights), result$color), max, numeric(1)))
  gap <- if (result$cost == 0) 0 else result$cost / result$lower_bound - 1
  promises <- c(
    valid = is.integer(result$color) && oracle_valid(graph, result$color, duplex),
    no_empty_class = setequal(result$color, seq_len(classes)),
    class_weights = identical(result$class_weights, heaviest),
    heaviest_first = !is.unsorted(rev(heaviest)),
    cost = abs(result$cost - sum(heaviest + setup)) <= 1e-12 * result$cost,
    bound = result$lower_bound <= result$cost,
    gap = identical(result$gap, gap),
    stop_reason = result$optimal == (result$stop_reason == "optimal")
  )
  broken <- paste(names(promises)[!promises], collapse = ", ")
  testthat::expect(all(promises), paste("The result breaks these promises:", broken))
}
