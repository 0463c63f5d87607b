# Lists of games: cells that hold both ends, as "Otters vs Herons" does, and grids of results.

# What may stand between two ends, and how much it takes to believe it: a "sure" mark needs nothing,
# a "game" mark a list with no other column, a "word" mark a name such as "match" above it, and a
# "bare" one also that no other column could be an end.
pair_marks <- c(
  sure = " (?i:vs[.]?|versus) ", sure = " v ", game = " (?i:v[.]?|gegen|contre) ",
  game = " [0-9]{1,3} ?(?:-|\\xe2\\x80\\x93) ?[0-9]{1,3}(?: [(][^)]*[)])? ", game = " @ ",
  game = " (?:-|\\xe2\\x80[\\x93\\x94]) ", word = " ?(?:<?-+>|--) ?", word = " (?:x|at|:) ",
  bare = ", ?", bare = "-", bare = "_"
)

# A mark in a column of its own.
lone_mark <- "^(?:(?i:vs[.]?|versus)|v[.]?|@|<?-+>|)$"

heading_pattern <- paste0(
  "(?i)^\\W*(?:(?:[0-9]+\\w*\\W+)?(?:round|week|match ?(?:day|week)|game ?week|day|group|pool|",
  "leg|spieltag|runde|jornada|(?:semi|quarter)?.?finals?|",
  "(?:mon|tues|wednes|thurs|fri|satur|sun)day)\\b|",
  "(?:mon|tue|wed|thu|fri|sat|sun)\\b.*[0-9]|[0-9]+[-/.][0-9]+[-/.][0-9]+|home vs?[.]? away$|$)"
)

bye_pattern <- "(?i)\\b(?:byes?|spielfrei|freilos|exempt|descansa|riposa)\\b"

is_heading <- function(text) {
  grepl_bytes(heading_pattern, text)
}

# Whether each text has a mark of that `level`, or a surer one.
has_mark <- function(text, level = "sure") {
  marks <- pair_marks[seq_len(max(which(names(pair_marks) == level)))]
  grepl_bytes(paste0("\\S(?:", paste(marks, collapse = "|"), ")\\S"), plain_spaces(text))
}

# Whether most texts, headings and byes aside, hold two ends with a mark between them.
holds_pairs <- function(text, level = "sure") {
  is_pair <- has_mark(text, level)
  any(is_pair) && sum(is_pair) > sum(!is_pair & !is_heading(text) & !grepl_bytes(bye_pattern, text))
}

# Whether lines with no separator are a list of games. "a vs b 90" and "u v 3" have columns, and
# "1 - 5" has demands.
is_game_list <- function(lines) {
  has_columns <- "^(\\S+ \\S+ \\S+|\\D+ v) [0-9.]+$|^\\S* [-0-9., ]*$| - -"
  lines[grepl_bytes(has_columns, lines) & !is_heading(lines)] <- "no game"
  holds_pairs(lines, "game") && mean(has_mark(lines, "game")) > 0.2
}

# A row for each pair, with its ends in two new columns. NULL if no column holds pairs. A route
# "A-B" beside a driver is a name.
unpack_games <- function(table, about) {
  if (length(mark <- which(about$is_mark)) == 1) {
    is_games <- !any(endsWith(about$cells[, mark], ">"))
    return(c(keep_columns(table, -mark), list(ends = mark - 1:0, is_games = is_games)))
  }
  is_lone <- sum(about$end == "likely" & (about$kind == "text" | about$topic == "unknown")) <= 1
  level <- first_fitting(list(
    bare = has_words("^{pair|fixture}$", about$words) & is_lone,
    word = has_words("^{fixture}\\b", about$words) | length(about$words) == 1, sure = TRUE
  ))
  columns <- Filter(\(i) holds_pairs(about$cells[, i], level[[i]]), which(about$is_name))
  if (length(columns) == 0) {
    return(NULL)
  }
  cells <- plain_spaces(as.vector(t(top_cells(keep_columns(table, columns), Inf))))
  is_several <- grepl_bytes(paste0("(?s)(?:", pair_marks[[1]], ".*){2}"), cells)
  games <- replace(as.list(cells), is_several, strsplit(cells[is_several], "[,;|\n]"))
  row <- rep(rep(seq_along(table$line), each = length(columns)), lengths(games))
  games <- trim_cells(as_utf8(unlist(games)))
  ends <- split_games(games)
  is_idle <- (is_heading(games) & !has_mark(gsub_bytes("(?i)^home vs?", "", games), "game")) |
    (is.na(ends[[1]]) & grepl_bytes(bye_pattern, games))
  bad <- which(is.na(ends[[1]]) & !is_idle)
  cause <- c("has ", show_text(games[bad[1]], "\""), ", where other rows name two ends.")
  refuse_row(table, row[bad], cause, "Write it as \"A vs B\", or remove it.")
  shown <- show_text(vapply(c(list(games), ends), `[`, "", which.min(is_idle)), "\"")
  note(c("The ends are read from cells such as ", shown[[1]], ": ", enumerate(shown[-1]), "."))
  note_left_out(row_places(table, unique(row[is_idle & nzchar(games)])), "byes or headings")
  table$is_games <- any(has_words("^{fixture}", about$words[columns]), has_mark(games, "game"))
  with_ends(keep_columns(table, -columns), row[!is_idle], lapply(ends, `[`, !is_idle))
}

