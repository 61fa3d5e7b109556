# The other analyses give the command line's numbers.
source("support/tools.R")
file <- saved(few_voles)

tested <- quietly(test(few_voles, mechanisms = c("predator", "vegetation", "crowding"), simulations = 500, no_report = TRUE))
cli <- direct("test", file, "--mechanisms", "predator,vegetation,crowding", "--simulations", "500")
same(as.data.frame(tested)$probability, each(cli$first$library$ranking, "probability"))
same(findings(tested)$answer[1], cli$first$verdict)

ranked <- quietly(compare(few_voles, models = c("seasonal-ar", "crowding"), no_report = TRUE))
cli <- direct("compare", file, "--models", "seasonal-ar,crowding")
same(as.data.frame(ranked)$elpd, each(cli$first$comparison$ranking, "elpd"))
refuses(coef(ranked), "compare()", "fit()")

read <- inspect(few_voles, no_report = TRUE)
same(read$coverage$zeros, each(direct("inspect", file)$first$coverage, "zeros"))
same(as.data.frame(read)$count, few_voles$count)

simulated <- simulate("vole-weasel", set = list(g = 0.1), seed = 2, no_report = TRUE)
cli <- direct("simulate", "vole-weasel", "--set", "g=0.1", "--seed", "2")
same(as.data.frame(simulated)$count, table_in(cli, "census.csv")$count)
same(inspect(simulated, no_report = TRUE)$census$count, simulated$census$count)
same(simulate(model = "vole-weasel", set = c(g = 0.1), seed = 2, no_report = TRUE)$census$count, simulated$census$count)
refuses(simulate("vole-weasel", nsim = 5), "`nsim`")

planned <- power(site_counts = 1:2, durations = 10, studies = 10, simulations = 500, no_report = TRUE)
cli <- direct("power", "--site-counts", "1,2", "--durations", "10", "--studies", "10", "--simulations", "500")
same(as.data.frame(planned)$right, sapply(cli$first$power, function(design) design$library$in_library$right))
same(planned$linear_power$share, table_in(cli, "summary.csv")$share)
like_mine <- quietly(power(few_voles, studies = 10, simulations = 500, no_report = TRUE))
same(unlist(like_mine$power[1, c("sites", "duration")]), c(2, 17))

mapped <- criteria(s1 = -0.5, s2 = -0.2, w1 = -0.7, w2 = -0.3, no_report = TRUE)
cli <- direct("criteria", "--s1", "-0.5", "--s2", "-0.2", "--w1", "-0.7", "--w2", "-0.3")
same(as.data.frame(mapped)$margin, each(cli$first$criteria, "margin"))
from_table <- criteria(data.frame(s1 = -0.5, s2 = -0.2, w1 = -0.7, w2 = -0.3), no_report = TRUE)
same(from_table$coefficients$a_w1, cli$first$mechanism$a_w1)

for (result in list(tested, ranked, read, simulated, planned, mapped)) {
  draws_plot(result)
  stopifnot(length(capture.output(summary(result))) > 3)
}

# What scripts meant by these two names before the package had them.
same(power(1 / 3)$name, stats::power(1 / 3)$name)
same(power(lambda = 0.5)$name, stats::power(0.5)$name)
same(dim(simulate(lm(dist ~ speed, cars), nsim = 2)), c(50, 2))

stopifnot(grepl("VoleFit", format(citation("volefit")$title)), length(help("volefit")) == 1)
