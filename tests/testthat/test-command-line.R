path <- c("from,to,weight", "=a,b,2", "b,c,3.5")

test_that("without a file it solves the synthetic example", {
  ran <- run()
  expect_identical(ran[c("status", "errors")], list(status = 0L, errors = ""))
  expect_match(ran$output[[1]], "Synthetic example")
  expect_match(ran$output, "proved optimal", all = FALSE)
  expect_identical(run()$output, ran$output)
})

test_that("every rule has an option", {
  file <- text_file(c(
    "room,rounds,from,to,weight", "7,,hub,a=1,8", "7,NA,hub,b,4", ",3-4,hub,c,2", "9,1 4,c,d,1"
  ))
  cost <- function(...) gsub("^Cost: |,.*", "", grep("^Cost", run(file, ...)$output, value = TRUE))
  expect_identical(cost(), "14")
  expect_identical(cost("--ports", "2"), "10")
  expect_identical(cost("--ports", "hub=Inf", "--ports=a=1=2"), "9")
  expect_identical(cost("--ports", "hub=1", "--ports", "3"), "14")
  expect_identical(cost("--max-size", "1"), "15")
  expect_identical(cost("--distance", "2"), "15")
  expect_identical(cost("--ports=3", "--conflicts", "room"), "12")
  pairs <- c("--conflicts=1,3", "--conflicts=2,3")
  expect_identical(cost("--ports=3", "--conflicts", "room", pairs), "14")
  schedule <- utils::read.csv(text = run(file, "--allowed", "rounds", "-o", "-")$output)
  expect_true(schedule$color[[3]] %in% 3:4 && schedule$color[[4]] %in% c(1, 4))
  expect_true("Rules: balanced" %in% run(file, "--balance")$output)
  star <- withr::local_tempfile(fileext = ".graphml")
  hub <- igraph::set_vertex_attr(igraph::make_star(5), "links", value = c(2, 1, 1, 1, 1))
  igraph::write_graph(hub, star, "graphml")
  expect_match(run(star, "--ports", "links")$output, "^Cost: 2, proved", all = FALSE)
  unweighted <- text_file(c("from,to,slot", "a,b,5", "b,c,2"))
  expect_match(run(unweighted, "--allowed=slot")$output, "^Cost: 2, proved", all = FALSE)
})

test_that("a bad or impossible rule is named as its option", {
  file <- text_file(c("from,to,rounds", "a,b,1", "b,c,1"))
  for (words in list(
    c("--ports", "0"), c("--ports", "z=2"), c("--ports", "a=x"), c("--ports", "2", "--ports", "3"),
    c("--ports", "links"), c("--max-size", "0"), c("--distance", "3"), c("--conflicts", "1,9"),
    c("--conflicts", "room"), c("--allowed", "when")
  )) {
    ran <- run(file, words)
    expect_identical(ran$status, 2L)
    expect_match(ran$errors, paste0("`", words[[1]]), fixed = TRUE)
  }
  ran <- run(file, "--allowed", "rounds")
  expect_identical(ran$status, 1L)
  expect_match(ran$errors, "`--allowed`.*Vertex b has 2 edges")
})

test_that("options reach the solver and the reader", {
  file <- text_file(path)
  cost <- function(...) gsub("^Cost: |,.*", "", grep("^Cost", run(...)$output, value = TRUE))
  expect_identical(cost(file), "5.5")
  expect_identical(cost("--duplex", file), "3.5")
  expect_identical(cost(file, "--setup", "1", "--method=greedy"), "7.5")
  expect_identical(cost("--no-weight", "--", file), "2")
  tabs <- text_file("1\t2\t1.234")
  expect_identical(cost(tabs, "--format=edges", "--decimal=,", "--sep=tab"), "1234")
  expect_identical(cost(text_file(c(",a,b", "a,NA,", "b,2,x")), "--blank=NA", "--blank=x"), "2")
})

test_that("it writes the schedule and the picture", {
  skip_if_not(capabilities("cairo"))
  skip_if(capabilities("aqua") && !dir.exists("/opt/X11"), "SVG takes XQuartz")
  folder <- withr::local_tempdir()
  files <- file.path(folder, c("out.csv", "100%d.PNG", "a.pdf", "a.svg"))
  for (picture in files[-1]) {
    ran <- run(text_file(path), "-q", "-o", files[[1]], "--plot", picture)
    expect_identical(ran, list(status = 0L, output = character(), errors = ""))
  }
  expect_setequal(list.files(folder), basename(files))
  expect_identical(utils::read.csv(files[[1]])$from, c("'=a", "b"))
  expect_identical(readBin(files[[2]], "raw", 4)[-1], charToRaw("PNG"))
})

