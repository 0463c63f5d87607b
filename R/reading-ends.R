# Which two columns of an edge list are its ends: those given, else the best pair by name, else the
# first two that could be.

# The pairs of columns whose names make them ends, as `from`, `to` and `rank`, best first.
named_pairs <- function(about) {
  about <- with_numbered_ends(about)
  is_name <- about$kind %in% name_kinds
  has_noun <- about$stem %in% known_words$noun
  # "src_bytes" and "start_time" are no ends, nor "in" and "out" above numbers.
  is_vague <- grepl_bytes("(?i)start|end|depart|arriv|^(in|out)", about$name) &
    !has_noun & !grepl_bytes("(?i)id$|node|vertex", about$name)
  sided <- which(about$side > 0)
  stem_role <- replace(about$role, sided, describe_names(about$stem[sided])$role)
  fits <- about$end_rank <= 4 | (stem_role %in% c("unknown", "identifier") &
    (is_name | (about$kind == "whole" & !is_vague)))
  pairs <- expand.grid(from = which(fits & about$side == 1), to = which(fits & about$side == 2))
  # Ports that have names rank with hosts. Numbered ones are no surer than any other pair.
  rank <- about$end_rank + (about$end_rank == 4) * ifelse(is_name, -1, 1)
  both <- function(x) x[pairs$from] & x[pairs$to]
  is_pair <- about$stem[pairs$from] == about$stem[pairs$to] | both(about$end_rank <= 3) |
    (both(about$end_rank <= 4) & !both(about$end_rank > 2))
  pairs$rank <- rank[pairs$from] + rank[pairs$to]
  pairs$is_sure <- both(about$end_rank <= 4)
  pairs[is_pair, ][order(pairs$rank[is_pair]), ]
}

# "qubit1" and "qubit2", or "team_a" and "team_b", unless there is a third.
with_numbered_ends <- function(about) {
  names <- vapply(name_words(about$name), paste, "", collapse = " ")
  stems <- ifelse(grepl(" ([0-9]+|[a-z])$", names), sub(" [^ ]+$", "", names), NA)
  nouns <- unlist(known_words[c("plain", "host", "noun")])
  for (pair in Filter(function(x) length(x) == 2, split(seq_along(stems), stems))) {
    pair <- pair[order(names[pair])]
    stem <- stems[[pair[[1]]]]
    is_vertex <- all(strsplit(stem, " ")[[1]] %in% nouns) || all(about$kind[pair] == "text")
    marks <- paste(sub(".* ", "", names[pair]), collapse = "")
    if (is_vertex && marks %in% c("01", "12", "ab", "ij", "uv") && !stem %in% c("v", "x")) {
      about$side[pair] <- 1:2
      about$stem[pair] <- if (stem %in% known_words$plain) "endpoint" else stem
      about$end_rank[pair] <- 5
    }
  }
  about
}

# Measurements are no ends, whatever their place.
may_be_end <- function(about) {
  is_measured <- about$role %in% setdiff(names(weight_ranks), "unknown")
  about$role != "weight" & about$role != "demand" &
    (about$kind %in% c("text", "code") | (about$kind %in% c("whole", "quantity") & !is_measured))
}

share_values <- function(about, pair) {
  any(about$cells[, pair[[1]]] %in% about$cells[, pair[[2]]])
}

# The `ends`, their `rivals` (other columns that might be), and whether the names `settle` them.
choose_ends <- function(table, about, pairs, given) {
  ends <- c(given$from %||% NA, given$to %||% NA)
  if (!anyNA(ends)) {
    return(list(ends = ends, settled = TRUE))
  }
  taken <- c(ends, given$weight, which(about$is_extra))
  fits <- function(side, x) if (is.na(ends[[side]])) !x %in% taken else x == ends[[side]]
  pairs <- pairs[fits(1, pairs$from) & fits(2, pairs$to), ]
  free <- setdiff(which(may_be_end(about) & table$position > 0), taken)
  likely <- free[!is_aside(table, about)[free]]
  if (nrow(pairs) > 0) {
    named <- best_pair(table, about, pairs, likely[about$kind[likely] == "text"])
    if (!is.null(named)) {
      return(named)
    }
  }
  needed <- sum(is.na(ends))
  if (length(free) < needed) {
    # So are the days of a roster, and labels such as 1.2 that turn up in both columns.
    recurring <- if (length(about$kind) > 1 && share_values(about, 1:2)) 1:2
    free <- sort(setdiff(c(free, which(about$kind == "stamp"), recurring), taken))
  }
  if (length(free) < needed) {
    refuse_table(
      table, "has too few columns that could be the ends of an edge.",
      paste("Name them as `from` and `to`.", if (table$request$is_file) "Check `sep` too.")
    )
  }
  if (length(likely) < needed) {
    likely <- sort(c(likely, utils::head(setdiff(free, likely), needed - length(likely))))
  }
  has_weight <- !is.null(given$weight) || any(about$role %in% c("weight", "demand"))
  ends_by_place(about, ends, likely, has_weight)
}

