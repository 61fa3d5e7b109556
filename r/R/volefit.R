fit <- function(data, ..., out = tempfile("volefit")) analyse("fit", data, list(...), out)

test <- function(data, ..., out = tempfile("volefit")) analyse("test", data, list(...), out)

print.volefit <- function(x, ...) {
  writeLines(x$answers)
  invisible(x)
}

analyse <- function(command, data, options, out) {
  if (is.data.frame(data)) {
    file <- write_census(data)
    on.exit(unlink(dirname(file), recursive = TRUE))
  } else {
    file <- path.expand(data)
  }
  run <- run_program(c(command, file, flags(options), "--out", path.expand(out)))

  stored <- jsonlite::read_json(file.path(out, "results.json"))
  for (caution in stored$warnings) {
    warning(caution, call. = FALSE)
  }
  structure(class = "volefit", list(
    answers = run$answers,
    converged = run$converged,
    parameters = read_table(out, "summary.csv"),
    probabilities = by_population(stored, "probabilities", probability_row),
    checks = by_population(stored, "checks", check_row),
    scenarios = by_population(stored, "scenarios", scenario_row),
    verdict = unlist(lapply(stored$results, `[[`, "verdict")),
    abundance = read_table(out, "abundance.csv"),
    forecast = read_table(out, "forecast.csv"),
    draws = read_draws(out),
    folder = out,
    json = stored
  ))
}
