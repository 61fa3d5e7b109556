// One function for each way of picking an option's values. Each gives its control, or null if there is nothing to pick.
import { asChoices, including, menu, tick, ticks } from "./controls.js";
import { covariates } from "./covariates.js";
import { button, capital, fill, make } from "./dom.js";
import { priors, settings } from "./parameters.js";
import { EVERY_COLUMN, roleGiven, withRole } from "./roles.js";
import { guarded, upload } from "./server.js";

const NUMBER_KINDS = ["number", "wholeNumber", "largeWholeNumber"];
const GROUP_MEAN = ":mean";

const PICKERS = {
  severalValues,
  sites: (field, slot, names) => severalNames(slot, names.sites),
  species: (field, slot, names) => severalNames(slot, names.species),
  oneSpecies: (field, slot, names) => oneName(slot, names.species, "Choose a species"),
  sheet: (field, slot, names) => (names.sheets.length > 1 ? oneName(slot, names.sheets, "Found from the workbook") : null),
  column: (field, slot, names) => oneName(slot, names.spareColumns, "None"),
  years,
  roles,
  gradient,
  covariates,
  priors,
  settings,
};

export function pickerFor(field) {
  if (field.picker !== "plain") {
    return PICKERS[field.picker];
  }
  if (field.kind === "file") {
    return files;
  }
  if (field.kind === "switch") {
    return (_, slot) => tick("Yes", slot.values().length > 0, isOn => slot.set(isOn ? ["true"] : []), { id: slot.id });
  }
  return field.choices.length > 0 ? oneChoice : typed;
}

function oneChoice(field, slot) {
  const usual = field.choices.find(choice => choice.label === capital(field.default ?? ""));
  const blank = { value: "", label: capital(field.default ?? "automatic") };
  const others = field.choices.filter(choice => choice !== usual || slot.values().includes(choice.value));
  return menu(field.isRequired ? field.choices : [blank, ...others], slot.values()[0], value => slot.set([value]), { id: slot.id });
}

function typed(field, slot) {
  const input = make("input", { id: slot.id, value: slot.values().join("; "), placeholder: field.default ?? "" });
  if (NUMBER_KINDS.includes(field.kind)) {
    Object.assign(input, { type: "number", step: field.kind === "number" ? "any" : "1" });
    Object.assign(input, field.range && { min: field.range.least, max: field.range.most });
  }
  if (field.repeats) {
    input.placeholder = "Part several with ;";
  }
  const texts = () => (field.repeats ? input.value.split(";") : [input.value]).map(text => text.trim());
  input.oninput = () => slot.keep(texts());
  input.onchange = () => slot.set(texts());
  return input;
}

function severalValues(field, slot) {
  return ticks(slot.id, field.choices, slot.values()[0]?.split(",") ?? [], values => slot.set([values.join(",")]));
}

function severalNames(slot, names) {
  const offered = including(names, slot.values());
  const hasChoice = offered.length > 1 || slot.values().length > 0;
  return hasChoice ? ticks(slot.id, asChoices(offered), slot.values(), slot.set) : null;
}

function oneName(slot, names, blankWords) {
  const offered = including(names, slot.values());
  const choices = [{ value: "", label: blankWords }, ...asChoices(offered)];
  return offered.length > 0 ? menu(choices, slot.values()[0], value => slot.set([value]), { id: slot.id }) : null;
}

function years(field, slot, names) {
  const chosen = slot.values()[0]?.split("-") ?? [];
  const offered = including(names.years.map(String), chosen).sort((one, other) => one - other);
  if (offered.length < 2) {
    return null;
  }
  const choose = () => {
    const isWhole = first.value === offered[0] && last.value === offered.at(-1);
    slot.set(isWhole ? [] : [`${first.value}-${last.value}`]);
  };
  const first = menu(asChoices(offered), chosen[0] ?? offered[0], choose, { id: slot.id, "aria-label": "First year" });
  const last = menu(asChoices(offered), chosen[1] ?? offered.at(-1), choose, { id: `${slot.id}-last`, "aria-label": "Last year" });
  return make("div", { className: "row" }, first, "to", last);
}

/** Single columns get their roles in the grid. This is for a sheet with many columns of catches. */
function roles(field, slot) {
  const choices = [
    { value: "", label: "Each column as it looks" },
    { value: "site", label: "A column for each site" },
    { value: "species", label: "A column for each species" },
    { value: "density", label: "Every column a density index" },
  ];
  const choose = role => slot.set(withRole(slot.values(), EVERY_COLUMN, role));
  const wide = menu(choices, roleGiven(slot.values(), EVERY_COLUMN), choose, { id: slot.id, "aria-label": field.label });
  const undo = slot.values().length > 0 && button("Undo all", () => slot.set([]), { id: `${slot.id}-undo` });
  return make("div", { className: "row" }, wide, undo);
}

function gradient(field, slot, names) {
  const [text = ""] = slot.values();
  let takesMean = text.endsWith(GROUP_MEAN);
  const column = takesMean ? text.slice(0, -GROUP_MEAN.length) : text;
  const offered = including(names.spareColumns, column ? [column] : []);
  if (offered.length === 0) {
    return null;
  }
  const choose = () => slot.set([columns.value && columns.value + (takesMean ? GROUP_MEAN : "")]);
  const columns = menu([{ value: "", label: "None" }, ...asChoices(offered)], column, choose, { id: slot.id, "aria-label": field.label });
  const toggle = isOn => {
    takesMean = isOn;
    choose();
  };
  return make("div", {}, columns, tick("Average each group's sites", takesMean, toggle, { id: `${slot.id}-mean` }));
}

/** Its choices are the words that it takes in place of a file. */
function files(field, slot) {
  const box = make("div", { className: "row wraps" });
  const input = make("input", { id: `${slot.id}-input`, type: "file", hidden: true });
  const change = (values, uploads) => {
    slot.set(values, uploads);
    draw();
  };
  input.onchange = guarded(async () => {
    const added = await upload(input.files[0]);
    input.value = "";
    change([], field.repeats ? [...slot.files(), added] : [added]);
  });
  const chipOf = file => {
    const remove = () => change([], slot.files().filter(other => other !== file));
    return make("span", { className: "chip" }, file.name, button("×", remove, { "aria-label": `Remove ${file.name}` }));
  };
  const wordOf = ({ value, label }) =>
    tick(label, slot.values().includes(value), isOn => change(isOn ? [value] : [], []), { id: `${slot.id}-${value}` });
  const draw = () => {
    const chooser = button("Choose a file", () => input.click(), { id: slot.id });
    fill(box, input, chooser, slot.files().map(chipOf), slot.files().length === 0 && field.choices.map(wordOf));
  };
  draw();
  return box;
}
