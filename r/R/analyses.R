# The analyses. Each is a request: a command of the program, its data and its options.

fit <- function(data, ..., out = tempfile("volefit")) {
  analyse(request_of("fit", data, substitute(data), list(...)), out)
}

test <- function(data, ..., out = tempfile("volefit")) {
  analyse(request_of("test", data, substitute(data), list(...)), out)
}

compare <- function(data, ..., out = tempfile("volefit")) {
  analyse(request_of("compare", data, substitute(data), list(...)), out)
}

inspect <- function(data, ..., out = tempfile("volefit")) {
  analyse(request_of("inspect", data, substitute(data), list(...)), out)
}

criteria <- function(data = NULL, ..., out = tempfile("volefit")) {
  analyse(request_of("criteria", data, substitute(data), list(...)), out)
}

power <- function(data = NULL, ..., out = tempfile("volefit")) {
  # This function hides the link function of stats, which scripts may call for glm().
  is_lambda <- is.numeric(data) && length(data) == 1
  if (is_lambda) {
    return(stats::power(data))
  }
  if ("lambda" %in% names(list(...))) {
    return(stats::power(...))
  }
  analyse(request_of("power", data, substitute(data), list(...)), out)
}

simulate.character <- function(object, nsim = 1, seed = NULL, ..., model = object, out = tempfile("volefit")) {
  if (!identical(as.numeric(nsim), 1)) {
    refuse("`nsim` must be 1. For more censuses, call simulate() with a different `seed` each time.")
  }
  if (length(model) != 1) {
    refuse("Name one model, as in simulate(\"vole-weasel\").")
  }
  options <- c(list(model = model), list(...))
  options$seed <- seed
  analyse(request_of("simulate", NULL, NULL, options), out)
}

simulate.volefit <- function(object, nsim = 1, seed = NULL, ...) {
  refuse(
    "simulate() takes the name of a model, as in simulate(\"annual-ar\", set = list(alpha2 = -0.7)). ",
    "To run a fit forward, use predict()."
  )
}

update.volefit <- function(object, ..., data, out = tempfile("volefit")) {
  request <- object$request
  changes <- list(...)
  require_names(changes)
  kept <- request$options[!names(request$options) %in% names(changes)]
  request$options <- c(kept, given_options(changes))
  if (!missing(data)) {
    request <- request_of(request$command, data, substitute(data), request$options)
  }
  analyse(request, out)
}

# The expression is what the caller wrote for the data. If it is a name, the report goes by it.
request_of <- function(command, data, expression, options) {
  require_names(options)
  needs_census <- command %in% c("fit", "test", "compare", "inspect")
  if (needs_census && is.null(data)) {
    refuse("`data` is NULL. Give a data frame, a time series or the path of a file.")
  }
  name <- if (is.name(expression)) as.character(expression) else "data-frame"
  list(command = command, data = data, name = name, options = given_options(options))
}

analyse <- function(request, out) {
  if (!is_one_text(out)) {
    refuse("`out` must be the path of a folder.")
  }
  inputs <- tempfile()
  dir.create(inputs)
  on.exit(unlink(inputs, recursive = TRUE))

  words <- c(program_words(request, inputs), "--out", path.expand(out))
  run <- run_program(words)
  if (!names_a_file(request)) {
    run$errors <- with_rows(run$errors)
    run$cautions <- with_rows(run$cautions)
  }
  pass_on(run)
  result_of(out, run, with_full_paths(request))
}

file_options <- c("effort", "site_table", "like", "scenario")

is_path <- function(x) is.character(x) && length(x) > 0 && all(file.exists(x))

names_a_file <- function(request) {
  inputs <- c(list(request$data), request$options[names(request$options) %in% file_options])
  any(vapply(inputs, is_path, logical(1)))
}

# So that update() finds the same files after setwd().
with_full_paths <- function(request) {
  in_full <- function(x) if (is_path(x)) normalizePath(x) else x
  takes_file <- names(request$options) %in% file_options
  request$options[takes_file] <- lapply(request$options[takes_file], in_full)
  request["data"] <- list(in_full(request$data))
  request
}

# The program counts the lines of a file, in which the header comes before a data frame's first row.
with_rows <- function(sentences) {
  mentions <- gregexpr("\\bline [0-9]+", sentences)
  with_row <- function(lines) {
    rows <- as.integer(sub("line ", "", lines)) - 1L
    paste0(lines, ifelse(rows > 0, sprintf(" (row %d)", rows), ""))
  }
  regmatches(sentences, mentions) <- lapply(regmatches(sentences, mentions), with_row)
  sentences
}
