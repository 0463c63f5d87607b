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
  pieces$start <- pieces$rounds$start[pieces$color]
  pieces$problem$directed <- pieces$problem$directed || has_hosts(x)
  if (is_asynchronous(x)) {
    pieces$rounds <- NULL
    pieces$ports <- if (!is.null(x$problem[["rules"]][["ports"]])) timetable(x)[port_columns]
  }
  # The bound of `birkhoff()` counts terms, and is no time.
  bound <- if (is.null(x[["cost"]])) c("line sum" = NA) else c("lower bound" = x[["lower_bound"]])
  bound <- c(bound, window = x[["window"]])
  gantt_scene(pieces, followed_edges(x, pieces, edges, call), vertices, edges, room, call, bound)
}

port_columns <- c("from_port", "to_port")

# `pieces` are as from `pieces_of()`, with the `start` of each. They may lack `rounds`, and have
# `ports` for their lanes instead. A `bound` of NA is the end.
gantt_scene <- function(pieces, followed, vertices, edges, room, call, bound = NULL) {
  problem <- pieces$problem
  rounds <- pieces[["rounds"]] %||% new_rounds(numeric(), list(start = numeric(), end = numeric()))
  switches <- max(rounds$switch, 1)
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
  span <- max(rounds$end, bars$end, 0)
  span <- if (span > 0) span else 1
  bars$row <- match(bars$row, shown)
  bars <- bars[!is.na(bars$row), ]
  is_league <- is.null(followed) && is_league(pieces, all)
  bars$fill <- if (is_league) host_fills[2 - bars$is_host] else bar_fills(bars, pieces, followed)
  drawn <- place_bars(bars, rows, span, problem)
  codes <- if (is.null(followed)) partner_codes(drawn, span, problem, rows$vertex)
  prefix <- if (length(all$nouns) == 2) c("from ", "to ")[rows$side]
  names <- data.frame(
    at = rows$top + rows$height / 2, label = paste0(prefix, short_labels(problem, rows$vertex))
  )
  if (!is.null(codes)) {
    drawn$label[nzchar(drawn$label)] <- codes[drawn$partner[nzchar(drawn$label)]]
    is_cut <- codes[rows$vertex] != short_labels(problem, rows$vertex)
    names$label[is_cut] <- paste0(names$label, " (", codes[rows$vertex], ")")[is_cut]
    drawn$outline <- "white"
  }
  is_numbered <- switches == 1 & (tabulate(pieces$color, nrow(rounds)) > 0 | keeps_empty(problem))
  numbers <- data.frame(at = rounds$start / 2 + rounds$end / 2, label = rounds$round)[is_numbered, ]
  depth <- max(rows$top + rows$pitch, 1)
  ticks <- axis_ticks(c(0, span), c(rounds$length, problem$setup, problem$weight))
  bound <- replace(bound, is.na(bound), span)
  bound_label <- paste(names(bound), show_amount(c(bound, 0)[[1]], problem))
  limits <- c(depth + 0.1, -0.1)
  marker <- if (length(bound) > 0) data.frame(x = unname(bound), y = limits)
  list(
    x = new_axis(c(0, span), ticks, axis_title("Time", problem)),
    y = new_axis(limits, names, is_named = TRUE),
    top = if (any(rounds$end[is_numbered] > 0)) list(ticks = numbers, title = class_title(pieces)),
    layers = c(
      background_layers(rows, rounds[is_numbered | switches > 1, ], problem$setup, span, depth),
      list(own_setups = own_setup_layer(drawn, problem$setup * (nrow(rounds) == 0))),
      bar_layers(drawn, span, is_following = !is.null(followed), shrinks = !is.null(codes)),
      list(
        links = if (!is.null(followed)) link_layer(bars, rows),
        bound = new_layer("line", marker, edge = 1, color = "black", size = 2, style = 2)
      )
    ),
    key = data.frame(
      label = c(names(host_fills), "idle", "setup", bound_label),
      color = c(unname(host_fills), idle_fill, setup_fill, "black"), lty = c(0, 0, 0, 0, 2),
      pch = c(22, 22, 22, 22, NA)
    )[c(is_league, is_league, TRUE, problem$setup > 0, length(bound) > 0), ],
    note = c(
      if (!is.null(followed)) following_note(edges, switches),
      rows_note(all, shown, if (is.null(vertices %||% edges)) " busiest" else " chosen")
    )
  )
}

