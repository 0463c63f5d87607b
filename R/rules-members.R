# The rule `members`: a vertex may be a team, such as a pair in doubles, and no member of a team is
# in two edges of a class.

# Separators, a list of members by vertex, FALSE, or NULL.
check_members <- function(members, call) {
  are_names <- function(x) is.character(x) && length(x) > 0 && !any(x %in% c("", NA))
  if (any(is.null(members), isFALSE(members), are_names(members) & is.null(names(members)))) {
    return(members)
  }
  wanted <- "a separator such as \"/\", a list named by vertex, or FALSE"
  check_vertex_list(members, "members", wanted, "Owls = c(\"Ada\", \"Ben\")", call)
  check_entry_count(sum(as.double(lengths(members))), "members", call)
  members <- lapply(members, function(x) if (is.factor(x) | is.numeric(x)) as_names(x) else x)
  for (bad in which(!vapply(members, are_names, NA))) {
    found <- paste("Vertex", show_text(names(members)[[bad]]), "has", show_value(members[[bad]]))
    abort_rule("`members` must hold at least one name for each vertex.", paste0(found, "."), call)
  }
  members
}

# The distinct members of each of these `names`. One that is no team is its own member if a team has
# it. Otherwise it has none, and so keeps its `ports`.
teams_of <- function(members, names) {
  names <- as_utf8(names)
  teams <- vector("list", length(names))
  if (is.list(members)) {
    teams <- lapply(unname(members), unique)[match(names, names(members))]
  } else if (is.character(members)) {
    pattern <- paste0("\\Q", as_utf8(members), "\\E", collapse = "|")
    at <- grep(pattern, names, perl = TRUE)
    teams[at] <- lapply(strsplit(names[at], pattern, perl = TRUE), \(x) setdiff(trim_cells(x), ""))
  }
  is_single <- lengths(teams) == 0 & names %in% unlist(teams)
  replace(teams, is_single, names[is_single])
}

# Each vertex's members: their `sizes`, their ids as `members` one vertex after another, and their
# `names`. NULL if there is no team.
member_lists <- function(members, input, call) {
  if (is.null(members)) {
    return(ask_about_members(input, call))
  }
  places_by_vertex(names(members), "members", input, call)
  teams <- teams_of(members, vertex_words(input))
  found <- index_values(as.character(unlist(teams)))
  if (length(found$id) > 0) list(sizes = lengths(teams), members = found$id, names = found$names)
}

# For each vertex, the first class that its members' `rest` leaves it after the `finished`
# edges, whose teams may be gone; or 0.
free_of_members <- function(problem, finished) {
  rest <- problem$rules$rest %||% 0L
  vertices <- seq_len(problem$vertex_count)
  members <- c(attr(rest, "members"), problem[["absent"]]$members)
  teams <- teams_of(members, c(vertex_words(problem), finished$from, finished$to))
  team <- rep(seq_along(teams), lengths(teams))
  member <- as.character(unlist(teams))
  last <- highest_at(member, member, c(0L * vertices, rep(finished$color, 2))[team])
  pause <- highest_at(member, member, rep_len(rest, length(vertices))[team])
  highest_at(vertices, team, (last + pause + 1L) * (last > 0 & pause > 0))
}

team_pattern <- "\\S [/&] \\S"

# Without the rule, a schedule of doubles could book a player twice, so the user must say whether
# names such as "Ada / Ben" are teams. Outside a list of games they may be paths, as "Rack 1 / Port
# 2" is, unless one name stands first in one of them and later in another.
ask_about_members <- function(input, call) {
  names <- input$vertex_names
  if (!is.character(names) || !any(grepl_bytes(team_pattern, names))) {
    return(NULL)
  }
  names <- unique(as_utf8(names))
  teams <- teams_of(c(" / ", " & "), names)
  members <- unlist(teams)
  is_first <- sequence(lengths(teams)) == 1
  is_games <- isTRUE(input$labels[["is_games"]]) | any(members[is_first] %in% members[!is_first])
  for (shared in members[is_games & duplicated(members)]) {
    owners <- rep(names, lengths(teams))
    used <- unique(owners[members %in% members[duplicated(members)]])
    marks <- Filter(function(mark) any(has_bytes(used, paste("", mark, ""))), c("/", "&"))
    shown <- show_text(c(owners[members == shared][1:2], shared), "\"")
    abort_mec("invalid_argument", c(
      "Some vertices may be teams that share a member.",
      x = paste0(shown[[1]], " and ", shown[[2]], " both have ", shown[[3]], "."),
      i = paste0("To book no member twice, give the rule `members = ", deparse1(marks), "`."),
      i = "If the names are whole, give the rule `members = FALSE`."
    ), call)
  }
}

describe_members <- function(members) {
  switch(typeof(members),
    character = paste("members between", enumerate(show_text(members, "\""))),
    list = paste("the members of", count_of(length(members), "team"))
  )
}
