# The files that a command reads beside its input. The reader's options do not apply to them.

side_request <- function(file, ...) {
  new_request(
    call = NULL, format = "edges", file = file, name = show_file(file, "standard input"),
    is_file = TRUE, ...
  )
}

read_side_table <- function(file, option, ...) {
  request <- side_request(file, ...)
  reading_for(option, {
    table <- read_file(request, identity)
    if (is.null(table[["columns"]])) refuse(request, "It holds a graph, and no table.") else table
  })
}

# Evaluates `code`, which reads the file of `option`. What it says goes without its hints, which
# would name the options for the input.
reading_for <- function(option, code) {
  without_hints <- function(condition) {
    text <- strsplit(cli::ansi_strip(conditionMessage(condition)), "\n(i|\u2139) ")[[1]][[1]]
    paste0("For ", show_flag(option), ": ", gsub(" as `(from|to|weight)`", "", text))
  }
  withCallingHandlers(
    code,
    maxedgecolor_message_reading = function(note) {
      rlang::inform(without_hints(note), class = "maxedgecolor_message_file")
      invokeRestart("muffleMessage")
    },
    maxedgecolor_error = function(error) {
      hint <- c(i = paste0("It should hold ", side_forms[[option]], "."))
      abort_mec("invalid_file", c(without_hints(error), hint), call = NULL)
    }
  )
}

side_forms <- c(
  before = "edge numbers under first,second or first,second,lag",
  network = "a graph, or an edge list under a header such as from,to",
  replan = "a schedule as `--output` writes it",
  start = "a schedule as `--output` writes it under `--split`",
  times = "a date or a time on each line"
)

# A matrix of the first edge, the second and the lag.
read_pairs <- function(file) {
  table <- read_side_table(file, "before")
  reading_for("before", {
    cells <- cbind(top_cells(table, Inf), "")[, pair_places(table), drop = FALSE]
    cells[, 3] <- sub("^$", "1", cells[, 3])
    pairs <- array(read_numbers(cells), dim(cells))
    bad <- which(!is_whole_between(pairs, 1, Inf), arr.ind = TRUE)
    if (nrow(bad) > 0) {
      shown <- show_value(cells[bad[1, , drop = FALSE]])
      refuse_row(table, bad[1, 1], paste0("has ", shown, ", where a whole number from 1 belongs."))
    }
    pairs
  })
}

# The three columns, by their names, or by their places if they have none. Without lags, the third
# is past the last.
pair_places <- function(table) {
  names <- c(
    "^(first|before|from|earlier|pred(ecessor)?)\\b", "^(second|after|to|later|succ(essor)?)\\b",
    "^lag\\b"
  )
  words <- name_words(table[["header"]] %||% "")
  places <- vapply(names, function(name) match(TRUE, grepl_bytes(name, words)), 1L)
  width <- length(table$columns)
  if (is.null(table[["header"]]) && width %in% 2:3) {
    return(1:3)
  }
  refuse_table(table, "does not tell which edge runs first.", when = anyNA(places[1:2]))
  replace(places, is.na(places), width + 1)
}

# A coupler joins either way, and its numbers play no role.
read_network <- function(file) {
  request <- side_request(file, directed = FALSE, needs_weights = FALSE)
  use <- function(table) {
    # Two columns are an edge list, whatever their numbers look like.
    table$request$format <- if (length(table$columns) == 2) "edges" else "auto"
    input_from_table(table)
  }
  reading_for("network", demands_graph(read_file(request, use), request))
}

# A time on each line, perhaps below a heading. A date may stand among other columns.
read_times <- function(file) {
  request <- side_request(file)
  reading_for("times", {
    text <- decode_text(read_bytes(file, request), request)
    lines <- trim_cells(as_utf8(matches_of("(?m)^[^#`\n].*", gsub_bytes("\"", "", text))))
    lines <- sub("^(?:.*?[,;\t])?? *([0-9]{4}-[^,;\t]*).*", "\\1", lines, perl = TRUE)
    lines <- lines[cumsum(grepl_bytes("^[0-9]", lines)) > 0 & grepl_bytes("[^,;]", lines)]
    if (length(lines) == 0) refuse(request, "It has no times.") else lines
  })
}
