# What the command line prints.

# Where a file goes to standard output, the `lines` go to standard error, and without the `rows`.
print_report <- function(given, lines, rows = NULL) {
  if (!is.null(given[["quiet"]])) {
    return()
  }
  if ("-" %in% unlist(given[output_options])) {
    return(writeLines(lines, stderr()))
  }
  table <- if (NROW(rows) > 0) show_rows(rows, most = if (is.null(given[["all"]])) 40 else Inf)
  writing_to("-", call = NULL, noticing_failure(writeLines(c(lines, table))))
}

describe_input <- function(graph, file) {
  source <- if (is.null(file)) "Synthetic example" else show_text(file, width = 200)
  input <- input_from_igraph(graph, call = NULL)
  shape <- if (has_sides(input)) {
    lines <- Map(count_of, tabulate(input$vertex_type + 1, 2), c("sender", "receiver"))
    paste("a demand matrix of", enumerate(lines))
  } else {
    if (input$directed) "an edge list" else "an undirected graph"
  }
  paste0(if (source == "-") "Standard input" else source, ": ", shape)
}

describe_outcome <- function(result, rows, given) {
  lines <- arguments_as_flags(utils::capture.output(print(result)), needs_value = TRUE)
  if (inherits(result, "birkhoff")) {
    # The table has the terms, by the names of their columns.
    return(grep("^ *[0-9.]", lines, value = TRUE, invert = TRUE))
  }
  if (!is.null(given[["asap"]]) && any(!is.na(rows$end))) {
    end <- max(rows$end, na.rm = TRUE)
    end <- if (is.object(end)) plain_column(end) else beside_unit(show_number(end), result$problem)
    # The cost and the bound are those of rounds.
    lines <- c(
      grep("^(Cost|Guarantee|Class weights):", lines, value = TRUE, invert = TRUE),
      paste("As soon as possible, the last edge ends at", end),
      "Without rounds, --asynchronous searches for the earliest end."
    )
  }
  lines
}

# The first rows in the order in which they run, with what says when and where in front.
show_rows <- function(rows, most) {
  own <- names(rows)[seq_len(match("end", names(rows), 0))]
  leading <- intersect(c("vertex", "switch", "round", "color", "start", "end", "partner"), own)
  noun <- if (names(rows)[[1]] != "edge") "row" else if ("amount" %in% own) "piece" else "edge"
  order <- seq_len(nrow(rows))
  if (noun != "row") {
    longest <- -(rows[[intersect(own, c("amount", "weight"))]])
    order <- do.call("order", unname(c(rows[setdiff(leading, "end")], list(longest))))
  }
  shown <- plain_table(rows[utils::head(order, most), , drop = FALSE])
  columns <- lapply(union(leading, setdiff(names(shown), "edge")), function(name) {
    values <- shown[[name]]
    is_text <- is.character(values)
    text <- if (is_text) show_text(values) else format(values, scientific = 12, digits = 10)
    justify <- if (is_text) "left" else "right"
    format(c(show_text(name), replace(text, is.na(values), "")), justify = justify)
  })
  left_out <- nrow(rows) - nrow(shown)
  c(
    "", trimws(do.call(paste, c(columns, sep = "  ")), "right"),
    if (left_out > 0) {
      paste0("... and ", count_of(left_out, paste("more", noun)), ": use --all or --output.")
    }
  )
}
