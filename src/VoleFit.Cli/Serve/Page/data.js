// Step 1: a sheet is opened, and the user sees and corrects how it is read.
import { byId, count, fill, make } from "./dom.js";
import { fillWithFields } from "./fields.js";
import { showGrid, startGrid } from "./grid.js";
import { problemCard, sentence } from "./problems.js";
import { call, complain, guarded, latestOnly, Refusal, upload } from "./server.js";
import { blankForm, known, page, readingRequest, save, state } from "./state.js";

const inspect = latestOnly();

export function startData() {
  // Without the reset, choosing the same file again after mending it would do nothing.
  const choose = () => {
    byId("file").value = "";
    byId("file").click();
  };
  byId("choose").onclick = choose;
  byId("another").onclick = choose;
  byId("file").onchange = guarded(() => openFile(byId("file").files[0]));
  byId("example").onclick = guarded(async () => openSheet(await call("POST", "/api/example")));
  byId("onward").onclick = guarded(() => page.show("analysis"));
  byId("plan").onclick = guarded(() => {
    state.command = "power";
    return page.show("analysis");
  });
  acceptDrops();
  startGrid();
}

function acceptDrops() {
  document.ondragover = event => {
    event.preventDefault();
    document.body.classList.add("dragging");
  };
  document.ondragleave = () => document.body.classList.remove("dragging");
  document.ondrop = guarded(event => {
    event.preventDefault();
    document.body.classList.remove("dragging");
    return openFile(event.dataTransfer.files[0]);
  });
}

async function openFile(file) {
  if (!file) {
    return;
  }
  // The last sheet and its report go first, so that they are not left in view if this one cannot even be sent.
  const isMended = file.name === state.sheet?.name;
  const choices = isMended ? { reading: state.reading, forms: state.forms } : {};
  await openSheet(null);
  await openSheet(await upload(file), choices);
}

/** Choices are kept only if they are given, as for a mended copy of the same file. */
export async function openSheet(sheet, choices = {}) {
  Object.assign(state, { sheet, reading: blankForm(), forms: {}, run: null, sideBySide: [] }, choices);
  known.reading = null;
  complain("");
  byId("only-marked").checked = false;
  fill(byId("grid"));
  fill(byId("run"));
  await page.show("data");
  await readAgain();
  byId("account").scrollTop = 0;
}

export function showData() {
  byId("welcome").hidden = Boolean(known.reading);
  byId("workspace").hidden = !known.reading;
}

/** The grid stays at this one of the files, if it is given. */
export async function readAgain(file = null) {
  save();
  if (!state.sheet) {
    return;
  }
  const sheet = state.sheet;
  byId("onward").disabled = true;
  document.body.classList.add("busy");
  try {
    const reading = await inspect("POST", "/api/inspect", readingRequest());
    if (reading && sheet === state.sheet) {
      known.reading = reading;
      showAccount(reading);
      showData();
      await showGrid(file);
    }
  } catch (error) {
    refuse(error);
  } finally {
    document.body.classList.remove("busy");
  }
}

/** A request that cannot be read at all leaves nothing of an earlier reading in view. */
function refuse(error) {
  if (!(error instanceof Refusal) || !known.reading) {
    Object.assign(state, { sheet: null, reading: blankForm() });
    known.reading = null;
    save();
    showData();
    throw error;
  }
  known.reading = { ...known.reading, error: error.message, problems: error.problems, plots: [], unplotted: [], notePieces: [] };
  showAccount(known.reading);
}

function showAccount(reading) {
  fill(byId("verdict"), reading.error ? problemsOf(reading) : verdictOf(reading));
  fill(byId("plots"), reading.plots.map(plotOf), reading.unplotted.map(text => make("p", { className: "quiet" }, text)));
  fill(byId("notes"), reading.notePieces.map(pieces => make("li", {}, sentence(pieces))));
  byId("notes-box").hidden = reading.notePieces.length === 0;
  byId("onward").disabled = Boolean(reading.error);
  const changed = guarded(() => readAgain());
  const setting = { form: state.reading, names: reading.known, foldWords: "More ways to read it", changed };
  fillWithFields(byId("reading-fields"), known.forms.reading, setting);
}

function problemsOf({ problems }) {
  const title = problems.length === 1 ? "One thing to settle" : `${problems.length} things to settle`;
  return [make("h2", {}, title), problems.map(problem => problemCard(problem))];
}

function verdictOf({ warningPieces }) {
  const title = warningPieces.length > 0 ? `Read, with ${count(warningPieces.length, "warning")}` : "Ready to analyse";
  const warningOf = pieces => make("p", { className: "notice warning cure" }, sentence(pieces));
  return [make("h2", { className: warningPieces.length > 0 ? "" : "good" }, title), warningPieces.map(warningOf)];
}

function plotOf({ label, png }) {
  const picture = make("img", { alt: `The census over time, on a log scale. ${label}`, src: `data:image/png;base64,${png}` });
  return make("figure", {}, make("figcaption", {}, label), picture);
}
