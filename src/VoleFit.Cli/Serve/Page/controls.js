// Menus and tick boxes. A choice is { value, label }, and may have the name by which reports know it.
import { make } from "./dom.js";

export const asChoices = texts => texts.map(text => ({ value: String(text), label: String(text) }));

/** A value that is in use stays on offer even if the sheet no longer has it, so that it can be taken back. */
export const including = (texts, inUse) => [...new Set([...texts, ...inUse])];

export function menu(choices, chosen, onchoose, properties = {}) {
  const optionOf = ({ value, label, name }) => make("option", { value }, name ? `${label} · ${name}` : label);
  const select = make("select", properties, choices.map(optionOf));
  select.value = chosen ?? "";
  select.onchange = () => onchoose(select.value);
  return select;
}

export function tick(words, checked, onchange, properties = {}) {
  const box = make("input", { type: "checkbox", checked, ...properties });
  box.onchange = () => onchange(box.checked);
  return make("label", { className: "tick" }, box, make("span", {}, words));
}

export function ticks(id, choices, chosen, onchoose) {
  const ticked = new Set(chosen);
  const tickOf = ({ value, label, name }, index) => {
    const toggle = isOn => {
      ticked[isOn ? "add" : "delete"](value);
      onchoose(choices.map(choice => choice.value).filter(one => ticked.has(one)));
    };
    const words = [label, name && make("small", {}, ` ${name}`)];
    return tick(words, ticked.has(value), toggle, { id: index === 0 ? id : `${id}-${index}`, value });
  };
  const className = choices.some(choice => choice.name) ? "ticks long" : "ticks";
  return make("div", { className }, choices.map(tickOf));
}
