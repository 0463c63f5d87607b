test_that("--before takes pairs, lags and files", {
  file <- text_file(c("from,to", "a,b", "c,d", "e,f"))
  expect_identical(rows_of(file, "--before", "3,2", "--before", "2,1")$color, 3:1)
  expect_identical(rows_of(file, "--before", "1,2,3")$color[1:2], c(1L, 4L))
  files <- list(
    c("3,2", "2,1"), c("first;second;lag", "3;2;1", "2;1;"),
    c("why,After,Before", "glue,2,3", "paint,1,2")
  )
  for (pairs in files) {
    expect_identical(rows_of(file, "--before", text_file(pairs))$color, 3:1)
  }
  fails(1L, "under first,second", file, "--before", text_file(c("task,needs", "1,2")))
  fails(2L, "`--before` needs I,J", file, "--before", "1,2,3,4")
  fails(2L, "`--before`", file, "--before", "1,9")
  fails(1L, "`--before`", file, "--before", "1,2", "--before", "2,1")
  fails(1L, "Line 3 has \"x\"", file, "--before", text_file(c("first,second", "1,2", "2,x", "1,3")))
  fails(1L, "For `--before`: Cannot read", file, "--before", "no-such-file.csv")
})

test_that("a rule's file is read once, so it may be a pipe", {
  reads <- 0
  local_stand_in("read_pairs", function(file) cbind(2, 1, reads <<- reads + 1))
  file <- text_file(c("from,to", "a,b", "c,d"))
  expect_identical(rows_of(file, "--before", "pairs.csv")$color, 2:1)
  expect_identical(reads, 1)
})

test_that("a sequence comes from numbers, from dates or from the order of the rows", {
  file <- text_file(c(
    "from,to,weight,step,due", "a,b,1,3,2027-01-02", "a,c,3,NA,2027-01-10", "a,d,2,1,2026-12-31"
  ))
  expect_identical(rows_of(file, "--in-order")$color, 1:3)
  expect_identical(rows_of(file, "--sequence", "due")$color, c(2L, 3L, 1L))
  expect_lt(diff(rows_of(file, "--sequence", "step")$color[c(1, 3)]), 0)
  fails(2L, "\"when\" for `--sequence`", file, "--sequence", "when")
  wordy <- text_file(c("from,to,step", "a,b,1", "a,c,late"))
  fails(2L, "Edge 2 has \"late\"", wordy, "--sequence", "step")
})

test_that("rest, spacing and availability leave classes empty, which may take no time", {
  file <- text_file(c("home,away", "a,b", "b,a"))
  expect_identical(cost_of(file, "--rest", "1"), 3)
  expect_identical(cost_of(file, "--rest", "a=2"), 4)
  expect_identical(cost_of(file, "--spacing", "3"), 5)
  expect_identical(cost_of(file, "--spacing", "3", "--no-keep-empty"), 2)
  rows <- rows_of(file, "--available", "a=2,5-9", "--available", "b=1-3 6")
  expect_setequal(rows$color, c(2, 6))
  slots <- text_file(c("from,to,slot", "a,b,4"))
  expect_match(run(slots, "--allowed=slot")$output, "`--keep-empty`", all = FALSE)
  expect_identical(cost_of(slots, "--allowed=slot", "--keep-empty"), 4)
  fails(2L, "`--rest` must be", file, "--rest", "-1")
  fails(2L, "no vertex \"z\"", file, "--available", "z=1-5")
  for (word in c("a", "a=", "=1", "a=5-2", "a=x")) {
    fails(2L, "`--available` needs VERTEX=CLASSES", file, "--available", word)
  }
  fails(1L, "`--available`", file, "--available", "a=1")
})

test_that("the edges of --network join gates that the circuit does not", {
  gates <- text_file(c("control,target", "0,1", "2,3"))
  expect_identical(cost_of(gates, "--distance", "2"), 1)
  chips <- list(
    c("0,1", "2,1", "2,3"), c("from,to,error", "0,1,0.1", "2,1,", "2,3,0.2"),
    c("0 1 0 0", "1 0 1 0", "0 1 0 1", "0 0 1 0")
  )
  chips[[3]] <- c(",0,1,2,3", paste0(0:3, ",", chartr(" ", ",", chips[[3]])))
  for (chip in chips) {
    expect_identical(cost_of(gates, "--distance", "2", "--network", text_file(chip)), 2)
  }
  fails(2L, "`--network` needs `--distance 2`", gates, "--network", text_file(chips[[1]]))
})
