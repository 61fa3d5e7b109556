# The posterior draws, with each one's period, named by population.

draw_keys <- c(".chain", ".iteration", ".draw")

as_draws_if_possible <- function(draws) {
  if (is.null(draws) || !requireNamespace("posterior", quietly = TRUE)) {
    return(draws)
  }
  posterior::as_draws_df(draws)
}

# Every draw of each fit, in the order of the results. NULL if nothing was sampled.
read_each_draws <- function(folder, fits) {
  files <- if (fits == 1) "draws.csv" else sprintf("draws-%d.csv", seq_len(fits))
  if (!all(file.exists(file.path(folder, files)))) {
    return(NULL)
  }
  periods <- read_table(folder, "periods.csv")
  with_periods <- function(number) {
    draws <- read_table(folder, files[number])
    if (!is.null(periods)) {
      draws$period <- as.numeric(periods$period[periods$fit == number])
      draws$damping <- as.numeric(periods$damping[periods$fit == number])
    }
    draws
  }
  lapply(seq_len(fits), with_periods)
}

# Fits stand side by side, so longer ones are thinned to the shortest, as in draws.csv.
draws_table <- function(x) {
  lengths <- vapply(x$each_draws, nrow, integer(1))
  shortest <- x$each_draws[[which.min(lengths)]]
  thinned <- function(draws, label) {
    kept <- ((seq_len(min(lengths)) - 1) * nrow(draws)) %/% min(lengths) + 1
    values <- as.list(draws[kept, !names(draws) %in% draw_keys, drop = FALSE])
    stats::setNames(values, indexed(names(values), label))
  }
  columns <- unlist(Map(thinned, x$each_draws, labels_in(populations(x), x)), recursive = FALSE)
  table <- shortest[draw_keys]
  table[names(columns)] <- columns
  table
}

# Positions of the wanted terms. The name s1 stands for s1 in every population.
positions_of <- function(wanted, terms, argument) {
  stems <- sub("\\[.*$", "", terms)
  unknown <- setdiff(wanted, c(terms, stems))
  if (length(unknown) > 0) {
    choices <- paste(unique(stems), collapse = ", ")
    refuse(sprintf("`%s` \"%s\" is not in this fit. Choose from %s.", argument, unknown[1], choices))
  }
  unlist(lapply(wanted, function(name) which(terms == name | stems == name)))
}

as_draws_df.volefit <- function(x, variable = NULL, ...) {
  need_posterior(x, "as_draws_df")
  table <- draws_table(x)
  if (!is.null(variable)) {
    terms <- setdiff(names(table), draw_keys)
    table <- table[c(draw_keys, terms[positions_of(variable, terms, "variable")])]
  }
  posterior::as_draws_df(table)
}

as_draws.volefit <- function(x, ...) as_draws_df.volefit(x, ...)
