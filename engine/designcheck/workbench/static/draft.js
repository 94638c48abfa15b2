// The spec that is being edited: its saved text, the user's edits, and the server's result for them.
import { Latest, ask } from "./api.js";
import { idOf, valueAt, withValue } from "./data.js";
import { movedRows } from "./moved-rows.js";
import { RowEdit } from "./references.js";
import { keep, kept } from "./storage.js";

const MOST_UNDONE = 200;
// A half-typed quantity is an error, so errors are shown only after typing has paused for this many ms.
const TYPING_PAUSE = 500;
const TYPED = { moved: movedRows, typed: true };

export class Draft {
  /** The file as it was read, and the `version` of its bytes. */
  saved = null;
  version = null;
  /** The edits are `data` in place of one spec of `text`. After an edit of the text, `data` is null until it is read. */
  text = null;
  data = null;
  /** What `data` was before edits that no reference has followed: those of the text, and those on disk. */
  earlier = [];
  units = null;
  form = { key: "", groups: [], waiver: [], places: {} };
  view = null;
  /** The last view that had findings. */
  findings = null;
  /** What `compare` said, once the file has changed under unsaved edits. */
  conflict = null;
  dirty = false;
  /** The names that the formulas of other files read here, by file. */
  readByOthers = {};
  /** Why the last edit was not made. */
  refusal = null;
  /** The inputs of the rule set's example, if the spec was incomplete when it was opened. */
  usual = {};
  /** Whether there are edits that the server has not checked yet. */
  unchecked = false;
  revision = 0;
  undone = [];
  redone = [];
  #lastEdit = null;
  #aliases = [];
  #beforeEdit = null;
  #typedAt = 0;
  #shown = null;
  #check = new Latest("check", (view) => this.#checked(view));

  constructor(file, index, redraw) {
    Object.assign(this, { file, index, redraw });
  }

  get request() {
    return { file: this.file, index: this.index, text: this.text, data: this.data, units: this.units };
  }

  get error() {
    return this.#check.current ? this.#check.error : null;
  }

  /** Whether `view` shows the result of the latest edits. */
  get current() {
    return this.#shown === this.revision;
  }

  /** Restores the unsaved edits that the browser has stored, and returns whether there were any. */
  async open() {
    const edits = kept(this.file, this.index);
    if (edits) Object.assign(this, edits, { unchecked: true, dirty: true }).check();
    else this.take(await ask("open", { file: this.file }));
    return Boolean(edits);
  }

  /** Starts again from the file on disk, or from `text` as an edit of it. */
  take(disk, text = disk.text, earlier = []) {
    const name = this.view?.names?.[this.index];
    if (disk.names[this.index] !== name && disk.names.includes(name)) {
      keep(this.file, this.index, null);
      this.index = disk.names.indexOf(name);
    }
    Object.assign(this, { saved: disk.text, version: disk.version, text, data: null, conflict: null });
    Object.assign(this, { earlier, undone: [], redone: [], unchecked: true }).endEdit();
    this.#keep(text !== disk.text);
    this.check();
  }

  get(path) {
    return valueAt(this.data ?? this.view?.data, path);
  }

