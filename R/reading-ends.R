# Which two columns of an edge list are its ends: those given, else the pair with the strongest of
# the `pair_claims`.

# The `ends`, and whether an argument or their usual names `settled` them.
choose_ends <- function(table, about, given) {
  ends <- table$ends %||% c(given$from %||% NA, given$to %||% NA)
  if (!anyNA(ends)) {
    return(list(ends = ends, settled = TRUE))
  }
  about$end[c(stats::na.omit(ends), given$weight, which(about$is_extra))] <- "taken"
  fits <- function(side, x) if (is.na(ends[[side]])) about$end[x] != "taken" else x == ends[[side]]
  named <- about$pairs[fits(1, about$pairs$from) & fits(2, about$pairs$to), ]
  named$claim <- as.character(do.call(Map, c(\(...) claim_by_values(about, ...), named)))
  pairs <- rbind(named, placed_pairs(about, ends, given$weight))
  best <- distinct_pairs(table, about, pairs[strongest(pairs$claim, pair_claims), ])
  hint <- c("Name them as `from` and `to`.", if (table$request$is_file) " Check `sep` too.")
  refuse_table(table, "has too few columns that could be the ends.", hint, when = nrow(best) == 0)
  if (nrow(best) > 1) ask_for_columns(table, best[c("from", "to")])
  ends <- c(best$from, best$to)
  is_usual <- side_named(about$words) > 0 & has_words("\\b{from|to}\\b", about$words)
  list(ends = ends, settled = all(is_usual[ends], named$from %in% ends | named$to %in% ends))
}

# Beside two other columns of names, a pair's values may speak against it.
claim_by_values <- function(about, from, to, claim) {
  ends <- c(from, to)
  texts <- setdiff(which(about$end == "likely" & about$kind == "text"), ends)
  ports <- if (all(has_words("\\b{port}$", about$words[ends]))) read_numbers(about$cells[, ends])
  is_odd <- all(about$kind[ends] %in% c("stamp", "duration")) || any(ports > 1023, na.rm = TRUE)
  is_backed <- any(side_named(about$words[ends]) > 0) || share_values(about, ends) ||
    are_opponents(about, ends)
  is_late <- sum(texts < min(ends)) >= 2 && !is_backed
  is_odd <- is_odd && length(texts) >= 2
  if (is_odd && claim != "ports") "odd" else if (is_late || is_odd) "late" else claim
}

share_values <- function(about, pair) {
  any(about$cells[, pair[[1]]] %in% about$cells[, pair[[2]]])
}

# Pairs that give the same graph, as "from_id" and "from_name" may, are one, and names serve.
distinct_pairs <- function(table, about, pairs) {
  pairs <- pairs[!duplicated(pairs[1:2]), ]
  alike <- pairs[about$is_name[pairs$from] == about$is_name[pairs$to], ]
  if (length(unique(about$is_name[alike$from])) < 2 || any(c("odd", "place") %in% pairs$claim)) {
    return(pairs)
  }
  ids <- function(from, to) index_values(end_values(table, list(from = from, to = to)))$id
  is_same <- length(unique(Map(ids, alike$from, alike$to))) == 1
  if (is_same) alike[match(TRUE, about$is_name[alike$from]), ] else alike
}

# Every way to fill the gaps in `ends` with columns that could be ends, whatever they are called.
placed_pairs <- function(about, ends, weight) {
  needed <- sum(is.na(ends))
  tier <- match(about$end, c("likely", "aside", "last"))
  able <- which(tier <= sort(tier)[needed])
  names <- able[about$kind[able] %in% c("text", "code")]
  weight <- c(weight, which(about$topic %in% c("weight", "demand")))[1]
  # Numbers may be ends if they stand before the names or the weight, unless the names recur.
  before <- c(names[needed], pmax(weight, able[needed] + 1, na.rm = TRUE), 0)
  numbers <- setdiff(able[able < stats::na.omit(before)[[1]]], names)
  is_clear <- length(names) == 2 && needed == 2 &&
    (share_values(about, names) || (length(numbers) == 1 && (diff(names) == 1 || is.na(weight))))
  able <- utils::head(sort(c(names, if (!is_clear) numbers)), 4)
  if (length(able) >= needed) {
    pairs <- apply(utils::combn(seq_along(able), needed), 2, function(at) {
      pair <- replace(ends, is.na(ends), able[at])
      # One end may have its usual name, in either place.
      if (needed == 2 && any(side_named(about$words[pair]) == 2:1)) rev(pair) else pair
    })
    data.frame(from = pairs[1, ], to = pairs[2, ], claim = "place")
  }
}
