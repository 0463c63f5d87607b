# A reader that guesses may refuse a file, but must never return another graph without a word.

name_pools <- list(
  words = c("Oslo", "Riga", "Bern", "New York", "NA", "s", "source", "target"),
  numbers = as.character(1:8),
  padded = sprintf("%03d", 1:8),
  mixed = c("1", "2", "3", "007", "a", "b", "hub", "10")
)

pick <- function(x) x[[sample.int(length(x), 1)]]

random_edge_table <- function(names) {
  count <- pick(c(1:5, 30))
  ends <- matrix(sample(names, 2 * count, replace = TRUE), count)
  weight <- sample(60, count, replace = TRUE) / pick(c(1, 4))
  header <- pick(list(NULL, c("from", "to", "weight"), c("u", "v", "time")))
  cells <- rbind(header, cbind(ends, weight))
  if (!is.null(header) && pick(c(TRUE, FALSE))) {
    cells <- cbind(c("", seq_len(count)), cells)
  }
  list(cells = cells, edges = paste0(ends[, 1], ">", ends[, 2], ":", weight))
}

random_matrix_table <- function(names) {
  size <- pick(list(c(2, 2), c(3, 3), c(4, 4), c(6, 6), c(2, 5), c(5, 3), c(4, 2)))
  demand <- array(sample(c(0, 0, 1:20), prod(size), replace = TRUE) / pick(c(1, 4)), size)
  cells <- demand
  rows <- seq_len(size[[1]])
  columns <- seq_len(size[[2]])
  if (pick(c(TRUE, TRUE, FALSE))) {
    rows <- names[rows]
    columns <- names[columns]
    cells <- rbind(c(pick(c("", "port", "from/to")), columns), cbind(rows, demand))
  }
  at <- which(demand > 0, arr.ind = TRUE)
  list(cells = cells, edges = paste0(rows[at[, 1]], ">", columns[at[, 2]], ":", demand[at]))
}

test_that("a random table is read rightly or refused, and most are read", {
  withr::local_seed(1)
  cases <- as.integer(Sys.getenv("MEC_READER_CASES", 300))
  outcomes <- vapply(seq_len(cases), function(case) {
    table <- pick(list(random_edge_table, random_matrix_table))(pick(name_pools))
    sep <- pick(c(",", ";", "\t"))
    lines <- apply(table$cells, 1, paste, collapse = sep)
    lines <- c(pick(list(NULL, "Demands")), if (sep == ";") chartr(".", ",", lines) else lines)
    edges <- tryCatch(read_lines(lines), maxedgecolor_error_invalid_file = function(error) NULL)
    if (is.null(edges)) {
      "refused"
    } else if (identical(edges, table$edges)) {
      "right"
    } else {
      paste(utils::head(lines, 6), collapse = " | ")
    }
  }, character(1))
  expect_identical(setdiff(outcomes, c("right", "refused")), character())
  expect_gt(mean(outcomes == "right"), 0.7)
})
