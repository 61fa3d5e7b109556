# Abundance over time: fitted, residuals and predict.

usual_horizon <- 3

time_columns <- c("year", "season", "date")

fitted.volefit <- function(object, ...) {
  chkDots(...)
  need_posterior(object, "fitted")
  rows <- object$abundance
  table <- rows[c("species", "group", "site", time_columns, "observed")]
  without_blank_keys(cbind(table, fitted = rows$median, rows[c("q025", "q975")]))
}

residuals.volefit <- function(object, type = c("growth", "response"), ...) {
  chkDots(...)
  if (match.arg(type) == "response") {
    table <- fitted(object)
    table$residual <- table$observed - table$fitted
    return(table[!names(table) %in% c("q025", "q975")])
  }
  need_posterior(object, "residuals")
  tables <- lapply(series_of(object), function(series) growth_residuals(object, series))
  without_blank_keys(do.call(rbind, tables))
}

growth_residuals <- function(x, series) {
  bands <- need(x, series$entry[["residuals"]]$by_census, "residuals")
  censuses <- unique(series$rows[time_columns])
  # Dated sites need not share their days, so the first site's order is not enough.
  censuses <- censuses[order(censuses$date), ]
  data.frame(
    series$name,
    censuses,
    residual = numbers_of(bands$median),
    q025 = numbers_of(bands$q025),
    q975 = numbers_of(bands$q975),
    row.names = NULL,
    stringsAsFactors = FALSE
  )
}

predict.volefit <- function(object, n.ahead = NULL, type = c("abundance", "catch"), ..., forecast = n.ahead) {
  type <- match.arg(type)
  if (...length() > 0) {
    refuse("predict() forecasts the fitted census, and takes only `n.ahead`, in years, and `type`.")
  }
  need(object, if (object$request$command == "fit") object, "predict")
  need_posterior(object, "predict")
  made <- object$json$options$forecast
  wanted <- c(forecast, made, usual_horizon)[1]
  if (!is.numeric(wanted) || length(forecast) > 1 || !isTRUE(wanted >= 1)) {
    refuse("`n.ahead` must be a number of years, such as 3.")
  }
  if (!isTRUE(made == wanted)) {
    object <- with_forecast(object, wanted)
  }
  table <- object$forecast[object$forecast$quantity == type, ]
  without_blank_keys(table[names(table) != "quantity"])
}

# The same data, options and seed give the same fit, so only the forecast's own cautions are new.
with_forecast <- function(x, years) {
  folder <- tempfile("volefit")
  on.exit(unlink(folder, recursive = TRUE))
  again <- suppressMessages(suppressWarnings(update(x, forecast = years, no_report = TRUE, out = folder)))
  if (!identical(again$census, x$census)) {
    refuse("The census file has changed since this fit. Fit it again, with `forecast`.")
  }
  for (caution in setdiff(again$cautions, x$cautions)) {
    warning(caution, call. = FALSE)
  }
  again
}
