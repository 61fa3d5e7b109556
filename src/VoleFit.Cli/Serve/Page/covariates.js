// Covariates, each a column with a season and a lag. The server takes one as "seeds:summer:lag=1".
import { asChoices, including, menu } from "./controls.js";
import { button, count, fill, make } from "./dom.js";

const LONGEST_LAG = 20;
const SEASONS = [
  { value: "", label: "all year" },
  { value: "summer", label: "in summer" },
  { value: "winter", label: "in winter" },
];

function parse(text) {
  const [, column, season = "", lag = "0"] = text.match(/^(.*?)(?::(summer|winter))?(?::lag=(\d+))?$/s);
  return { column, season, lag };
}

const textOf = ({ column, season, lag }) => [column, season, lag !== "0" && `lag=${lag}`].filter(Boolean).join(":");

function lagChoice(_, years) {
  return { value: String(years), label: years === 0 ? "of the same year" : `of ${count(years, "year")} before` };
}

export function covariates(field, slot, names) {
  const chosen = slot.values().map(parse);
  const columns = including(names.spareColumns, chosen.map(one => one.column));
  if (columns.length === 0) {
    return null;
  }
  const box = make("div", { className: "rows" });
  const changed = () => {
    slot.set(chosen.map(textOf));
    draw();
  };
  const add = column => {
    chosen.push({ column, season: "", lag: "0" });
    changed();
  };
  const rowOf = (one, index) => {
    const part = (key, choices, label) => {
      const choose = value => {
        one[key] = value;
        changed();
      };
      return menu(choices, one[key], choose, { id: `${slot.id}-${index}-${key}`, "aria-label": `${label} of ${one.column}` });
    };
    const remove = () => {
      chosen.splice(index, 1);
      changed();
    };
    const lags = Array.from({ length: LONGEST_LAG + 1 }, lagChoice);
    const remover = button("Remove", remove, { "aria-label": `Remove ${one.column}` });
    return make("div", { className: "row" }, make("b", {}, one.column), part("lag", lags, "Lag"), "acts", part("season", SEASONS, "Season"), remover);
  };
  const draw = () => {
    // Arrow keys change a closed menu at each press, so adding is a step of its own.
    const column = menu(asChoices(columns), columns[0], () => {}, { id: slot.id, "aria-label": "Column to add" });
    const adder = button("Add", () => add(column.value), { id: `${slot.id}-add` });
    fill(box, chosen.map(rowOf), make("div", { className: "row" }, column, adder));
  };
  draw();
  return box;
}
