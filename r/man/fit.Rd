\name{fit}
\alias{fit}
\encoding{UTF-8}
\title{Fit a population model to a census}
\description{
Says whether the population is regulated, in which season, whether it cycles and whether it has changed, allowing for
trapping error. The model is chosen from the census. Each species and group is fitted on its own.
}
\usage{
fit(data, ..., out = tempfile("volefit"))
}
\arguments{
  \item{data}{A \link{census}: a data frame, a time series, or the path of a CSV or Excel file.}
  \item{...}{The options below, and the names of columns, such as \code{count = "voles"}.}
  \item{out}{The folder for the report, its figures and its tables. By default it lasts as long as the R session.}
}
\value{
A \link[=volefit-result]{result}, for \code{\link{findings}}, \code{\link{report}}, \code{\link[=coef.volefit]{coef}},
\code{\link[=predict.volefit]{predict}}, \code{\link[=plot.volefit]{plot}} and the other methods.
}
\examples{
if (has_program()) {
  voles <- fit(simulated_voles, years = 1995:2010, prior = list(w1 = "normal(0,1)"))
  summary(voles)
}
}
% The rest is written from the options' declarations, by the tests with VOLEFIT_UPDATE=1.
\section{Options}{
\subsection{The model}{\describe{
  \item{\code{model}}{The model to fit. [default: chosen from the census]}
  \item{\code{resource}}{For two-species: the species that is eaten.}
  \item{\code{consumer}}{For two-species: the species that eats it.}
  \item{\code{order}}{How many past censuses act on this one. seasonal-ar takes 2 or 4. [default: 2 for annual-ar; seasonal-ar weighs 2 against 4]}
  \item{\code{dynamics}}{regional gives the region and the sites' departures coefficients of their own; common, one set. [default: regional if the sites move together]}
  \item{\code{step}}{For sine-logistic least squares: use censuses this far apart. [default: consecutive ones]}
  \item{\code{covariate}}{Let a column act on growth. Write snow:winter for one season, or seeds:lag=1 for last year's.}
  \item{\code{catchability}}{A column that names the trap or method. Each gets a factor on the catch, and not on growth.}
  \item{\code{gradient}}{Say how five or more groups change along this attribute, such as season length.}
  \item{\code{set}}{Set parameters, as in \code{list(g = 0.1)}.}
  \item{\code{prior}}{Change priors, as in \code{list(w1 = "normal(-0.5,0.5)")}. Also half-normal, lognormal and uniform.}
  \item{\code{observation}}{poisson, negative-binomial, lognormal, exact or binomial. [default: negative-binomial to fit counts, poisson to simulate them, lognormal for densities]}
  \item{\code{summer_length}}{The summer's share of the year. [default: 0.4]}
}}
\subsection{Choosing from the census}{\describe{
  \item{\code{site}}{Use only these sites.}
  \item{\code{species}}{Use only this species. [default: each on its own]}
  \item{\code{years}}{Use only these years, as in \code{1995:2010}.}
  \item{\code{group}}{Fit each group of this column on its own. A column named group is used unasked.}
  \item{\code{site_table}}{A data frame or file with a row for each site: its coordinates, group and other attributes.}
  \item{\code{season}}{Take spring or fall alone, as a yearly series.}
  \item{\code{split}}{Fit the years before this one and the rest apart, and say how they differ.}
  \item{\code{exclude}}{For sine-logistic: a period to leave out, as two dates, or a list of such pairs.}
}}
\subsection{Computing}{\describe{
  \item{\code{forecast}}{Forecast this many years ahead, and try such forecasts on the census's own past.}
  \item{\code{offset}}{Added before taking logs, for least squares, exact and the checks. [default: 0 with no zeros; else 0.5, or half the smallest density]}
  \item{\code{method}}{bayes, or least-squares for the papers' analysis alone. [default: bayes]}
  \item{\code{seed}}{The random seed. [default: 1]}
  \item{\code{chains}}{Chains. Convergence takes four to judge. [default: 4]}
  \item{\code{draws}}{Exactly this many draws a chain. [default: 1000, and more until converged]}
}}
\subsection{Reading the file}{\describe{
  \item{\code{sheet}}{The workbook's sheet, by name or number.}
  \item{\code{encoding}}{The text's encoding, such as windows-1252 or shift_jis. [default: found from the file]}
  \item{\code{column}}{Give columns their roles, as in \code{list(site = "plot")}. See \link{census}.}
  \item{\code{date_format}}{dmy, mdy or ymd. [default: found from the whole column]}
  \item{\code{decimal}}{point or comma, for numbers such as 1.234. [default: found from the whole column]}
  \item{\code{missing}}{A value that means "not trapped", such as -999.}
  \item{\code{season_months}}{The months of each season, as in \code{list(spring = 4:6, fall = 8:10)}.}
  \item{\code{hemisphere}}{south puts each fall after the spring of the calendar year before it. [default: north]}
  \item{\code{visits}}{Which of a year's labelled visits to use, as in \code{list(spring = "P1", fall = "P3")}.}
  \item{\code{rows}}{What the rows are, where that is not plain: animals, trap-nights or censuses.}
  \item{\code{effort}}{For a list of captures: a data frame or file of where and when traps were set, or \code{"equal"}. Otherwise, the name of the column of effort.}
}}
\subsection{Running and saving}{\describe{
  \item{\code{threads}}{Threads to use. The numbers do not depend on it. [default: every core]}
  \item{\code{figure_width}}{The width of the figures' files, such as 85 for one column. Their text keeps its size. [default: 174]}
  \item{\code{dpi}}{The resolution of the PNG figures, in dots per inch. [default: 300]}
  \item{\code{no_report}}{Write the numbers alone, with no report or figures.}
}}
}
\section{Models}{\describe{
  \item{\code{"seasonal-ar"}}{Density dependence in summer and winter, from spring and fall censuses.}
  \item{\code{"annual-ar"}}{Direct and delayed density dependence, from yearly censuses.}
  \item{\code{"sine-logistic"}}{Logistic growth whose rate follows the seasons, from censuses days or weeks apart.}
  \item{\code{"two-species"}}{A resource and its consumer, both counted.}
  \item{\code{"contest-scramble"}}{Territories in summer and a scramble for patchy food in winter (Burkey and Stenseth 1994).}
  \item{\code{"territorial"}}{Female territories that limit maturation and delay litters (Stenseth 1985).}
  \item{\code{"vole-weasel"}}{Weasels and generalist predators, with a short breeding season (Taylor, White and Sherratt 2013).}
  \item{\code{"vole-stoat"}}{A specialist predator that grows by what it eats.}
  \item{\code{"pulsed-predator"}}{A predator that breeds once a year.}
  \item{\code{"vole-plant"}}{Voles that grow by the plants that they eat.}
  \item{\code{"vole-pasture"}}{Plants that set the voles' ceiling, and that the voles graze down.}
  \item{\code{"plant-quality"}}{Grazed plants that turn poor, and recover slowly.}
  \item{\code{"crowding"}}{Voles that limit themselves at once, in both seasons.}
}}
