# The package's messages, in the words of the command line.

tell_condition <- function(prefix, condition) {
  # Without the bullets and colors of the R console.
  text <- cli::ansi_strip(conditionMessage(condition))
  text <- arguments_as_flags(trimws(gsub("\n(x|i|\u2716|\u2139) ", "\n", text)))
  cat(prefix, gsub("\n", "\n  ", text, fixed = TRUE), "\n", sep = "", file = stderr())
}

# What R's messages say, and what stands for it here.
command_phrases <- c(
  "`by = \"edge\"`" = "`--timetable edge`", "`by = \"grid\"`" = "`--timetable grid`",
  "`by`" = "`--id`", "`weights = NA`" = "`--no-weight`",
  "`result`" = "the old schedule", "`graph`" = "the input", "`x`" = "the matrix",
  "`preemptive_schedule()`" = "`--split`", "`partial_edge_coloring()`" = "`--partial`",
  "as a `difftime` or as text" = "as text", ", or NULL, not " = ", not "
)

# Rewrites the R arguments that a message names, such as `header = FALSE`, as options. A user's
# own text stands in double quotes, and is left alone. A report shows columns in backticks too, so
# there only an argument with its value is one.
arguments_as_flags <- function(message, needs_value = FALSE) {
  own <- options_in(
    "output", "proofs", "split", "birkhoff", "replan", "id", "timetable", "in_order", "undirected"
  )
  names <- paste(setdiff(flag_table$name, own), collapse = "|")
  pattern <- paste0(
    "\"(?:[^\"\n`]|`(?! ))*\"(*SKIP)(*FAIL)|`(", names, ")( = [^`]+)", if (!needs_value) "?", "`",
    if (!needs_value) paste0("|\\Q", names(command_phrases), "\\E", collapse = "")
  )
  found <- gregexpr(pattern, message, perl = TRUE)
  regmatches(message, found) <- lapply(regmatches(message, found), function(arguments) {
    vapply(arguments, argument_as_flag, character(1))
  })
  gsub("(^|\n)the (old schedule|input|matrix)", "\\1The \\2", message)
}

argument_as_flag <- function(argument) {
  if (argument %in% names(command_phrases)) {
    return(command_phrases[[argument]])
  }
  name <- gsub("`| = .*", "", argument)
  value <- gsub("`", "", substring(argument, nchar(name) + 5))
  if (value %in% c("", "TRUE", "FALSE", "NA")) {
    return(show_flag(paste0(if (value %in% c("FALSE", "NA")) "no_", name)))
  }
  # Each text of a `c()` takes the flag anew, and each is quoted as a shell needs it.
  words <- if (startsWith(value, "c(\"")) regmatches(value, gregexpr("\".*?\"", value))[[1]]
  words <- gsub("^\"|\"$", "", words %||% value)
  quoted <- ifelse(grepl("[\"$!\\]", words), shQuote(words, "sh"), paste0("\"", words, "\""))
  words <- ifelse(grepl("^[-+.,:/=@%_[:alnum:]]+$", words), words, quoted)
  paste0("`", paste(as_flag(name), words, collapse = " "), "`")
}
