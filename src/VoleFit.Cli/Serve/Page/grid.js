// The sheet as it was read: a role at the head of each column, left-out rows greyed and faulty cells marked.
import { menu } from "./controls.js";
import { button, byId, capital, count, fill, make } from "./dom.js";
import { roleGiven, withRole } from "./roles.js";
import { guarded, latestOnly } from "./server.js";
import { known, page, readingRequest, save, state } from "./state.js";

const fetchGrid = latestOnly();
let shown = null;

export function startGrid() {
  const turn = pages => guarded(() => showGrid(shown.file, shown.start + pages * shown.pageSize));
  byId("earlier").onclick = turn(-1);
  byId("later").onclick = turn(1);
  byId("only-marked").onchange = guarded(() => showGrid(shown.file));
}

/** With no file or start, it opens at the first fault. */
export async function showGrid(file = null, start = null) {
  const onlyMarked = byId("only-marked").checked;
  const grid = await fetchGrid("POST", "/api/grid", { census: readingRequest(), file, start, onlyMarked });
  if (!grid) {
    return;
  }
  shown = grid;
  fill(byId("file-tabs"), known.reading.files.map(tabOf));
  fill(byId("grid"), grid.columns.length > 0 ? tableOf(grid) : make("p", { className: "empty" }, "The cells appear here once the file can be opened."));
  showFoot(grid);
  const firstFault = byId("grid").querySelector("tr.has-fault");
  byId("grid").scrollTop = firstFault ? firstFault.offsetTop - byId("grid").clientHeight / 2 : 0;
}

function tabOf(name, file) {
  return button(name, guarded(() => showGrid(file)), { id: `file-tab-${file}`, "aria-pressed": file === shown.file });
}

function showFoot({ start, total, rows, faulty, leftOut }) {
  const marked = [faulty > 0 && `${count(faulty, "row")} in question`, leftOut > 0 && `${count(leftOut, "row")} left out`].filter(Boolean);
  byId("marked").textContent = marked.length > 0 ? `Show only the ${marked.join(" and ")}` : "Show only marked rows";
  byId("only-marked").disabled = marked.length === 0 && !byId("only-marked").checked;
  byId("row-range").textContent = total > 0 ? `${start + 1}–${start + rows.length} of ${count(total, "row")}` : "";
  byId("earlier").disabled = start === 0;
  byId("later").disabled = start + rows.length >= total;
}

function tableOf({ columns, rows }) {
  const head = make("tr", {}, make("th", { scope: "col", className: "line" }, "Line"), columns.map(headOf), make("td", { className: "remark" }));
  return make("table", {}, make("thead", {}, head), make("tbody", {}, rows.map(row => rowOf(row, columns))));
}

function headOf({ name, role }, index) {
  const choices = state.reading.values.column ?? [];
  const given = roleGiven(choices, name);
  const asRead = { value: "", label: given ? "As it looks" : capital(role ?? "not used") };
  const offered = [...known.forms.roles, { value: "ignore", label: "Not used" }].filter(one => given || one.label !== asRead.label);
  const choose = guarded(async chosen => {
    state.reading.values.column = withRole(choices, name, chosen);
    save();
    await page.readAgain(shown.file);
  });
  const properties = { id: `column-${index}`, className: role ? "used" : "", disabled: !name, "aria-label": `Role of ${name}` };
  return make("th", { scope: "col" }, menu([asRead, ...offered], given, choose, properties), make("div", { title: name }, name || "(no heading)"));
}

function rowOf({ line, cells, leftOut, faults }, columns) {
  const cellOf = (column, index) => {
    const isFaulty = faults.some(fault => fault.column === index);
    const className = [isFaulty && "faulty", !column.role && "unused"].filter(Boolean).join(" ");
    return make("td", { className, title: cells[index] ?? "" }, cells[index]);
  };
  const inWords = ({ column, text }) => (column === null ? capital(text) : `“${cells[column] ?? ""}” ${text}`);
  const remark = faults.length > 0 ? faults.map(inWords).join(" ") : leftOut && `Left out: ${leftOut}`;
  const className = [faults.length > 0 && "has-fault", leftOut && "left-out"].filter(Boolean).join(" ");
  const number = make("th", { scope: "row", className: "line" }, String(line));
  return make("tr", { className }, number, columns.map(cellOf), make("td", { className: "remark", title: remark ?? "" }, remark));
}