test_that("a device that does not load is an error, and nothing is drawn elsewhere", {
  withr::local_dir(withr::local_tempdir())
  result <- max_edge_coloring(igraph::make_ring(4))
  no_device <- list(open = function(...) warning("failed to load cairo DLL"))
  expect_mec_error(write_picture(result, "a.svg", format = no_device), "invalid_file", "XQuartz")
  expect_identical(list.files(), character())
})

test_that("a long schedule is cut short unless --all is given", {
  file <- text_file(c("from,to", paste0("a", 1:50, ",b", 1:50)))
  expect_match(utils::tail(run(file)$output, 1), "10 more edges")
  expect_length(grep(" a[0-9]+ ", run(file, "--all")$output), 50)
})

test_that("bad input ends in one message that names options, and a status", {
  file <- text_file(path)
  fails(1L, "no such file", file.path(tempdir(), "none.csv"))
  fails(1L, "`--decimal .` or `--decimal ,`", text_file("a;b;1.234"))
  fails(1L, "`--header` or `--no-header`", text_file(c("u,v", "a,b")))
  fails(1L, "`--weight 4` or `--no-weight`", text_file("a,b,1,2"))
  fails(1L, "\"`sep`\"", text_file(c("from,to,weight", "a,b,`sep`")))
  fails(1L, "folder does not exist", file, "-o", file.path(file, "out.csv"))
  fails(2L, "Did you mean `--duplex`?", "--duplx")
  fails(2L, "`--setup` needs a value", "--setup")
  fails(2L, "`--setup` needs a number", "--setup", "soon")
  fails(2L, "`--time-limit` must be", "--time-limit", "-1")
  fails(2L, "`--duplex` takes no value", "--duplex=no")
  fails(2L, "given twice", "--header", "--no-header")
  fails(2L, "one file", file, file)
  fails(2L, ".png, .pdf or .svg", "--plot", "a.gif")
  fails(2L, "different files", file, "-o", file)
  expect_identical(readLines(file), path)
})

test_that("the help lists every argument of the rules and of the reader, within 80 columns", {
  help <- run("--help")$output
  flags <- unlist(regmatches(help, regexpr("^  (-., )?\\K--[a-z-]+", help, perl = TRUE)))
  arguments <- c(names(formals(mec_rules)), names(formals(read_demands)))
  expect_identical(setdiff(as_flag(arguments), flags), c("--...", "--file", "--extra"))
  expect_lte(max(nchar(grep("Rscript", help, value = TRUE, invert = TRUE))), 80)
})

test_that("a value arrives as it was typed, and an option may be repeated", {
  odd <- c("-5,0", "a=", "", "-", "x=1=2", "caf\xe9")
  for (words in list(c(rbind("--lanes", odd)), paste0("--lanes=", odd))) {
    expect_identical(lapply(parse_command(words)$lanes, charToRaw), lapply(odd, charToRaw))
  }
  given <- parse_command(c("-q", "--undirected", "--no-weight", "--no-header", "--", "--all"))
  expect_identical(
    given, list(quiet = TRUE, directed = FALSE, weight = NA, header = FALSE, file = "--all")
  )
  fails(2L, "no option `--size`", "--size=3")
  fails(2L, "no option `-x`", "-x")
})

test_that("advice in a message can be pasted into a shell", {
  advice <- c(
    "`blank = \"NA\"`" = "`--blank NA`", "`from = \"Team 1\"`" = "`--from \"Team 1\"`",
    "`lanes = c(\"/\", \"&\")`" = "`--lanes / --lanes \"&\"`", "`sep = \";\"`" = "`--sep \";\"`",
    "`weight = \"$ due\"`" = "`--weight '$ due'`", "`header = FALSE`" = "`--no-header`"
  )
  expect_identical(arguments_as_flags(names(advice)), unname(advice))
})

