# The Gantt chart. The first row is at the top, and time runs from 0 to the cost.

idle_fill <- "gray94"
setup_fill <- "gray60"
# Between vertices, where some have several lanes.
border_color <- "gray35"
# A vertex with more lanes than this has thinner ones.
tallest_row <- 4
# The blank between two rows, as a share of a row.
row_gap <- 0.16
# Where a picture follows some edges, the color of the others.
whole_fill <- "#C9D6E3"
# The height that each row has for the lines that join pieces, and how many lie side by side there.
link_room <- 0.4
link_tracks <- 4

# `room` is the number of rows whose names can be read. A chart that needs up to a third more is
# still drawn whole, in smaller type.
schedule_scene <- function(x, vertices, edges, room, call) {
  pieces <- pieces_of(x)
  problem <- pieces$problem
  rounds <- pieces$rounds
  switches <- max(rounds$switch, 1)
  followed <- followed_edges(x, pieces, edges, call)
  all <- vertex_rows(problem)
  bars <- piece_bars(pieces, all, switches)
  rows <- all$rows
  rows$lanes <- pmax(lane_counts(bars, rows, problem[["rules"]]), switches)
  rows$height <- pmin(rows$lanes, tallest_row)
  rows$pitch <- rows$height + link_room * !is.null(followed)
  shown <- if (!is.null(vertices)) {
    chosen_rows(rows, vertices, problem, call)
  } else if (!is.null(edges)) {
    sort(unique(bars$row[bars$edge %in% edges]))
  } else if (sum(rows$pitch) <= room * 4 / 3) {
    seq_len(nrow(rows))
  } else {
    busiest_rows(rows, room, rows$pitch)
  }
  rows <- rows[shown, ]
  rows$top <- cumsum(rows$pitch) - rows$pitch + 0.6 * (rows$side > min(rows$side, 2))
  span <- if (any(rounds$end > 0)) max(rounds$end) else 1
  bars$row <- match(bars$row, shown)
  bars <- bars[!is.na(bars$row), ]
  bars$fill <- if (is.null(followed)) class_colors(pieces)[bars$class] else edge_fills(bars, followed)
  drawn <- place_bars(bars, rows, span, problem)
  prefix <- if (length(all$nouns) == 2) c("from ", "to ")[rows$side]
  is_numbered <- switches == 1 & (class_sizes(pieces) > 0 | keeps_empty(problem))
  # The bound of `birkhoff()` counts terms, and is no time.
  bound <- if (is.null(x[["cost"]])) c("line sum" = span) else c("lower bound" = x$lower_bound)
  list(
    type = "schedule",
    bars = if (is.null(followed)) drawn else following_bars(drawn, bars, rows, pieces, span),
    lanes = lane_edges(rows, rep(seq_along(shown), rows$lanes), sequence(rows$lanes)),
    borders = if (any(rows$lanes > switches)) rows$top[-1],
    axis = data.frame(
      at = rows$top + rows$height / 2, label = paste0(prefix, short_labels(problem, rows$vertex))
    ),
    classes = data.frame(class = rounds$round, rounds[c("start", "end")])[is_numbered, ],
    class_title = class_title(pieces), setup = problem$setup, lower_bound = unname(bound),
    bound_label = paste(names(bound), show_amount(bound, problem)),
    span = span, depth = max(rows$top + rows$pitch, 1), time_title = axis_title("Time", problem),
    is_whole = all(rounds$length %% 1 == 0, problem$setup %% 1 == 0),
    note = c(
      if (!is.null(followed)) following_note(edges, switches),
      rows_note(all, shown, if (is.null(vertices %||% edges)) " busiest" else " chosen")
    )
  )
}

# The edges that get a color each, heaviest first; or NULL if the rounds get the colors.
followed_edges <- function(x, pieces, edges, call) {
  is_ids <- is.numeric(edges) && length(edges) > 0 && all(edges %in% seq_along(x$problem$from))
  if (!is.null(edges) && !is_ids) {
    abort_argument("edges", "the ids of edges", edges, call)
  }
  edges <- edges %||% if (inherits(x, "preemptive_schedule")) which(tabulate(pieces$edge) > 1)
  if (!is.null(edges)) edges[order(-x$problem$weight[edges])]
}

following_note <- function(edges, switches) {
  paste0(
    "A color is one ", if (is.null(edges)) "edge that is cut" else "chosen edge",
    ", and its line joins its pieces. ", if (is.null(edges)) "Whole edges" else "The others",
    " are pale.", if (switches > 1) " A lane is a switch."
  )
}

