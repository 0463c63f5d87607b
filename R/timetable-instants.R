# Dates and clock times from text.

# `x` as a Date or a POSIXct vector, or NULL if it is neither nor text.
as_instants <- function(x, name, call) {
  if (is.character(x) || is.factor(x)) {
    x <- parse_instants(trimws(as.character(x)), name, call)
  }
  if (inherits(x, "POSIXt")) as.POSIXct(x) else if (inherits(x, "Date")) x
}

# ISO 8601, as in "2027-03-28" or "2027-03-28T01:30:00.250+02:00". A space may stand for the T, and
# a zone's name for the offset. No zone is more than 14 hours from UTC.
instant_pattern <- paste0(
  "^([0-9]{4}-[0-9]{2}-[0-9]{2})",
  "(?:[ T]([0-9]{1,2}:[0-9]{2})(:[0-5][0-9](?:[.][0-9]+)?)?",
  " ?(?:([-+](?:0[0-9]|1[0-4]))(?::?([0-5][0-9]))?|([A-Za-z][-+/\\w]*))?)?$"
)

parse_instants <- function(text, name, call) {
  example <- "Write it as in \"2027-03-28\" or \"2027-03-28 09:30 Europe/Oslo\"."
  refuse_first <- function(is_bad, why, hint = example) {
    if (any(is_bad)) {
      headline <- paste0("`", name, "` holds ", show_text(text[is_bad][[1]], "\""), ", ", why, ".")
      abort_mec("invalid_argument", c(headline, i = hint), call)
    }
  }
  part <- function(i) sub(instant_pattern, paste0("\\", i), text, perl = TRUE)
  refuse_first(!grepl(instant_pattern, text, perl = TRUE), "which is no date or clock time")
  days <- as.Date(part(1), format = "%Y-%m-%d")
  refuse_first(is.na(days), "which is no date")
  has_clock <- nzchar(part(2))
  if (!any(has_clock)) {
    return(days)
  }
  refuse_first(!has_clock, "which has no time of day", "Give one everywhere, or nowhere.")
  zones <- sub("^Z$", "UTC", part(6))
  zone <- c(zones[nzchar(zones)], "")[[1]]
  refuse_first(!zones %in% c("", OlsonNames()), "whose time zone is unknown")
  refuse_first(!zones %in% c("", zone), "in a second time zone", "Name one zone.")

  # What the clock shows, read as UTC.
  clock <- paste0(part(1), " ", part(2), sub("^$", ":00", part(3)))
  shown <- as.POSIXct(clock, tz = "UTC", format = "%Y-%m-%d %H:%M:%OS")
  refuse_first(is.na(shown), "which is no time of day")
  minutes <- as.double(paste0(substr(part(4), 1, 1), "0", part(5)))
  instants <- as.double(shown) - 3600 * as.double(part(4)) - 60 * minutes
  is_local <- is.na(instants)
  if (!any(is_local)) {
    return(.POSIXct(instants, zone))
  }
  local <- function(...) replace(instants, is_local, in_zone(shown[is_local], zone, c(...), call))
  refuse_first(is.na(local("NA", "post")), "which summer time skips", NULL)
  hint <- "Give its offset from UTC in place of a zone, as in \"2027-10-31 02:30 +02:00\"."
  refuse_first(is.na(local("NA", "NA")), "which occurs twice as summer time ends", hint)
  .POSIXct(local("NA", "NA"), zone)
}

# The seconds since 1970 at which the clocks of `zone` show what those of UTC do at `shown`. `roll`
# says what becomes of a time that is skipped, and of one that occurs twice.
in_zone <- function(shown, zone, roll, call) {
  # For the session's zone timechange would run `timedatectl`, which complains in a container.
  zones <- c(zone, sub("^:", "", Sys.getenv("TZ")), Filter(file.exists, "/etc/localtime"))
  zone <- c(zones[nzchar(zones)], "")[[1]]
  tryCatch(as.double(timechange::time_force_tz(shown, zone, roll_dst = roll)), error = function(e) {
    hint <- "Name a zone, as in \"2027-03-28 09:30 Europe/Oslo\"."
    abort_mec("invalid_argument", c("The session's time zone is unknown.", i = hint), call)
  })
}
