\name{inspect}
\alias{inspect}
\encoding{UTF-8}
\title{See how a census is read}
\description{
Says which columns are used, which rows are left out, and where each site has gaps. It fits nothing.
}
\usage{
inspect(data, ..., out = tempfile("volefit"))
}
\arguments{
  \item{data}{A \link{census}: a data frame, a time series, or the path of a CSV or Excel file.}
  \item{...}{The options below, and the names of columns, such as \code{count = "voles"}.}
  \item{out}{The folder for the report, its figures and its tables. By default it lasts as long as the R session.}
}
\value{
A \link[=volefit-result]{result} with the tidy \code{census} and each site's \code{coverage}.
}
\examples{
if (has_program()) {
  read <- inspect(simulated_voles)
  read$coverage
  plot(read)
}
}
% The rest is written from the options' declarations, by the tests with VOLEFIT_UPDATE=1.
\section{Options}{
\subsection{Choosing from the census}{\describe{
  \item{\code{site}}{Use only these sites.}
  \item{\code{species}}{Use only this species. [default: each on its own]}
  \item{\code{years}}{Use only these years, as in \code{1995:2010}.}
  \item{\code{group}}{Fit each group of this column on its own. A column named group is used unasked.}
  \item{\code{site_table}}{A data frame or file with a row for each site: its coordinates, group and other attributes.}
}}
\subsection{The model}{\describe{
  \item{\code{covariate}}{Let a column act on growth. Write snow:winter for one season, or seeds:lag=1 for last year's.}
  \item{\code{catchability}}{A column that names the trap or method. Each gets a factor on the catch, and not on growth.}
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
