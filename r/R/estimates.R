# Parameters and their intervals: coef, confint, and broom's tidy and glance.

stored_level <- 0.95

# A row for each parameter of each population, and then for each quantity that only some draws have.
estimates <- function(x, caller, level = stored_level) {
  need(x, x$parameters, caller)
  warn_unless_converged(x)
  table <- by_population(x$json, estimate_rows)
  is_level <- is.numeric(level) && length(level) == 1 && isTRUE(level > 0 && level < 1)
  if (!is_level) {
    refuse("The level must be one number between 0 and 1, such as 0.9.")
  }
  if (level != stored_level) {
    table[c("conf.low", "conf.high")] <- intervals_from_draws(x, table, level)
  }
  table
}

estimate_rows <- function(result) {
  if (is.null(result[["parameters"]])) {
    return(Map(least_squares_row, names(result$least_squares), result$least_squares))
  }
  summaries <- c(result[["parameters"]], result[["derived"]])
  Map(posterior_row, names(summaries), summaries)
}

posterior_row <- function(name, summary) {
  list(
    term = name,
    estimate = summary$median,
    std.error = summary$sd,
    conf.low = summary$q025,
    conf.high = summary$q975,
    rhat = summary$rhat,
    ess = summary$ess_bulk
  )
}

least_squares_row <- function(name, found) {
  list(term = name, estimate = found$estimate, std.error = found$se, conf.low = found$lower, conf.high = found$upper)
}

tails_of <- function(level) c(1 - level, 1 + level) / 2

# NA for a quantity whose draws are not kept.
intervals_from_draws <- function(x, table, level) {
  if (is.null(x$each_draws)) {
    refuse("Least squares has only 95% intervals. Leave out the level, or leave out `method`.")
  }
  fit_numbers <- match(labels_in(table, x), labels_in(populations(x), x))
  interval <- function(term, number) {
    draws <- as.numeric(x$each_draws[[number]][[term]])
    stats::quantile(draws, tails_of(level), na.rm = TRUE, names = FALSE)
  }
  as.data.frame(t(mapply(interval, table$term, fit_numbers, USE.NAMES = FALSE)))
}

terms_of <- function(table, x) indexed(table$term, labels_in(table, x))

coef.volefit <- function(object, ...) {
  chkDots(...)
  table <- estimates(object, "coef")
  stats::setNames(table$estimate, terms_of(table, object))
}

confint.volefit <- function(object, parm, level = 0.95, ...) {
  chkDots(...)
  table <- estimates(object, "confint", level)
  intervals <- cbind(table$conf.low, table$conf.high)
  percents <- format(100 * tails_of(level), trim = TRUE, digits = 3)
  dimnames(intervals) <- list(terms_of(table, object), paste(percents, "%"))
  if (missing(parm)) {
    return(intervals)
  }
  rows <- if (is.character(parm)) positions_of(parm, rownames(intervals), "parm") else parm
  intervals[rows, , drop = FALSE]
}

nobs.volefit <- function(object, ...) {
  censuses <- unlist(lapply(object$json$results, censuses_in))
  sum(need(object, censuses, "nobs"))
}

censuses_in <- function(result) {
  if (is.null(result[["by_species"]])) {
    return(result[["data"]]$censuses)
  }
  sum(vapply(result[["by_species"]], censuses_in, numeric(1)))
}

tidy.volefit <- function(x, conf.int = TRUE, conf.level = 0.95, ...) {
  if (x$request$command != "fit") {
    return(without_blank_keys(as.data.frame(x)))
  }
  table <- without_blank_keys(estimates(x, "tidy", conf.level))
  if (conf.int) table else table[!names(table) %in% c("conf.low", "conf.high")]
}

glance.volefit <- function(x, ...) {
  table <- by_population(x$json, function(result) list(glance_row(result)))
  is_blank <- vapply(table, function(column) all(is.na(column)), logical(1))
  table[!is_blank]
}

glance_row <- function(result) {
  found <- result[["findings"]]
  over_parameters <- function(extreme, key) {
    values <- unlist(lapply(result[["parameters"]], `[[`, key))
    if (length(values) > 0) extreme(values)
  }
  list(
    model = result$model,
    observation = result[["observation"]],
    sites = result[["data"]]$sites,
    nobs = censuses_in(result),
    verdict = result[["verdict"]],
    regulated = found$regulated$answer,
    cycle = found$cycle$answer,
    period = if (isTRUE(found$cycle$answer %in% affirming)) found$cycle$period$median,
    trust = found$trust,
    converged = result$converged,
    max_rhat = over_parameters(max, "rhat"),
    min_ess = over_parameters(min, "ess_bulk"),
    divergences = result$sampler$divergences
  )
}
