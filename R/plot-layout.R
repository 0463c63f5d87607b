# Where the vertices of a drawn graph go: senders left and receivers right, a dense graph on a
# circle, and any other by its distances.

# Past this, lines are readable only if they are short, as in a mesh.
most_long_edges <- 1500

check_layout <- function(layout, problem, call) {
  count <- problem$vertex_count
  if (!is.numeric(layout) || !identical(dim(layout), c(count, 2L)) || !all(is.finite(layout))) {
    abort_argument("layout", paste("a finite matrix of", count, "rows and 2 columns"), layout, call)
  }
  layout
}

fit_unit_square <- function(layout) {
  if (nrow(layout) == 0) {
    return(layout)
  }
  layout <- sweep(layout, 2, apply(layout, 2, function(x) mean(range(x))))
  0.5 + layout / max(2 * abs(layout), 1e-300)
}

# NULL for a graph that would be a tangle.
default_layout <- function(problem) {
  graph <- input_as_igraph(c(problem[c("from", "to", "vertex_count")], directed = FALSE))
  graph <- igraph::simplify(graph)
  ports <- switch_ports(problem)
  if (length(problem$from) > most_long_edges) {
    mesh_layout(graph)
  } else if (!is.null(ports) && !any(ports$senders %in% ports$receivers)) {
    layout <- matrix(0, problem$vertex_count, 2)
    layout[ports$receivers, 1] <- 1
    for (side in ports[c("senders", "receivers")]) {
      layout[side, 2] <- -(seq_along(side) - 0.5) / length(side)
    }
    layout
  } else if (problem$vertex_count <= 2 || igraph::edge_density(graph) > 0.5) {
    igraph::layout_in_circle(graph)
  } else {
    # The same picture every time, and the user's random numbers go on as if none had been drawn.
    set_upright(withr::with_seed(1, spring_layout(graph)), graph)
  }
}

# Kamada-Kawai unfolds grids best, but needs the distance of every pair.
spring_layout <- function(graph) {
  if (igraph::vcount(graph) > 1000 || !igraph::is_connected(graph)) {
    return(igraph::layout_with_fr(graph))
  }
  # Twin vertices would start on one spot, and stay there.
  noise <- stats::runif(2 * igraph::vcount(graph), -0.05, 0.05)
  igraph::layout_with_kk(graph, coords = pivot_layout(graph) + noise)
}

mesh_layout <- function(graph) {
  if (igraph::ecount(graph) < 1.1 * igraph::vcount(graph) || !igraph::is_connected(graph)) {
    return(NULL)
  }
  layout <- fit_unit_square(set_upright(pivot_layout(graph), graph))
  is_spread <- mean(duplicated(data.frame(round(layout * 1e4)))) < 0.1
  if (is_spread && mean(Mod(edge_vectors(layout, graph))) < 0.05) layout
}

# Classical scaling on the distances to a few vertices only (Brandes and Pich's pivot MDS).
pivot_layout <- function(graph) {
  squares <- NULL
  nearest <- rep(Inf, igraph::vcount(graph))
  for (pivot in seq_len(min(length(nearest), 30))) {
    distance <- igraph::distances(graph, which.max(nearest))[1, ]
    nearest <- pmin(nearest, distance)
    squares <- cbind(squares, distance^2 - mean(distance^2))
  }
  axes <- svd(squares - rowMeans(squares), nu = 2, nv = 0)
  axes$u %*% diag(sqrt(axes$d[1:2]))
}

edge_vectors <- function(layout, graph) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  point <- complex(real = layout[, 1], imaginary = layout[, 2])
  point[ends[, 1]] - point[ends[, 2]]
}

# Turns a layout so that its edges run as nearly along the axes as they can.
set_upright <- function(layout, graph) {
  angle <- Arg(sum(exp(4i * Arg(edge_vectors(layout, graph))))) / 4
  layout %*% matrix(c(cos(angle), sin(angle), -sin(angle), cos(angle)), 2)
}
