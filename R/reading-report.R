# How a reading speaks: refusals, questions and notes, in the same words for files and data frames.
# A text may come in pieces, and is evaluated only `when` it is needed.

refuse <- function(request, cause, hint = NULL, kind = NULL, ..., when = TRUE) {
  if (any(when)) {
    kind <- kind %||% if (is.null(request$file)) "invalid_graph" else "invalid_file"
    headline <- paste0("Cannot read ", request$name, ".")
    abort_mec(kind, c(headline, x = joined(cause), i = joined(hint)), request$call, ...)
  }
}

joined <- function(pieces) {
  if (length(pieces) > 0) paste(pieces, collapse = "")
}

# Refuses the first of the `lines`, if there are any. `cause` follows the subject, as in "is empty."
refuse_line <- function(request, lines, cause, ..., when = !is.na(lines[1])) {
  line <- if (!is.null(lines)) as.integer(lines[1])
  subject <- if (is.null(line)) "It" else show_line(request, line)
  refuse(request, c(subject, " ", cause), ..., line = line, when = when)
}

refuse_row <- function(table, rows, ...) {
  refuse_line(table$request, table$line[rows], ...)
}

refuse_table <- function(table, ..., when = TRUE) {
  refuse_line(table$request, table$top_line, ..., when = when)
}

# Every question. `...` is that of `show_choices()`.
ask <- function(table, cause, ..., line = table$top_line, kind = NULL, when = TRUE) {
  refuse_line(table$request, line, cause, show_choices(table$request, ...), kind, when = when)
}

show_line <- function(request, line) {
  paste(if (request$is_file) "Line" else "Row", line)
}

# `...` has some arguments, each with its value in every answer. They are shown as the user would
# give them: "`from = 1` and `to = 2`", or in a call of `as_demands()`.
show_choices <- function(request, ..., verb = "Choose with ") {
  show <- function(...) {
    values <- lapply(list(...), function(x) if (is.character(x)) show_text(x, "\"", 200) else x)
    settings <- paste(names(values), "=", unlist(values))
    in_call <- paste0("`as_demands(x, ", paste(settings, collapse = ", "), ")`")
    if (is.null(request$file)) in_call else enumerate(paste0("`", settings, "`"))
  }
  answers <- paste(Map(show, ...), collapse = if (...length() > 1) "; or " else " or ")
  if (nzchar(answers)) c(verb, answers, ".")
}

# Asks which of the `columns`, a list by argument, to take. A name serves if it is easy to type.
ask_for_columns <- function(table, columns, why = NULL) {
  columns <- lapply(columns, utils::head, 8)
  options <- do.call(paste, c(lapply(columns, show_column, table = table), sep = " with "))
  key <- function(column, name = table[["header"]][column] %||% "") {
    is_plain <- grepl_bytes("^[A-Za-z][][A-Za-z0-9 _.()/-]{0,40}$", name)
    if (is_plain && sum(table$header == name) == 1) name else table$position[[column]]
  }
  is_weight <- identical(names(columns), "weight")
  choices <- lapply(columns, function(x) c(lapply(x, key), if (is_weight) NA))
  roles <- enumerate(paste0("`", names(columns), "`"))
  cause <- c("does not tell whether to take ", enumerate(options, "or"), " as ", roles, why, ".")
  kind <- if (is_weight && is.null(table$request$file)) c("invalid_weights", "invalid_graph")
  rlang::exec(ask, table, cause, !!!choices, kind = kind)
}

note <- function(message, hint = NULL, class = NULL, when = TRUE) {
  if (any(when)) {
    lines <- c(joined(message), i = joined(hint))
    rlang::inform(lines, class = c(class, "maxedgecolor_message_reading"), lines = lines)
  }
}

# Says that these rows or columns are left out, for being `what` they are.
note_left_out <- function(places, what) {
  note(c("Left out as ", what, ": ", enumerate(places, most = 5), "."), when = length(places) > 0)
}

# Evaluates `code`, and then gives its notes as one message.
with_one_note <- function(request, code) {
  lines <- NULL
  classes <- if (request$is_file) "maxedgecolor_message_file"
  value <- withCallingHandlers(code, maxedgecolor_message_reading = function(condition) {
    lines <<- c(lines, condition$lines)
    classes <<- union(classes, grep("^maxedgecolor", class(condition), value = TRUE))
    invokeRestart("muffleMessage")
  })
  if (!is.null(lines)) rlang::inform(lines[!duplicated(lines, fromLast = TRUE)], classes)
  value
}

quietly <- function(code) {
  suppressMessages(code, "maxedgecolor_message_reading")
}
