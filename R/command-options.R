# The options of `tools/run`. Most are arguments of an R function, spelled with dashes, and
# inst/cli/help.txt describes them.

# An option's kind is how its value is read. A "switch" takes none, a "toggle" also has a
# form with "no-", a "limit" may be Inf, and "texts" may be given again and again.
command_options <- list(
  task = c(split = "switch", birkhoff = "switch", replan = "text", check = "text", model = "text"),
  output = c(output = "text", all = "switch", quiet = "switch"),
  schedule = c(keep_columns = "switch", plot = "text", plot_type = "text"),
  search = c(time_limit = "duration", threads = "number", seed = "number"),
  problem = c(duplex = "toggle", setup = "duration", max_colors = "number"),
  solver = c(gap = "number", method = "text", p = "number"),
  rules = c(
    ports = "texts", max_size = "number", distance = "number", conflicts = "texts",
    allowed = "text", balance = "switch", before = "texts", sequence = "text", in_order = "switch",
    rest = "texts", spacing = "number", available = "texts", network = "text", keep_empty = "toggle"
  ),
  handout = c(
    timetable = "text", origin = "text", times = "texts", lanes = "texts", asap = "switch"
  ),
  splitting = c(switches = "number", step = "duration"),
  terms = c(tolerance = "number"),
  replanning = c(done = "number", slack = "limit"),
  coloring = c(id = "text", certificate = "text"),
  reader = c(
    format = "text", from = "column", to = "column", weight = "column", header = "toggle",
    row_names = "toggle", totals = "text", blank = "texts", skip = "number", n_max = "number",
    sep = "separator", decimal = "text", quote = "toggle", encoding = "text", sheet = "column",
    directed = "toggle", counts = "switch", rate = "text"
  )
)

option_kinds <- unlist(unname(command_options))

# The names of the options in these groups. A name that is no group's is an option's own.
options_in <- function(...) {
  unlist(lapply(c(...), function(group) names(command_options[[group]]) %||% group))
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
        abort_usage(paste(show_flag(option$name), "needs a value."))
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
    abort_usage(paste(show_flag(option$name), "is given twice."))
  }
  if (kind == "duration") {
    kind <- if (is.na(parse_durations(value))) "number" else "text"
  }
  if (kind %in% c("number", "limit") && is.na(word_numbers(value, kind == "limit"))) {
    abort_usage(paste0(show_flag(option$name), " needs a number, not ", show_value(value), "."))
  }
  switch(kind,
    number = ,
    limit = word_numbers(value),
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

word_numbers <- function(words, takes_inf = TRUE) {
  replace(read_numbers(words), takes_inf & words == "Inf", Inf)
}
