#' Write a schedule to a file
#'
#' Writes `as.data.frame(x)`, or the rows of a `timetable()`, in UTF-8. The file's name sets its
#' format: a workbook for `.xlsx`, which needs the package writexl; a calendar for `.ics`; tabs for
#' `.tsv`; and else CSV. A further `.gz` packs those last two. An ending that names another format,
#' such as `.pdf`, `.html` or `.json`, is an error.
#'
#' The file is whole, or there is an [error][maxedgecolor-errors] and the old file is as it was. It
#' keeps its owner, permissions, access control list and links, and may be a pipe or a device. A
#' result is checked again first, so one that was changed by hand and no longer holds is an error.
#'
#' A spreadsheet would run a text that starts with `=`, `+`, `-`, `@`, a tab or a carriage return
#' as a formula, so in a text file it gets an apostrophe in front. [read_demands()] takes it off
#' again. A file with letters beyond ASCII starts with a byte order mark, which Excel needs to show
#' them. In a workbook, names are cells of text and stay as they are.
#'
#' A clock time is written in its own time zone, with the offset from UTC, as in
#' `2027-03-28 03:30:00+02:00`. It is text in a workbook too, whose times cannot hold a zone.
#'
#' The workbook of a timetable by vertex has a worksheet with all rows, and then one for each
#' vertex, if there are at most 1,000.
#'
#' @section Calendars:
#' A calendar (RFC 5545) needs a [timetable()] with dates or clock times. It has an event for each
#' edge, with its lane as the place. For one team's calendar, write that team's rows.
#'
#' An event's UID is made of its edge's ends, so a calendar that reads the file again after
#' [replan()] moves the event, and does not add a second. To tell one season from the next, give the
#' timetable a column `uid`, which is then used instead.
#'
#' @param x A result of any kind, or a data frame from `timetable()`.
#' @param file A path, or a connection or `"-"` (standard output) for CSV.
#' @param ... Must be empty.
#' @param decimal The decimal mark of a text file. With `","` the cells of a CSV file are separated
#'   by semicolons, as spreadsheets expect where that mark is in use.
#' @param extra Whether the input's other columns follow the schedule's. A data frame is written
#'   with all its columns.
#' @return `x`, invisibly.
#' @export
#' @examples
#' edges <- data.frame(from = c("a", "b", "=c"), to = c("b", "=c", "d"), weight = c(2, 1.5, 3))
#' file <- tempfile(fileext = ".csv")
#' write_schedule(max_edge_coloring(edges), file)
#' writeLines(readLines(file))
#' unlink(file)
write_schedule <- function(x, file, ..., decimal = c(".", ","), extra = FALSE) {
  call <- checked_call()
  file <- check_path(file, call)
  decimal <- check_choice(decimal, c(".", ","), "decimal", call)
  write_table(schedule_table(x, check_flag(extra, "extra", call), call), file, decimal, call)
  invisible(x)
}

write_table <- function(table, file, decimal, call) {
  refuse <- function(cause) abort_write(file, cause, call)
  if (is_path(file)) {
    check_schedule_file(file, call)
  }
  write_whole(file, call, function(draft) {
    if (!is_path(file)) {
      write_text(plain_table(table), draft, decimal, marks_utf8 = FALSE)
    } else if (has_extension(file, "xlsx")) {
      write_workbook(plain_table(table), draft, refuse)
    } else if (has_extension(file, "ics")) {
      write_calendar(table, draft, refuse)
    } else {
      sep <- if (has_extension(file, "(tsv|tab)([.]gz)?")) "\t"
      write_text(plain_table(table), draft, decimal, sep)
      if (has_extension(file, "gz")) pack_file(draft)
    }
  })
}

