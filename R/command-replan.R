# The old schedule of `--replan`, from the file that `--output` wrote.

# A data frame for `replan()`.
read_old_schedule <- function(given) {
  table <- read_side_table(given$replan, "replan", header = TRUE)
  reading_for("replan", schedule_from_table(table, given[["id"]]))
}

schedule_from_table <- function(table, id) {
  names <- tolower(table$header)
  if ("round" %in% names && !"color" %in% names) {
    refuse_table(table, "starts a schedule with splitting, which cannot be replanned.")
  }
  column <- function(name) {
    # A column of the user's whose name is taken has a suffix.
    is_taken <- identical(name, id) && name %in% c(schedule_columns, "lane", "moved")
    place <- match(tolower(c(if (is_taken) paste0(name, ".1"), name)), names)
    text <- table$columns[place[!is.na(place)]][1][[1]]
    if (!is.null(text) && !is.null(table$quoted)) unescape_formulas(text) else text
  }
  wanted <- unique(c("from", "to", "color", id))
  old <- lapply(rlang::set_names(unique(c(wanted, "start", "end", "lane", "turned"))), column)
  for (name in wanted[lengths(old[wanted]) == 0]) {
    remark <- if (identical(name, id)) " `--output` writes it under `--id` or `--keep-columns`."
    refuse_table(table, paste0("has no column ", show_value(name), ".", remark))
  }
  old$color <- read_numbers(old$color)
  is_complete <- is_whole_between(old$color, 1, Inf) & nzchar(old$from) & nzchar(old$to)
  bad <- match(FALSE, is_complete)
  if (!is.na(bad)) {
    refuse_row(table, bad, "lacks one of its ends, or a class number from 1.")
  }
  old[c("from", "to")] <- lapply(old[c("from", "to")], compose_accents)
  list2DF(old[lengths(old) > 0])
}
