# What the values of a column look like. A column is what most of its cells are, so that one bad
# cell ends in an error about that cell and not in another reading of the table.
#
#   whole, fraction  numbers
#   code             numbers that are labels: "007", or a factor
#   duration         "1m30s", or a difftime
#   size             "2 GB"
#   stamp            a date or a time of day
#   quantity         a number with something that is no unit of time: "12 kg" or "$5", but not "3a"
#   text, empty
#   other            what only a data frame can hold, such as a list

name_kinds <- c("text", "code", "quantity")
number_kinds <- c("whole", "fraction", "duration", "size", "empty")
value_kinds <- c("whole", "fraction", "code", "duration", "size")

cell_kinds <- function(text) {
  distinct <- unique(as.vector(text))
  values <- plain_spaces(distinct)
  has <- function(pattern) grepl_bytes(pattern, values)
  kinds <- rep("text", length(values))
  kinds[has("^(?:\\W|\\xe2\\x82\\xac|\\xc2\\xa3)?[0-9][0-9.,]* ?[^-:0-9]*$")] <- "quantity"
  kinds[has("^[0-9]+[A-Fa-f]$")] <- "text"
  timed <- which(has("^[P0-9.].*[^0-9.]"))
  if (length(timed) > 0) kinds[timed[!is.na(parse_durations(values[timed], "."))]] <- "duration"
  kinds[has(size_pattern) & !has("^[0-9]+[Bb]$")] <- "size"
  numbers <- looks_numeric(values)
  kinds[numbers] <- "fraction"
  kinds[numbers & has("^\\+?[0-9]+([.,]0+)?$|^[0-9](\\.[0-9]+)?[eE]\\+(0[5-9]|1.)$")] <- "whole"
  kinds[has("^0[0-9]+$")] <- "code"
  kinds[has("^([0-9]{1,3}\\.){3}[0-9]{1,3}$")] <- "text"
  kinds[has(stamp_pattern)] <- "stamp"
  kinds[has("^(?i)(|-+|\\?|#?n/?a|nan|null|none|-?inf|#[a-z/0]+[!?])$")] <- "empty"
  structure(kinds[match(text, distinct)], dim = dim(text))
}

stamp_pattern <- paste0(
  "^(?:[12][0-9]{3}[-/.][01]?[0-9][-/.][0-3]?[0-9]|[0-3]?[0-9][-/.](?:[0-3]?[0-9]|[A-Za-z]{3})",
  "[-/.][12][0-9]{3}|[0-3]?[0-9]/[0-3]?[0-9]/[0-9]{2})(?:$|[T :])|^[0-9:]+ ?[AaPp][Mm]$"
)

# For each column of a matrix of text.
column_kinds <- function(cells, blank) {
  cells <- utils::head(cells, max(20, 2e4 %/% ncol(cells)))
  is_blank <- array(cells %in% c("", blank), dim(cells))
  kinds <- replace(cell_kinds(cells), is_blank, "empty")
  count <- function(...) colSums(array(kinds %in% c(...), dim(cells)))
  known <- nrow(cells) - count("empty")
  most <- function(...) known > 0 & count(...) >= known / 2
  found <- ifelse(colSums(!is_blank) == 0, "empty", "text")
  numbers <- c("whole", "fraction", "code", "size")
  found[most("quantity", "duration", numbers) & count("quantity") > count("text")] <- "quantity"
  found[most("stamp")] <- "stamp"
  found[most("duration", numbers)] <- "whole"
  for (kind in c("code", "fraction", "size", "duration")) {
    found[most("duration", numbers) & count(kind) > 0] <- kind
  }
  found
}

# The same for a table, whose columns may have types of their own.
table_kinds <- function(table, cells) {
  kinds <- column_kinds(cells, table$request$blank)
  is <- function(test, ...) vapply(table$columns, test, NA, ...)
  kinds[is(is.factor) & kinds %in% c("whole", "fraction")] <- "code"
  kinds[is(is.logical) & kinds != "empty"] <- "other"
  kinds[is(Negate(is.atomic)) | is(is.complex) | is(is.raw)] <- "other"
  kinds[is(inherits, "units") & kinds != "duration"] <- "fraction"
  kinds[is(inherits, c("Date", "POSIXt"))] <- "stamp"
  if (nrow(cells) > 0) kinds else ifelse(is(is.numeric), "whole", "text")
}

# Whether `x` counts up from 0 or 1, as row numbers do.
counts_up <- function(x) {
  length(x) > 0 && x[[1]] %in% 0:1 && isTRUE(all(diff(read_numbers(x)) == 1))
}

# Serial numbers: 1, 2, 3, or 1002, 1001, 1003. A few small weights may follow each other by chance.
is_serial <- function(x, is_first) {
  numbers <- sort(read_numbers(x), na.last = TRUE)
  length(x) > 2 - is_first && isTRUE(all(diff(numbers) == 1)) && (counts_up(x) || numbers[[1]] > 99)
}

# Seconds since 1970, or thousandths of those, or dates such as 20240131.
is_epoch <- function(x) {
  x <- read_numbers(x[nzchar(x)])
  is_epoch <- grepl("^(9[0-9]|(1[0-9]|2[01])[0-9])[0-9]{7}([0-9]{3})*$", as_names(floor(x)))
  is_date <- grepl("^(19|20)..(0[1-9]|1[0-2])[0-3].$", as_names(x))
  length(x) > 0 && (all(is_date) || (all(is_epoch) && max(x) < 1.2 * min(x)))
}

# Whether all cells could be times of day: "15:00", "1930", or "19.45" and what R makes of "15.30".
is_clock_time <- function(x) {
  x <- x[cell_kinds(x) != "empty"]
  minutes <- if (any(has_bytes(x, "."))) "([.][0-5][0-9]?)?" else "[:h][0-5][0-9](:00)?"
  pattern <- paste0("^(([01]?[0-9]|2[0-3])", minutes, "|(1[0-9]|2[0-3])[0-5][0-9])$")
  length(x) > 0 && all(grepl_bytes(pattern, x))
}

# Times of day that durations would hardly be by chance: past 6 o'clock, and on the five minutes.
is_timetable <- function(x) {
  all(grepl_bytes("^([01]?\\d|2[0-3]):[0-5][05](:00)?$|^$", x)) && !all(grepl("^0?[0-5]:|^$", x))
}
