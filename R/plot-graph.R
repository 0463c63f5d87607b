# The graph colored by class. Nobody can tell a hundred colors apart, so a graph with many classes
# is drawn once for each of the heaviest, with the other edges in gray.

most_panels <- 12
most_numbered_edges <- 40
# More gray edges than this only make a solid patch.
most_gray_edges <- 3000
gray_edge <- "gray86"

graph_scene <- function(x, layout, classes, call) {
  problem <- x$problem
  if (!is.null(classes)) {
    classes <- check_shown_classes(classes, length(x$class_weights), call)
  }
  layout <- if (is.null(layout)) default_layout(problem) else check_layout(layout, problem, call)
  if (is.null(layout)) cells_scene(x, classes) else lines_scene(x, layout, classes)
}

lines_scene <- function(x, layout, classes) {
  problem <- x$problem
  ranked <- heaviest_classes(x)
  is_small <- length(x$color) <= most_numbered_edges
  how <- if (is.null(classes)) " heaviest" else " chosen"
  classes <- classes %||% sort(if (is_small) ranked else utils::head(ranked, most_panels))
  colors <- class_colors(x)[classes]
  has_panels <- !is_small && (length(classes) > length(class_palette) || look_alike(colors))
  place <- fit_unit_square(layout)
  shown <- which(x$color %in% classes)
  gray <- if (has_panels) seq_along(x$color) else which(!x$color %in% classes)
  gray <- gray[seq(1, length(gray), length.out = min(length(gray), most_gray_edges))]
  bend <- edge_bends(problem)
  lines <- edge_lines(problem, place, shown, bend)
  lines$class <- x$color[lines$edge]
  lines$color <- colors[match(lines$class, classes)]
  lines$panel <- if (has_panels) match(lines$class, classes)
  numbers <- if (is_small) edge_marks(lines, place)
  fills <- colors[match(numbers$label, classes)]
  width <- max(1.2, min(3, 50 / sqrt(length(shown) + 1))) * if (has_panels) 0.6 else 1
  labels <- class_labels(x, classes)
  list(
    x = new_axis(range(0.45, 0.55, place[, 1], lines$x)),
    y = new_axis(grDevices::extendrange(c(0.45, 0.55, place[, 2], lines$y), f = 0.02)),
    layers = list(
      new_layer("line", edge_lines(problem, place, gray, bend), color = gray_edge, size = 0.5),
      # The heaviest class is drawn last, on top.
      lines = new_layer("line", lines[order(-lines$class), ], size = width),
      new_layer("point", numbers, color = fills, size = 2.2, style = 16),
      numbers = new_layer("text", numbers, color = text_color_on(fills), size = 0.7, style = 2),
      vertices = vertex_layer(problem, place, has_panels)
    ),
    # Of very many classes, the numbers on the edges are key enough.
    key = if (!has_panels && length(classes) %in% seq_len(most_panels)) {
      data.frame(label = labels, color = colors, lty = 1, pch = NA)
    },
    is_key_beside = TRUE, panels = if (has_panels) labels,
    note = left_out_note(sum(classes %in% ranked), length(ranked), x$nouns[[2]], how)
  )
}

# Names if they are few, and else dots. Thousands of those would hide the lines between them.
vertex_layer <- function(problem, place, has_panels) {
  count <- problem$vertex_count
  spots <- data.frame(x = place[, 1], y = place[, 2])
  if (count <= if (has_panels) 16 else 30) {
    names <- short_labels(problem, seq_len(count), if (has_panels) 9 else 15)
    new_layer("name", spots, label = names, size = if (has_panels) 0.55 else 0.8)
  } else if (count <= 2000) {
    size <- min(1, 6 / sqrt(count + 1)) * if (has_panels) 0.5 else 1
    new_layer("point", spots, color = "gray25", size = size, style = 16)
  }
}

check_shown_classes <- function(classes, class_count, call) {
  is_valid <- is.numeric(classes) && length(classes) %in% seq_len(most_panels) &&
    all(classes %in% seq_len(class_count))
  if (!is_valid) {
    wanted <- paste("up to", most_panels, "class numbers from 1 to", class_count)
    abort_argument("classes", wanted, classes, call)
  }
  sort(unique(as.integer(classes)))
}

# How far each edge bows out, so that parallel edges and loops do not hide one another.
edge_bends <- function(problem) {
  low <- pmin(problem$from, problem$to)
  high <- pmax(problem$from, problem$to)
  rank <- data.table::rowid(low, high)
  count <- rank + rev(data.table::rowid(rev(low), rev(high))) - 1
  ifelse(low == high, 0.04 * (1 + rank / count), (rank - (count + 1) / 2) * pmin(0.2, 0.8 / count))
}

# Points along the given edges: two for a straight one, more for an arc or a loop.
edge_lines <- function(problem, place, edges, bend) {
  steps <- ifelse(bend[edges] == 0, 2L, 21L)
  edge <- rep(edges, steps)
  along <- (sequence(steps) - 1) / rep(steps - 1, steps)
  point <- complex(real = place[, 1], imaginary = place[, 2])
  low <- point[pmin(problem$from, problem$to)[edge]]
  high <- point[pmax(problem$from, problem$to)[edge]]
  arc <- low + (high - low) * (along + 2i * bend[edge] * along * (1 - along))
  outward <- exp(1i * Arg(low - (0.5 + 0.5i)))
  loop <- low + bend[edge] * outward * (1 - exp(2i * pi * along)) / 1.5
  point <- ifelse(problem$from[edge] == problem$to[edge], loop, arc)
  data.frame(edge = edge, x = Re(point), y = Im(point))
}

# Where each edge's class number goes: the spot on it that is farthest from the vertices, the
# other edges and the numbers before it.
edge_marks <- function(lines, place) {
  along <- seq(0.15, 0.85, by = 0.025)
  spots <- lapply(split(lines, lines$edge), function(line) {
    at <- function(axis) stats::approx(seq(0, 1, length.out = nrow(line)), axis, along)$y
    complex(real = at(line$x), imaginary = at(line$y))
  })
  taken <- complex(real = place[, 1], imaginary = place[, 2])
  room <- function(from, to, enough) pmin(enough, apply(Mod(outer(from, c(to, Inf), `-`)), 1, min))
  for (i in seq_along(spots)) {
    score <- room(spots[[i]], taken, 0.09) + room(spots[[i]], unlist(spots[-i]), 0.04) / 2
    taken <- c(taken, spots[[i]][[which.max(score - abs(along - 0.5) / 1000)]])
  }
  marks <- utils::tail(taken, length(spots))
  data.frame(label = lines$class[!duplicated(lines$edge)], x = Re(marks), y = Im(marks))
}