# The data frame that `write_schedule()` writes, once `x` is checked. A timetable may have been cut
# down to the columns that its readers need.
schedule_table <- function(x, extra, call) {
  if (!is.data.frame(x)) {
    x <- check_result(x, call)
    rows <- schedule_rows(x, extra, call)
    if (inherits(x, "edge_coloring")) check_times(x$problem, rows, call)
    # By this column `replan()` knows that the hosts in a file were chosen.
    return(list2DF(c(rows, x$problem[intersect("turned", names(x$problem))])))
  }
  if (!any(c("color", "round", "term", "lane", "start", "end") %in% names(x))) {
    abort_mec("invalid_argument", c(
      "This data frame is no schedule: it has no `color`, `round`, `lane`, `start` or `end`.",
      i = "Give a result of `max_edge_coloring()`, or its `timetable()`."
    ), call)
  }
  x
}

has_extension <- function(file, extension) {
  grepl(paste0("[.]", extension, "$"), file, ignore.case = TRUE, useBytes = TRUE)
}

# Formats that we do not write. Any other ending, such as .txt or .2027, gets CSV.
foreign_endings <- paste0(
  "(pdf|e?ps|[sx]?html?|ical|ics[.]gz|vcs|(nd|geo)?jsonl?|xml|ya?ml|toml|md|tex|rtf|docx?|pptx?|",
  "xl[st][bm]?|xltx|f?od[pst]|numbers|png|jpe?g|gif|svg|tiff?|bmp|webp|rds|rda(ta)?|parquet|",
  "feather|arrow|sql(ite3?)?|db|dta|sav|mat|h5|np[yz]|pkl|graphml|gml|gexf|dot|gv|mtx|lp|mps|",
  "zip|bz2|xz|zst|lz4|7z|rar|tar|tgz)([.]gz)?"
)

check_schedule_file <- function(file, call) {
  if (has_extension(file, foreign_endings)) {
    hint <- "End it in .csv, .tsv, .xlsx or .ics."
    abort_write(file, c("Its ending names a format that a schedule cannot have.", i = hint), call)
  } else if (has_extension(file, "xlsx[.]gz")) {
    abort_write(file, "A workbook is packed already, so its name must end in .xlsx.", call)
  } else if (has_extension(file, "xlsx")) {
    check_suggested("writexl", "Writing a workbook", call)
  }
}

plain_table <- function(table) {
  rlang::local_options(OutDec = ".", scipen = 0)
  columns <- as.list(table)
  is_vertex <- names(columns) %in% c("from", "to", "vertex", "partner")
  columns[is_vertex] <- lapply(columns[is_vertex], as_names)
  list2DF(rlang::set_names(lapply(columns, plain_column), as_utf8(names(columns))))
}

# Numbers and logical values stay, and all else becomes text.
plain_column <- function(column) {
  if (inherits(column, "POSIXt")) {
    return(clock_text(as.POSIXct(column)))
  }
  if (length(dim(column)) > 1) {
    column <- asplit(as.matrix(column), 1)
  }
  if (is.list(column)) {
    words <- lapply(column, function(x) if (is.atomic(x) || is.list(x)) format(x) else class(x))
    column <- vapply(words, paste, "", collapse = " ", USE.NAMES = FALSE)
  } else if (!is.null(unit_of(column))) {
    column <- replace(cell_text(column), is.na(column), NA)
  }
  is_plain <- (is.numeric(column) || is.logical(column)) && all(oldClass(column) == "AsIs")
  if (is_plain) as.vector(column) else as_utf8(as.character(column))
}

# To the microsecond, where the column needs it. The offset tells apart the two hours that have one
# name at the end of summer time.
clock_text <- function(times) {
  seconds <- unique(as.double(times[is.finite(times)]))
  micro <- round(seconds %% 1 * 1e6)
  whole <- as.POSIXlt(.POSIXct(floor(seconds) + micro %/% 1e6, attr(times, "tzone")[1]))
  micro <- micro %% 1e6
  digits <- if (all(micro == 0)) 0 else if (all(micro %% 1000 == 0)) 4 else 7
  text <- paste0(
    format(whole, "%Y-%m-%d %H:%M:%S"), substr(sprintf(".%06.0f", micro), 1, digits),
    sub("(..)$", ":\\1", format(whole, "%z"))
  )
  text[match(as.double(times), seconds)]
}
