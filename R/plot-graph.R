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
    classes <- check_classes(classes, length(x$class_weights), call)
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
  vertices <- seq_len(problem$vertex_count)
  # Thousands of dots would hide the lines between them.
  dotted <- if (length(vertices) <= 2000) vertices else integer()
  list(
    type = "graph",
    vertices = data.frame(x = place[dotted, 1], y = place[dotted, 2]),
    labels = if (length(vertices) <= if (has_panels) 16 else 30) {
      short_labels(problem, vertices, if (has_panels) 9 else 15)
    },
    lines = lines, gray = edge_lines(problem, place, gray, bend),
    marks = if (is_small) edge_marks(lines, place),
    classes = data.frame(class = classes, color = colors, label = class_labels(x, classes)),
    has_panels = has_panels,
    width = max(1.2, min(3, 50 / sqrt(length(shown) + 1))) * if (has_panels) 0.6 else 1,
    dot = max(0.05, min(1, 6 / sqrt(length(vertices) + 1))) * if (has_panels) 0.5 else 1,
    note = left_out_note(sum(classes %in% ranked), length(ranked), x$nouns[[2]], how)
  )
}

check_classes <- function(classes, class_count, call) {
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
  data.frame(class = lines$class[!duplicated(lines$edge)], x = Re(marks), y = Im(marks))
}

panel_columns <- function(scene, is_wide = TRUE) {
  count <- nrow(scene$classes)
  rows <- floor(sqrt(count))
  if (is_wide) ceiling(count / rows) else rows
}

draw_graph <- function(scene) {
  classes <- scene$classes
  if (scene$has_panels) {
    columns <- panel_columns(scene, is_wide = diff(graphics::par("din")) < 0)
    old <- graphics::par(c("mfrow", "cex", "mex", "mar", "oma"))
    on.exit(graphics::par(old))
    graphics::par(mfrow = c(ceiling(nrow(classes) / columns), columns))
    graphics::par(mar = c(0.3, 0.3, 1.2, 0.3), oma = c(0, 0, heading_lines(scene), 0), cex = 0.9)
    for (i in seq_len(nrow(classes))) {
      draw_graph_panel(scene, classes[i, ])
      size <- size_to_fit(classes$label, graphics::par("pin")[[1]], 0.85)
      graphics::mtext(classes$label[[i]], cex = size * graphics::par("cex"))
    }
    return(draw_heading(scene, "ndc"))
  }
  # Of very many classes, the numbers on the edges are key enough.
  has_key <- nrow(classes) %in% seq_len(most_panels)
  right <- if (has_key) side_key_width(classes$label) else 0.5
  old <- graphics::par(mar = c(0.5, 0.5, heading_lines(scene), right))
  on.exit(graphics::par(old))
  draw_graph_panel(scene, classes)
  draw_heading(scene)
  if (has_key) {
    draw_side_key(classes$label, col = classes$color, lwd = 3, seg.len = 1.2)
  }
}

draw_graph_panel <- function(scene, classes) {
  vertices <- scene$vertices
  graphics::plot.new()
  largest <- if (scene$has_panels) 0.55 else 0.8
  size <- size_to_fit(scene$labels, graphics::par("pin")[[1]] / 4, largest)
  # The inches that a name sticks out from its vertex, across and up.
  reach <- c(inches(scene$labels, size) / 2, 0) + inches("M", size) * (length(scene$labels) > 0)
  x <- range(0.45, 0.55, vertices$x, scene$lines$x)
  y <- range(0.45, 0.55, vertices$y, scene$lines$y)
  per_inch <- max(c(diff(x), diff(y)) / pmax(graphics::par("pin") - 2 * reach, 0.1))
  pad <- outer(c(-1, 1), reach * per_inch)
  graphics::plot.window(x + pad[, 1], y + pad[, 2], asp = 1)
  draw_lines(scene$gray, gray_edge, 0.5)
  lines <- scene$lines[scene$lines$class %in% classes$class, ]
  # The heaviest class is drawn last, on top.
  lines <- lines[order(-lines$class), ]
  color_of <- function(class) classes$color[match(class, classes$class)]
  draw_lines(lines, color_of(lines$class), scene$width)
  if (NROW(scene$marks) > 0) {
    fill <- color_of(scene$marks$class)
    graphics::points(scene$marks[c("x", "y")], pch = 21, bg = fill, col = "white", cex = 2.3)
    graphics::text(
      scene$marks$x, scene$marks$y, scene$marks$class,
      col = text_color_on(fill), cex = 0.7, font = 2
    )
  }
  if (length(scene$labels) > 0) {
    half <- graphics::strheight("M", cex = size) * 0.9
    wide <- graphics::strwidth(scene$labels, cex = size) / 2 + half / 2
    graphics::rect(
      vertices$x - wide, vertices$y - half, vertices$x + wide, vertices$y + half,
      col = "white", border = if (!scene$has_panels) "gray30" else NA, xpd = NA
    )
    graphics::text(vertices$x, vertices$y, scene$labels, cex = size, xpd = NA)
  } else {
    graphics::points(vertices, pch = 16, col = "gray25", cex = scene$dot)
  }
}

draw_lines <- function(lines, color, width) {
  step <- which(diff(lines$edge) == 0)
  graphics::segments(
    lines$x[step], lines$y[step], lines$x[step + 1], lines$y[step + 1],
    col = rep_len(color, nrow(lines))[step], lwd = width
  )
}
