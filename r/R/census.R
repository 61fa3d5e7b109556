# Writing R's data as files that the program reads.

# Gives a path, or NULL for no data. The argument's name is for errors, and the name for the file.
input_file <- function(data, argument, name, inputs) {
  if (is.null(data)) {
    return(NULL)
  }
  if (is_one_text(data)) {
    return(path.expand(data))
  }
  # A folder for each argument, since a census may have the name of another input.
  folder <- file.path(inputs, argument)
  dir.create(folder)
  file <- file.path(folder, paste0(gsub("[^A-Za-z0-9_.-]|^\\.", "_", name), ".csv"))
  write_census(as_census(data, argument), file)
  file
}

as_census <- function(data, argument) {
  if (is.data.frame(data)) {
    return(data)
  }
  if (stats::is.ts(data)) {
    return(census_of_series(data))
  }
  if (inherits(data, "volefit") && !is.null(data$census)) {
    return(data$census)
  }
  hint <- if (is.numeric(data)) " For yearly counts, write ts(counts, start = first_year)." else ""
  refuse(sprintf("`%s` must be a data frame, a time series or the path of a file.", argument), hint)
}

census_of_series <- function(series) {
  values <- as.matrix(series)
  census <- times_of_series(series)[rep(seq_len(nrow(values)), ncol(values)), , drop = FALSE]
  if (ncol(values) > 1) {
    message("Each column of the time series is taken as a site.")
    census$site <- rep(colnames(values), each = nrow(values))
  }
  are_counts <- all(values == round(values), na.rm = TRUE)
  if (!are_counts) {
    message("The time series is taken as densities. If it holds natural logs, add log_density = \"density\".")
  }
  census[[if (are_counts) "count" else "density"]] <- as.vector(values)
  census
}

times_of_series <- function(series) {
  per_year <- stats::frequency(series)
  times <- as.numeric(stats::time(series))
  year <- floor(times + getOption("ts.eps"))
  if (per_year <= 1) {
    return(data.frame(year = year))
  }
  if (per_year == 2) {
    message("The first value of each year is taken as spring's, and the second as fall's.")
    return(data.frame(year = year, season = c("spring", "fall")[stats::cycle(series)]))
  }
  message("Each value of the time series is dated to the middle of its part of the year.")
  days_in <- floor(365 * (stats::cycle(series) - 0.5) / per_year)
  data.frame(date = as.Date(sprintf("%04d-01-01", year)) + as.numeric(days_in))
}

# Written by hand, since write.csv mangles names that the locale lacks.
write_census <- function(data, file) {
  header <- paste(quoted(names(data)), collapse = ",")
  columns <- unname(Map(column_cells, data, names(data)))
  rows <- do.call(paste, c(columns, sep = ","))
  writeLines(c(header, rows), file, useBytes = TRUE)
}

column_cells <- function(column, name) {
  if (NCOL(column) > 1) {
    refuse(sprintf("The column \"%s\" holds a table. Make each of its parts a column, or leave it out.", name))
  }
  cells <- quoted(column)
  if (!is.numeric(column)) {
    return(cells)
  }
  # A fourth decimal keeps 1.234 from being read as 1,234.
  sub("(\\.[0-9]{3})\"$", "\\10\"", cells)
}

quoted <- function(x) {
  escaped <- gsub("\"", "\"\"", as_text(x), fixed = TRUE)
  ifelse(is.na(x), "", paste0("\"", escaped, "\""))
}

as_text <- function(x) {
  text <- if (is.numeric(x)) sprintf("%.15g", x) else as.character(x)
  enc2utf8(text)
}
