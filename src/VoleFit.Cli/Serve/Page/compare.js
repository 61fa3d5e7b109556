// Finished runs side by side: a column for each population of each run.
import { byId, fill, make } from "./dom.js";
import { contentsOf, nameOf } from "./job.js";
import { pictureOf } from "./report.js";
import { state } from "./state.js";

const NOT_IN_RUN = "–";

export async function showSideBySide(jobs) {
  const runs = await Promise.all(jobs.map(async job => ({ job, contents: await contentsOf(job) })));
  if (!jobs.every(job => state.sideBySide.includes(job.id))) {
    return;
  }
  const head = make("div", { className: "bar head" }, make("h2", {}, "Side by side"));
  const body = make("div", { className: "scroll", tabIndex: 0, role: "region", "aria-label": "Runs side by side" }, answers(runs), estimates(runs));
  fill(byId("run"), head, body);
}

const distinct = items => [...new Set(items)];

function tableOf(caption, columns, rows) {
  const headOf = ({ job, population }) => make("th", { scope: "col" }, nameOf(job), make("small", {}, [job.sheet, population].filter(Boolean).join(" · ")));
  const rowOf = ([label, cellOf]) =>
    make("tr", {}, make("th", { scope: "row" }, label), columns.map(column => make("td", {}, cellOf(column) || NOT_IN_RUN)));
  const head = make("thead", {}, make("tr", {}, make("td"), columns.map(headOf)));
  return make("table", { className: "beside" }, make("caption", {}, caption), head, make("tbody", {}, rows.map(rowOf)));
}

function answers(runs) {
  const columns = runs.flatMap(run => run.contents.parts.map(part => ({ ...run, part, population: part.population })));
  const questions = distinct(columns.flatMap(column => column.part.answers.map(answer => answer.question)));
  const answerRow = question => [question, ({ part }) => part.answers.find(answer => answer.question === question)?.verdict];
  const lines = texts => texts.length > 0 && texts.map(text => make("p", {}, text));
  const figureOf = ({ job, contents, part }) => part.figure && pictureOf(job, contents.figures[part.figure - 1]);
  const cautionsOf = ({ contents, part }) => lines([...part.alerts, ...(part === contents.parts[0] ? contents.cautions : [])]);
  return tableOf("Answers", columns, [
    ["Options", ({ job }) => lines(job.asked) || "As usual"],
    ...questions.map(answerRow),
    ["Cautions", cautionsOf],
    ["First figure", figureOf],
  ]);
}

function estimates(runs) {
  const columns = runs.flatMap(({ job, contents }) => contents.estimates.map(one => ({ job, ...one })));
  const names = distinct(columns.flatMap(column => Object.keys(column.values)));
  const rows = names.map(name => [name, column => column.values[name]]);
  return columns.length > 0 && tableOf("Estimates, with 95% intervals", columns, rows);
}
