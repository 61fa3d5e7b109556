\name{simulate}
\alias{simulate}
\alias{simulate.character}
\alias{simulate.volefit}
\encoding{UTF-8}
\title{Simulate a census from a model}
\description{
Runs a model forward, says what it settles into, and simulates a census of it.
}
\usage{
\method{simulate}{character}(object, nsim = 1, seed = NULL, ..., model = object,
  out = tempfile("volefit"))
}
\arguments{
  \item{object, model}{The name of one of the models below.}
  \item{nsim}{Must be 1.}
  \item{seed}{The program's random seed, 1 by default. \code{set.seed} has no effect on it.}
  \item{...}{The options below. An unknown name in \code{set} brings a list of the model's parameters. With
    \code{like}, a \link{census}, the parameters are checked against it.}
  \item{out}{The folder for the report, its figures and its tables. By default it lasts as long as the R session.}
}
\value{
A \link[=volefit-result]{result} with the simulated \code{census}, and a mechanism's \code{series} without noise. \code{\link{fit}} takes
it as its data.
}
\examples{
if (has_program()) {
  simulated <- simulate("vole-weasel", set = list(g = 0.1), seed = 2)
  head(as.data.frame(simulated))
  plot(simulated)
}
}
% The rest is written from the options' declarations, by the tests with VOLEFIT_UPDATE=1.
\section{Options}{
\subsection{The design}{\describe{
  \item{\code{site_counts}}{The number of sites. [default: 8, or 1 for a mechanistic model]}
  \item{\code{durations}}{The number of years. [default: 30]}
}}
\subsection{Choosing from the census}{\describe{
  \item{\code{site}}{Use only these sites.}
  \item{\code{species}}{Use only this species. [default: each on its own]}
  \item{\code{years}}{Use only these years, as in \code{1995:2010}.}
  \item{\code{group}}{Fit each group of this column on its own. A column named group is used unasked.}
  \item{\code{site_table}}{A data frame or file with a row for each site: its coordinates, group and other attributes.}
}}
\subsection{The model}{\describe{
  \item{\code{dynamics}}{regional gives the region and the sites' departures coefficients of their own; common, one set. [default: regional if the sites move together]}
  \item{\code{set}}{Set parameters, as in \code{list(g = 0.1)}.}
  \item{\code{observation}}{poisson, negative-binomial, lognormal, exact or binomial. [default: negative-binomial to fit counts, poisson to simulate them, lognormal for densities]}
}}
\subsection{Computing}{\describe{
  \item{\code{seed}}{The random seed. [default: 1]}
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
  \item{\code{"predator"}}{Voles eaten by an unseen predator.}
  \item{\code{"vegetation"}}{Voles eating unseen vegetation.}
  \item{\code{"stage-growth"}}{The growth rate that litter size, recruitment and survival allow.}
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
