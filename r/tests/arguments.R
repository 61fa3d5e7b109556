# R's own ways of giving data and options, and errors that name them.
source("support/tools.R")
census_of <- function(...) quietly(inspect(..., no_report = TRUE))$census
usual <- census_of(few_voles)

stopifnot(identical(census_of(few_voles, years = NA, site = NA, effort = FALSE, species = NULL), usual))

renamed <- setNames(few_voles, c("where", "when", "half", "voles", "tn"))
stopifnot(identical(
  census_of(renamed, site = "where", year = "when", season = "half", count = "voles", effort = "tn"),
  usual
))
roles <- list(site = "where", year = "when", season = "half")
stopifnot(identical(census_of(saved(renamed), column = roles, count = "voles", effort = "tn"), usual))

# A column of numbered sites is named, but a site with its own column of catches is chosen.
numbered <- data.frame(where = as.integer(few_voles$site), few_voles[-1])
same(unique(census_of(numbered, site = "where")$site), c("1", "2"))
wide <- data.frame(year = 1821:1850, north = lynx[1:30], south = lynx[31:60])
same(census_of(wide, column = "site=*", site = "south")$count, lynx[31:60])

same(census_of(lynx)$year, 1821:1934)
same(census_of(lynx, years = 1900:1910)$count, as.numeric(window(lynx, 1900, 1910)))
same(census_of(log(lynx), log_density = "density")$density, as.numeric(lynx))
same(census_of(ts(lynx[1:30], start = c(1990, 2), frequency = 2))$season[1:2], c("fall", "spring"))
same(format(census_of(ldeaths)$date[c(1, 2, 72)], "%Y-%m"), c("1974-01", "1974-02", "1979-12"))
same(unique(census_of(cbind(fdeaths, mdeaths))$site), c("fdeaths", "mdeaths"))

captures <- few_voles[rep(seq_len(nrow(few_voles)), few_voles$count), c("site", "year", "season")]
effort <- few_voles[c("site", "year", "season", "effort")]
same(census_of(captures, rows = "animals", effort = effort)$count, usual$count)

days <- as.Date(paste0(few_voles$year, ifelse(few_voles$season == "spring", "-06-05", "-09-10")))
for (date in list(days, as.POSIXct(format(days), tz = "Pacific/Auckland") + 3600)) {
  dated <- data.frame(site = few_voles$site, date, count = few_voles$count)
  same(census_of(dated, season_months = list(spring = 5:6, fall = 8:10))$season, usual$season)
}

refuses(fit(few_voles, forcast = 3), "`forcast`", "`forecast`", "?volefit::fit")
refuses(fit(few_voles, summer_length = 7), "`summer_length`")
refuses(fit(few_voles, threads = "many"), "`threads`", "whole number")
refuses(fit(few_voles, years = "2005-1995"), "`years`", "as in years = 1953:1996")
refuses(fit(few_voles, years = c(1995, 2005)), "years = 1995:2005")
refuses(fit(few_voles, year = 1995:2005), "`year`", "years =")
refuses(fit(few_voles, count = "voles"), "count = \"voles\"")
refuses(fit(few_voles, prior = list(w9 = "normal(0,1)")), "`prior`", "w1")
refuses(fit(few_voles, seed = 1:2), "`seed`")
refuses(fit(few_voles, years = c(1995, NA)), "`years`", "NA")
refuses(fit(few_voles, 3), "Name every option")
refuses(fit(1:30), "`data`", "ts(")
refuses(fit(transform(few_voles, count = replace(count, 3, -4))), "row 3")
refuses(inspect(captures, rows = "animals"), "effort =")

folder <- dirname(volefit:::program())
options(volefit.path = file.path(folder, "nowhere"))
stopifnot(!has_program())
refuses(fit(lynx), "not found", "nowhere", "options(volefit.path", "VOLEFIT=")
