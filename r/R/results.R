# Reading a result folder into an object. It holds all its numbers, so it outlives the folder.

result_of <- function(folder, run, request) {
  text <- readLines(file.path(folder, "results.json"), encoding = "UTF-8", warn = FALSE)
  stored <- jsonlite::parse_json(paste(text, collapse = "\n"))
  summary_table <- read_table(folder, "summary.csv")
  summary_if <- function(...) if (request$command %in% c(...)) summary_table
  structure(class = "volefit", list(
    answers = run$answers,
    converged = run$converged,
    parameters = summary_if("fit", "test"),
    probabilities = by_population(stored, keyed_rows("probabilities", probability_row)),
    checks = by_population(stored, keyed_rows("checks", check_row)),
    scenarios = by_population(stored, keyed_rows("scenarios", scenario_row)),
    verdict = unlist(lapply(stored$results, `[[`, "verdict")),
    abundance = read_table(folder, "abundance.csv"),
    forecast = read_forecast(folder),
    draws = as_draws_if_possible(read_table(folder, "draws.csv")),
    folder = folder,
    json = stored,
    findings = findings_table(stored),
    cautions = run$cautions,
    census = read_table(folder, "census.csv"),
    mechanisms = by_population(stored, function(result) result$library$ranking),
    ranking = summary_if("compare"),
    power = by_population(stored, design_rows),
    linear_power = summary_if("power"),
    criteria = by_population(stored, function(result) result$criteria),
    coefficients = summary_if("criteria"),
    coverage = by_population(stored, coverage_rows),
    series = read_table(folder, "series.csv"),
    each_draws = read_each_draws(folder, length(stored$results)),
    request = request,
    json_text = text
  ))
}

# Names such as 007 and NA stay text.
name_columns <- c("site", "species", "group", "years", "census", "parameter")

read_table <- function(folder, name) {
  path <- file.path(folder, name)
  if (!file.exists(path)) {
    return(NULL)
  }
  table <- utils::read.csv(path, colClasses = "character", na.strings = "", check.names = FALSE, encoding = "UTF-8")
  holds_names <- names(table) %in% name_columns
  holds_dates <- names(table) == "date"
  holds_values <- !holds_names & !holds_dates
  table[holds_names] <- lapply(table[holds_names], without_formula_guard)
  table[holds_dates] <- lapply(table[holds_dates], as_date)
  table[holds_values] <- lapply(table[holds_values], utils::type.convert, as.is = TRUE)
  table
}

as_date <- function(text) as.Date(text, format = "%Y-%m-%d")

# The program puts an apostrophe before a name that a spreadsheet would run as a formula.
without_formula_guard <- function(names) sub("^'(?=[' ]*[-=+@])", "", names, perl = TRUE)

read_forecast <- function(folder) {
  forecast <- read_table(folder, "forecast.csv")
  if (!is.null(forecast)) {
    forecast$date <- as_date(forecast$census)
  }
  forecast
}

population_columns <- c("species", "group", "years")

population_of <- function(result) {
  name_of <- function(key) if (is.null(result[[key]])) NA_character_ else result[[key]]
  sapply(population_columns, name_of, simplify = FALSE)
}

# rows_of gives a list of rows, each a list of cells, for one population's result.
by_population <- function(stored, rows_of) {
  named_rows <- function(result) {
    population <- population_of(result)
    lapply(unname(rows_of(result)), function(cells) c(population[!names(population) %in% names(cells)], cells))
  }
  table_of(unlist(lapply(stored$results, named_rows), recursive = FALSE))
}

# A cell that a row lacks is NA. With no rows, there is no table.
table_of <- function(rows) {
  if (length(rows) == 0) {
    return(NULL)
  }
  column_of <- function(name) unlist(lapply(rows, function(row) null_as_na(row[[name]])), use.names = FALSE)
  columns <- unique(unlist(lapply(rows, names)))
  as.data.frame(sapply(columns, column_of, simplify = FALSE), stringsAsFactors = FALSE)
}

null_as_na <- function(x) if (is.null(x)) NA else x

numbers_of <- function(values) vapply(values, function(x) as.numeric(null_as_na(x)), numeric(1))

keyed_rows <- function(key, make_row) function(result) Map(make_row, names(result[[key]]), result[[key]])

probability_row <- function(name, probability) list(name = name, probability = probability)

check_row <- function(name, check) list(statistic = name, observed = check$observed, p_value = check$p_value)

scenario_row <- function(name, scenario) {
  list(scenario = name, log_evidence = scenario$log_evidence, mcse = scenario$mcse)
}

design_rows <- function(result) {
  design_row <- function(design) {
    list(
      sites = design$sites,
      duration = design$years,
      right = design$library$in_library$right,
      wrong = design$library$in_library$wrong,
      right_left_out = design$library$left_out$right,
      wrong_left_out = design$library$left_out$wrong
    )
  }
  lapply(result[["power"]], design_row)
}

coverage_rows <- function(result) {
  with_gaps_joined <- function(site) replace(site, "gaps", paste(unlist(site$gaps), collapse = ", "))
  lapply(result[["coverage"]], with_gaps_joined)
}
