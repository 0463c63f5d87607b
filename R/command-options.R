# From the words of a command line to the options that they give.

# A row for each flag: its `section`, `name`, `kind`, `value` and `help`. A toggle has two.
delayedAssign("flag_table", local({
  options <- unlist(unname(command_options), recursive = FALSE)
  rows <- data.frame(rep(names(command_options), lengths(command_options)), names(options))
  rows <- cbind(rows, do.call(rbind, options))
  names(rows) <- c("section", "name", "kind", "value", "help")
  rows <- rows[rep(seq_along(options), 1 + (rows$kind == "toggle")), ]
  is_negated <- duplicated(rows$name)
  rows$help <- replace(gsub("\\s+", " ", rows$help), is_negated, "the opposite")
  cbind(rows, is_negated, flag = as_flag(paste0(ifelse(is_negated, "no_", ""), rows$name)))
}))

short_flags <- c(output = "-o", quiet = "-q", help = "-h")

# `program` is what the help calls the command. It knows these rows of `flag_table`.
command_parser <- function(program = "", flags = flag_table) {
  option <- function(name, flag, value, help) {
    optparse::make_option(
      c(short_flags[names(short_flags) == name], flag), if (!nzchar(value)) "store_true",
      dest = flag, help = help, metavar = value
    )
  }
  options <- Map(option, flags$name, flags$flag, flags$value, flags$help)
  optparse::OptionParser(
    "%prog [FILE] [OPTION...]", unname(options), FALSE, program, command_description,
    command_epilogue, format_help
  )
}

# In sections, and without optparse's blank line after each option.
format_help <- function(parser) {
  short <- sub("NA, ", "", paste0(short_flags[flag_table$name], ", "), fixed = TRUE)
  flags <- paste0("  ", short, flag_table$flag, " ", flag_table$value)
  entries <- formatDL(flags, flag_table$help, "table", width = 81, indent = 26)
  titles <- paste0("\n", sub("^(.)", "\\U\\1", flag_table$section, perl = TRUE), ":\n")
  entries <- paste0(replace(titles, duplicated(titles), ""), trimws(entries, "right"))
  writeLines(c(parser@usage, parser@description, entries, parser@epilogue))
}

# The names of the options in these sections. A name that is no section's is an option's own.
options_in <- function(...) {
  unlist(lapply(c(...), function(section) names(command_options[[section]]) %||% section))
}

given_in <- function(given, ...) {
  given[intersect(names(given), options_in(...))]
}

as_flag <- function(name) {
  paste0("--", chartr("_", "-", name))
}

show_flag <- function(name) {
  paste0("`", as_flag(name), "`")
}

abort_usage <- function(message, hint = "See `--help` for the options.") {
  abort_mec("usage", c(message, i = hint), call = NULL)
}

# A list of the options given, by their R names, with `file` if there is one.
parse_command <- function(words) {
  is_flag <- cumsum(words == "--") == 0 & grepl_bytes("^(--|-[a-z]$)", words)
  # optparse 1.7 refuses or alters some values, such as "-5,0". So it is given their places instead.
  values <- replace(words, is_flag, sub("^[^=]*=", "", words[is_flag], useBytes = TRUE))
  flags <- replace(sub("=.*", "=", words, useBytes = TRUE), !is_flag, "")
  tokens <- paste0(flags, ifelse(!is_flag | endsWith(flags, "="), seq_along(words), ""))
  is_kept <- seq_along(words) != match("--", words, 0)
  given <- list()
  files <- character()
  # Of an option that is repeated it keeps only the last, so it reads one flag at a time.
  for (part in split(tokens[is_kept], cumsum(is_flag)[is_kept])) {
    option <- if (startsWith(part[[1]], "-")) find_option(part[[1]])
    parser <- command_parser(flags = option %||% flag_table[1, ])
    parsed <- tryCatch(
      optparse::parse_args(parser, part, print_help_and_exit = FALSE, positional_arguments = TRUE),
      error = function(error) {
        fault <- if (nzchar(option$value)) "` needs a value." else "` takes no value."
        abort_usage(paste0("`", option$flag, fault))
      }
    )
    files <- c(files, values[as.integer(parsed$args)])
    for (value in parsed$options) {
      given <- with_option(given, option, if (is.character(value)) values[[as.integer(value)]])
    }
  }
  if (length(files) > 1) {
    abort_usage(paste0("Give one file, not ", enumerate(show_text(files, "\"")), "."))
  }
  c(given, if (length(files) == 1) list(file = files))
}

# Its row of `flag_table`. A flag is never guessed from a part of its name.
find_option <- function(word) {
  flag <- sub("=.*", "", word, useBytes = TRUE)
  row <- match(TRUE, flag_table$flag == flag | short_flags[flag_table$name] == flag)
  if (is.na(row)) {
    hint <- suggest(flag, flag_table$flag, "`") %||% "See `--help` for the options."
    abort_usage(paste0("There is no option ", show_text(flag, "`"), "."), hint)
  }
  flag_table[row, ]
}

with_option <- function(given, option, word) {
  setting <- switch(option$name,
    undirected = list(directed = FALSE),
    no_weight = list(weight = NA),
    rlang::set_names(list(option_value(option, word)), option$name)
  )
  name <- names(setting)
  if (!is.null(given[[name]]) && option$kind != "texts") {
    abort_usage(paste(show_flag(name), "is given twice."))
  }
  earlier <- given[[name]] %||% if (name == "blank") eval(formals(read_demands)$blank)
  replace(given, name, list(c(earlier, setting[[1]])))
}

option_value <- function(option, word) {
  kind <- option$kind
  if (kind == "duration" && is.na(parse_durations(word))) {
    kind <- "number"
  }
  if (kind %in% c("number", "limit") && is.na(word_numbers(word, kind == "limit"))) {
    abort_usage(paste0(show_flag(option$name), " needs a number, not ", show_value(word), "."))
  }
  switch(kind,
    number = ,
    limit = word_numbers(word),
    column = if (grepl_bytes("^[0-9]+$", word)) as.double(word) else word,
    separator = switch(word, tab = , "\\t" = "\t", space = " ", word),
    word %||% !option$is_negated
  )
}

word_numbers <- function(words, takes_inf = TRUE) {
  replace(read_numbers(words), takes_inf & words == "Inf", Inf)
}