# Both ends, or NA. What stands before or after a game, such as "Round 1:" or "15:00", goes.
split_games <- function(games) {
  is_filled <- has_mark(games, "word")
  bullet <- "^(?:[-*]|\\xe2\\x80\\xa2|[0-9]+[.)](?! FC)) +"
  when <- "(?:[0-2]?[0-9][:.h][0-5][0-9](?::00)?(?: ?(?i:[ap]m))?|[0-9]+[-/.][0-9]+[-/.][0-9]+)"
  before <- paste0("^(?:(?i:[^:]*(?:[0-9]|finals?)): +|", when, "[ ,]+(?:- )?)+")
  games <- if (all(grepl_bytes(bullet, games[is_filled]))) gsub_bytes(bullet, "", games) else games
  # In "cx0_1" and in "(0, 1)", the ends are 0 and 1.
  games <- gsub_bytes(before, "", games)
  games <- gsub_bytes("^(?|[[(](.*,.*)[])]|[a-z]+([0-9]+_[0-9]+))$", "\\1", games)
  ends <- array(NA_character_, c(2, length(games)))
  # A bare dash is a mark only where no game has a surer one.
  for (mark in pair_marks[names(pair_marks) != "bare" | !any(is_filled)]) {
    parts <- strsplit(games, mark, perl = TRUE, useBytes = TRUE)
    at <- is.na(ends[1, ]) & lengths(parts) == 2
    ends[, at] <- as.character(unlist(parts[at]))
  }
  remark <- "(?:at|on|@|-|\\xe2\\x80\\x93) .*|[(].*[0-9].*[)]"
  after <- paste0(" (?:", remark, "|", when, ".*|[0-9]+ ?[-:] ?[0-9]+)$")
  ends <- list(ends[1, ], gsub_bytes(after, "", ends[2, ]))
  lapply(ends, function(end) trim_cells(as_utf8(gsub_bytes("^'(.*)'$", "\\1", end))))
}

# The same for a grid with the teams along the top and down the side, and scores or dates between.
unpack_grid <- function(table, about) {
  is_square <- length(about$name) == length(table$line) + 1 && length(about$name) > 2 &&
    any(about$kind[-1] %in% c("text", "stamp")) && setequal(about$name[-1], table$columns[[1]])
  inner <- if (is_square) top_cells(table, Inf)[, -1, drop = FALSE] else matrix("")
  is_game <- grepl_bytes("[0-9]", inner)
  if (any(is_game) && mean(cell_kinds(inner[is_game]) %in% c("text", "stamp")) > 0.5) {
    note("Each cell of the grid that has a score or a date is read as a game.")
    at <- which(t(is_game), arr.ind = TRUE)[, 2:1, drop = FALSE]
    ends <- list(cell_text(table$columns[[1]])[at[, 1]], about$name[at[, 2] + 1])
    c(with_ends(keep_columns(table, 0), at[, 1], ends), is_games = TRUE)
  }
}

# The `rows` of a table, after two columns of `ends` that the input does not have.
with_ends <- function(table, rows, ends) {
  table <- keep_columns(keep_rows(table, rows), c(NA, NA, seq_along(table$columns)))
  table$columns[1:2] <- ends
  table$header <- if (!is.null(table$header)) replace(table$header, 1:2, c("from", "to"))
  table$position[1:2] <- 0
  c(table, list(ends = 1:2))
}