# The lanes, the setups, and the lines between vertices where those have lanes of their own.
background_layers <- function(rows, rounds, setup, span, depth) {
  lanes <- lane_edges(rows, rep(seq_len(nrow(rows)), rows$lanes), sequence(rows$lanes))
  setups <- if (setup > 0) data.frame(start = rounds$start - setup, end = rounds$start)
  switches <- max(rounds$switch, 1)
  across <- list(top = 0, bottom = depth)
  if (switches > 1 && setup > 0) {
    round <- rep(seq_len(nrow(rounds)), nrow(rows))
    setups <- setups[round, ]
    across <- lane_edges(rows, data.table::rowid(round), rounds$switch[round])
  }
  borders <- rep(rows$top[-1][any(rows$lanes > switches)], each = 2)
  list(
    lanes = new_layer("bar", lanes, start = 0, end = span, fill = idle_fill, outline = NA),
    setups = new_layer("bar", setups, across, fill = setup_fill, outline = NA),
    new_layer("line", data.frame(y = borders, edge = borders), x = c(0, span), color = border_color)
  )
}

# Without rounds, each bar has a setup of its own.
own_setup_layer <- function(bars, setup) {
  setups <- data.frame(start = bars$start - setup, end = bars$start, bars[c("top", "bottom")])
  if (setup > 0) new_layer("bar", setups, fill = setup_fill, outline = NA)
}

# Where edges are followed, their pieces are numbered if a page of about 90 letters has room.
bar_layers <- function(bars, span, is_following, shrinks) {
  room <- bars$end - bars$start
  if (is_following) {
    numbered <- sprintf("%s (%d of %d)", bars$label, bars$piece, bars$pieces)
    fits <- nchar(numbered, "width") < 90 * room / span & bars$pieces > 1 & nzchar(bars$label)
    bars$label[fits] <- numbered[fits]
    bars$outline[is.na(bars$outline) & room > span / 200] <- "white"
  }
  labels <- data.frame(x = bars$start + room / 2, bars[c("y", "label")], room)
  list(
    bars = new_layer("bar", bars),
    labels = new_layer("text", labels, shrinks, color = text_color_on(bars$fill), size = 0.9)
  )
}

# Under each row, a line from the first piece of an edge that is followed to its last.
link_layer <- function(bars, rows) {
  links <- bars[bars$fill != whole_fill & bars$pieces > 1 & bars$piece == 1, ]
  links <- links[order(links$start), ]
  pitch <- link_room / link_tracks
  track <- (data.table::rowid(links$row) - 1) %% link_tracks
  top <- rows$top[links$row] + rows$height[links$row] - row_gap / 2 + (track + 0.2) * pitch
  end <- highest_at(links$edge, bars$edge, bars$end)
  new_layer("bar", links[c("start", "fill")], end, top, bottom = top + 0.7 * pitch, outline = NA)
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
  start <- pieces$start
  place <- replace(pieces$edge, order(start), data.table::rowid(pieces$edge[order(start)]))
  piece <- order(-amount)
  is_link <- all$from[piece] != all$to[piece]
  kept <- c(rbind(rep(TRUE, length(piece)), is_link))
  row <- c(rbind(all$from[piece], all$to[piece]))[kept]
  partner <- all$rows$vertex[c(rbind(all$to[piece], all$from[piece]))[kept]]
  piece <- rep(piece, 1 + is_link)
  class <- pieces$color[piece]
  edge <- pieces$edge[piece]
  lane <- if (switches > 1) pieces$rounds$switch[class] else data.table::rowid(row, class)
  ports <- pieces[["ports"]]
  if (!is.null(ports)) {
    lane <- ifelse(row == all$from[piece], ports$from_port[piece], ports$to_port[piece])
  }
  list2DF(list(
    row = row, lane = lane, start = start[piece], end = start[piece] + amount[piece], class = class,
    partner = partner, edge = edge, piece = place[piece], pieces = tabulate(pieces$edge)[edge],
    is_host = row == all$from[piece]
  ))
}

bar_fills <- function(bars, pieces, followed) {
  if (is.null(followed)) {
    return(class_colors(pieces)[bars$class])
  }
  followed <- intersect(followed, bars$edge)
  c(distinct_colors(length(followed)), whole_fill)[match(bars$edge, followed, length(followed) + 1)]
}

# A lane for each port that the row's edges could fill. Of very many, only those in use.
lane_counts <- function(bars, rows, rules) {
  used <- as.vector(tapply(bars$lane, bars$row, max), "integer")
  ports <- if (is.null(rules$distance)) rules$ports %||% 1L else 1L
  usable <- pmin(if (length(ports) == 1) ports else ports[rows$vertex], rows$degree)
  ifelse(usable <= 2 * tallest_row, pmax(usable, used), used)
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
