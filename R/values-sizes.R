# Sizes of data, and the `rate` that turns them into seconds.

size_unit <- "(?:[kmgtp]i?)?(?:b|bits?|bytes?|octets?)|(?:kilo|mega|giga|tera)(?:bit|byte)s?"

size_pattern <- paste0("^(?i)([0-9.](?:[0-9.,']| (?=[0-9]))*(?:e[-+]?[0-9]+)?) ?(", size_unit, ")$")

# The bytes in each unit, or NA. "Mb" is megabits, but "mb" is megabytes, as in `size_mb`.
bytes_in <- function(units) {
  is_size <- grepl_bytes(paste0("^(?i)(?:", size_unit, ")$"), units)
  units <- ifelse(is_size, units, "")
  power <- match(tolower(substr(units, 1, 1)), c("k", "m", "g", "t", "p"), nomatch = 0)
  base <- ifelse(grepl("^.ib", tolower(units)), 1024, 1000)
  is_bits <- grepl_bytes("(?i:bit)|^[A-Z]i?b$", units)
  ifelse(is_size, base^power / ifelse(is_bits, 8, 1), NA)
}

# `per_second`, and whether that counts bytes (`has_unit`) or else whatever the weights count.
check_rate <- function(x, call) {
  unit <- unit_of(x)
  text <- if (!is.null(unit) && length(x) == 1) paste(as.double(x), unit) else x
  rate <- if (rlang::is_string(text)) {
    parse_rate(trimws(show_text(text)))
  } else if (is_number(x)) {
    list(per_second = as.double(x), has_unit = FALSE)
  }
  if (!isTRUE(is.finite(rate$per_second) && rate$per_second > 0)) {
    hint <- "Bits are \"Gbit/s\", \"Gb/s\" or \"Gbps\", and bytes are \"GB/s\"."
    abort_argument("rate", "a number above 0, or a rate such as \"100 Gbit/s\"", x, call, hint)
  }
  rate
}

parse_rate <- function(text) {
  pattern <- "^([0-9.]+(?:[eE][-+]?[0-9]+)?) *(?:([A-Za-z]+?) *(?:/|per |[pP](?=[sS]$)) *(\\w+))?$"
  parts <- regmatches(text, regexec(pattern, text, perl = TRUE))[[1]][2:4]
  if (identical(parts[[2]], "")) {
    return(list(per_second = read_numbers(parts[[1]]), has_unit = FALSE))
  }
  # "gbps" is bits, as on every data sheet, but "gb/s" could be either.
  is_lower <- grepl("^[kmgtp]?b$", parts[[2]])
  bytes <- bytes_in(parts[[2]]) / if (!is_lower) 1 else if (grepl("ps$|kb/", text)) 8 else NA
  seconds <- convert_time(1, unit_named(parts[[3]]), "s")
  list(per_second = read_numbers(parts[[1]]) * bytes / seconds, has_unit = TRUE)
}

rate_hint <- function(request) {
  paste0("Turn sizes into seconds with ", show_setting(request, rate = "100 Gbit/s"), ".")
}

# The weights of a graph as the seconds that they take at the rate of the request.
at_rate <- function(weights, request) {
  rate <- request$rate
  unit <- weights$unit
  bytes <- bytes_in(unit %||% "")
  check <- function(when, cause, hint) refuse(request, cause, hint, "invalid_argument", when = when)
  check(is.null(weights$weight), "It has no sizes for `rate`.", "Name their column as `weight`.")
  check(is_time_unit(unit), "Its weights are durations already.", "Leave out `rate`.")
  check(
    rate$has_unit && is.na(bytes),
    c("`rate` counts bytes, but the weights are in ", show_text(unit %||% "no known unit"), "."),
    "Give `rate` as a plain number for each second, or name their unit, as in `size_mb`."
  )
  is_bare <- !rate$has_unit && isTRUE(weights$has_own_units)
  check(is_bare, "Its sizes have units, but `rate` has none.", rate_hint(request))
  weight <- weights$weight * (if (rate$has_unit) bytes else 1) / rate$per_second
  list(weight = weight, unit = "s", name = weights$name)
}
