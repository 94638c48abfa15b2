// Draws the column headings of the load cases, which are shown side by side.
import { keysOf } from "./data.js";
import { h } from "./dom.js";
import { button } from "./widgets.js";

/** Returns the case names in the file's order. A JavaScript object would reorder names such as `2`. */
export function casesOf(draft) {
  const place = (name) =>
    draft.view.cases.includes(name) ? draft.view.cases.indexOf(name) : Number.MAX_SAFE_INTEGER;
  return keysOf(draft.get(["cases"])).sort((a, b) => place(a) - place(b));
}

/** Adds a load case. The first time, it adds two, so that the unchanged part is still checked. */
export function addCase(form) {
  const { draft } = form;
  const names = casesOf(draft);
  let number = Math.max(2, names.length + 1);
  while (names.includes(`case ${number}`)) number++;
  form.setAll([...(names.length ? [] : ["case 1"]), `case ${number}`].map((name) => [["cases", name], {}]));
  const head = [...document.querySelectorAll(".case-name")].at(-1);
  head.focus();
  head.select();
}

function rename(form, name, input) {
  const { draft, part } = Object.assign(form, { renaming: false });
  const wanted = input.value.trim().replace(/\s+/g, " ");
  if (!wanted || !draft.data || casesOf(draft).includes(wanted)) {
    input.value = name;
    return wanted === name ? part.redraw() : part.say("A case needs a name of its own.");
  }
  const renamed = (one) => (one === name ? wanted : one);
  // With links, a waiver may name a combination of cases, such as `worn, start-up`.
  const inCombined = (one) => (one === name ? wanted : one.split(", ").map(renamed).join(", "));
  const data = {
    ...draft.data,
    cases: Object.fromEntries(Object.entries(draft.data.cases).map(([key, own]) => [renamed(key), own])),
  };
  if (Array.isArray(data.waivers))
    data.waivers = data.waivers.map((one) =>
      typeof one?.case === "string" ? { ...one, case: inCombined(one.case) } : one,
    );
  if (!draft.pending) draft.view.cases = draft.view.cases.map(renamed);
  draft.editData(data);
}

export function caseHeads(form, names) {
  const { draft } = form;
  const lines = names.some((name) => name.length * (names.length + 1) > 50) ? 2 : 1;
  const enter = (input, index) => {
    input.blur();
    form.focus(["cases", casesOf(draft)[index]]);
  };
  const head = (name, index) =>
    h(
      "div.case",
      { key: index },
      h("textarea.case-name", {
        rows: lines,
        spellcheck: "false",
        "aria-label": `Name of case ${index + 1}`,
        title: name,
        own: (node) => node !== document.activeElement && (node.value = name),
        onkeydown: (event) => event.key === "Enter" && (event.preventDefault(), enter(event.target, index)),
        oninput: () => Object.assign(form, { renaming: true }).part.redraw(),
        onblur: (event) => form.renaming && rename(form, name, event.target),
      }),
      button("×", () => draft.setAll([[["cases", name], undefined]]), {
        class: "icon",
        title: "Remove this case",
        "aria-label": `Remove case ${name}`,
      }),
    );
  return h("div.line.heads", {}, h("span.name"), h("span.base", {}, "All cases"), names.map(head));
}
