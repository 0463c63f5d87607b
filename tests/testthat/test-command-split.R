traffic <- c("src,dst,size", "a,x,9 GB", "a,y,1 GB", "b,y,5 GB", "b,z,5 GB", "c,x,1 GB", "c,y,4 GB")

test_that("a table of bytes is split into pieces that add up", {
  file <- text_file(traffic)
  split <- c(file, "--split", "--rate", "8 Gbit/s")
  expect_identical(cost_of(split), 10)
  expect_identical(cost_of(split, "--switches", "2"), 5)
  pieces <- rows_of(split, "--setup", "100ms", "--step", "2s")
  expect_equal(as.vector(rowsum(pieces$amount, pieces$edge)), c(9, 1, 5, 5, 1, 4))
  expect_equal((pieces$start - 0.1 * pieces$round + 1) %% 2, rep(1, nrow(pieces)))
  expect_match(run(split)$output, "^switch +round +start +end +from +to +amount$", all = FALSE)
  picture <- withr::local_tempfile(fileext = ".png")
  expect_identical(run(split, "--plot", picture)$status, 0L)
  expect_gt(file.size(picture), 1000)
  fails(1L, "`--rate \"100 Gbit/s\"`", file, "--split")
  fails(2L, "`--rate` must be", file, "--split", "--rate", "fast")
  fails(2L, "`--switches` must be", split, "--switches", "0")
  fails(2L, "`--step` must be", split, "--step", "0")
})

test_that("--start goes on from the last schedule's file, after the demands have changed", {
  split <- c("--split", "--rate", "8 Gbit/s", "--setup", "100ms")
  last <- withr::local_tempfile(fileext = ".csv")
  expect_identical(run(text_file(traffic), split, "--output", last)$status, 0L)
  changed <- c(text_file(c(traffic[c(1, 7, 5:3)], "a,x,9.3 GB")), split, "--time-limit", "0")
  expect_gt(cost_of(changed), 11)
  expect_lt(cost_of(changed, "--start", last), 11)
})

test_that("the terms of --birkhoff add up to the matrix, by its names", {
  skip_if_not_installed("Matrix")
  x <- rbind(a = c(z = 5, y = 3, x = 2), b = c(2, 5, 3), c = c(3, 2, 5))
  matrix <- text_file(utils::capture.output(utils::write.csv(x)))
  cells <- paste(rownames(x), rep(colnames(x), each = 3), x, sep = ",")
  for (input in list(matrix, c(text_file(c("from,to,weight", cells)), "--format=edges"))) {
    terms <- rows_of(input, "--birkhoff")
    sums <- tapply(terms$coefficient, terms[c("from", "to")], sum)[rownames(x), colnames(x)]
    expect_equal(sums, x, ignore_attr = TRUE)
    expect_identical(max(terms$term), 3L)
  }
  expect_match(run(text_file(c("1,2", "2,1")), "--birkhoff")$output[[2]], "^Sum of 2 permutations")
  rounded <- text_file(c("0.33,0.67", "0.67,0.34"))
  fails(2L, "raise `--tolerance`", rounded, "--birkhoff")
  expect_identical(run(rounded, "--birkhoff", "--tolerance", "0.02")$status, 0L)
  fails(2L, "The matrix must be square", text_file(c("4,2,7", "3,2,1")), "--birkhoff")
})
