// An exercise or a project: the problem, a field for each part, feedback, hints and the solution.
import { AnswerFigure } from "./answer-figure.js";
import { button, fill, fillWithWords, make, uniqueName } from "./dom.js";

const SAVE_AFTER_MS = 250;

function answerRow(part) {
  const id = uniqueName();
  const attributes = { id, name: part.name, "aria-label": part.spoken };
  const input = part.options.length
    ? make("select", attributes, ...["", ...part.options].map((option) => new Option(option, option)))
    : make("input", { ...attributes, type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: "false" });
  const label = make("label", { for: id });
  fillWithWords(label, part.label);
  return { input, element: make("div", { class: "bolt-answer" }, label, input, make("span", {}, part.unit)) };
}

export function exerciseView(opened, page) {
  const [heading, badge] = [make("b"), make("span", { class: "bolt-solved" })];
  const [statement, hints, solution] = [make("div"), make("div", { "aria-live": "polite" }), make("div")];
  const picture = make("div", { class: "bolt-picture" });
  const feedback = make("div", { role: "status" });
  const rows = opened.parts.map(answerRow);
  const fields = Object.fromEntries(rows.map(({ input }) => [input.name, input]));
  const figure = opened.figure && new AnswerFigure(opened.figure, fields, page);
  const variantField = make("input", { type: "number", min: 0, max: 999999999 });
  const unsaved = new Set();
  let variant, timer;
  // Counts keystrokes, so that a late reply cannot undo what was typed after its request.
  let edits = 0;

  const typed = (names = Object.keys(fields)) => Object.fromEntries([...names].map((name) => [name, fields[name].value]));

  async function send(request) {
    const [editsBefore, variantBefore] = [edits, variant];
    const reply = await page.ask({ variant, ...request }, request.do === "save");
    if (reply && (reply.heading || variant === variantBefore)) show(reply, edits === editsBefore);
    return reply;
  }

  async function sendTyped(action, more = {}) {
    clearTimeout(timer);
    const [changed, variantBefore] = [typed(unsaved), variant];
    unsaved.clear();
    const reply = await send({ do: action, changed, ...more });
    if (!reply && variant === variantBefore) for (const name of Object.keys(changed)) unsaved.add(name);
  }

  const save = () => unsaved.size && sendTyped("save");

  function act(request) {
    save();
    return send(request);
  }

  function submit(action) {
    fill(feedback, "");
    sendTyped(action, { typed: typed() });
  }

  function show(shown, mayFill) {
    const turned = shown.heading && shown.variant !== variant;
    if (turned) {
      save();
      variant = variantField.value = shown.variant;
      heading.textContent = shown.heading;
      fillWithWords(statement, shown.statement);
      if (figure) figure.open(shown);
      else fill(picture, shown.picture);
      showSolution("");
    }
    if ("solution" in shown) showSolution(shown.solution);
    if ("feedback" in shown && (turned || mayFill || !shown.heading)) fillWithWords(feedback, shown.feedback);
    if (!shown.typed) return;
    for (const [name, field] of Object.entries(fields)) {
      const text = shown.typed[name] ?? "";
      if (field.value !== text && (turned || (mayFill && !unsaved.has(name)))) field.value = text;
    }
    figure?.follow();
    badge.textContent = shown.solved ? "✓ done" : "";
    fillWithWords(hints, shown.hints);
    hint.disabled = !shown.hintsLeft;
    page.notify(shown.notice);
  }

  function showSolution(markup) {
    fillWithWords(solution, markup);
    reveal.ariaExpanded = Boolean(markup);
  }

  const hint = button("Hint", () => act({ do: "hint" }));
  const reveal = button(opened.solutionButton, () => (solution.firstChild ? showSolution("") : act({ do: "solution" })));
  const buttons = [
    button("Check", () => submit("check"), { class: "bolt-primary" }),
    hint,
    reveal,
    button("New numbers", () => act({ do: "new_numbers" })),
    ...Object.entries(opened.moreButtons).map(([action, label]) => button(label, () => submit(action))),
    make("label", {}, "Variant ", variantField),
  ];
  variantField.addEventListener("change", async () => {
    if (!(await act({ do: "turn_to", variant: variantField.value }))) variantField.value = variant;
  });
  for (const [name, field] of Object.entries(fields)) {
    field.addEventListener("input", () => {
      edits++;
      unsaved.add(name);
      clearTimeout(timer);
      timer = setTimeout(save, SAVE_AFTER_MS);
      figure?.follow();
    });
    field.addEventListener("blur", save);
    // Another tab may have saved an answer since this one was filled.
    field.addEventListener("focus", () => sendTyped("save"));
    field.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && field.type === "text" && !event.isComposing) submit("check");
    });
  }
  addEventListener("pagehide", save, { signal: page.signal });
  show(opened, true);

  return {
    name: opened.heading.replace(/ \(variant \d+\)$/, ""),
    parts: [
      make("div", { class: "bolt-heading" }, heading, badge),
      statement,
      figure?.element ?? picture,
      ...rows.map(({ element }) => element),
      make("div", { class: "bolt-buttons" }, ...buttons),
      feedback,
      hints,
      solution,
    ],
    onOpened: (shown) => edits || show(shown, true),
  };
}