  /** Sets a field. Fields that share its value through a YAML alias change with it. */
  set(path, value) {
    const [, ...aliases] = this.view.aliases?.find(([anchor]) => idOf(anchor) === idOf(path)) ?? [];
    if (idOf(path) !== this.#lastEdit)
      this.#aliases = aliases.filter((one) => this.get(one) === this.get(path));
    this.setAll(
      [path, ...this.#aliases].map((one) => [one, value]),
      { subject: idOf(path) },
    );
  }

  /**
   * Sets several fields as one edit, and returns its `RowEdit`. Each change is a path and a value.
   *
   * Every key stroke in a field starts from the spec as it was before the first. So a half-typed name, which may be
   * empty or that of another row, leaves no trace.
   */
  setAll(changes, { subject = null, moved } = {}) {
    if (!this.data) return null;
    if (subject === null || subject !== this.#lastEdit) this.#beforeEdit = this.data;
    const edited = (keepsRows) => {
      const set = (data, [path, value]) => withValue(data, path, value, keepsRows);
      return this.#rowEdit(this.#beforeEdit, changes.reduce(set, this.#beforeEdit), { moved });
    };
    // The last row goes once it is empty, but not if anything refers to it. The user may be typing it afresh.
    let edit = edited(false);
    if (edit.lost.length) edit = edited(true);
    return this.editData(edit.data, subject, this.misled(edit)) ? edit : null;
  }

  #rowEdit(before, after, options) {
    return new RowEdit(before, after, {
      places: this.form.places,
      checked: this.findings?.checked_cases,
      ...options,
    });
  }

  /** If rows have moved without their references, the edit that would make those follow. */
  get pending() {
    const edits = this.data ? this.earlier.map((one) => this.#rowEdit(one, this.data, TYPED)) : [];
    return edits.findLast((edit) => edit.followed.length || this.misled(edit));
  }

  /** Only this file is edited. Returns a message if a formula in another file would then read the wrong row. */
  misled(edit) {
    for (const [file, names] of Object.entries(this.readByOthers))
      for (const name of names) {
        const [set, word, column] = name.split(".");
        if (column && edit.misleads(set, word))
          return `${file} reads \`${name}\`, which would then be another row. Give the row a name, and use it there.`;
      }
    return null;
  }

  /** Removes and inserts rows, as `Array.splice` does. */
  spliceRows(path, row, count, ...added) {
    const rows = this.get(path);
    const from = [...rows.keys()].toSpliced(row, count, ...added.map(() => null));
    const moved = (_old, _rows, own) => (idOf(own) === idOf(path) ? from : null);
    return this.setAll([[path, rows.toSpliced(row, count, ...added)]], { moved });
  }

  /** Makes an edit of the form, unless there is a `reason` to refuse it. Returns whether it was made. */
  editData(data, subject = null, reason = null) {
    // A further edit would hide which rows the references were given to.
    if (this.pending) reason = "First choose whether the references follow their rows.";
    this.refusal = reason && new Error(reason);
    if (reason) this.redraw();
    else this.edit({ data, earlier: [] }, subject);
    return !reason;
  }

  editText(text, subject = null) {
    this.edit({ text, data: null, earlier: this.#earlierThanNext }, subject);
  }

  /** Keeps the first and the latest `data` whose references were on their rows. */
  get #earlierThanNext() {
    return this.data && !this.pending ? [...this.earlier.slice(0, 1), this.data] : this.earlier;
  }

  /** Consecutive edits with the same `subject` are undone together. */
  edit(change, subject = null) {
    if (subject === null || subject !== this.#lastEdit)
      this.undone = [...this.undone.slice(-MOST_UNDONE), this.#state];
    this.redone = [];
    this.#change(change, subject);
  }

  endEdit() {
    this.#lastEdit = null;
  }

  undo(from = this.undone, to = this.redone) {
    if (!from.length) return;
    to.push(this.#state);
    this.#change(from.pop(), null);
  }

  redo() {
    this.undo(this.redone, this.undone);
  }

  get #state() {
    return { text: this.text, data: this.data, earlier: this.earlier };
  }

  #change(change, subject) {
    Object.assign(this, change, { unchecked: true, refusal: null });
    this.#lastEdit = subject;
    this.#typedAt = subject === null ? 0 : Date.now();
    this.#keep(true);
    this.check();
  }

  #keep(dirty) {
    const edits = dirty ? { saved: this.saved, version: this.version, ...this.#state } : null;
    this.dirty = dirty;
    this.atRisk = !keep(this.file, this.index, edits);
  }

  check() {
    this.#check.want(++this.revision, { ...this.request, form: this.form.key });
    this.redraw();
  }

  #checked(view, revision = this.revision) {
    const wait = view?.verdict.status === "error" ? this.#typedAt + TYPING_PAUSE - Date.now() : 0;
    if (wait > 0) return setTimeout(() => revision === this.revision && this.#checked(view), wait);
    if (view) {
      this.#shown = revision;
      // While a rule file has an error, the last good form is kept.
      Object.assign(this, {
        view,
        form: ((view.rule_sets?.length || view.shared) && view.form) || this.form,
        index: view.index ?? this.index,
        unchecked: false,
        usual: view.usual ?? this.usual,
      });
      this.data ??= view.data ?? null;
      if (view.checks?.length) this.findings = view;
      this.#keep(view.text !== this.saved);
    }
    this.redraw();
  }

  async save() {
    if (this.saving) return;
    const { request: asked, revision } = this;
    this.saving = true;
    try {
      const { text, version } = await ask("save", { ...asked, version: this.version });
      Object.assign(this, {
        saved: text,
        version,
        text: this.text === asked.text ? text : this.text,
        conflict: null,
      });
      this.endEdit();
      this.#keep(this.current ? this.view.text !== text : this.revision !== revision);
    } catch (error) {
      if (error.changed) await this.compare();
      throw error;
    } finally {
      this.saving = false;
      this.redraw();
    }
  }

  async compare() {
    const { revision, version } = this;
    const conflict = await ask("compare", { ...this.request, saved: this.saved });
    if (version !== this.version) return;
    // Another tab may have saved these very edits.
    if (conflict.disk && conflict.merged === conflict.disk.text && revision === this.revision)
      this.take(conflict.disk);
    else this.conflict = { ...conflict, revision };
  }

  /** Looks for changes on disk, and returns whether the file was read again. */
  async poll() {
    const { version, saving } = this;
    const disk = await ask("poll", { file: this.file });
    if (saving || this.saving || version !== this.version) return false;
    if (disk.version === version) this.conflict = null;
    else if (disk.version && !this.dirty) {
      const opened = await ask("open", { file: this.file });
      if (this.dirty || version !== this.version) return false;
      this.take(opened, opened.text, this.#earlierThanNext);
      return true;
    } else if (
      this.conflict?.revision !== this.revision ||
      (this.conflict.disk?.version ?? null) !== disk.version
    ) {
      await this.compare();
    }
    if (this.error?.gone || (this.current && disk.generation !== this.view.generation)) this.check();
    return false;
  }

  forget() {
    this.#keep(false);
  }
}
