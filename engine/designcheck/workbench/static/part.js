// The view of one part, with its inputs on the left and its results on the right.
import { ask, repeat } from "./api.js";
import { exampleBanner, linksBanner, movedRowsBanner } from "./banners.js";
import { closeChoices } from "./choices.js";
import { conflictBanner } from "./conflict.js";
import { Design } from "./design.js";
import { Figures, KeyValues, Working } from "./details.js";
import { h } from "./dom.js";
import { Draft } from "./draft.js";
import { checksTable, problemList, verdict } from "./findings.js";
import { Followers } from "./followers.js";
import { Form } from "./form.js";
import { address, button, sentence, tabs } from "./widgets.js";

const UNITS = { "": "Usual units", si: "SI units", us: "US units" };
const ROWS_MOVED = { status: "unknown", detail: "A case, a waiver or a formula may be on the wrong row." };

export class Part {
  left = "inputs";
  right = "figures";
  /** The errors of the user's last action, and of the last look for changes on disk. */
  failure = null;
  unreachable = null;
  news = "";

  constructor(place, redraw, signal) {
    Object.assign(this, { redraw, signal });
    this.draft = new Draft(place.get("file"), Number(place.get("index")) || 0, redraw);
    this.form = new Form(this);
    this.values = new KeyValues(this);
    this.followers = new Followers(this);
    this.panels = { figures: new Figures(this), working: new Working(this), design: new Design(this) };
  }

  async start() {
    const { draft, signal } = this;
    addEventListener("keydown", (event) => this.shortcut(event), { signal });
    addEventListener("beforeunload", (event) => draft.atRisk && event.preventDefault(), { signal });
    signal.addEventListener("abort", closeChoices);
    await this.attempt(async () => (await draft.open()) && this.say("Your unsaved edits are back."));
    if (draft.text !== null) repeat(() => this.follow(), signal);
  }

  async follow() {
    const before = [this.draft.conflict, this.unreachable?.message];
    try {
      if (await this.draft.poll()) this.say("The file changed on disk, and was read again.");
      this.unreachable = null;
    } catch (error) {
      this.unreachable = error;
    }
    if (before[0] !== this.draft.conflict || before[1] !== this.unreachable?.message) this.redraw();
  }

  async attempt(task) {
    this.failure = null;
    try {
      await task();
    } catch (error) {
      this.failure = error;
    }
    this.redraw();
  }

  say(news) {
    this.news = news;
    clearTimeout(this.silence);
    this.silence = setTimeout(() => Object.assign(this, { news: "" }).redraw(), 6000);
    this.redraw();
  }

  show(change) {
    Object.assign(this, change).redraw();
  }

  /** Puts the cursor on the field, or else on the line, that a problem or a finding is about. */
  goTo({ path, line }) {
    if (path?.length && this.draft.data && !(line && this.left === "text")) {
      this.show({ left: "inputs" });
      if (this.form.focus(path)) return;
    }
    this.show({ left: "text" });
    const area = document.querySelector(".source");
    const lines = area.value.split("\n");
    const start = lines.slice(0, (line ?? 1) - 1).reduce((sum, one) => sum + one.length + 1, 0);
    area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    area.focus();
  }

  back() {
    if (this.left === "text") document.querySelector(".source").focus();
    else this.goTo(this.form.focused ?? { path: ["inputs"] });
  }

  /** A case's name is applied only when its field loses the cursor. So an action by key must apply it first. */
  finishTyping() {
    const field = document.activeElement;
    if (!field?.matches(".case-name")) return;
    field.blur();
    field.focus();
  }

  save() {
    if (this.draft.dirty || this.draft.conflict) this.attempt(() => this.draft.save());
  }

