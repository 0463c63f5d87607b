# The reading of an edge list. It gives the table these fields:
#   ends, weight, extra  its two ends, the column of weights or NULL, and the further ones
#   unit                 that of the weights, by their column's name
#   is_games             whether its rows are games

weight_claims <- list(
  asked = NULL, # sizes if there is a `rate`, and counts if `counts` is set
  exact = NULL, # weight
  weight = NULL, # Weight, weight_ms
  load = c("demand", "alias", "time"), # kilograms are a weight, but not the one that adds up
  demand = NULL, # duration, demand
  alias = NULL, # flow_duration, elapsed
  time = "amount", # a time may be when a row happened, and the size what it takes
  amount = "unknown", # cost, bytes
  unknown = NULL, # numbers under any other name
  minor = NULL # error, priority
)

with_reading <- function(table, about) {
  given <- lapply(c(from = "from", to = "to", weight = "weight"), given_column, table)
  cause <- "`from`, `to` and `weight` must be different columns."
  refuse(table$request, cause, when = anyDuplicated(unlist(given)) > 0)
  known <- table$ends %||% c(given$from %||% NA, given$to %||% NA)
  table$ends <- ends <- if (anyNA(known)) choose_ends(table, about, known, given$weight) else known
  table$is_games <- table[["is_games"]] %||% are_opponents(about, ends)
  # With a schedule's classes go its times, which tell what it was made with.
  kept <- c("weight", if (any(about$is_extra & about$name == "color")) c("start", "end"))
  is_dropped <- table$position == 0 | about$is_mark | (about$is_counter & is_unnamed(about$name)) |
    (is_schedule(table) & about$name %in% setdiff(schedule_columns, kept) & !about$is_extra)
  is_plain <- all(about$is_usual[ends], about$pairs$from %in% ends | about$pairs$to %in% ends)
  shown <- if (anyNA(known) && !is_plain) c(from = ends[[1]], to = ends[[2]])
  with_weight(table, about, setdiff(which(!is_dropped), ends), shown)
}

# The column that the argument `role` names, or NULL.
given_column <- function(role, table) {
  wanted <- table$request[[role]]
  if (!anyNA(wanted %||% NA)) {
    keys <- if (is.numeric(wanted)) table$position else table[["header"]]
    found <- which(if (wanted %in% keys) keys == wanted else is_among(keys, wanted))
    hint <- c("There are ", enumerate(show_column(table, which(table$position > 0))), ".")
    cause <- c("has no column ", show_value(wanted), " for `", role, "`.")
    refuse_table(table, cause, hint, when = length(found) == 0)
    if (length(found) > 1) ask_for_columns(table, rlang::set_names(list(found), role)) else found
  }
}

# Takes the weight from among the `free` columns. A note tells of it unless it has its usual name,
# and of the ends that are to be `shown`.
with_weight <- function(table, about, free, shown = NULL) {
  column <- given_column("weight", table)
  unused <- NULL
  if (is.null(table$request$weight) && table$request$needs_weights) {
    claims <- weight_roles(table, about)
    claims[about$is_extra | !seq_along(claims) %in% free] <- "never"
    column <- clear_weight(table, about, strongest(claims, weight_claims))
    unused <- setdiff(which(claims %in% c(names(weight_claims), "no"[is.null(column)])), column)
    is_usual <- any(about$is_weight[column], claims[column] == "asked")
    shown <- c(shown, weight = if (!is_usual || length(unused) > 0) column)
  }
  hint <- c("For others, give ", enumerate(paste0("`", union(names(shown), "weight"), "`"), "or"))
  hint <- c(hint, if (is.null(table$request$file)) " to `as_demands()`", ".")
  uses <- paste0(show_column(table, shown), " as `", names(shown), "`")
  note(c("Each row is an edge, with ", enumerate(uses), "."), hint, when = length(shown) > 0)
  idle <- c(enumerate(show_column(table, unused)), if (is.null(column)) ": every edge has weight 1")
  class <- if (is.null(column)) "maxedgecolor_message_unweighted"
  note(c("No weights are taken from ", idle, "."), hint, class, when = length(unused) > 0)
  unit <- Find(Negate(is.na), about$unit[column])
  c(table, list(weight = column, unit = unit, extra = setdiff(free, column)))
}

# The one among the `best` columns, or NULL. Alone, it may yet number the rows, or say when each
# takes place.
clear_weight <- function(table, about, best) {
  best <- best[!duplicated(table$columns[best])]
  is_unknown <- all(about$topic[best] == "unknown", is.na(unit_named(about$words[best]))) &&
    (all(best == 1) || !any(has_words("^(w|t|{count})?$", about$words[best])))
  is_time <- all(about$topic[best] %in% c("time", "unknown"), is_timetable(about$cells[, best]))
  is_count <- is_unknown && is_serial(about$cells[, best], all(best == 1))
  why <- c(if (is_count) ": it may number the rows", if (is_time) ": it may hold times of day")
  if (length(best) > 1 || !is.null(why)) ask_for_columns(table, list(weight = best), why)
  if (length(best) == 1) best
}

# Each column's claim in `weight_claims`; else "no" if it has numbers, and "never" if not. Most
# numbers in a list of games or gates say when a row takes place or how it ended, so there the
# weight must have a telling name.
weight_roles <- function(table, about) {
  topic <- replace(about$topic, about$topic == "unknown" & about$kind == "duration", "time")
  is_numbers <- !about$kind %in% c("text", "empty", "other")
  has_number <- colSums(array(cell_kinds(about$cells) %in% value_kinds, dim(about$cells))) > 0
  # A column that is named like an amount is one even if most of it is unreadable.
  is_amount <- topic %in% c("alias", "time", "amount", "minor") & has_number
  fits <- about$is_weight | !about$kind %in% c("stamp", "other") & (is_numbers | is_amount)
  by_name <- any(table[["is_games"]], table[["is_gates"]]) && !table$request$counts
  is_time <- topic == "time" & is.na(about$unit) & (by_name | any(about$kind == "stamp"))
  is_result <- by_name & fits & topic %in% c("unknown", "minor") & !about$words %in% c("w", "t")
  # Beside results, a "capacity" or a "value" is the stadium's or the squad's.
  is_trivia <- topic == "amount" & any(is_result) & !grepl("len|cost", about$words)
  is_timed <- about$unit %in% time_units$unit | about$kind == "duration" |
    grepl("dur|dauer|elapsed", about$words)
  roles <- first_fitting(list(
    never = !fits & !is_numbers & !has_number & !topic %in% c("alias", "time", "amount"),
    no = !fits,
    asked = (!is.null(table$request$rate) & (about$kind == "size" | !is.na(bytes_in(about$unit)))) |
      (table$request$counts & has_words("\\b{count}\\b", about$words)),
    no = columns_where(about, is_time, if (by_name) is_clock_time else is_timetable),
    no = is_result | is_trivia | (topic == "unknown" & (about$is_counter | about$kind == "code")),
    load = (about$is_weight | topic == "alias") & !is_timed &
      (!is.na(about$unit) | grepl_bytes("[([]", about$name)),
    exact = about$name == "weight", topic = topic %in% names(weight_claims), no = TRUE
  ))
  ifelse(roles == "topic", topic, roles)
}
