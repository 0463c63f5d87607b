# A timetable as a calendar (RFC 5545), with an event for each edge. One that has no time, because
# it was left out, is a to-do.

write_calendar <- function(table, path, refuse) {
  rows <- rows_by_edge(table)
  if (is.null(rows) || !inherits(rows[["start"]], c("Date", "POSIXct"))) {
    hint <- "Give a `timetable()` by edge or by vertex, with `origin` or with dates as `times`."
    refuse(c("A calendar needs `from`, `to`, and dates or clock times in `start`.", i = hint))
  }
  # A line for each row, or NA.
  line <- function(name, values) {
    if (!is.null(values)) replace(paste0(name, values, recycle0 = TRUE), is.na(values), NA)
  }
  text <- function(values) if (!is.null(values)) calendar_text(as_names(values))
  start <- rows$start
  end <- rows[["end"]] %||% start
  is_date <- inherits(start, "Date")
  # An event ends before its DTEND, which must be after its start.
  end <- if (is_date) pmax(end, start + 1) else replace(end, which(end - start < 1), NA)
  form <- if (is_date) ";VALUE=DATE:" else ":"
  kind <- ifelse(is.na(start), "VTODO", "VEVENT")
  ids <- rows[["uid"]] %||% event_ids(rows, settings_of(table))
  events <- rbind(
    line("BEGIN:", kind), line("UID:", text(ids)),
    line("DTSTAMP:", rep(calendar_time(Sys.time()), nrow(rows))),
    line(paste0("DTSTART", form), calendar_time(start)),
    line(paste0("DTEND", form), calendar_time(end)),
    line("SUMMARY:", paste(text(rows$from), "-", text(rows$to), recycle0 = TRUE)),
    line("LOCATION:", text(rows[["lane"]])), line("DESCRIPTION:Round ", text(rows[["color"]])),
    line("END:", kind)
  )
  lines <- c(
    "BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//maxedgecolor//timetable//EN",
    events[!is.na(events)], "END:VCALENDAR"
  )
  # A line holds 75 bytes, and is not cut within a letter.
  lines <- gsub("(.{71}[\\x80-\\xBF]*+)(?=.)", "\\1\r\n ", lines, perl = TRUE, useBytes = TRUE)
  bytes <- charToRaw(paste0(lines, "\r\n", collapse = ""))
  writeBin(bytes, path)
  check_complete(file.size(path) == length(bytes))
}

# The rows of a timetable, without the byes and the second ends of one by vertex. NULL if it lacks
# the edges' ends.
rows_by_edge <- function(table) {
  if (!all(c("from", "to") %in% names(table))) {
    return(NULL)
  }
  key <- table[intersect(c("edge", "from", "to", "start"), names(table))]
  is_repeated <- "partner" %in% names(table) & data.table::rowidv(key) > 1
  table[!is.na(table$from) & !is_repeated, , drop = FALSE]
}

# In UTC, which every calendar shows in its owner's zone.
calendar_time <- function(times) {
  if (inherits(times, "Date")) {
    return(format(times, "%Y%m%d"))
  }
  format(.POSIXct(round(as.double(times)), "UTC"), "%Y%m%dT%H%M%SZ")
}

# No name can end its line or its value.
calendar_text <- function(text) {
  text <- gsub("([\\\\;,])", "\\\\\\1", as_utf8(text), perl = TRUE)
  text <- gsub("(*UTF)\r\n|\\v", "\\\\n", text, perl = TRUE)
  gsub("[\\x01-\\x08\\x0E-\\x1F\\x7F]", " ", text, perl = TRUE)
}

# The day of the first class, which tells one season from the next, an edge's ends, and its serial
# number among the edges that have them. None of that changes when it moves, or when other edges
# come and go.
event_ids <- function(rows, settings) {
  problem <- settings$problem
  day <- format(settings[["opening"]] %||% sort(rows$start)[1], "%Y%m%d")
  serial <- if (!is.null(problem) && !is.null(rows[["edge"]])) serial_numbers(problem)[rows$edge]
  names <- as_utf8(c(as_names(rows$from), as_names(rows$to)))
  distinct <- sort(unique(names), method = "radix")
  ends <- matrix(match(names, distinct), ncol = 2)
  is_turned <- isFALSE(problem$directed) & ends[, 1] > ends[, 2]
  ends[is_turned, ] <- ends[is_turned, 2:1]
  # Escaped, so that the slashes are ours alone.
  words <- gsub("/", "%2F", gsub("%", "%25", distinct, fixed = TRUE), fixed = TRUE)
  pairs <- paste(words[ends[, 1]], words[ends[, 2]], sep = "/")
  serial <- serial %||% data.table::rowid(pairs)
  paste0(day, "/", pairs, "/", serial, "@maxedgecolor", recycle0 = TRUE)
}

# Parallel edges count from 1, unless `replan()` has carried their numbers over as `serial`.
serial_numbers <- function(problem) {
  problem[["serial"]] %||% data.table::rowid(pair_keys(problem))
}

pair_keys <- function(problem) {
  ends <- problem[c("from", "to")]
  if (!problem$directed) ends <- list(do.call(pmin, ends), do.call(pmax, ends))
  data.table::frankv(ends, ties.method = "dense")
}

# The `serial` of a new problem, or NULL if it has none but 1. Its edges were `was` in the schedule
# `old`, and `ids` in that one's problem. New edges come after the old ones.
carried_serials <- function(new, old, was, ids, by) {
  before <- old[["settings"]]$problem
  # Without `by`, their ends have told the edges apart.
  if (is.null(by) && is.null(before[["serial"]])) {
    return(NULL)
  }
  old$directed <- new$directed
  serial <- if (is.null(before)) serial_numbers(old)[was] else serial_numbers(before)[ids]
  keys <- pair_keys(new)
  added <- which(is.na(serial))
  serial[added] <- highest_at(keys[added], keys, serial) + data.table::rowid(keys[added])
  if (any(serial > 1)) serial
}
