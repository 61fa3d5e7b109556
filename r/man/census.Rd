\name{census}
\alias{census}
\encoding{UTF-8}
\title{The data that VoleFit takes}
\description{
A data frame, a time series, the path of a CSV or Excel file, or a result of \code{\link{simulate}}.
}
\details{
A \strong{data frame} has a row for each census, with columns such as site, species, year, season, count and effort. A
column of class \code{Date} can stand for year and season. Write 0 where nothing was caught, and \code{NA} where no traps
were set. A row for each captured animal is read too, with a data frame of \code{effort}.

Columns with other names are given their roles by these arguments: \code{count}, \code{density}, \code{log_density},
\code{effort}, \code{traps}, \code{nights}, \code{year}, \code{month}, \code{day}, \code{date}, \code{visit},
\code{sampled}, \code{removed}, \code{night}, \code{trap}, \code{animal}, \code{group} and \code{ignore}.

\code{site}, \code{species} and \code{season} choose a part of the census, as in \code{site = "north"}. Given the name
of a data frame's column of labels, they name that column instead. \code{column = list(site = "plot")} always names it,
in a file too.

A \strong{time series} holds counts if all its values are whole, and otherwise densities. With two values a year they are
spring's and fall's, and with more each is dated to the middle of its part of the year. The columns of a multiple series
are sites. A message states each of these assumptions.

Messages count lines as a file would, with the header on line 1, and give the data frame's row beside it.
}
\seealso{\code{\link{inspect}}}
\examples{
if (has_program()) {
  mine <- setNames(simulated_voles, c("where", "when", "season", "voles", "tn"))
  inspect(mine, site = "where", year = "when", count = "voles", effort = "tn")
}
}
