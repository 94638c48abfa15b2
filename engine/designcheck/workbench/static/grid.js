// Shows rows as a grid, with an empty row at the end. Cells can be pasted into it from a spreadsheet.
import { ask } from "./api.js";
import { idOf, isMapping, keysOf, valueAt } from "./data.js";
import { h } from "./dom.js";
import { single } from "./field.js";
import { movedRows } from "./moved-rows.js";
import { printed, unitOf, withUnit } from "./units.js";
import { button, plural, spoken, symbol } from "./widgets.js";

const FIRST_ROWS = 60;
const FIRST_COLUMNS = 6;
const NAME = { name: "name", help: "What findings and drawings call this row.", required: true };

const cellPath = (path, field, row, column) => [...path, row, ...(field.series ? [] : [column])];

/** Returns the unit in a column's heading. A case's own rows take that of the base, until they have one. */
function columnUnit(form, path, field, column) {
  const cells = [path, ["inputs", path.at(-1)]].flatMap((rows) => {
    const listed = form.draft.get(rows);
    const count = Array.isArray(listed) ? listed.length : 0;
    return Array.from({ length: count + 1 }, (_, row) => cellPath(rows, field, row, column.name));
  });
  return unitOf(form, cells, column);
}

const DISPLACED = "A waived place may have moved. Name it again in its waiver. ";

function removalNews(row, lost) {
  const [values, waivers] = ["value", "waiver"].map((kind) => lost.filter((one) => one.kind === kind).length);
  const also = [values && `${plural(values, "value")} in cases`, waivers && plural(waivers, "waiver")].filter(
    Boolean,
  );
  return `Removed row ${row + 1}${also.length ? `, with ${also.join(" and ")}` : ""}. Ctrl+Z puts it back.`;
}

async function paste(form, path, field, columns, first, cells) {
  const { draft } = form;
  const name = path[0] === "waivers" ? "" : path.at(-1);
  const { rows } = await ask("paste", {
    ...draft.request,
    cells,
    rows: name,
    columns: columns.map(({ name }) => name),
  });
  const units = new Map(field.columns.map((column) => [column.name, columnUnit(form, path, field, column)]));
  const changes = rows.flatMap((row, offset) =>
    Object.entries(row).map(([column, text]) => [
      cellPath(path, field, first + offset, column),
      withUnit(text, units.get(column)) || undefined,
    ]),
  );
  // The same rows may be pasted in another order.
  const edit = draft.setAll(changes, { moved: movedRows });
  if (edit) form.part.say(`${edit.displaced ? DISPLACED : ""}Pasted ${plural(rows.length, "row")}.`);
}

function columnsOf(form, path, field, rows) {
  if (field.series) return { shown: field.columns.slice(0, 1), hidden: 0 };
  const known = path[0] === "waivers" ? field.columns : [NAME, ...field.columns];
  const wanted = form.problems
    .filter((one) => idOf(one.path.slice(0, path.length)) === idOf(path))
    .map((one) => one.path[path.length + 1]);
  const usual = [valueAt(form.draft.usual, [path.at(-1)])].flat().flatMap(keysOf);
  // A new list starts with the example's columns, or else with its first few.
  const first = rows.length
    ? []
    : usual.length
      ? usual
      : known.slice(0, FIRST_COLUMNS).map(({ name }) => name);
  const used = form.remembered(`columns ${idOf(path)}`, [
    ...rows.flatMap(keysOf),
    ...wanted.filter(Boolean),
    ...first,
  ]);
  const unknown = used
    .filter((name) => !known.some((column) => column.name === name))
    .map((name) => ({ name }));
  const needed = known.filter((column) => column.required || used.includes(column.name));
  const all = form.unfolded.has(idOf(path)) || needed.length < 2;
  return { shown: [...(all ? known : needed), ...unknown], hidden: known.length - needed.length };
}

