// Refusals and warnings. Where a cure names a choice, its words are a button that makes that choice.
import { button, byId, capital, make } from "./dom.js";
import { parts, withRole } from "./roles.js";
import { guarded } from "./server.js";
import { formOf, known, page, save, state } from "./state.js";

/** The step, if given, is taken before any cure. */
export function problemCard(problem, beforeCure) {
  const isQuestion = problem.curePieces.some(piece => piece.value || piece.option === "effort");
  return make(
    "div",
    { className: `notice ${isQuestion ? "question" : "fault"}` },
    problem.place.length > 0 && make("p", { className: "place" }, problem.place.join(": ")),
    make("p", {}, make("b", {}, capital(problem.fault))),
    make("p", { className: "cure" }, sentence(problem.curePieces, beforeCure)),
  );
}

export const sentence = (pieces, beforeCure) => pieces.map(piece => pieceOf(piece, beforeCure));

function pieceOf(piece, beforeCure) {
  if (!piece.option) {
    return piece.text;
  }
  const act = guarded(async () => {
    await beforeCure?.();
    await cure(piece);
  });
  return button(piece.text, act, { className: "choice" });
}

/** The field is in the reading, or else in the analysis that is open, or else in the first that has it. */
function homeOf(name) {
  const fieldIn = fields => fields.find(field => field.name === name);
  const ofReading = fieldIn(known.forms.reading);
  if (ofReading) {
    return { view: "data", field: ofReading, form: state.reading };
  }
  const owners = known.forms.analyses.filter(analysis => fieldIn(analysis.fields));
  const owner = owners.find(analysis => analysis.command === state.command) ?? owners[0];
  return owner && { view: "analysis", field: fieldIn(owner.fields), form: formOf(owner.command), command: owner.command };
}

function withValue(field, values, value) {
  if (field.picker === "roles") {
    const { role, heading } = parts(value);
    return withRole(values, heading, role);
  }
  return field.repeats ? [...new Set([...values, value])] : [value];
}

async function cure({ option, value }) {
  const home = homeOf(option);
  if (!home) {
    return;
  }
  const values = home.form.values[option] ?? [];
  const changesIt = Boolean(value) && !values.includes(value);
  if (changesIt) {
    home.form.values[option] = withValue(home.field, values, value);
  }
  state.command = home.command ?? state.command;
  save();
  if (changesIt && home.view === "data") {
    await page.readAgain();
    await page.show("data");
    byId(known.reading.error ? "view-data" : "onward").focus();
    return;
  }
  await page.show(home.view);
  pointTo(home.field);
}

function pointTo(field) {
  const control = byId(field.picker === "roles" ? "column-0" : `field-${field.name}`);
  for (let box = control?.closest("details"); box; box = box.parentElement.closest("details")) {
    box.open = true;
  }
  control?.focus();
  if (field.kind === "file") {
    control?.click();
  }
}
