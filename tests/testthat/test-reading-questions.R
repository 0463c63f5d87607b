# Each question: the `lines` of a file, and the edges that each of its answers gives, in the order
# in which the message offers them. NULL stands for an answer that is wrong for this file.
question <- function(lines, ..., encoding = "UTF-8", in_frames = TRUE) {
  list(lines = lines, edges = list(...), encoding = encoding, in_frames = in_frames)
}

file_question <- function(...) question(..., in_frames = FALSE)

questions <- list(
  question(c("job,x,y", "a,1,2", "b,0,3"), c("a>1:2", "b>0:3"), c("a>x:1", "a>y:2", "b>y:3")),
  question(c("job,Tool A,crew,weight", "j,t,c,2"), "j>t:2", "j>c:2", "t>c:2"),
  question(c("src_ip,dst_ip,src_host", "a,b,c"), "a>b", "c>b"),
  question(c("from,to,cost,size", "a,b,3,2"), "a>b:3", "a>b:2", "a>b"),
  question(c("from,to,tag", "a,b,1", "a,b,2", "a,b,3"), paste0("a>b:", 1:3), rep("a>b", 3)),
  question(c("from,to,duration", "a,b,1:30"), "a>b:5400", "a>b:90"),
  question(c(",x,y", "a,1:30,2:00"), c("a>x:5400", "a>y:7200"), c("a>x:90", "a>y:120")),
  question(c("from,to,time", "a,b,15:00:00"), "a>b:54000", "a>b"),
  question(c("home,away", "Owls,Kites", "Wrens,owls"), c("Owls>Kites", "Wrens>Owls"), c(
    "Owls>Kites", "Wrens>owls"
  )),
  question(c("from,to,size", "a,b,25 GB"), "a>b:2"),
  question(c("from,to,weight", "a,b,3", "a,Total,9"), "a>b:3", c("a>b:3", "a>Total:9")),
  question(c(",x,Total", "a,1,5", "b,2,6"), c("a>x:1", "b>x:2"), c(
    "a>x:1", "b>x:2", "a>Total:5", "b>Total:6"
  )),
  question(
    c(",n,s,Out", "n,12.3,30.3,43", "s,25.3,8.4,34", "In,38,39,76"),
    c("n>n:12.3", "s>n:25.3", "n>s:30.3", "s>s:8.4"), NULL
  ),
  file_question(c("u,v", "a,b"), "a>b", c("u>v", "a>b")),
  file_question(c("# symmetric", "0 4", "4 0"), c("0>4", "4>0"), c("2>1:4", "1>2:4")),
  file_question(c("from;to;weight", "a;b;1.234"), "a>b:1.234", "a>b:1234"),
  file_question(c("made,today", "from,to", "a,b"), "a>b", NULL),
  file_question(c("from,to", "a,b", "Printed today"), "a>b"),
  file_question(c("from,to", "\"a,b"), "\"a>b"),
  file_question(c(",a,b,c", "a,NA,1,", "b,2,NA,-"), c("b>a:2", "a>b:1")),
  file_question(c("1,0,0,7", "2,0,0,0", "3,5,0,0"), c("3>1:5", "1>3:7"), c(
    "1>1:1", "2>1:2", "3>1:3", "3>2:5", "1>4:7"
  )),
  file_question(c("p min 2 1", "a 1 2 3 4 2"), "1>2:3", "1>2:4", "1>2:2", "1>2"),
  file_question(sprintf("*Network %s\n*Vertices 2\n*Arcs\n%d 1", c("a", "b &"), 1:2), "1>1", "2>1"),
  file_question(c("from,to", "Z\u00fcrich,b"), "Z\u00fcrich>b", encoding = "windows-1252"),
  file_question(c("from,to", "Z\u00fcrich,b"), "Z\u00fcrich>b", encoding = "UTF-16")
)

# Expects that each answer in the `message`, found by `pattern` and given to `follow()`, is right.
expect_answers <- function(question, message, pattern, follow) {
  answers <- regmatches(message, gregexpr(sprintf("%1$s( and %1$s)?", pattern), message))[[1]]
  testthat::expect_identical(length(answers), length(question$edges), info = message)
  for (i in which(lengths(question$edges) > 0)) {
    edges <- follow(strsplit(gsub("^`|`$", "", answers[[i]]), "` and `")[[1]])
    testthat::expect_identical(edges, question$edges[[i]], info = answers[[i]])
  }
}

message_of <- function(code) {
  conditionMessage(testthat::expect_error(quietly(code), class = "maxedgecolor_error"))
}

test_that("every answer that a question offers gives its reading of a file", {
  for (question in questions) {
    file <- text_file(question$lines, question$encoding)
    expect_answers(question, message_of(read_demands(file)), "`\\w+ = [^`]+`", function(settings) {
      code <- sprintf("read_demands(file, %s)", toString(settings))
      edge_texts(quietly(eval(str2lang(code))))
    })
  }
})

test_that("and of a data frame", {
  for (question in Filter(function(question) question$in_frames, questions)) {
    x <- utils::read.csv(text = question$lines, check.names = FALSE)
    expect_answers(question, message_of(max_edge_coloring(x)), "`as_demands[^`]+`", function(call) {
      edge_texts(quietly(eval(str2lang(call))))
    })
  }
})

test_that("and on the command line", {
  skip_if_not(l10n_info()[["UTF-8"]])
  for (question in questions) {
    file <- text_file(question$lines, question$encoding)
    advice <- sub("^([^\n]*\n){2}", "", run(file)$errors)
    expect_answers(question, advice, "`--[^`]+`", function(flags) {
      words <- scan(text = flags, what = "", quiet = TRUE, na.strings = NULL)
      read <- if ("--decimal ," %in% flags) utils::read.csv2 else utils::read.csv
      rows <- read(text = run(file, words, "-q", "-o", "-")$output)
      paste0(rows$from, ">", rows$to, if (any(rows$weight != 1)) paste0(":", rows$weight))
    })
  }
})

test_that("a matrix in memory that may be an edge list is asked about", {
  x <- cbind(1:4, c(2, 3, 4, 1))
  by_cell <- paste0(1:4, ">", rep(1:2, each = 4), ":", x)
  both <- question(NULL, c("1>2", "2>3", "3>4", "4>1"), by_cell)
  expect_answers(both, message_of(max_edge_coloring(x)), "`as_demands[^`]+`", function(call) {
    edge_texts(quietly(eval(str2lang(call))))
  })
})

test_that("a row with one end is told that such a job is a loop", {
  expect_unread(c("from,to,duration", "q0,,5", "q0,q1,9"), "names no vertex", "is a loop")
  gates <- data.frame(from = c(0, 0), to = c(NA, 1), duration = c(5, 9))
  expect_mec_error(max_edge_coloring(gates), "invalid_graph", "Row 1", "is a loop")
  gates$to[[1]] <- 0
  expect_identical(max_edge_coloring(gates)$cost, 14)
})
