# The reading of an edge list: its ends and its weights.

edge_reading <- function(table, about) {
  given <- lapply(c(from = "from", to = "to", weight = "weight"), given_column, table)
  cause <- "`from`, `to` and `weight` must be different columns."
  refuse(table$request, cause, when = anyDuplicated(unlist(given)) > 0)
  chosen <- choose_ends(table, about, given)
  is_games <- table[["is_games"]] %||% are_opponents(about, chosen$ends)
  # With a schedule's classes go its times, which tell what it was made with.
  kept <- c("weight", if (any(about$is_extra & about$name == "color")) c("start", "end"))
  is_dropped <- table$position == 0 | about$is_mark | (about$is_counter & is_unnamed(about$name)) |
    (is_schedule(table) & about$name %in% setdiff(schedule_columns, kept) & !about$is_extra)
  free <- setdiff(which(!is_dropped), chosen$ends)
  ends <- list(from = chosen$ends[[1]], to = chosen$ends[[2]])
  is_strict <- is_games || isTRUE(table$is_gates)
  weight <- choose_weight(table, about, free, is_strict, if (!chosen$settled) ends)
  c(ends, is_games = is_games, weight)
}

# The column that the argument `role` names, or NULL.
given_column <- function(role, table) {
  wanted <- table$request[[role]]
  if (anyNA(wanted %||% NA)) {
    return(NULL)
  }
  keys <- if (is.numeric(wanted)) table$position else table[["header"]]
  found <- which(if (wanted %in% keys) keys == wanted else is_among(keys, wanted))
  if (length(found) > 1) ask_for_columns(table, rlang::set_names(list(found), role))
  hint <- c("There are ", enumerate(show_column(table, which(table$position > 0))), ".")
  cause <- c("has no column ", show_value(wanted), " for `", role, "`.")
  refuse_table(table, cause, hint, when = length(found) == 0)
  found
}

# The `weight` among the `free` columns or NULL, its `unit`, and the others as `extra`. One note
# tells of it, and of the `ends`, unless they have their usual names.
choose_weight <- function(table, about, free, is_strict = FALSE, ends = NULL) {
  column <- given_column("weight", table)
  shown <- unlist(ends)
  unused <- NULL
  if (is.null(table$request$weight) && table$request$needs_weights) {
    claims <- weight_roles(about, table$request, is_strict)
    claims[about$is_extra | !seq_along(claims) %in% free] <- "never"
    column <- clear_weight(table, about, strongest(claims, weight_claims))
    roles <- names(weight_claims)
    unused <- setdiff(which(if (is.null(column)) claims == "no" else claims %in% roles), column)
    is_usual <- any(about$topic[column] %in% c("weight", "demand"), claims[column] == "asked")
    shown <- c(shown, weight = if (!is_usual || length(unused) > 0) column)
  }
  note_reading(table, shown, unused, is.null(column))
  unit <- Find(Negate(is.na), about$unit[column])
  list(weight = column, unit = unit, extra = setdiff(free, column))
}

# The one among the `best` columns, or NULL. Alone, it may yet number the rows, or say when each
# takes place.
clear_weight <- function(table, about, best) {
  best <- best[!duplicated(table$columns[best])]
  is_unknown <- all(about$topic[best] == "unknown", is.na(unit_named(about$words[best]))) &&
    (all(best == 1) || !any(has_words("^(w|t|{count})?$", about$words[best])))
  why <- if (is_unknown && is_serial(about$cells[, best], all(best == 1))) {
    ": it may number the rows"
  } else if (all(about$topic[best] %in% c("time", "unknown"), is_timetable(about$cells[, best]))) {
    ": it may hold times of day"
  }
  if (length(best) > 1 || !is.null(why)) ask_for_columns(table, list(weight = best), why)
  if (length(best) == 1) best
}

# Each column's claim in `weight_claims`; else "no" if it has numbers, and "never" if not. Most
# numbers in a list of games or gates say when a row takes place or how it ended, so a reading that
# `is_strict` takes a weight only by its name.
weight_roles <- function(about, request, is_strict) {
  topic <- replace(about$topic, about$topic == "unknown" & about$kind == "duration", "time")
  is_numbers <- !about$kind %in% c("text", "empty", "other")
  has_number <- colSums(array(cell_kinds(about$cells) %in% value_kinds, dim(about$cells))) > 0
  is_plain <- topic %in% c("weight", "demand")
  # A column that is named like an amount is one even if most of it is unreadable.
  is_amount <- topic %in% c("alias", "time", "amount", "minor") & has_number
  fits <- is_plain | !about$kind %in% c("stamp", "other") & (is_numbers | is_amount)
  is_strict <- is_strict && !request$counts
  is_time <- topic == "time" & is.na(about$unit) & (is_strict | any(about$kind == "stamp"))
  is_result <- is_strict & fits & topic %in% c("unknown", "minor") & !about$words %in% c("w", "t")
  # Beside results, a "capacity" or a "value" is the stadium's or the squad's.
  is_trivia <- topic == "amount" & any(is_result) & !grepl("len|cost", about$words)
  is_timed <- about$unit %in% time_units$unit | about$kind == "duration" |
    grepl("dur|dauer|elapsed", about$words)
  roles <- first_fitting(list(
    never = !fits & !is_numbers & !has_number & !topic %in% c("alias", "time", "amount"),
    no = !fits,
    asked = (!is.null(request$rate) & (about$kind == "size" | !is.na(bytes_in(about$unit)))) |
      (request$counts & has_words("\\b{count}\\b", about$words)),
    no = columns_where(about, is_time, if (is_strict) is_clock_time else is_timetable) | is_result |
      is_trivia | (topic == "unknown" & (about$is_counter | about$kind == "code")),
    load = (is_plain | topic == "alias") & !is_timed &
      (!is.na(about$unit) | grepl_bytes("[([]", about$name)),
    exact = about$name == "weight", topic = topic %in% names(weight_claims), no = TRUE
  ))
  ifelse(roles == "topic", topic, roles)
}

note_reading <- function(table, columns, unused, is_unweighted) {
  hint <- c("For others, give ", enumerate(paste0("`", union(names(columns), "weight"), "`"), "or"))
  hint <- c(hint, if (is.null(table$request$file)) " to `as_demands()`", ".")
  uses <- enumerate(paste0(show_column(table, columns), " as `", names(columns), "`"))
  note(c("Each row is an edge, with ", uses, "."), hint, when = length(columns) > 0)
  idle <- c(enumerate(show_column(table, unused)), if (is_unweighted) ": every edge has weight 1")
  class <- if (is_unweighted) "maxedgecolor_message_unweighted"
  note(c("No weights are taken from ", idle, "."), hint, class, when = length(unused) > 0)
}
