# Which two columns of an edge list are its ends: those given, else the pair with the best claim.

pair_claims <- list(
  from = NULL, # from and to
  from_id = NULL, # from_id and to_id
  source = NULL, # source and target, and the other usual names
  host = NULL, # src_ip and dst_ip
  odd = c("paired", "prefixed", "place"), # from 9:00 to 10:00, or from port 50001 to port 80
  paired = NULL, # control and target, home and away, qubit1 and qubit2
  ports = NULL, # tx_port and rx_port
  prefixed = NULL, # home_coach and away_coach
  late = "place", # room1 and room2, after two other columns of names
  place = NULL # any two columns that could be ends
)

# Fills the gaps in `ends`. `weight` is the column that is given as such, if any.
choose_ends <- function(table, about, ends, weight) {
  taken <- c(ends, weight, which(about$is_extra))
  about$end[taken] <- NA
  fits <- function(side, x) if (is.na(ends[[side]])) !x %in% taken else x == ends[[side]]
  named <- about$pairs[fits(1, about$pairs$from) & fits(2, about$pairs$to), ]
  named$claim <- as.character(do.call(Map, c(\(...) claim_by_values(about, ...), named)))
  pairs <- rbind(named, placed_pairs(about, ends, weight))
  best <- unique(pairs[strongest(pairs$claim, pair_claims), c("from", "to")])
  hint <- c("Name them as `from` and `to`.", if (table$request$is_file) " Check `sep` too.")
  refuse_table(table, "has too few columns that could be the ends.", hint, when = nrow(best) == 0)
  # Where "from_id" and "from_name" give the same graph, the names serve.
  alike <- best[about$is_name[best$from] == about$is_name[best$to], ]
  if (length(unique(about$is_name[alike$from])) == 2 && all(alike$from %in% named$from)) {
    ids <- Map(\(...) index_ends(table, c(...))$id, alike$from, alike$to)
    best <- alike[if (length(unique(ids)) == 1) which.max(about$is_name[alike$from]) else TRUE, ]
  }
  if (nrow(best) > 1) ask_for_columns(table, best) else c(best$from, best$to)
}

# Measurements are no ends. Row numbers and remarks are set aside, and a roster's days come last.
# But neither a venue nor a date is the missing partner of "home".
end_ranks <- function(about, table) {
  is_measured <- about$topic %in% c("alias", "time", "amount", "minor")
  fits <- !about$is_weight & !about$is_mark &
    (about$kind %in% c("text", "code") | (about$kind %in% c("whole", "quantity") & !is_measured))
  is_aside <- about$is_counter | about$topic == "label" |
    (is_unnamed(about$name) & !is.null(table$header) & c(about$name[-1], "") != "Y") |
    (about$topic %in% c("stamp", "counter") | endsWith(about$words, "port")) & about$kind != "text"
  ranks <- ifelse(fits & table$position > 0, 1 + is_aside, ifelse(about$kind == "stamp", 3, NA))
  replace(ranks, any(about$side > 0) & (about$topic == "label" | about$kind == "stamp"), NA)
}

# The usual names are ends above any values. Others need names, or numbers that are no times.
fitting_pairs <- function(about) {
  pairs <- named_pairs(about$name)
  both <- function(x) x[pairs$from] & x[pairs$to]
  is_vague <- about$topic == "stamp" | about$words %in% c("in", "out", "input", "output")
  is_plain <- about$kind == "empty" | (about$kind == "whole" & !is_vague)
  by_values <- both(about$is_name | is_plain) & !both(about$kind == "empty")
  pairs[both(about$is_usual) | both(about$is_name) | (by_values & pairs$claim != "prefixed"), ]
}

# Beside two other columns of names, a pair's values may speak against it.
claim_by_values <- function(about, from, to, claim) {
  ends <- c(from, to)
  texts <- setdiff(which(about$end == 1 & about$kind == "text"), ends)
  ports <- if (all(has_words("\\b{port}$", about$words[ends]))) read_numbers(about$cells[, ends])
  is_odd <- length(texts) >= 2 &&
    (all(about$kind[ends] %in% c("stamp", "duration")) || any(ports > 1023, na.rm = TRUE))
  is_backed <- any(about$side[ends] > 0, about$cells[, from] %in% about$cells[, to])
  is_late <- sum(texts < min(ends)) >= 2 && !is_backed && !are_opponents(about, ends)
  if (is_odd && claim != "ports") "odd" else if (is_late || is_odd) "late" else claim
}

# Every way to fill the gaps in `ends` with columns that could be ends, whatever they are called.
placed_pairs <- function(about, ends, weight) {
  needed <- sum(is.na(ends))
  able <- which(about$end <= sort(about$end)[needed])
  names <- able[about$kind[able] %in% c("text", "code")]
  weight <- c(weight, which(about$is_weight))[1]
  # Numbers may be ends if they stand before the names or the weight, unless the names recur.
  before <- c(names[needed], pmax(weight, able[needed] + 1, na.rm = TRUE), 0)
  numbers <- setdiff(able[able < stats::na.omit(before)[[1]]], names)
  is_clear <- length(names) == 2 && needed == 2 && any(
    about$cells[, names[[1]]] %in% about$cells[, names[[2]]],
    length(numbers) == 1 & (diff(names) == 1 | is.na(weight))
  )
  able <- utils::head(sort(c(names, if (!is_clear) numbers)), 4)
  if (length(able) >= needed) {
    pairs <- utils::combn(length(able), needed, \(at) replace(ends, is.na(ends), able[at]))
    # One end may have its usual name, in either place.
    is_turned <- needed == 2 & (about$side[pairs[1, ]] == 2 | about$side[pairs[2, ]] == 1)
    pairs[, is_turned] <- pairs[2:1, is_turned]
    data.frame(from = pairs[1, ], to = pairs[2, ], claim = "place")
  }
}

# Whether the `ends` are those of a list of games. "team" and "room" are not.
are_opponents <- function(about, ends) {
  is_side <- has_words("^(?!.*\\b{from|to}\\b).*\\b{home|away|competitor}\\b", about$words)
  sum(is_side[ends], any(about$pairs$from %in% ends & about$pairs$to %in% ends)) >= 2
}
