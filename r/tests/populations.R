# Several species, the sides of a split, a pair and dated censuses keep their own names and times.
source("support/tools.R")

others <- simulated_voles[simulated_voles$year < 2008 & simulated_voles$site %in% c("simulated-5", "simulated-6"), ]
both <- rbind(cbind(few_voles, species = "bank vole"), cbind(transform(others, site = few_voles$site), species = "=NA"))
two <- quietly(fit(both, no_report = TRUE))
cli <- direct("fit", saved(both))
for (result in cli$results) {
  same(coef(two)[[sprintf("w1[%s]", result$species)]], result$parameters$w1$median)
  rows <- residuals(two)$species == result$species
  same(residuals(two)$residual[rows], numbers(result$residuals$by_census$median))
  same(confint(two, sprintf("period[%s]", result$species), 0.95 + 1e-14)[, 1], result$derived$period$q025)
}
if (requireNamespace("posterior", quietly = TRUE)) {
  draws <- posterior::as_draws_df(two)
  number <- match("bank vole", each(cli$results, "species"))
  same(draws[["w1[bank vole]"]], table_in(cli, "draws.csv")[[sprintf("w1[%d]", number)]])
  same(draws[["damping[bank vole]"]]^2, ifelse(is.na(draws[["period[bank vole]"]]), NA, -draws[["alpha2[bank vole]"]]))
  stopifnot("w1[1]" %in% names(two$draws), !anyNA(two$draws))
}
draws_plot(two)

pair <- quietly(fit(both, resource = "bank vole", consumer = "=NA", draws = 50, no_report = TRUE))
same(unique(quietly(residuals(pair))$species), c("bank vole", "=NA"))
stopifnot("consumer_harms" %in% findings(pair)$finding)
draws_plot(pair)

halves <- quietly(fit(lynx, split = 1880, no_report = TRUE))
same(rownames(confint(halves, "alpha2")), c("alpha2[before 1880]", "alpha2[from 1880]"))
same(residuals(halves)$year, 1821:1934)

dated <- as.data.frame(simulate("sine-logistic", site_counts = 2, durations = 4, no_report = TRUE))
dated <- dated[-c(1, 2, 30), ]
period <- as.Date(c("1991-06-01", "1991-09-30"))
monthly <- quietly(fit(dated, exclude = period, forecast = 1, no_report = TRUE))
cli <- direct("fit", saved(dated), "--exclude", "1991-06-01..1991-09-30")
same(coef(monthly)[["rmax"]], cli$first$parameters$rmax$median)
for (table in list(dated, fitted(monthly), residuals(monthly), predict(monthly))) {
  stopifnot(inherits(table$date, "Date"), !anyNA(table$date))
}
same(as.numeric(format(residuals(monthly)$date, "%Y")), floor(numbers(cli$first$abundance$times)))
stopifnot(!is.unsorted(residuals(monthly)$date), min(predict(monthly)$date) > max(dated$date))
draws_plot(monthly, "parameters")