# A bar for each end of each piece, and one for a loop. Where a vertex has several in a round, the
# longest takes its first lane.
piece_bars <- function(pieces, all, switches) {
  amount <- pieces$problem$weight
  start <- pieces$rounds$start[pieces$color]
  place <- replace(pieces$edge, order(start), data.table::rowid(pieces$edge[order(start)]))
  piece <- order(-amount)
  is_link <- all$from[piece] != all$to[piece]
  kept <- c(rbind(rep(TRUE, length(piece)), is_link))
  row <- c(rbind(all$from[piece], all$to[piece]))[kept]
  partner <- all$rows$vertex[c(rbind(all$to[piece], all$from[piece]))[kept]]
  piece <- rep(piece, 1 + is_link)
  class <- pieces$color[piece]
  edge <- pieces$edge[piece]
  list2DF(list(
    row = row, lane = if (switches > 1) pieces$rounds$switch[class] else data.table::rowid(row, class),
    start = start[piece], end = start[piece] + amount[piece], class = class, partner = partner,
    edge = edge, piece = place[piece], pieces = tabulate(pieces$edge)[edge]
  ))
}

edge_fills <- function(bars, followed) {
  followed <- intersect(followed, bars$edge)
  c(distinct_colors(length(followed)), whole_fill)[match(bars$edge, followed, length(followed) + 1)]
}

# The bars that are `drawn` with their pieces numbered, where a page of about 90 letters has room.
# The lines that join pieces, and the setups of several switches, are bars too.
following_bars <- function(drawn, bars, rows, pieces, span) {
  share <- (drawn$end - drawn$start) / span
  numbered <- sprintf("%s (%d of %d)", drawn$label, drawn$piece, drawn$pieces)
  fits <- nchar(numbered, "width") < 90 * share & drawn$pieces > 1 & nzchar(drawn$label)
  drawn$label[fits] <- numbered[fits]
  drawn$outline[is.na(drawn$outline) & share > 1 / 200] <- "white"

  rounds <- pieces$rounds
  setup <- pieces$problem$setup
  round <- rep(seq_len(nrow(rounds) * (setup > 0 && max(rounds$switch, 1) > 1)), nrow(rows))
  lanes <- lane_edges(rows, data.table::rowid(round), rounds$switch[round])

  links <- bars[bars$fill != whole_fill & bars$pieces > 1 & bars$piece == 1, ]
  links <- links[order(links$start), ]
  pitch <- link_room / link_tracks
  track <- (data.table::rowid(links$row) - 1) %% link_tracks
  top <- rows$top[links$row] + rows$height[links$row] - row_gap / 2 + (track + 0.2) * pitch
  plain <- function(start, end, top, bottom, fill) {
    if (length(start) > 0) data.frame(start, end, top, bottom, y = top, fill, outline = NA, label = "")
  }
  rbind(
    plain(rounds$start[round] - setup, rounds$start[round], lanes$top, lanes$bottom, setup_fill),
    drawn[c("start", "end", "top", "bottom", "y", "fill", "outline", "label")],
    plain(links$start, highest_at(links$edge, bars$edge, bars$end), top, top + 0.7 * pitch, links$fill)
  )
}

# A lane for each port that the row's edges could fill. Of very many, only those in use.
lane_counts <- function(bars, rows, rules) {
  used <- as.vector(tapply(bars$lane, bars$row, max), "integer")
  ports <- if (is.null(rules$distance)) rules$ports %||% 1L else 1L
  usable <- pmin(if (length(ports) == 1) ports else ports[rows$vertex], rows$degree)
  ifelse(usable <= 2 * tallest_row, usable, used)
}

lane_edges <- function(rows, row, lane) {
  pitch <- (rows$height[row] - row_gap) / rows$lanes[row]
  top <- rows$top[row] + row_gap / 2 + (lane - 1) * pitch
  data.frame(top = top, bottom = top + pitch * ifelse(lane < rows$lanes[row], 0.94, 1))
}

place_bars <- function(bars, rows, span, problem) {
  # Of the bars that would share a hairline, one is enough.
  hair <- function(time) floor(time / span * 4000)
  bars <- bars[data.table::rowid(bars$row, bars$lane, hair(bars$start), hair(bars$end)) == 1, ]
  bars <- data.frame(bars, lane_edges(rows, bars$row, bars$lane))
  bars$y <- (bars$top + bars$bottom) / 2
  # A row whose bars are all too short to see would look empty, but for their outlines.
  bars$outline <- replace(bars$fill, bars$row %in% bars$row[bars$end - bars$start > span / 400], NA)
  bars$label <- character(nrow(bars))
  has_room <- bars$end - bars$start > span / 200 & rows$lanes[bars$row] <= tallest_row
  # Shortened together with the rows' names, so that a vertex has one label.
  labels <- short_labels(problem, c(bars$partner[has_room], rows$vertex))
  bars$label[has_room] <- labels[seq_len(sum(has_room))]
  bars
}

