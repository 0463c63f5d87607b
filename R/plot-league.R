# What makes the chart of a league or a fair readable: home and away, and names that fit.

host_fills <- c(home = "#0072B2", away = "#F5D9A0")

# Games of one length, in which most teams meet most others. `all` is from `vertex_rows()`.
is_league <- function(pieces, all) {
  teams <- nrow(all$rows)
  pairs <- sum(data.table::rowid(pmin(all$from, all$to), pmax(all$from, all$to)) == 1)
  pieces$problem$directed && length(all$nouns) == 1 && teams > 2 &&
    pairs > 0.6 * choose(teams, 2) && are_equally_long(pieces$problem$weight)
}

are_equally_long <- function(lengths) {
  length(lengths) > 0 && min(lengths) > 0.999 * max(lengths)
}

# Where all bars are equally long, a label for each vertex that fits one on a page of about 80
# letters, and that no other has. NULL if they differ, or are too short for any.
partner_codes <- function(bars, span, problem, shown) {
  room <- 80 * (bars$end - bars$start) / span
  if (!are_equally_long(room) || room[[1]] < 1.5 || !any(nzchar(bars$label))) {
    return(NULL)
  }
  vertices <- unique(c(shown, bars$partner))
  names <- short_labels(problem, vertices, width = 1000)
  width <- max(3, floor(room[[1]]))
  # The last long word tells "Borussia Dortmund" from "Borussia Fulda".
  words <- strsplit(names, "[ ._-]+")
  long <- vapply(words, function(x) utils::tail(c(x[1], x[nchar(x) > 3]), 1), "")
  initials <- paste0(substr(names, 1, 1), long)
  endings <- paste0(substr(names, 1, 1), substring(names, nchar(names) - width + 2))
  codes <- replace(names, nchar(names) > width, NA)
  for (choice in lapply(list(long, initials, endings), substr, 1, width)) {
    wanted <- choice[is.na(codes)]
    is_open <- is.na(codes) & !choice %in% c(codes, wanted[duplicated(wanted)])
    codes[is_open] <- choice[is_open]
  }
  codes[is.na(codes)] <- paste0("#", vertices[is.na(codes)])
  replace(character(problem$vertex_count), vertices, codes)
}
