# A second opinion on the order rules, from their own words. A case is one of helper-rules.R with
# `order`, more arguments of `mec_rules()`. It has four edges, so that every coloring can be tried.

# No list names a class past 4, and no rule asks for a distance above 3.
every_coloring <- as.matrix(expand.grid(rep(list(1:13), 4)))

random_order_case <- function(vertices = 5) {
  maybe <- function(value) if (stats::runif(1) < 0.3) value
  case <- random_case(edges = 4, vertices = vertices)
  links <- igraph::sample_gnm(vertices, 2)
  case$order <- Filter(Negate(is.null), list(
    before = maybe(cbind(t(replicate(2, sample(4, 2))), sample(sample(3, 1), 2, replace = TRUE))),
    sequence = maybe(sample(c(1:3, NA), 4, replace = TRUE)),
    rest = maybe(sample(0:2, sample(c(1, vertices), 1), replace = TRUE)),
    spacing = maybe(sample(2, 1)),
    available = maybe(rlang::set_names(list(sample(4, 3)), sample(vertices, 1))),
    network = if (!is.null(case$given$distance)) links,
    keep_empty = maybe(stats::runif(1) < 0.5)
  ))
  case
}

order_rules_of <- function(case) {
  do.call(mec_rules, c(case$given, case$order))
}

# For each row of `colors`, whether the edges in `edges` keep all rules but `max_colors`.
keeps_order_rules <- function(case, colors, edges = 1:4) {
  order <- case$order
  ends <- igraph::as_edgelist(case$graph, names = FALSE)
  rest <- rep_len(order$rest %||% 0, igraph::vcount(case$graph))
  keeps <- keeps_classes(case, colors, edges)
  for (e in edges) {
    for (classes in c(case$given$allowed[e], order$available[as.character(ends[e, ])])) {
      keeps <- keeps & (is.null(classes) | colors[, e] %in% classes)
    }
    for (f in setdiff(edges, e)) {
      ahead <- colors[, f] - colors[, e]
      shared <- intersect(ends[e, ], ends[f, ])
      between <- max(0, rest[shared], if (setequal(ends[e, ], ends[f, ])) order$spacing)
      lags <- c(
        -Inf, order$before[order$before[, 1] == e & order$before[, 2] == f, 3],
        if (length(shared) > 0 && isTRUE(order$sequence[e] < order$sequence[f])) 1
      )
      least <- if (between > 0) between + 1 else are_linked(case, ends[e, ], ends[f, ])
      keeps <- keeps & ahead >= max(lags) & abs(ahead) >= least
    }
  }
  keeps
}

# The rules that ask only which edges share a class are judged once for each way to share.
keeps_classes <- function(case, colors, edges) {
  case$given$allowed <- NULL
  judge <- rule_judge(case)
  pairs <- utils::combn(4, 2)
  way <- (colors[, pairs[1, ], drop = FALSE] == colors[, pairs[2, ], drop = FALSE]) %*% 2^(1:6)
  first <- which(!duplicated(way[, 1]))
  keeps <- vapply(first, function(i) length(judge(replace(colors[i, ], -edges, NA))) == 0, NA)
  keeps[match(way, way[first])]
}

are_linked <- function(case, a, b) {
  network <- case$order$network
  if (is.null(network)) {
    return(FALSE)
  }
  linked <- igraph::as_adjacency_matrix(network, sparse = FALSE) > 0
  if (case$duplex) linked[a[[1]], b[[2]]] || linked[b[[1]], a[[2]]] else any(linked[a, b])
}

order_costs <- function(case, colors) {
  order <- case$order
  gaps <- c(order$rest, order$spacing, order$before[, 3] - 1)
  by_default <- any(gaps > 0) || !is.null(order$available)
  keeps_empty <- order$keep_empty %||% by_default
  least <- if (keeps_empty && any(case$weights > 0)) min(case$weights[case$weights > 0]) else 0
  price <- pmax(case$weights, least) + case$setup
  costs <- classes <- last <- 0
  for (e in order(-price)) {
    heavier <- order(-price)[seq_len(match(e, order(-price)) - 1)]
    leads <- rowSums(colors[, heavier, drop = FALSE] == colors[, e]) == 0
    costs <- costs + leads * price[[e]]
    classes <- classes + leads
    last <- pmax(last, colors[, e])
  }
  costs + keeps_empty * (last - classes) * min(price)
}

# Inf if the edges have no coloring.
order_optimum <- function(case, max_colors = case$max_colors, edges = 1:4) {
  colors <- every_coloring[rowSums(every_coloring > min(max_colors, Inf)) == 0, ]
  min(Inf, order_costs(case, colors[keeps_order_rules(case, colors, edges), , drop = FALSE]))
}
