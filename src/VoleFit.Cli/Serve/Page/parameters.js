// A table of a model's parameters, with a field for each. The server takes one as "w1=normal(0,1)".
import { asChoices, including, menu } from "./controls.js";
import { make } from "./dom.js";

export const priors = (field, slot, names) => table(slot, names.priors, "Prior");

export const settings = (field, slot, names) => table(slot, names.settings, "Value");

function table(slot, parameters, heading) {
  const split = text => [text.slice(0, text.lastIndexOf("=")), text.slice(text.lastIndexOf("=") + 1)];
  const given = new Map(slot.values().map(split));
  const names = including(parameters.map(one => one.name), given.keys());
  if (names.length === 0) {
    return null;
  }
  const textsWith = (name, text) => {
    given.set(name, text.trim());
    return [...given].filter(([, value]) => value).map(pair => pair.join("="));
  };
  const rowOf = (name, index) => {
    const parameter = parameters.find(one => one.name === name) ?? { meaning: "not in this model", default: "" };
    const properties = { id: index === 0 ? slot.id : `${slot.id}-${index}`, "aria-label": `${heading} of ${name}` };
    const choose = text => slot.set(textsWith(name, text));
    const control = parameter.choices
      ? menu([{ value: "", label: `${parameter.default} (usual)` }, ...asChoices(parameter.choices)], given.get(name), choose, properties)
      : make("input", {
          ...properties,
          value: given.get(name) ?? "",
          placeholder: parameter.default,
          oninput: event => slot.keep(textsWith(name, event.target.value)),
          onchange: event => choose(event.target.value),
        });
    return make("tr", {}, make("th", { scope: "row" }, name), make("td", {}, parameter.meaning), make("td", {}, control));
  };
  return make("table", { className: "parameters" }, make("tbody", {}, names.map(rowOf)));
}
