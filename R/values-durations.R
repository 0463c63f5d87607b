# Durations as text, and units. A unit is a short string such as "ms" or "kg", or NULL.

time_units <- data.frame(
  unit = c("ns", "us", "ms", "s", "min", "h", "d", "weeks"),
  nanoseconds = c(1, 1e3, 1e6, 1e9, 6e10, 3.6e12, 8.64e13, 6.048e14),
  spelled = c(
    "ns|nsecs?|nanos(?:econds?)?", "(?:u|\\xc2\\xb5|\\xce\\xbc)s(?:ecs?)?|micros(?:econds?)?",
    "ms|msecs?|millis(?:econds?)?", "s|se[ck]s?|seconde?s?|sekunden?", "mins?|minute[sn]?",
    "h|hrs?|hours?|std|stunden?|heures?", "d|days?", "wks?|weeks?"
  )
)

other_units <- paste0(
  "[kmgt]i?(?:b|bits?|bytes?)(?:/s|ps)?|b|bits?|bytes?|bps|[mk]?g|lbs?|oz|t|tons?|tonnes?|",
  "[ckm]?m|mi|miles|usd|eur|dt|cycles|slots"
)

# The unit that each word spells, or NA. "m" alone is left as it is: it may be meters.
unit_named <- function(words) {
  spells <- function(pattern) grepl_bytes(paste0("^(?i)(?:", pattern, ")$"), words)
  units <- ifelse(spells(other_units), words, NA_character_)
  for (i in seq_len(nrow(time_units))) {
    units[spells(time_units$spelled[[i]])] <- time_units$unit[[i]]
  }
  units
}

is_time_unit <- function(unit) {
  isTRUE(unit %in% time_units$unit)
}

# The unit of a difftime, an hms or a units vector, or of the durations of lubridate and data.table.
unit_of <- function(x) {
  unit <- if (inherits(x, c("difftime", "units"))) attr(x, "units")
  unit <- unit %||% if (inherits(x, c("Duration", "Period", "ITime"))) "s"
  if (is.list(unit)) {
    unit <- paste(c(paste(unit$numerator, collapse = "*"), unit$denominator), collapse = "/")
  }
  if (rlang::is_string(unit) && nzchar(unit)) Find(Negate(is.na), c(unit_named(unit), unit))
}

convert_time <- function(x, from, to) {
  size <- function(unit) time_units$nanoseconds[match(unit, time_units$unit)]
  # One factor is 1, so the result is rounded once.
  x * pmax(size(from) / size(to), 1) / pmax(size(to) / size(from), 1)
}

# A single `x` that has a unit of its own, as a number of `unit`: NA if it does not convert.
# Anything else comes back as it is.
in_unit <- function(x, unit) {
  if (rlang::is_string(x) && !is.na(parse_durations(x))) {
    x <- as.difftime(with_durations(NA, x)$weight, units = "secs")
  }
  own <- unit_of(x)
  if (is.null(own) || identical(own, unit)) {
    return(if (is.null(own)) x else as.double(x))
  }
  if (is_time_unit(own) && is_time_unit(unit)) {
    return(convert_time(as.double(x), own, unit))
  }
  label <- function(x, unit) units::set_units(x, unit, mode = "standard")
  convert <- function() as.double(label(label(as.double(x), own), unit))
  if (is.null(unit)) NA else tryCatch(convert(), error = function(error) NA)
}

decimal_pattern <- "(?:[0-9]+(?:[.,][0-9]+)?(?:e[-+][0-9]+)?|\\.[0-9]+)"

