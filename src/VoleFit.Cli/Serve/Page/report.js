// The tabs of a finished run.
import { menu } from "./controls.js";
import { announce, button, fill, make } from "./dom.js";
import { fileOf } from "./job.js";
import { guarded } from "./server.js";
import { save, state } from "./state.js";

const MOST_ROWS_SHOWN = 200;
const WIDTHS = [
  { value: "174", label: "174 mm, a full page" },
  { value: "120", label: "120 mm" },
  { value: "85", label: "85 mm, one column" },
];
const RESOLUTIONS = ["300", "600", "1200"].map(value => ({ value, label: `${value} dpi` }));

export const TABS = [
  { name: "answers", title: "Answers", isIn: () => true, draw: answers },
  { name: "report", title: "Full report", isIn: () => true, draw: wholeReport },
  { name: "figures", title: "Figures", isIn: contents => contents.figures.length > 0, draw: figures },
  { name: "tables", title: "Tables", isIn: () => true, draw: tables },
  { name: "paper", title: "For a paper", isIn: contents => contents.paragraphs.length > 0, draw: paragraphs },
];

export function downloadLink(job, path, words, query = "") {
  return make("a", { className: "button", href: fileOf(job, path) + query, download: "" }, words);
}

export const pictureOf = (job, figure, query = "") =>
  make("img", { src: fileOf(job, `${figure.path}.png`) + query, alt: `Figure ${figure.number}, described in its caption`, loading: "lazy" });

const captionOf = (tag, kind, { number, caption }) => make(tag, {}, make("b", {}, `${kind} ${number}. `), caption);

function answers(job, contents) {
  const cautions = contents.cautions.length > 0 && [
    make("h3", {}, "Cautions"),
    contents.cautions.map(text => make("p", { className: "notice warning" }, text)),
  ];
  return contents.parts.map((part, index) => partOf(job, contents, part, index === 0 && cautions));
}

function partOf(job, contents, part, cautions) {
  const figure = contents.figures[part.figure - 1];
  const answerOf = ({ question, verdict, detail }) =>
    make("div", { className: "answer" }, make("h4", {}, question), make("p", { className: "verdict" }, verdict), make("p", {}, detail));
  const said = [
    part.answers.map(answerOf),
    part.tables.map(number => tableOf(contents.tables[number - 1])),
    part.notes.map(text => make("p", { className: "quiet" }, text)),
  ];
  const beside = [figure && make("figure", {}, pictureOf(job, figure), captionOf("figcaption", "Figure", figure)), cautions];
  return make(
    "article",
    {},
    make("h3", {}, part.population ?? part.title, make("small", {}, part.subtitle)),
    part.alerts.map(text => make("p", { className: "notice fault" }, make("b", {}, text))),
    make("div", { className: "columns" }, make("div", {}, said), make("div", {}, beside)),
  );
}

function wholeReport(job) {
  const frame = make("iframe", { id: "report", title: "The report", src: `/results/${job.id}/report.html` });
  frame.sandbox = "allow-same-origin";
  return frame;
}

function figures(job, contents) {
  const gallery = make("div", { className: "gallery" });
  const figureOf = figure => {
    const size = `?width=${state.figureWidth}&dpi=${state.dpi}`;
    const links = ["png", "svg", "pdf"].map(kind => downloadLink(job, `${figure.path}.${kind}`, kind.toUpperCase(), size));
    const picture = pictureOf(job, figure, `?width=${state.figureWidth}`);
    return make("figure", {}, make("div", { className: "row" }, links), picture, captionOf("figcaption", "Figure", figure));
  };
  const draw = () => fill(gallery, contents.figures.map(figureOf));
  const sizeMenu = (key, words, choices) => {
    const choose = value => {
      state[key] = value;
      save();
      draw();
    };
    return make("label", { className: "row" }, words, menu(choices, state[key], choose, { id: key }));
  };
  draw();
  return [make("div", { className: "row" }, sizeMenu("figureWidth", "Width", WIDTHS), sizeMenu("dpi", "PNG at", RESOLUTIONS)), gallery];
}

function tableOf(table) {
  const kindOf = column => (column < table.textColumns ? "" : "number");
  const rowOf = (cells, tag) => make("tr", {}, cells.map((cell, column) => make(tag, { className: kindOf(column) }, cell)));
  const rows = table.rows.slice(0, MOST_ROWS_SHOWN).map(cells => rowOf(cells, "td"));
  const more = table.rows.length > rows.length && make("p", { className: "quiet" }, `Its file has all ${table.rows.length} rows.`);
  const whole = make("table", {}, captionOf("caption", "Table", table), make("thead", {}, rowOf(table.header, "th")), make("tbody", {}, rows));
  return make("div", { className: "table" }, whole, more);
}

function tables(job, contents) {
  const numbers = contents.files.filter(name => /\.(csv|json)$/.test(name)).map(name => downloadLink(job, name, name));
  const cardOf = table => make("section", { className: "card" }, downloadLink(job, table.path, `Table ${table.number} as CSV`), tableOf(table));
  return [make("div", { className: "row wraps" }, "Unrounded numbers:", numbers), contents.tables.map(cardOf)];
}

function paragraphs(job, contents) {
  const cardOf = ({ part, text }) => {
    const copy = guarded(async event => {
      await navigator.clipboard.writeText(text);
      event.target.textContent = "Copied";
      announce(`${part} copied.`);
    });
    return make("section", { className: "card prose" }, make("div", { className: "row" }, make("h3", {}, part), button("Copy", copy)), make("p", {}, text));
  };
  const links = [downloadLink(job, "paragraphs.txt", "As text, with captions"), downloadLink(job, "references.bib", "References, as BibTeX")];
  return [make("div", { className: "row wraps" }, links), contents.paragraphs.map(cardOf)];
}
