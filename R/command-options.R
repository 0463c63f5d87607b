# The options of `tools/run`. Each is an argument of an R function, spelled with dashes, and
# inst/cli/help.txt describes them.

# An option's kind is how its value is read. A "switch" takes none, a "toggle" also has a
# form with "no-", and "texts" may be given again and again.
command_options <- list(
  output = c(
    output = "text", keep_columns = "switch", plot = "text", plot_type = "text", all = "switch",
    quiet = "switch"
  ),
  solver = c(
    duplex = "switch", setup = "duration", max_colors = "number", time_limit = "duration",
    gap = "number", method = "text", p = "number", seed = "number"
  ),
  rules = c(
    ports = "texts", max_size = "number", distance = "number", conflicts = "texts",
    allowed = "text", balance = "switch"
  ),
  reader = c(
    format = "text", from = "column", to = "column", weight = "column", header = "toggle",
    row_names = "toggle", totals = "text", blank = "texts", skip = "number", n_max = "number",
    sep = "separator", decimal = "text", quote = "toggle", encoding = "text", sheet = "column",
    directed = "toggle"
  )
)

option_kinds <- unlist(unname(command_options))

as_flag <- function(name) {
  paste0("--", chartr("_", "-", name))
}

abort_usage <- function(message, hint = "See `--help` for the options.") {
  abort_mec("usage", c(message, i = hint), call = NULL)
}

# A list of the options given, by their R names, with `file` if there is one.
parse_command <- function(words) {
  given <- list()
  files <- character()
  while (length(words) > 0) {
    word <- words[[1]]
    words <- words[-1]
    if (word == "--") {
      files <- c(files, words)
      break
    }
    if (!startsWith(word, "-") || word == "-") {
      files <- c(files, word)
      next
    }
    option <- find_option(word)
    if (is.null(option$value)) {
      if (length(words) == 0 || startsWith(words[[1]], "--")) {
        abort_usage(paste0("`", as_flag(option$name), "` needs a value."))
      }
      option$value <- words[[1]]
      words <- words[-1]
    }
    given[[option$name]] <- option_value(option, given[[option$name]])
  }
  if (length(files) > 1) {
    abort_usage(paste0("Give one file, not ", enumerate(show_text(files, "\"")), "."))
  }
  c(given, if (length(files) == 1) list(file = files))
}

# The option's `name`, and its `value` if the word holds or implies one.
find_option <- function(word) {
  flag <- sub("=.*", "", word, useBytes = TRUE)
  value <- if (has_bytes(word, "=")) sub("^[^=]*=", "", word, useBytes = TRUE)
  flag <- switch(flag,
    "-o" = "--output",
    "-q" = "--quiet",
    "--undirected" = "--no-directed",
    flag
  )
  names <- names(option_kinds)
  negatable <- c(names[option_kinds == "toggle"], "weight")
  flags <- as_flag(c(names, paste0("no_", negatable)))
  found <- match(flag, flags)
  if (is.na(found)) {
    hint <- suggest(flag, flags, "`") %||% "See `--help` for the options."
    abort_usage(paste0("There is no option ", show_text(flag, "`"), "."), hint)
  }
  name <- c(names, negatable)[[found]]
  is_negated <- found > length(names)
  if (is_negated || option_kinds[[name]] %in% c("switch", "toggle")) {
    if (!is.null(value)) {
      abort_usage(paste0("`", flag, "` takes no value."))
    }
    value <- if (name == "weight") NA else !is_negated
  }
  list(name = name, value = value)
}

option_value <- function(option, earlier) {
  value <- option$value
  kind <- option_kinds[[option$name]]
  if (kind == "texts") {
    return(c(earlier %||% if (option$name == "blank") eval(formals(read_demands)$blank), value))
  }
  if (!is.null(earlier)) {
    abort_usage(paste0("`", as_flag(option$name), "` is given twice."))
  }
  if (kind == "duration") {
    kind <- if (is.na(parse_durations(value))) "number" else "text"
  }
  if (kind == "number" && is.na(read_numbers(value))) {
    abort_usage(paste0("`", as_flag(option$name), "` needs a number, not ", show_value(value), "."))
  }
  switch(kind,
    number = read_numbers(value),
    column = if (grepl("^[0-9]+$", value, useBytes = TRUE)) as.double(value) else value,
    separator = switch(value,
      "tab" = ,
      "\\t" = "\t",
      "space" = " ",
      value
    ),
    value
  )
}

# Rewrites the R arguments that a message names, such as `header = FALSE`, as options. A user's
# own text stands in double quotes, and is left alone.
arguments_as_flags <- function(message) {
  names <- paste(names(option_kinds), collapse = "|")
  pattern <- paste0("\"(?:[^\"\n`]|`(?! ))*\"(*SKIP)(*FAIL)|`(", names, ")( = [^`]+)?`")
  found <- gregexpr(pattern, message, perl = TRUE)
  regmatches(message, found) <- lapply(regmatches(message, found), function(arguments) {
    vapply(gsub("`", "", arguments), argument_as_flag, character(1))
  })
  message
}

argument_as_flag <- function(argument) {
  name <- sub(" = .*", "", argument)
  value <- gsub("\"", "", substring(argument, nchar(name) + 4))
  if (value %in% c("FALSE", "NA")) {
    name <- paste0("no_", name)
  }
  if (grepl("[][ ()]", value)) {
    value <- paste0("\"", value, "\"")
  }
  shown <- if (!value %in% c("", "TRUE", "FALSE", "NA")) value
  paste0("`", paste(c(as_flag(name), shown), collapse = " "), "`")
}