  async pdf() {
    if (this.printing) return;
    this.show({ printing: true });
    await this.attempt(async () => {
      const href = URL.createObjectURL(await ask("pdf", this.draft.request));
      const download = `${this.draft.file
        .split("/")
        .at(-1)
        .replace(/\.[^.]*$/, "")}.pdf`;
      Object.assign(document.createElement("a"), { href, download }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    });
    this.show({ printing: false });
  }

  shortcut(event) {
    const actions = {
      s: () => this.save(),
      p: () => this.pdf(),
      z: () => (event.shiftKey ? this.draft.redo() : this.draft.undo()),
      y: () => this.draft.redo(),
      k: () => (this.show({ left: "inputs" }), document.querySelector("#find")?.select()),
      enter: () => this.panels.design.open(this.form.focused?.path),
      ".": () =>
        event.target.closest(".results")
          ? this.back()
          : document.querySelector(".results :is(button, a)")?.focus(),
    };
    const action = (event.ctrlKey || event.metaKey) && !event.altKey && actions[event.key.toLowerCase()];
    // A search box or a range has an undo of its own.
    if (
      !action ||
      (/^[zy]$/i.test(event.key) && event.target.matches("input:not([data-path], [type=range])"))
    )
      return;
    event.preventDefault();
    this.finishTyping();
    action();
  }

  header() {
    const { draft } = this;
    const names = draft.view?.names ?? [];
    const name = draft.get(["component"]);
    const setUnits = (event) => Object.assign(draft, { units: event.target.value || null }).check();
    const other = (event) => (location.hash = address(draft.file, Number(event.target.value)));
    document.title = `${draft.view && draft.dirty ? "• " : ""}${typeof name === "string" ? name : draft.file} – designcheck`;
    return h(
      "header.bar",
      {},
      h("a.back", { href: "#" }, "‹ Project"),
      h(
        "div.title",
        {},
        h(
          "h1",
          {},
          draft.get([]) && !draft.view?.shared
            ? this.form.input(["component"], { label: "Name of the part" })
            : draft.file,
        ),
        h(
          "span.quiet",
          {},
          [
            draft.view?.shared ? "Shared parameters" : draft.file,
            ...(draft.view?.rule_sets ?? []).map(({ id }) => id),
          ].join("  ·  "),
        ),
      ),
      names.length > 1 &&
        h(
          "select",
          { "aria-label": "Spec of this file", value: String(draft.index), onchange: other },
          names.map((one, index) =>
            h("option", { value: String(index) }, `${index + 1} of ${names.length}: ${one}`),
          ),
        ),
      h(
        "span.state",
        { role: "status" },
        this.news || (draft.view && (draft.dirty || this.form.renaming ? "● Unsaved edits" : "Saved")),
      ),
      h(
        "select",
        { key: "units", "aria-label": "Units of the results", onchange: setUnits },
        Object.entries(UNITS).map(([value, label]) => h("option", { value }, label)),
      ),
      button("Undo", () => draft.undo(), { title: "Ctrl+Z", "aria-disabled": !draft.undone.length }),
      button("Revert", () => draft.dirty && draft.edit({ text: draft.saved, data: null, earlier: [] }), {
        title: "Back to what was saved. This can be undone",
        "aria-disabled": !draft.dirty,
      }),
      !draft.view?.shared &&
        button(this.printing ? "Writing…" : "PDF", () => this.pdf(), {
          title: "The calculation report (Ctrl+P)",
        }),
      button("Save", () => this.save(), { class: "primary", title: "Ctrl+S", "aria-disabled": !draft.dirty }),
    );
  }

  source() {
    const { draft } = this;
    const oninput = (event) => {
      if (event.inputType === "insertLineBreak") draft.endEdit();
      draft.editText(event.target.value, "text");
    };
    // The text cannot be edited until the server has written the form's latest edit into it.
    const readonly = Boolean(draft.data) && draft.unchecked && !draft.error;
    const props = {
      value: draft.data ? draft.view.text : draft.text,
      readonly,
      spellcheck: "false",
      wrap: "off",
      oninput,
    };
    return h("textarea.source", { "aria-label": "The file's text", onblur: () => draft.endEdit(), ...props });
  }

  details() {
    const { shared } = this.draft.view;
    const names = { figures: "Figures", ...(!shared && { working: "Working" }), design: "Design" };
    const links = { tools: () => null, draw: () => this.followers.drawing() };
    const panel = shared && this.right !== "design" ? links : this.panels[this.right];
    return [
      h(
        "div.tools",
        {},
        tabs("Details", names, this.right, (right) => this.show({ right })),
        panel.tools(),
      ),
      h("div.panel", { key: this.right, role: "tabpanel", tabindex: 0 }, panel.draw()),
    ];
  }

  draw() {
    const { draft, form } = this;
    const trouble =
      this.unreachable ?? draft.error ?? draft.refusal ?? (this.failure?.changed ? null : this.failure);
    const banner =
      trouble &&
      h(
        "p.banner.error",
        { role: "alert" },
        h("span", {}, sentence(trouble.message)),
        [this.failure, draft.refusal].includes(trouble) &&
          draft.view &&
          button("Close", () => ((draft.refusal = null), this.show({ failure: null }))),
      );
    if (!draft.view) return h("div.part", {}, this.header(), banner || h("p.empty", {}, "Checking…"));
    if (!draft.view.data || !(draft.view.rule_sets.length || draft.view.shared || this.hadForm))
      this.left = "text";
    this.hadForm = true;
    const followed = this.followers.want();
    const isShared = draft.view.verdict.status === "shared";
    const live = draft.current && !this.unreachable && (followed || !isShared);
    const { pending } = draft;
    const own = isShared ? this.followers.verdict : draft.view.verdict;
    return h(
      "div.part",
      { class: !live && "stale" },
      this.header(),
      banner,
      draft.conflict && conflictBanner(this),
      movedRowsBanner(draft, pending),
      exampleBanner(draft),
      linksBanner(draft),
      h(
        "main.panes",
        {},
        h(
          "section.editor",
          { "aria-label": "Spec" },
          h(
            "div.tools",
            {},
            tabs("Spec", { inputs: "Inputs", text: "Text" }, this.left, (left) => this.show({ left })),
            this.left === "inputs" && form.tools(),
          ),
          this.left === "inputs" ? form.draw() : this.source(),
        ),
        h(
          "section.results",
          { class: this.right === "design" && "designing", "aria-label": "Results", "aria-busy": !live },
          verdict(draft, live, pending && own.passes ? ROWS_MOVED : own),
          h("div.findings", {}, problemList(this), checksTable(this), this.followers.draw(followed)),
          !draft.view.shared && this.values.draw(),
          this.details(),
        ),
      ),
    );
  }
}
