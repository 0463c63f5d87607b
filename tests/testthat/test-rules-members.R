input_of <- function(from, to) {
  as_input_graph(data.frame(from, to), FALSE, NULL)
}

test_that("a separator or a list says who is in each team, and a single is their own member", {
  input <- input_of(c("Ada / Ben", "Ada"), c("Cai/Dov/Cai", "/"))
  expect_identical(
    member_lists("/", input, NULL),
    list(
      sizes = c(2L, 1L, 2L, 1L), members = c(1L, 2L, 1L, 3L, 4L, 5L),
      names = c("Ada", "Ben", "Cai", "Dov", "/")
    )
  )
  listed <- member_lists(list(Owls = c("Ada", "Ben")), input_of(c("Owls", "Ben"), "Cai"), NULL)
  expect_identical(listed$members, c(1L, 2L, 2L, 3L))
  for (members in list("&", FALSE, NULL, list(Ada = "Eli"))) {
    expect_null(member_lists(members, input, NULL))
  }
  expect_mec_error(member_lists(list(Adda = "x"), input, NULL), "invalid_argument", "\"Ada\"?")
})

test_that("`members` is a separator, a named list of names, or FALSE", {
  bad <- list(TRUE, NA, "", 1, c(a = "b"), list("a"), list(a = NULL), list(a = NA), list(a = ""))
  for (members in bad) {
    expect_mec_error(check_members(members, NULL), "invalid_argument", "`members`")
  }
})
