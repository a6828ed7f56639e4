// One form field for each property of an input schema. The server does all the checking and converting.
import { element, lang, words } from "./page.js";

const NUMBER_ONLY = /^[-+−]?[\d.,\s]+(e[-+]?\d+)?$/i;
const NUMBER_AND_UNIT = /^([-+−]?[\d.,]+(?:e[-+]?\d+)?)\s+(.+)$/i;
let count = 0;

/** A number with the language's decimal sign, unless a comma would make it ambiguous, as in 101,325. */
function localNumber(number) {
  const text = String(number);
  return lang === "tr" && /^-?\d*\.\d+$/.test(text) && !/^-?[1-9]\d{0,2}\.\d{3}$/.test(text)
    ? text.replace(".", ",")
    : text;
}

function choiceControl(schema, attributes, required) {
  const select = element("select", attributes);
  if (!required && schema.default === undefined) select.append(new Option(words.not_given, ""));
  for (const code of schema.enum) select.append(new Option(schema["x-labels"][code], code));
  return {
    nodes: [select],
    get: () => select.value || undefined,
    set(value) {
      const code = String(value ?? schema.default ?? "");
      // A link may hold an option that is not listed. It stays, and the server says what is wrong with it.
      if (![...select.options].some((option) => option.value === code)) select.append(new Option(code, code));
      select.value = code;
    },
  };
}

function quantityControl(schema, attributes) {
  const units = schema["x-units"] ?? [""];
  const input = element("input", { ...attributes, type: "text", autocomplete: "off", spellcheck: "false" });
  const unit = element("select", { name: `${attributes.name}.unit`, "aria-label": `${schema.title}: ${words.unit}` });
  for (const name of units) unit.append(new Option((lang === "tr" ? name.replace("/yr", "/yıl") : name) || "–", name));
  // The default is in the documented unit, so it is shown only beside that unit.
  const showDefault = () => {
    input.placeholder = schema.default !== undefined && unit.selectedIndex === 0 ? localNumber(schema.default) : "";
  };
  unit.addEventListener("input", showDefault);
  return {
    nodes: units.some(Boolean) ? [input, unit] : [input],
    get() {
      const text = input.value.trim();
      if (!text) return undefined;
      return NUMBER_ONLY.test(text) ? `${text} ${unit.value}`.trim() : text; // a typed unit overrides the list
    },
    set(value) {
      const text = typeof value === "object" && value ? JSON.stringify(value) : String(value ?? "");
      const [, number, name] = NUMBER_AND_UNIT.exec(text) ?? [];
      const isListed = units.includes(name);
      unit.value = isListed ? name : units[0];
      input.value = localNumber(isListed ? number : text);
      showDefault();
    },
  };
}

export function createField(name, schema, required) {
  const id = `eb-field-${count++}`;
  const attributes = { id, name, "aria-describedby": `${id}-error`, "aria-required": String(required) };
  const control = (schema.enum ? choiceControl : quantityControl)(schema, attributes, required);
  const error = element("p", { class: "eb-error", id: `${id}-error` });
  const node = element(
    "div",
    { class: "eb-field", "data-field": name },
    element("label", { for: id, title: name }, schema.title),
    element("div", { class: "eb-control" }, ...control.nodes),
    schema["x-hint"] && element("p", { class: "eb-hint" }, schema["x-hint"]),
    error,
  );
  function setError(message) {
    error.textContent = message;
    control.nodes[0].setAttribute("aria-invalid", String(Boolean(message)));
  }
  return { node, schema, get: control.get, set: control.set, setError };
}
