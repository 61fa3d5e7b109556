# Every method of a fit gives the command line's numbers.
source("support/tools.R")

voles <- quietly(fit(few_voles, years = 1992:2007, prior = list(w1 = "normal(0,1)"), no_report = TRUE))
cli <- direct("fit", saved(few_voles), "--years", "1992-2007", "--prior", "w1=normal(0,1)", "--forecast", "2")
summaries <- c(cli$first$parameters, cli$first$derived)

same(coef(voles), each(summaries, "median"))
stopifnot(identical(names(coef(voles)), names(summaries)))
same(confint(voles)[, "2.5 %"], each(summaries, "q025"))
same(confint(voles, "w1")[, "97.5 %"], summaries$w1$q975)
same(confint(voles, "w1", level = 0.8)[1, ], quantile(table_in(cli, "draws.csv")$w1, c(0.1, 0.9)))
refuses(confint(voles, "w9"), "`parm`", "w1")
same(as.data.frame(voles)$mean, each(summaries, "mean"))
same(as.data.frame(voles, what = "checks")$p_value, each(cli$first$checks, "p_value"))
same(nobs(voles), 64)

abundance <- table_in(cli, "abundance.csv")
same(fitted(voles)$fitted, abundance$median)
same(residuals(voles)$residual, numbers(cli$first$residuals$by_census$median))
same(residuals(voles)$year, rep(1992:2007, each = 2))
same(residuals(voles, "response")$residual, abundance$observed - abundance$median)

same(predict(voles, 2)$median, numbers(cli$first$forecast$abundance$median))
ahead <- quietly(update(voles, forecast = 2))
same(predict(ahead, type = "catch")$q975, numbers(cli$first$forecast$catch$q975))
same(coef(ahead), coef(voles))
refuses(predict(voles, newdata = few_voles), "n.ahead")

found <- findings(voles)
cycle <- found[found$finding == "cycle", ]
same(cycle$answer, cli$first$findings$cycle$answer)
same(c(cycle$probability, cycle$estimate), with(cli$first$findings$cycle, c(probability, period$median)))
printed <- capture.output(summary(voles))
stopifnot(any(grepl("Does it cycle?", printed, fixed = TRUE)), any(grepl(signif(summaries$w1$median, 3), printed)))
stopifnot(!any(grepl("--[a-z]", c(printed, voles$answers))))

if (requireNamespace("posterior", quietly = TRUE)) {
  draws <- posterior::as_draws_df(voles)
  same(draws$w1, table_in(cli, "draws.csv")$w1)
  same(median(draws$period, na.rm = TRUE), summaries$period$median)
  same(mean(!is.na(draws$period)), cli$first$probabilities$cyclic)
  same(posterior::variables(posterior::as_draws(voles, variable = "s1")), "s1")
}
if (requireNamespace("broom", quietly = TRUE)) {
  same(broom::tidy(voles)$std.error, each(summaries, "sd"))
  same(broom::tidy(voles, conf.level = 0.8)$conf.low, confint(voles, level = 0.8)[, 1])
  same(broom::glance(voles)$max_rhat, max(each(cli$first$parameters, "rhat")))
}
for (type in c("abundance", "parameters", "residuals", "forecast")) {
  draws_plot(ahead, type)
}

# update() replaces an option, takes one away, and changes the data.
first_look <- quietly(update(voles, method = "least-squares", prior = NULL, years = NULL, data = lynx))
log_lynx <- embed(log(lynx), 3)
regression <- lm(log_lynx[, 1] ~ log_lynx[, 2:3])
stopifnot(isTRUE(all.equal(confint(first_look, c("alpha1", "alpha2")), confint(regression)[-1, ], check.attributes = FALSE)))
refuses(fitted(first_look), "`method`")
draws_plot(first_look)

# The report is this result's own, even when its folder holds a later run or is gone.
quietly(update(voles, years = 1995:2007, out = voles$folder, no_report = NULL, dpi = 50, method = "least-squares", prior = NULL))
page <- report(voles, tempfile(fileext = ".html"))
stopifnot(any(grepl("--years 1992-2007", readLines(page, warn = FALSE))))
unlink(first_look$folder, recursive = TRUE)
same(readChar(report(first_look), 4, useBytes = TRUE), "%PDF")
refuses(report(voles, "voles.txt"), "`file`", ".docx")

unconverged <- quietly(fit(lynx, draws = 30, no_report = TRUE))
stopifnot(grepl("not converged", tryCatch(coef(unconverged), warning = conditionMessage)))
