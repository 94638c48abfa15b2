// Shows the verdict, the errors, and a line for each check.
import { h } from "./dom.js";
import { button, gauge, plural, sentence, status } from "./widgets.js";

const MOST_COLUMNS = 4;
const QUIET = ["pass", "skipped"];
const WORDS = { pass: "Passes", fail: "Fails", unknown: "Not shown to pass", error: "Cannot be checked" };

export function verdict(draft, live) {
  const { status: name, passes, detail, ...used } = draft.view.verdict;
  const mild = {
    warn: passes ? "Passes, with a warning" : "Fails on a warning",
    waived: "Passes, with a waiver",
  };
  const errors = draft.view.problems.filter(({ level }) => level === "error").length;
  if (!live)
    return h(
      "div.verdict.checking",
      { role: "status" },
      status("checking", draft.current || draft.error ? "Not current" : "Checking"),
    );
  return h(
    "div.verdict",
    { class: name, role: "status" },
    status(name, WORDS[name] ?? mild[name]),
    h("span.detail", {}, name === "error" ? plural(errors, "error") : detail),
    gauge({ status: name, ...used }),
  );
}

export function problemList(part) {
  const item = (problem) =>
    h(
      "li",
      {},
      button(
        [
          status(problem.level === "error" ? "error" : "warn", ""),
          h("span", {}, sentence(problem.message)),
          problem.line && h("span.quiet", {}, `line ${problem.line}`),
        ],
        () => part.goTo(problem),
      ),
    );
  return part.draft.view.problems.length > 0 && h("ul.problems", {}, part.draft.view.problems.map(item));
}

export const details = (finding) =>
  finding.details.map(([label, text]) => h("span.remark", {}, h("b", {}, `${label}: `), sentence(text)));

function checkRows(part, check, cases) {
  const all = check.findings;
  const [worst] = all;
  const open = (finding) => () => part.panels.working.open(finding.id);
  const cell = (name) => {
    const finding = cases.length > 1 ? all.find((one) => one.case === name) : worst;
    const label =
      finding && [check.title, finding.where, finding.status, finding.used].filter(Boolean).join(", ");
    const shown = finding && [status(finding.status, cases.length > 2 ? "" : finding.status), gauge(finding)];
    return h(
      "td",
      {},
      finding
        ? button(shown, open(finding), { "aria-label": label, title: finding.message })
        : h("span.none", {}, "–"),
    );
  };
  const where = cases.length > 1 ? worst.at && `at ${worst.at}` : worst.where;
  const said = h("span", {}, cases.length > 1 && h("b", {}, `${worst.case}: `), sentence(worst.message));
  const chosen = part.right === "working" && all.some((one) => part.panels.working.shows(one));
  return h(
    "tbody",
    { key: check.key, class: chosen && "chosen" },
    h(
      "tr",
      {},
      h(
        "th",
        { scope: "row", title: worst.message, onclick: open(worst) },
        check.title,
        " ",
        h("span.quiet", {}, [check.rule_set, where].filter(Boolean).join(", ")),
      ),
      cases.map(cell),
    ),
    !QUIET.includes(worst.status) &&
      h("tr.said", {}, h("td", { colspan: cases.length + 1 }, said, details(worst))),
  );
}

export function checksTable(part) {
  const { findings: view, view: latest } = part.draft;
  if (!view) return null;
  const cases = view.cases.length > 1 && view.cases.length <= MOST_COLUMNS ? view.cases : [null];
  const isSkipped = (check) => check.findings[0].status === "skipped";
  const skipped = view.checks.filter(isSkipped);
  // Otherwise the checks keep the order of the rules, so that they do not jump about while the user types.
  const passes = (check) => QUIET.includes(check.findings[0].status);
  const shown = view.checks.filter((check) => !isSkipped(check)).sort((a, b) => passes(a) - passes(b));
  const folded = (key, title, items) =>
    items.length > 0 &&
    h(
      "details",
      { key, open: key === "notes" && shown.length < 5 },
      h("summary", {}, title),
      h(
        "ul",
        {},
        items.map((item) => h("li", {}, item)),
      ),
    );
  return [
    view !== latest && h("p.quiet.outdated", {}, "Before this edit, and no longer current:"),
    h(
      "div.result",
      { class: view !== latest && "outdated" },
      h(
        "table.checks",
        { class: cases.length > 2 && "narrow" },
        cases.length > 1 &&
          h(
            "thead",
            {},
            h(
              "tr",
              {},
              h("th"),
              cases.map((name) => h("th", { scope: "col", title: name }, name)),
            ),
          ),
        shown.map((check) => checkRows(part, check, cases)),
      ),
      h(
        "div.folded",
        {},
        folded("notes", plural(view.notes.length, "note"), view.notes.map(sentence)),
        folded(
          "skipped",
          `${skipped.length} skipped`,
          skipped.map((check) => [h("b", {}, `${check.title}: `), sentence(check.findings[0].message)]),
        ),
      ),
    ),
  ];
}
