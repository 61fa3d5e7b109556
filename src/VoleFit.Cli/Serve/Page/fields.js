// A form from the server's declarations: the everyday fields, and the rest folded away.
import { fill, fold, make } from "./dom.js";
import { pickerFor } from "./pickers.js";
import { isSet, save } from "./state.js";

const WIDE_PICKERS = ["severalValues", "sites", "species", "covariates", "priors", "settings"];

/**
 * @param {object} setting has the form that holds the values, the names that the menus offer,
 *   the words on the fold, and changed(name), which is called when a field has a new value.
 */
export function fillWithFields(element, fields, setting) {
  const drawn = fields.map(field => ({ field, box: boxOf(field, setting) })).filter(one => one.box);
  const everyday = drawn.filter(one => one.field.isEveryday);
  const rare = drawn.filter(one => !one.field.isEveryday);
  const groups = [...new Set(rare.map(one => one.field.group))];
  const groupOf = name => [make("h3", {}, name), gridOf(rare.filter(one => one.field.group === name))];
  const tally = make("span", { className: "tally" });
  const recount = () => {
    const inUse = rare.filter(one => isSet(setting.form, one.field.name)).length;
    tally.textContent = inUse > 0 ? `${inUse} in use` : "";
  };
  fill(element, gridOf(everyday), rare.length > 0 && fold(`${element.id}-more`, [setting.foldWords, tally], groups.map(groupOf)));
  element.onchange = recount;
  recount();
}

const gridOf = drawn => make("div", { className: "fields" }, drawn.map(one => one.box));

/** Null if the field has nothing to offer, as species have not in a census of one. */
function boxOf(field, { form, names, changed }) {
  const id = `field-${field.name}`;
  const keep = values => {
    form.values[field.name] = values.filter(value => value !== "");
    save();
  };
  const slot = {
    id,
    values: () => form.values[field.name] ?? [],
    files: () => form.files[field.name] ?? [],
    keep,
    set(values, files = []) {
      form.files[field.name] = files;
      keep(values);
      changed(field.name);
    },
  };
  const control = pickerFor(field)(field, slot, names);
  if (!control) {
    return null;
  }
  const repeatsLabel = field.hint.toLowerCase() === `the ${field.label.toLowerCase()}.`;
  const hint = field.hint && !repeatsLabel && make("p", { className: "hint", id: `${id}-hint` }, field.hint);
  if (hint) {
    control.setAttribute("aria-describedby", hint.id);
  }
  const className = WIDE_PICKERS.includes(field.picker) || field.name === "model" ? "field wide" : "field";
  const isOneControl = control.matches("input, select");
  return isOneControl
    ? make("div", { className }, make("label", { htmlFor: id }, field.label), control, hint)
    : make("fieldset", { className }, make("legend", {}, field.label), control, hint);
}
