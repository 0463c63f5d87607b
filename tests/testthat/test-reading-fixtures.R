games <- c("Owls>Red Kites", "Red Kites>Wrens", "Wrens>Owls")

# The three games, each row made from a pattern in which H and A stand for the teams.
game_rows <- function(pattern, ...) {
  teams <- strsplit(games, ">")
  fill <- function(row, teams) sub("\\bA\\b", teams[[2]], sub("\\bH\\b", teams[[1]], row))
  unname(unlist(Map(fill, sprintf(pattern, ...), teams)))
}

test_that("a time of day, a week or a score is never the weight of a game", {
  lists <- list(
    c("Team 1,Team 2,Time", game_rows("H,A,%s", c("15:00", "17:30", "19:45"))),
    c("home,away,Kick-off", game_rows("H,A,%s", c("1500", "1730", "1945"))),
    c("Heim,Gast,Zeit", game_rows("H,A,%s", c("15.30", "18.30", "20.45"))),
    c("team1,team2,Gameweek", game_rows("H,A,%d", c(1, 1, 2))),
    c("player_a,player_b,Score", game_rows("H,A,%s", c("21:15", "21:19", "18:21"))),
    c("Date,HomeTeam,AwayTeam,FTHG,FTAG,B365H", game_rows("01/03/26,H,A,%d,1,2.5", c(2, 0, 3))),
    c("Round,Date,Team 1,FT,Team 2", game_rows("%d,Sat Aug 1 2026,H,2-1,A", 1:3)),
    c("Wk,Day,Time,Home,xG,Score,Away,Attendance", game_rows("%d,Sat,15:00,H,1.2,2-1,A,870", 1:3)),
    c("Match Number,Location,Home Team,Away Team,Result", game_rows("%d,Park,H,A,2 - 1", 1:3)),
    c("season,league,team1,team2,prob1,score1,score2", game_rows("2026,L,H,A,0.4,%d,0", 1:3)),
    c("Start (ET),Visitor/Neutral,PTS,Home/Neutral,PTS", game_rows("7:30p,A,9%d,H,104", 1:3)),
    c("White,Black,Board", game_rows("H,A,%d", c(1, 2, 1)))
  )
  for (lines in lists) {
    expect_reading(lines, games)
  }
  for (header in c("team,room,effort", "home,away,length", "team1,team2,w", "from,to,leg_time")) {
    expect_reading(c(header, game_rows("H,A,%d", c(9, 4, 7))), paste0(games, ":", c(9, 4, 7)))
  }
  timed <- c("home,away,Week,Time,Duration", game_rows("H,A,%d,15:00,90", 1:3))
  expect_reading(timed, paste0(games, ":90"))
  expect_reading(lists[[4]], paste0(games, ":", c(1, 1, 2)), weight = "Gameweek")
})

test_that("times that may be durations or times of day are asked about", {
  lines <- c("from,to,time", game_rows("H,A,%s", c("15:00", "17:30", "19:45")))
  expect_unread(lines, "times of day", "weight = \"time\"", "weight = NA")
  expect_mec_error(read_lines(lines[-1]), "invalid_file", "times of day")
  lines <- c("from,to,time", "a,b,1:30", "b,c,1:02:07")
  expect_identical(read_lines(lines), c("a>b:90", "b>c:3727"))
})

test_that("a cell may hold both ends", {
  patterns <- c(
    "H vs A", "H vs. A", "H v A", "H\u00a0VS A", "H - A", "H \u2013 A", "H 2-1 A",
    "- H vs A", "15:00 H vs A", "H vs A (19:45)", "Round 1: H vs A", "H,vs,A",
    "2026-03-01;H vs A;15:00"
  )
  for (pattern in patterns) {
    expect_identical(read_lines(game_rows(pattern)), games, label = pattern)
  }
  expect_reading(c("Week,Match,Venue", game_rows("%d,H - A,Park", 1:3)), games, says = "\"Owls\"")
  expect_reading(c("Fixture,duration", game_rows("H v A,%d", 7:9)), paste0(games, ":", 7:9))
  expect_reading(c("qubits,duration", "\"(0, 1)\",60", "\"(1, 2)\",70"), c("0>1:60", "1>2:70"))
  rows <- game_rows("H vs A")
  expect_identical(read_lines(c("Round 1", rows[1:2], "", "Round 2", rows[[3]])), games)
  expect_mec_error(read_lines(c(rows, "Owls against Wrens")), "invalid_file", "Line 4 ", "A vs B")
})

