\name{power}
\alias{power}
\encoding{UTF-8}
\title{Could a study tell predators from vegetation?}
\description{
Simulates studies of each size, and counts how often \code{\link{test}} is right and wrong.
}
\usage{
power(data = NULL, ..., out = tempfile("volefit"))
}
\arguments{
  \item{data}{A \link{census} whose sites, years and catch are to be taken as the design. A single number is passed
    to \code{stats::\link[stats]{power}}, which this function hides.}
  \item{...}{The options below, and the names of columns, such as \code{count = "voles"}.}
  \item{out}{The folder for the report, its figures and its tables. By default it lasts as long as the R session.}
}
\value{
A \link[=volefit-result]{result}. Its \code{power} has, for each number of \code{sites} and \code{duration}, the shares of verdicts that are
\code{right} and \code{wrong}, and the same when the true mechanism is left out of the library. \code{linear_power} is for
the linear test.
}
\examples{
if (has_program()) {
  # Far fewer studies than usual, to be quick.
  power(site_counts = c(1, 2), durations = 10, studies = 10, simulations = 500)
}
}
% The rest is written from the options' declarations, by the tests with VOLEFIT_UPDATE=1.
\section{Options}{
\subsection{The design}{\describe{
  \item{\code{site_counts}}{Numbers of sites to try. [default: 1,5,15]}
  \item{\code{durations}}{Numbers of years to try. [default: 10,30]}
  \item{\code{catch}}{A site's typical catch in spring. [default: 20]}
  \item{\code{studies}}{Simulated studies of each design. [default: 100]}
}}
\subsection{Choosing from the census}{\describe{
  \item{\code{site}}{Use only these sites.}
  \item{\code{species}}{Use only this species. [default: each on its own]}
  \item{\code{years}}{Use only these years, as in \code{1995:2010}.}
  \item{\code{group}}{Fit each group of this column on its own. A column named group is used unasked.}
  \item{\code{site_table}}{A data frame or file with a row for each site: its coordinates, group and other attributes.}
}}
\subsection{The model}{\describe{
  \item{\code{mechanisms}}{The mechanisms to rank, from default, predator, vegetation, self-regulation, general, contest-scramble, territorial, vole-weasel, vole-stoat, pulsed-predator, vole-plant, vole-pasture, plant-quality or crowding. [default: all but general]}
  \item{\code{simulations}}{Simulated censuses of each mechanism. Fewer give rougher probabilities, and fewer verdicts. [default: 14000]}
  \item{\code{prior_scale}}{The scale of the half-normal prior on each effect. [default: 1]}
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