export function grid(form, path, field, label) {
  const { draft } = form;
  const rows = Array.isArray(draft.get(path)) ? draft.get(path) : [];
  const { shown, hidden } = columnsOf(form, path, field, rows);
  const units = shown.map((column) => columnUnit(form, path, field, column));
  const long = rows.length > FIRST_ROWS && !form.unfolded.has(`rows ${idOf(path)}`);
  const pathOf = (row, column) => cellPath(path, field, row, column.name);
  const widths = shown.map((column) =>
    Math.min(
      28,
      rows.reduce(
        (most, _, row) => Math.max(most, draft.get(pathOf(row, column))?.length ?? 0),
        Math.max(column.width ?? 6, column.default?.length ?? 0),
      ),
    ),
  );
  const cell = (row, column, index) => {
    const onpaste = (event) => {
      const cells = event.clipboardData.getData("text/plain");
      if (!/[\t\n]/.test(cells.replace(/\r?\n$/, ""))) return;
      event.preventDefault();
      form.part.attempt(() => paste(form, path, field, shown.slice(index), row, cells));
    };
    const spare = row === rows.length;
    const standIn = spare
      ? { text: index ? "" : "new row", kind: "spare" }
      : { text: column.default, kind: "assumed" };
    const options = {
      label: `${label}, row ${row + 1}, ${spoken(column.name)}`,
      about: column,
      unit: () => columnUnit(form, path, field, column),
      standIn,
      onpaste,
    };
    return h(
      "td",
      { key: column.name, style: `min-width: ${widths[index] + (column.choices?.length ? 3.5 : 2)}ch` },
      single(form, pathOf(row, column), options),
    );
  };
  const insert = (row) => {
    const edit = draft.spliceRows(path, row, 0, field.series ? "" : {});
    if (edit?.displaced) form.part.say(DISPLACED);
  };
  const remove = (row) => {
    const edit = draft.spliceRows(path, row, 1);
    if (edit) form.part.say((edit.displaced ? DISPLACED : "") + removalNews(row, edit.lost));
  };
  const shortcut = (row) => (event) => {
    const action = event.altKey
      ? event.key === "Delete" && remove
      : (event.ctrlKey || event.metaKey) && event.key === "i" && insert;
    if (!action) return;
    event.preventDefault();
    if (row < rows.length) action(row);
  };
  const icon = (sign, title, onclick) =>
    button(sign, onclick, { class: "icon", title, "aria-label": title, tabindex: -1 });
  const line = (row) =>
    h(
      "tr",
      { key: row, onkeydown: shortcut(row), class: form.problemsAt([...path, row]).length && "invalid" },
      h("th", { scope: "row" }, row < rows.length ? row + 1 : "+"),
      shown.map((column, index) => cell(row, column, index)),
      h(
        "td.actions",
        {},
        row < rows.length && [
          icon("+", `Insert a row above row ${row + 1} (Ctrl+I)`, () => insert(row)),
          icon("×", `Remove row ${row + 1} (Alt+Delete)`, () => remove(row)),
        ],
      ),
    );
  const head = (column, index) =>
    h(
      "th",
      { key: column.name, scope: "col", title: column.about },
      spoken(column.name),
      " ",
      symbol(column.symbol),
      units[index] && h("span.unit", {}, ` [${printed(units[index])}]`),
    );
  const open = form.unfolded.has(idOf(path));
  return {
    table: h(
      "div.grid",
      {},
      h(
        "table",
        { "aria-label": label },
        h("thead", {}, h("tr", {}, h("th"), shown.map(head), h("th"))),
        h(
          "tbody",
          {},
          Array.from({ length: long ? FIRST_ROWS : rows.length + 1 }, (_, row) => line(row)),
        ),
      ),
    ),
    tools: [
      long &&
        button(`All ${rows.length} rows`, () => form.toggle(`rows ${idOf(path)}`), {
          key: "rows",
          class: "link",
        }),
      hidden > 0 &&
        button(open ? "Fewer columns" : `${plural(hidden, "more column")}`, () => form.toggle(idOf(path)), {
          key: "columns",
          class: "link",
          "aria-expanded": open,
        }),
    ],
  };
}

export const isFile = (form, path) =>
  isMapping(form.draft.get(path)) || form.unfolded.has(`file ${idOf(path)}`);