# Row numbers, remarks and the like are ends only for want of others.
is_aside <- function(table, about) {
  is_port <- grepl_bytes("(?i)port$", about$name)
  is_leading <- about$kind %in% name_kinds & cumsum(about$kind %in% name_kinds) <= 2
  about$is_counter | (about$role == "label" & !is_leading) |
    (is_unnamed(about$name) & !is.null(table$header) & c(about$name[-1], "") != "Y") |
    ((about$role %in% c("stamp", "counter") | is_port) & about$kind != "text")
}

# NULL if the names are weak, and two other columns of names come first.
best_pair <- function(table, about, pairs, texts) {
  best <- distinct_pairs(table, about, pairs[pairs$rank == pairs$rank[[1]], ])
  ends <- c(best$from[[1]], best$to[[1]])
  texts <- setdiff(texts, ends)
  if (all(!best$is_sure[[1]], sum(texts < min(ends)) >= 2, !share_values(about, ends))) {
    return(NULL)
  }
  # A booking runs "from" 9:00 "to" 10:00, and a flow log's hosts may go by any name.
  ports <- if (all(about$end_rank[ends] == 4)) read_numbers(about$cells[, ends])
  is_suspect <- all(about$kind[ends] %in% c("stamp", "duration")) || any(ports > 1023, na.rm = TRUE)
  if (all(nrow(best) == 1, is_suspect, length(texts) >= 2)) {
    best <- list(from = c(ends[[1]], texts[[1]]), to = c(ends[[2]], texts[[2]]))
  }
  if (length(best$from) > 1) {
    refuse_ends(table, best)
  }
  has_rival <- any(!pairs$from %in% ends & !pairs$to %in% ends)
  list(ends = ends, settled = all(about$end_rank[ends] <= 4) && !has_rival)
}

# "from_id" and "from_name" may say the same, and then the names serve.
distinct_pairs <- function(table, about, pairs) {
  is_name <- about$kind %in% name_kinds
  alike <- pairs[is_name[pairs$from] == is_name[pairs$to], ]
  if (nrow(alike) != 2 || anyDuplicated(is_name[alike$from])) {
    return(pairs)
  }
  ids <- function(from, to) index_values(end_values(table, list(from = from, to = to)))$id
  is_same <- length(unique(Map(ids, alike$from, alike$to))) == 1
  if (is_same) alike[is_name[alike$from], ] else alike
}

ends_by_place <- function(about, ends, likely, has_weight) {
  texts <- likely[about$kind[likely] %in% name_kinds]
  if (all(is.na(ends))) {
    # One number may come before two columns of names, and the weight between them. Names after
    # two numbers are remarks, unless only the names recur.
    first <- likely[1:2]
    is_pair <- length(texts) >= 2 && if (!any(first %in% texts)) {
      share_values(about, texts[1:2]) && !share_values(about, first)
    } else {
      is_adjacent <- diff(match(texts[1:2], likely)) == 1
      is_alternating <- identical(utils::head(likely, 4) %in% texts, c(TRUE, FALSE, TRUE, FALSE))
      any(is_adjacent, is_alternating, share_values(about, texts[1:2]), !has_weight)
    }
    ends <- if (is_pair) texts[1:2] else first
    # One end may have its usual name, in either place.
    if (any(about$side[ends] == 2:1 & about$end_rank[ends] <= 4)) {
      ends <- rev(ends)
    }
  } else {
    named <- likely[about$side[likely] == which(is.na(ends)) & about$end_rank[likely] <= 4]
    alike <- if (about$kind[[ends[!is.na(ends)]]] %in% name_kinds) texts
    ends[is.na(ends)] <- c(named, alike, likely)[[1]]
    likely <- if (length(named) > 0) named else likely
  }
  is_numbered <- !all(about$kind[ends] %in% name_kinds)
  rivals <- intersect(likely, c(texts, if (is_numbered && has_weight) likely))
  # A first column that counts could be an end as well as row numbers.
  is_named <- about$role != "counter" & !is_unnamed(about$name)
  counted <- which(about$is_counter & is_numbered & is_named)
  list(ends = ends, rivals = setdiff(c(counted, rivals), ends), settled = FALSE)
}

show_ends <- function(table, from, to) {
  settings <- Map(
    function(from, to) {
      show_setting(table$request, from = column_key(table, from), to = column_key(table, to))
    },
    from, to
  )
  paste(utils::head(unlist(settings), 6), collapse = "; or ")
}

refuse_ends <- function(table, pairs) {
  open <- Filter(function(side) length(unique(pairs[[side]])) > 1, c("from", "to"))
  options <- if (length(open) == 1) {
    paste0(enumerate(show_column(table, pairs[[open]]), "or"), " as `", open, "`")
  } else {
    shown <- paste(show_column(table, pairs$from), "and", show_column(table, pairs$to))
    paste0(paste(utils::head(shown, 6), collapse = ", or "), " as the ends")
  }
  refuse_table(
    table, paste0("does not tell whether to take ", options, "."),
    paste0("Choose with ", show_ends(table, pairs$from, pairs$to), ".")
  )
}