test_that("it says what was read, and passes on notes as options", {
  file <- text_file(c("job,crane,crew,time", "j1,big,red,1m", "j2,big,blue,30s"))
  ran <- run(file, "--setup", "1min", "--keep-columns", "--from", "crane", "--to", "crew")
  expect_match(ran$errors, "^Note: .*`--weight`")
  expect_match(ran$output, "3 vertices, 2 edges, weights from `time`, in s", all = FALSE)
  expect_match(ran$output, "Cost: 210 s", all = FALSE)
  expect_match(utils::tail(ran$output, 1), "blue")
  matrix <- text_file(c(",a,b,c", "a,,8,5", "b,,,3", "c,,,"))
  expect_match(run(matrix)$errors, "`--no-directed`")
  expect_match(run(matrix, "--undirected")$output, "Cost: 16", all = FALSE)
  two <- text_file(c("from,to,weight (kg),time (s)", "a,b,1,2"))
  expect_match(run(two)$errors, "`--weight \"time (s)\"`", fixed = TRUE)
})

test_that("- is standard input and output", {
  skip_if_not_installed("callr")
  skip_if_not(file.exists(file.path(find.package("maxedgecolor"), "Meta")), "not installed")
  lines <- c("from,to,weight,job", "a,b,2,j1")
  output <- withr::local_tempfile()
  process <- callr::r_bg(
    function() asNamespace("maxedgecolor")$run_command(c("-", "-o", "-", "--keep-columns")),
    stdin = text_file(lines), stdout = output
  )
  process$wait()
  expect_identical(process$get_result(), 0L)
  expect_identical(utils::read.csv(output)[c("weight", "job")], data.frame(weight = 2L, job = "j1"))
})

test_that("the number of threads changes no schedule", {
  expect_identical(rows_of("--threads", "1"), rows_of("--threads", "2"))
  fails(2L, "`--threads` must be a whole number >= 1", "--threads", "0")
})

test_that("--counts makes that many edges", {
  file <- text_file(c(",1a,1b", "Ng,2,1", "Roy,0,3"))
  expect_identical(nrow(rows_of(file, "--counts")), 6L)
  expect_identical(cost_of(file, "--counts"), 4)
})

test_that("options that do not go together are named before anything is read", {
  clash <- function(text, ...) fails(2L, text, "no-such-file.csv", ...)
  clash("`--switches` needs `--split`", "--switches", "2")
  clash("`--tolerance` needs `--birkhoff`", "--tolerance", "0.1")
  clash("`--done` needs `--replan`", "--done", "1")
  clash("`--rest` does not go with `--split`", "--split", "--rest", "1")
  clash("`--asap` does not go with `--split`", "--split", "--asap")
  clash("`--certificate` does not go with `--split`", "--split", "--certificate", "a.cert")
  clash("`--model` does not go with `--split`", "--split", "--model", "a.lp")
  clash("`--birkhoff` does not go with `--split`", "--split", "--birkhoff")
  clash("`--method` does not go with `--replan`", "--replan", "old.csv", "--method", "greedy")
  clash("`--output` does not go with `--check`", "--check", "a.cert", "-o", "a.csv")
  clash("`--times` does not go with `--origin`", "--times", "0,5", "--origin", "2027-01-01")
  clash("`--in-order` does not go with `--sequence`", "--in-order", "--sequence", "step")
  clash("`--counts` does not go with `--rate`", "--counts", "--rate", "5")
  fails(2L, "`--replan` needs an input file", "--replan", "old.csv")
  fails(2L, "`--duplex` needs an input file", "--check", "a.cert", "--duplex")
})

test_that("no output may take the place of another file of the command", {
  withr::local_dir(withr::local_tempdir())
  clash <- function(text, ...) fails(2L, text, "in.csv", ...)
  clash("`--replan` and `--output` must be different", "--replan", "a.csv", "-o", "./a.csv")
  clash("`--before` and `--output` must be different", "--before", "a.csv", "-o", "a.csv")
  clash("`--output` and `--certificate` must be different", "-o", "a", "--certificate", "a")
  clash("The input and `--certificate` must be different", "--certificate", "in.csv")
  clash("cannot both be standard output", "-o", "-", "--model", "-")
  fails(2L, "cannot both be standard input", "-", "--replan", "-")
  clash("must end in .lp or .mps", "--model", "a.txt")
  fails(1L, "folder does not exist", "in.csv", "--certificate", "none/a.cert")
  expect_identical(list.files(), character())
})