# Every form of a duration is rewritten, in this order, to parts such as "1h30min".
duration_forms <- c(
  # h:mm:ss, after days as pandas, Python, Slurm and .NET write them
  "^(?:(\\d+)(?: ?days?,? | ?d |[-.]))?(\\d+):([0-5]?\\d):([0-5]\\d(?:[.,]\\d+)?)$" =
    "0\\1d\\2h\\3min\\4s",
  "^(\\d+)(?|h([0-5]\\d)|:([0-5]\\d) ?(?:h|hrs?))$" = "\\1h\\2min",
  "^(\\d+)(?|m(?:in)?([0-5]\\d)|:([0-5]\\d(?:[.,]\\d+)?)(?: ?mins?)?)$" = "\\1min\\2s",
  # ISO 8601, whose months and years have no fixed length
  "^(?-i)P(?=.)(?:0Y)?(?:0M)?((?:[\\d.,]+[WD])*)(?:T((?:[\\d.,]+[HMS])+))?$" = "0s\\1\\2",
  # lubridate's "90s (~1.5 minutes)"
  "(?<=\\ds) \\(~.*\\)$" = "",
  # A capital M alone is more likely a million.
  "^(?![\\d., ]+(?-i:M)$)(.*\\d ?)m\\b|(\\d ?)m(?=\\d)" = "\\1\\2min", "(\\d ?)w(?![a-z])" = "\\1wk"
)

# Seconds, or NA. "1,500 ms" is NA unless `decimal` tells what its comma means.
parse_durations <- function(text, decimal = NULL) {
  for (form in names(duration_forms)) {
    text <- gsub_bytes(paste0("(?i)", form), duration_forms[[form]], text)
  }
  thousands <- if (identical(decimal, ",")) "[.]" else ","
  grouped <- paste0("(?<![0-9.,]|min)([1-9][0-9]{0,2})", thousands, "([0-9]{3})(?![0-9])")
  text <- gsub_bytes(grouped, if (is.null(decimal)) "?" else "\\1\\2", text)
  units <- paste(time_units$spelled, collapse = "|")
  part <- paste0("(", decimal_pattern, ") ?(", units, ")(?![a-z])\\.?(?:,? (?:and )?)?")
  at <- which(grepl_bytes(paste0("(?i)^(?:", part, ")+$"), text))
  pieces <- strsplit(gsub_bytes(paste0("(?i)", part), "\\1;\\2;", text[at]), ";", useBytes = TRUE)
  flat <- matrix(as.character(unlist(pieces)), 2)
  amounts <- convert_time(as.double(chartr(",", ".", flat[1, ])), unit_named(flat[2, ]), "s")
  replace(rep(NA_real_, length(text)), at, rowsum(amounts, rep(at, lengths(pieces) / 2)))
}

# Fills the gaps in `numbers` with the durations in `text`, and then makes them all seconds. A bare
# number among durations stays NA, unless it is 0 or the column's name gives its `unit`. Whether
# "1:30" is hours or minutes is settled by `clock`, by that name, or by another cell's seconds.
with_durations <- function(numbers, text, name = "", unit = NULL, request = NULL, ask = NULL) {
  gaps <- which(is.na(numbers))
  text <- text[gaps]
  is_short <- grepl_bytes("^[0-9]+:[0-5][0-9]$", text)
  by_hours <- identical(unit, "h") || grepl_bytes("(?i)\\bh+[:._ ]?mm\\b(?![:._ ]s)", name)
  minutes <- c(unit %in% c("min", "s"), grepl_bytes("(?i)m[:._ ]?ss\\b|:..[:.,]", c(name, text)))
  clock <- request$clock %||% if (by_hours) "h:mm" else if (any(minutes)) "m:ss" else "open"
  for (short in text[is_short & clock == "open"]) {
    cause <- "may be hours and minutes, or minutes and seconds"
    if (!is.null(ask)) ask(seq_along(numbers) %in% gaps[is_short], c("which ", cause))
    hint <- paste0("Write it as \"", short, " h\" or as \"", short, " min\".")
    abort_mec("invalid_argument", c(paste0("\"", short, "\" ", cause, "."), i = hint), call = NULL)
  }
  seconds <- parse_durations(text, request$decimal) * ifelse(is_short & clock == "h:mm", 60, 1)
  is_length <- grepl_bytes("(?i)dist|length|height|width", name)
  if (all(is.na(seconds)) || (is_length && all(grepl_bytes("[0-9] ?m$", text)))) {
    return(list(weight = as.double(numbers), unit = unit))
  }
  numbers <- ifelse(numbers == 0, 0, convert_time(numbers, unit %||% NA, "s"))
  list(weight = replace(numbers, gaps, seconds), unit = "s")
}
