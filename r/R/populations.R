# A result has an entry for each population: a species, a group, or a side of a split.

populations <- function(x) table_of(lapply(x$json$results, population_of))

# "bank vole,north" for each row of a table, from those of the names that tell the result's populations apart.
labels_in <- function(table, x) {
  differs <- vapply(populations(x), function(names) length(unique(names)) > 1, logical(1))
  if (!any(differs)) {
    return(character(nrow(table)))
  }
  do.call(paste, c(unname(table[population_columns[differs]]), sep = ","))
}

# s1[bank vole], or plain s1 where there is one population.
indexed <- function(names, labels) paste0(names, ifelse(nzchar(labels), sprintf("[%s]", labels), ""))

# Drops the columns of names and times that this census does not have.
without_blank_keys <- function(table) {
  is_key <- names(table) %in% c(population_columns, "season", "date")
  is_blank <- vapply(table, function(column) all(is.na(column)), logical(1))
  table <- table[!(is_key & is_blank)]
  rownames(table) <- NULL
  table
}

# One for each species of each fit: its names, its entry in the result, and its rows of the table of abundance.
series_of <- function(x) {
  of_result <- function(result) {
    entries <- if (is.null(result[["by_species"]])) list(result) else result[["by_species"]]
    lapply(entries, function(entry) one_series(x, result, entry))
  }
  unlist(lapply(x$json$results, of_result), recursive = FALSE)
}

one_series <- function(x, result, entry) {
  name <- population_of(result)
  name$species <- population_of(entry)$species
  table <- x$abundance
  is_named <- table$species %in% name$species & table$group %in% name$group
  is_in_years <- is.na(name$years) | (table$year >= entry$data$first_year & table$year <= entry$data$last_year)
  list(name = name, entry = entry, rows = table[is_named & is_in_years, ])
}

need <- function(x, part, caller, cure = "Use it on a result of fit().") {
  if (is.null(part)) {
    refuse(sprintf("%s() has nothing to give for this result of %s(). ", caller, x$request$command), cure)
  }
  part
}

need_posterior <- function(x, caller) {
  is_least_squares <- identical(x$json$options$method, "least-squares")
  cure <- if (is_least_squares) "It needs the Bayesian fit, so leave out `method`." else "Use it on a result of fit()."
  need(x, x$each_draws, caller, cure)
  warn_unless_converged(x)
}

warn_unless_converged <- function(x) {
  if (!x$converged) {
    warning("The fit has not converged, so these numbers should not be used.", call. = FALSE)
  }
}
