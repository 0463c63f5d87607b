# Sizes of data, and the `rate` that turns them into seconds.

size_unit <- "(?:[kmgtp]i?)?(?:b|bits?|bytes?|octets?)|(?:kilo|mega|giga|tera)(?:bit|byte)s?"

size_pattern <- paste0("^(?i)([0-9.](?:[0-9.,']| (?=[0-9]))*(?:e[-+]?[0-9]+)?) ?(", size_unit, ")$")

# The bytes in each unit, or NA. "Mb" is megabits, but "mb" is megabytes, as in `size_mb`.
bytes_in <- function(units) {
  units[!grepl_bytes(paste0("^(?i)(?:", size_unit, ")$"), units)] <- NA
  power <- match(tolower(substr(units, 1, 1)), c("k", "m", "g", "t", "p"), nomatch = 0)
  base <- ifelse(grepl("^.ib", tolower(units)), 1024, 1000)
  replace(base^power / ifelse(grepl_bytes("(?i:bit)|^[A-Z]i?b$", units), 8, 1), is.na(units), NA)
}

# `per_second`, and whether that counts bytes (`has_unit`) or else whatever the weights count.
check_rate <- function(x, call) {
  text <- if (!is.null(unit_of(x))) paste(as.double(x), unit_of(x)) else x
  text <- if (is_number(text)) sprintf("%.17g", text) else if (rlang::is_string(text)) text else ""
  form <- "^ *([0-9.]+(?:[eE][-+]?\\d+)?) *(?:([A-Za-z]+?) *(?:/|per |[pP](?=[sS] *$)) *(\\w+))? *$"
  parts <- regmatches(text, regexec(form, text, perl = TRUE, useBytes = TRUE))[[1]][2:4]
  # "gbps" is bits, as on every data sheet, but "gb/s" could be either.
  bits <- if (!grepl("^[kmgtp]?b$", parts[[2]])) 1 else if (grepl("ps *$|kb/", text)) 8 else NA
  factor <- bytes_in(parts[[2]]) / bits / convert_time(1, unit_named(parts[[3]]), "s")
  per_second <- read_numbers(parts[[1]]) * if (nzchar(parts[[2]])) factor else 1
  if (!isTRUE(is.finite(per_second) && per_second > 0)) {
    hint <- "Bits are \"Gbit/s\", \"Gb/s\" or \"Gbps\", and bytes are \"GB/s\"."
    abort_argument("rate", "a number above 0, or a rate such as \"100 Gbit/s\"", x, call, hint)
  }
  list(per_second = per_second, has_unit = nzchar(parts[[2]]))
}

rate_hint <- function(request) {
  show_choices(request, rate = "100 Gbit/s", verb = "Turn sizes into seconds with ")
}

# The weights of a graph as the seconds that they take at the rate of the request.
at_rate <- function(weights, request) {
  rate <- request$rate
  unit <- weights$unit
  bytes <- bytes_in(unit %||% "")
  check <- function(when, cause, hint) refuse(request, cause, hint, "invalid_argument", when = when)
  check(is.null(weights$weight), "It has no sizes for `rate`.", "Name their column as `weight`.")
  check(is_time_unit(unit), "Its weights are durations already.", "Leave out `rate`.")
  cause <- c("`rate` counts bytes, but the weights are in ", show_text(unit %||% "no known unit"))
  hint <- "Give `rate` as a plain number for each second, or name their unit, as in `size_mb`."
  check(rate$has_unit && is.na(bytes), c(cause, "."), hint)
  is_bare <- !rate$has_unit && isTRUE(weights$has_own_units)
  check(is_bare, "Its sizes have units, but `rate` has none.", rate_hint(request))
  weight <- weights$weight * (if (rate$has_unit) bytes else 1) / rate$per_second
  list(weight = weight, unit = "s", name = weights$name)
}