test_that("a name with a dash, or a vertex called v, is no game", {
  expect_reading(c("driver,route,duration", "Ann,A-B,5", "Bo,B-C,4"), c("Ann>A-B:5", "Bo>B-C:4"))
  expect_identical(read_lines(c("u v 3", "w v 4", "u w 1")), c("u>v:3", "w>v:4", "u>w:1"))
  expect_identical(read_lines(c("u,v,3", "w,v,4", "u,w,1")), c("u>v:3", "w>v:4", "u>w:1"))
})

test_that("a bye is no team, and whoever has it is still a vertex", {
  for (bye in c("BYE", "Bye", "(bye)", "spielfrei")) {
    lines <- c("team1,team2", "Owls,Wrens", paste0("Kites,", bye), paste0(bye, ",Terns"))
    expect_reading(lines, "Owls>Wrens", says = "byes")
  }
  graph <- suppressMessages(read_demands(text_file(lines)))
  expect_setequal(igraph::V(graph)$name, c("Owls", "Wrens", "Kites", "Terns"))
  expect_identical(read_lines(c("Owls vs Wrens", "Kites vs BYE", "Bye: Terns")), "Owls>Wrens")
  expect_reading(c("from,to", "hello,bye"), "hello>bye", "silence")
})

test_that("no team is booked under two names, and no two under one", {
  expect_reading(c("home,away", "Owls,TBD"), "Owls>TBD")
  expect_identical(read_lines(c("home,away", "Owls,Red\u00a0Kites", "Red Kites,Wrens")), games[1:2])
  expect_unread(c("home,away", "Owls,TBD", "TBD,Wrens"), "several teams")
  expect_unread(c("home,away", "Owls,Kites", "Wrens,owls"), "\"Owls\"", "\"owls\"", "spelling = ")
})

test_that("a first row that names both teams is the header, whatever stands below it", {
  lists <- list(
    c("Home,vs,Away", game_rows("H,vs,A")), c("Team 1,v,Team 2", game_rows("H,v,A")),
    c("Day,Home,Score,Away,Report", game_rows("Sat,H,2-1,A,Report")),
    c("Away,@,Home", game_rows("A,@,H")),
    c("Player 1,Player 2,Link", game_rows("H,A,Link"))
  )
  for (lines in lists) {
    expect_reading(lines, games)
  }
  expect_mec_error(read_lines(c("Koti,vs,Vieras", game_rows("H,vs,A"))), "invalid_file", "`header")
  placeholders <- c("Home Team,Away Team", "Team 1,Team 2", "Team 1,Team 3")
  expect_reading(placeholders, c("Team 1>Team 2", "Team 1>Team 3"))
  expect_mec_error(read_lines(placeholders[-1]), "invalid_file", "`header")
})

test_that("a grid of scores or dates has a game in each cell that is filled", {
  for (cell in c("2\u20131", "0-0", "3:1", "2027-03-06")) {
    grid <- c("Home \\ Away,Owls,Red Kites,Wrens", "Owls,x,#,", "Red Kites,,x,#", "Wrens,#,,x")
    expect_reading(gsub("#", cell, grid), games, says = "grid")
  }
})

test_that("a column of teams that is still empty is not replaced by the next", {
  expect_unread(c("Home,Away,Venue", "Otters,,North", "Herons,,South"), "names no vertex")
  expect_unread(c("Date,Home,Venue", "6/3/27,Otters,North", "6/3/27,Herons,South"), "too few")
})
