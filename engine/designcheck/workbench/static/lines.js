// Shows one input in the form: as a line with a field for each load case, or as a grid of rows.
import { idOf, isMapping, keysOf } from "./data.js";
import { dataFile } from "./data-file.js";
import { h } from "./dom.js";
import { entries, messages, single } from "./field.js";
import { formulaAt } from "./formulas.js";
import { grid, isFile } from "./grid.js";
import { cellKeys } from "./references.js";
import { printed, unitOf } from "./units.js";
import { button, spoken, symbol } from "./widgets.js";

const FILE_KEYS = ["file", "sheet"];
const HISTORY_KEYS = [...FILE_KEYS, "column", "unit", "scale", "offset"];

const pathsOf = (key, cases, home = "inputs") => [[home, key], ...cases.map((name) => ["cases", name, key])];

/** Returns the value that applies in one load case while the field is empty. */
function standIn({ draft }, key, field, name, home) {
  const base =
    draft.get(field.cellIn?.(name || undefined) ?? [home, key]) ??
    (key.includes(":") ? draft.get(["inputs", field.name]) : undefined);
  const worked = name && formulaAt(draft, [home, key])?.values[name];
  if (worked) return { text: worked, kind: "computed inherited" };
  if (base !== undefined) return { text: isMapping(base) ? "as in all" : base, kind: "inherited" };
  const value = !field.cell && home === "inputs" && draft.view.stand_ins[name]?.[field.name];
  if (value && !value.assumed) return { text: value.text, kind: "computed" };
  return {
    text: field.default ?? value?.text,
    kind: field.default || !value ? "assumed" : "assumed derived",
  };
}

/** Returns the placeholder of the base field, then that of each case. One that all cases share is shown on the base. */
function standIns(form, key, field, home) {
  if (!form.cases.length) return [standIn(form, key, field, "", home)];
  const own = form.cases.map((name) => standIn(form, key, field, name, home));
  if (own.some(({ text }) => text !== own[0].text)) return [{ text: field.default, kind: "assumed" }, ...own];
  return [own[0], ...own.map((one) => ({ text: one.text, kind: one.text ? `${one.kind} inherited` : "" }))];
}

/** `home` is the key of the spec that holds the value for all cases. */
export function valueLine(form, key, field, home = "inputs") {
  const paths = pathsOf(key, form.cases, home);
  const label = field.cell
    ? spoken(key.replaceAll(".", " › "))
    : key.includes(":")
      ? `${spoken(field.name)}, for ${key.split(":")[0]}`
      : home === "inputs"
        ? spoken(key)
        : key;
  const empty = standIns(form, key, field, home);
  const unit = () => unitOf(form, [...paths, ...(field.cell ? [field.cell] : [])], field);
  const cell = (path, index) => {
    const name = path[0] === "cases" ? path[1] : undefined;
    const options = {
      label: name === undefined ? label : `${label}, ${name}`,
      about: field,
      standIn: empty[index],
      unit,
    };
    // A cell's value that all cases share is shown in the grid of rows, and not here.
    if (field.cell && name === undefined && form.draft.get(path) === undefined)
      return h("span.quiet", {}, options.standIn.text);
    return h("div.cell", {}, single(form, path, options));
  };
  return h(
    "div.input",
    { key },
    h(
      "div.line",
      {},
      h(
        "span.name",
        { title: field.about },
        h("span", {}, label),
        field.locked && h("span.tag", {}, "locked"),
        symbol(field.symbol),
      ),
      paths.map(cell),
      h("span.unit", {}, printed(unit())),
      !form.cases.length && h("span.about", { title: field.about }, field.about),
    ),
    messages(form, paths),
  );
}

function rowsAt(form, path, field, label, tools) {
  const { draft } = form;
  const value = draft.get(path);
  const isRecordings = field.series && Array.isArray(value) && value.some(isMapping);
  const file = (own, name) => dataFile(form, own, name, field.series ? HISTORY_KEYS : FILE_KEYS);
  const files = () =>
    isRecordings
      ? value.map((_, index) => file([...path, index], `${label} ${index + 1}`))
      : file(path, label);
  const rows = !isRecordings && !isFile(form, path) && grid(form, path, field, label);
  const switched = () => form.toggle(`file ${idOf(path)}`);
  return h(
    "div.rows",
    { key: idOf(path) },
    h(
      "div.caption",
      {},
      !form.draft.form.groups.some(({ title }) => title.toLowerCase() === label) &&
        label !== "waivers" &&
        h("b", {}, label),
      h("span.about", { title: field.about }, value === null ? "None in this case" : field.about),
      rows?.tools,
      value == null &&
        path[0] !== "waivers" &&
        button(rows ? "From a file" : "As rows", switched, { key: "file", class: "link" }),
      tools,
    ),
    rows ? rows.table : files(),
    messages(form, [path], true),
  );
}

/**
 * Returns the changes that give a case a copy of the base's rows.
 *
 * The case's values for single cells move into the copy, where they would otherwise hide what the user types.
 */
function ownRows(draft, path) {
  const [, name, key] = path;
  const rows = draft.get(["inputs", key]);
  const keys = Array.isArray(rows) ? cellKeys(rows) : [];
  const cells = keysOf(draft.get(["cases", name])).flatMap((cell) => {
    const [, set, row, column] = cell.match(/^([^.]+)\.(.+)\.(\w+)$/) ?? [];
    if (set !== key || !keys.includes(row)) return [];
    return [
      [[...path, keys.indexOf(row), column], draft.get(["cases", name, cell]) ?? undefined],
      [["cases", name, cell], undefined],
    ];
  });
  return [[path, rows ?? null], ...cells];
}

export function rowsBlock(form, key, field) {
  const { draft } = form;
  const [base, ...others] = pathsOf(key, form.cases);
  const own = others.filter((path) => draft.get(path) !== undefined);
  const divide = ({ target }) => {
    const path = others[target.value];
    target.value = "";
    form.setAll(ownRows(draft, path), path);
  };
  const remove = (path) => () => draft.setAll([[path, undefined]]);
  const choice =
    own.length < others.length &&
    h(
      "select.link",
      { "aria-label": `Give a case its own ${spoken(key)}`, onchange: divide },
      h("option", { value: "" }, "Own rows for…"),
      others.map(
        (path, index) => !own.includes(path) && h("option", { key: path[1], value: String(index) }, path[1]),
      ),
    );
  return h(
    "div.input",
    { key },
    rowsAt(form, base, field, spoken(key), choice),
    own.map((path) =>
      rowsAt(
        form,
        path,
        field,
        `${spoken(key)}, ${path[1]}`,
        button("As in all cases", remove(path), { class: "link" }),
      ),
    ),
  );
}

/** Lists the sections of a spec that belong to no rule set, each with its title, its presence and its fields. */
export function otherParts(form) {
  const waivers = {
    about: "Findings that someone has accepted, until a date",
    columns: form.draft.form.waiver,
  };
  const mapping =
    (key, usual, draw = entries) =>
    () =>
      h("div.input", {}, draw(form, [key], key, usual), messages(form, [[key]], true));
  return [
    ["table", "Table of rows or nodes to check", mapping("table", [...FILE_KEYS, "unit"], dataFile)],
    ["waivers", "Waivers", () => h("div.input", {}, rowsAt(form, ["waivers"], waivers, "waivers"))],
    ["meta", "For the report", mapping("meta", form.draft.get(["meta"]) ? [] : ["part", "revision"])],
  ];
}
