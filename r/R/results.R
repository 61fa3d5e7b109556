# Reading a result folder into data frames.

# Names such as 007 and NA stay text.
name_columns <- c("site", "species", "group", "years", "census", "parameter")

read_table <- function(folder, name) {
  path <- file.path(folder, name)
  if (!file.exists(path)) {
    return(NULL)
  }
  table <- utils::read.csv(path, colClasses = "character", na.strings = "", check.names = FALSE, encoding = "UTF-8")
  holds_names <- names(table) %in% name_columns
  table[holds_names] <- lapply(table[holds_names], without_formula_guard)
  table[!holds_names] <- lapply(table[!holds_names], utils::type.convert, as.is = TRUE)
  table
}

# The program puts an apostrophe before a name that a spreadsheet would run as a formula.
without_formula_guard <- function(names) sub("^'(?=[' ]*[-=+@])", "", names, perl = TRUE)

read_draws <- function(folder) {
  draws <- read_table(folder, "draws.csv")
  if (is.null(draws) || !requireNamespace("posterior", quietly = TRUE)) {
    return(draws)
  }
  posterior::as_draws_df(draws)
}

# One row for each entry under this key of each population's result.
by_population <- function(stored, key, make_row) {
  rows <- lapply(stored$results, population_rows, key, make_row)
  do.call(rbind, unlist(rows, recursive = FALSE))
}

population_rows <- function(result, key, make_row) {
  population <- list(species = result$species, group = result$group, years = result$years)
  one_row <- function(name, entry) {
    cells <- c(population, make_row(name, entry))
    as.data.frame(lapply(cells, null_as_na), stringsAsFactors = FALSE)
  }
  entries <- result[[key]]
  unname(Map(one_row, names(entries), entries))
}

null_as_na <- function(x) if (is.null(x)) NA else x

probability_row <- function(name, probability) list(name = name, probability = probability)

check_row <- function(name, check) list(statistic = name, observed = check$observed, p_value = check$p_value)

scenario_row <- function(name, scenario) {
  list(scenario = name, log_evidence = scenario$log_evidence, mcse = scenario$mcse)
}