time_ticks <- function(scene, room) {
  axis_ticks(c(0, scene$span), if (scene$is_whole) 1 else 0.5, room)
}

# The classes whose numbers have room above the chart, given a digit's width as a share of it.
numbered_classes <- function(scene, digit_share) {
  classes <- scene$classes
  classes$middle <- classes$start / 2 + classes$end / 2
  middle <- classes$middle / scene$span
  reach <- (nchar(classes$class) + 1.5) * digit_share / 2
  shown <- logical(nrow(classes))
  taken <- -Inf
  for (i in seq_along(shown)) {
    shown[[i]] <- middle[[i]] - reach[[i]] >= taken
    if (shown[[i]]) taken <- middle[[i]] + reach[[i]]
  }
  classes[shown, ]
}

# The rows of the open device's next figure, for names of about 7.5 points.
rows_on_device <- function() {
  max(4, floor((graphics::par("fin")[[2]] / margin_line() - 8) / 0.55))
}

draw_schedule <- function(scene) {
  line <- margin_line()
  page <- graphics::par("fin")
  margins <- c(3.2, 0, heading_lines(scene) + 1.9, 0)
  pitch <- (page[[2]] - sum(margins) * line) / scene$depth
  size <- name_size(scene$axis$label, pitch, page[[1]] / 4)
  left <- inches(scene$axis$label, size)
  ticks <- time_ticks(scene, 0.85 * (page[[1]] - left) / inches("0", 0.85))
  margins[c(2, 4)] <- c(left, inches(c(ticks$label, "000"), 0.85) / 2) / line + c(0.9, 0.4)
  old <- graphics::par(mar = margins, mgp = c(1.9, 0.5, 0), tcl = -0.3)
  on.exit(graphics::par(old))
  graphics::plot.new()
  graphics::plot.window(c(0, scene$span), c(scene$depth + 0.1, -0.1), xaxs = "i", yaxs = "i")
  draw_bars(scene, size)
  graphics::abline(h = scene$borders, col = border_color)
  graphics::segments(scene$lower_bound, -0.1, y1 = scene$depth + 0.1, lty = "42", lwd = 2, xpd = NA)
  graphics::axis(1, c(0, scene$span), FALSE, lwd.ticks = 0)
  graphics::axis(1, ticks$at, ticks$label, cex.axis = 0.85)
  graphics::title(xlab = scene$time_title)
  draw_names(2, scene$axis, size)
  draw_schedule_notes(scene)
}

draw_bars <- function(scene, size) {
  bars <- scene$bars
  if (nrow(bars) == 0) {
    return()
  }
  graphics::rect(0, scene$lanes$top, scene$span, scene$lanes$bottom, col = idle_fill, border = NA)
  if (scene$setup > 0 && nrow(scene$classes) > 0) {
    starts <- scene$classes$start
    graphics::rect(starts - scene$setup, 0, starts, scene$depth, col = setup_fill, border = NA)
  }
  graphics::rect(
    bars$start, bars$top, bars$end, bars$bottom,
    col = bars$fill, border = bars$outline, xpd = NA
  )
  cex <- 0.9 * size
  fits <- graphics::strwidth(bars$label, cex = cex) < 0.9 * (bars$end - bars$start) & cex > 0.45
  graphics::text(
    bars$start / 2 + bars$end / 2, bars$y, ifelse(fits, bars$label, ""),
    col = text_color_on(bars$fill), cex = cex
  )
}

draw_schedule_notes <- function(scene) {
  cex <- 0.8 * graphics::par("cex")
  classes <- numbered_classes(scene, graphics::strwidth("0", cex = 0.8) / scene$span)
  if (nrow(classes) > 0) {
    graphics::mtext(classes$class, at = classes$middle, line = 0.1, cex = cex)
    graphics::mtext(scene$class_title, adj = 0, line = 1, cex = cex)
  }
  draw_heading(scene)
  keys <- c(TRUE, scene$setup > 0, TRUE)
  draw_key(
    c("idle", "setup", scene$bound_label)[keys], 1.45,
    pch = c(22, 22, NA)[keys], pt.bg = c(idle_fill, setup_fill, NA)[keys], pt.cex = 1.6,
    pt.lwd = 0.5, col = c("gray50", "gray50", "black")[keys], lty = c(0, 0, 2)[keys]
  )
}
