# The old schedule of `--replan` or `--start`, from the file that `--output` wrote.

# The solver's `arguments`, of which the first is the graph, with those that speak of that schedule.
with_old_schedule <- function(arguments, given) {
  if (!is.null(given[["start"]])) {
    arguments$start <- read_old_schedule(given, "start", pieces_from_table)
  }
  if (is.null(given[["replan"]])) {
    return(arguments)
  }
  # `--times` explains the pauses in the old schedule.
  arguments$setup <- arguments[["setup"]] %||% if (!is.null(given[["times"]])) 0
  old <- read_old_schedule(given, "replan", \(table) classes_from_table(table, given[["id"]]))
  edges <- unlist(lapply(lapply(given[["postpone"]], listed_words, "postpone"), read_numbers))
  c(list(old), arguments, by = given[["id"]], list(postpone = edges))
}

read_old_schedule <- function(given, option, from_table) {
  table <- read_side_table(given[[option]], option, header = TRUE)
  reading_for(option, list2DF(from_table(table)))
}

# The `wanted` columns as text, and those of the `optional` ones that are there.
schedule_cells <- function(table, wanted, optional, id = NULL) {
  column <- function(name) {
    # A column of the user's whose name is taken has a suffix.
    is_taken <- identical(name, id) && name %in% c(schedule_columns, "lane", "moved")
    place <- match(tolower(c(if (is_taken) paste0(name, ".1"), name)), tolower(table$header))
    text <- table$columns[place[!is.na(place)]][1][[1]]
    if (!is.null(text) && !is.null(table$quoted)) unescape_formulas(text) else text
  }
  wanted <- unique(c("from", "to", wanted, id))
  old <- lapply(rlang::set_names(union(wanted, optional)), column)
  for (name in wanted[lengths(old[wanted]) == 0]) {
    remark <- if (identical(name, id)) " `--output` writes it under `--id` or `--keep-columns`."
    refuse_table(table, paste0("has no column ", show_value(name), ".", remark))
  }
  old[c("from", "to")] <- lapply(old[c("from", "to")], compose_accents)
  old[lengths(old) > 0]
}

classes_from_table <- function(table, id) {
  is_split <- identical(intersect(c("round", "color"), tolower(table$header)), "round")
  refuse_table(table, "starts a schedule with splitting, which needs `--start`.", when = is_split)
  old <- schedule_cells(table, "color", c("start", "end", "lane", "turned"), id)
  old$color <- read_numbers(old$color)
  bad <- match(FALSE, is_whole_between(old$color, 1, Inf) & nzchar(old$from) & nzchar(old$to))
  if (!is.na(bad)) {
    refuse_row(table, bad, "lacks one of its ends, or a class number from 1.")
  }
  old
}

pieces_from_table <- function(table) {
  old <- schedule_cells(table, c("edge", "amount", "round"), c("switch", "start"))
  # `--output` writes no marks between thousands, so a comma is the decimal mark.
  old[-(1:2)] <- lapply(old[-(1:2)], function(text) read_numbers(chartr(",", ".", text)))
  old
}
