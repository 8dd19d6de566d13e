// Drawing. Text from the program only ever goes into text nodes, so it cannot become markup.

/** The lines of source that are shown on each side of a declaration or query. */
const CONTEXT = 200;
/** More boxes than this inside one another would leave no room for text. */
const DEEPEST = 16;
const REMARKS = { Untouchable: "untouchable", Escape: "would escape" };

const byId = (id) => document.getElementById(id);

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** Words in which backticks quote code. */
function prose(text) {
  const piece = (part, index) => (index % 2 ? element("code", "", part) : part);
  return fill(element("span"), text.split("`").map(piece));
}

function fill(parent, children) {
  parent.replaceChildren();
  for (const child of children) parent.append(child);
  return parent;
}

/** Scrolls `pane` alone, and only if the start of `target` is out of sight. */
function reveal(pane, target) {
  if (!target) return;
  const top = target.getBoundingClientRect().top - pane.getBoundingClientRect().top;
  const height = Math.min(target.offsetHeight, pane.clientHeight / 2);
  if (top < 0 || top + height > pane.clientHeight) pane.scrollTop += top - pane.clientHeight / 3;
}

/** The source round `derivation`, with the origin of the implication `node` marked. */
function drawSource(file, derivation, node) {
  const [first, last] = derivation.lines ?? [0, 0];
  const [from, to] = [Math.max(1, first - CONTEXT), last + CONTEXT];
  const rows = file.lines.slice(from - 1, to).map((text, index) => {
    const number = from + index;
    const row = element("div", first <= number && number <= last && "own", ...markLine(text, number, node));
    row.dataset.number = number;
    return row;
  });
  byId("file").textContent = file.name;
  const pane = fill(byId("source"), rows);
  reveal(pane, pane.querySelector("mark") ?? pane.querySelector(".own"));
}

function markLine(text, number, place) {
  if (!(place?.line <= number && number <= place.end_line)) return [text];
  // Columns count characters, where strings count UTF-16 units.
  const characters = Array.from(text);
  const start = number === place.line ? place.column - 1 : 0;
  const end = number === place.end_line ? place.end_column - 1 : characters.length;
  const piece = (...range) => characters.slice(...range).join("");
  return [piece(0, start), element("mark", "", piece(start, end)), piece(end)];
}

function drawSteps(steps, onChoose) {
  const row = (step, index) => {
    const made = element("li", "", element("b", "", step.rule), " ", element("code", "", step.detail));
    made.style.marginLeft = `${Math.min(step.depth, 8) * 0.8}rem`;
    made.addEventListener("click", () => onChoose(index));
    return made;
  };
  fill(byId("steps"), steps.map(row));
}

function drawRule(name, summary, detail) {
  byId("name").textContent = name;
  byId("summary").textContent = summary;
  byId("detail").textContent = detail;
}

/** A constraint, in which the type that `step` replaced, or its replacement, is marked. */
function constraint({ text, age }, step) {
  const part = { old: step.change?.from, new: step.change?.to }[age];
  const pieces = part && part !== text ? markType(text, part) : [text];
  const isSubject = age === "same" && text === step.subject;
  return element("code", `constraint ${age}${isSubject ? " subject" : ""}`, ...pieces);
}

function markType(text, type) {
  const isName = (character) => /[\p{L}\p{N}_'?]/u.test(character ?? "");
  const pieces = [];
  let done = 0;
  for (let at = text.indexOf(type); at >= 0; at = text.indexOf(type, Math.max(at + 1, done))) {
    if (isName(text[at - 1]) || isName(text[at + type.length])) continue;
    pieces.push(text.slice(done, at), element("mark", "", type));
    done = at + type.length;
  }
  return [...pieces, text.slice(done)];
}

function drawJudgement(step, state) {
  const after = { givens: step.givens, wanteds: state.focus.wanteds };
  for (const side of ["givens", "wanteds"]) {
    const rows = difference((state.before ?? after)[side], after[side]);
    const items = rows.map((row) => element("li", "", constraint(row, step)));
    if (after[side].length === 0) items.push(element("li", "none", "none"));
    const pane = fill(byId(side), items);
    reveal(pane, pane.querySelector(".old, .new, .subject"));
  }
}

function drawTree(step, state) {
  const pane = fill(byId("tree"), state.root ? [implication(visibleRoot(state), step, state, 0)] : []);
  reveal(pane, pane.querySelector(".current"));
}

function visibleRoot({ focus }) {
  let root = focus;
  for (let up = 0; root.parent && up < DEEPEST / 2; up += 1) root = root.parent;
  return root;
}

function implication(node, step, state, depth) {
  const skolems = node.skolems.length > 0 ? `forall ${node.skolems.join(" ")}. ` : "";
  const givens = node.givens.length > 0 ? `${node.givens.join(", ")} =>` : "";
  const heading = element(
    "p",
    "",
    element("b", "", node.id === 0 ? "Top level" : `#${node.id}`),
    prose(node.origin ?? ""),
    element("code", "assumes", skolems + givens),
    element("span", "status", node.status),
  );
  const wanteds = fill(element("ul"), ownWanteds(node, step, state));
  const box = element("div", `implication ${node.status}`, heading, wanteds);
  box.classList.toggle("current", node === state.focus);
  for (const child of node.children) {
    box.append(depth < DEEPEST ? implication(child, step, state, depth + 1) : "…");
  }
  return box;
}

function ownWanteds(node, step, { focus }) {
  const item = (text, age, remark) =>
    element("li", "", element("code", `constraint ${age}`, text), element("span", "remark", remark));
  const items = node.wanteds.map((text) => {
    const remark = node === focus && text === step.subject && REMARKS[step.rule];
    return remark ? item(text, "subject", remark) : item(text, "same", "");
  });
  if (step.rule === "Float" && node === focus) {
    items.push(item(step.subject, "old", "↑ floats out"));
  } else if (step.rule === "Float" && node === focus.parent) {
    items.splice(-1, 1, item(step.subject, "new", `from #${focus.id}`));
  }
  return items;
}

/** Moves an equality that has just floated from where it was to where it is. */
function animateFloat() {
  const [from, to] = [".old", ".new"].map((age) => byId("tree").querySelector(age));
  if (!from || !to || matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  const [start, end] = [from, to].map((it) => it.getBoundingClientRect());
  const away = `translate(${start.x - end.x}px, ${start.y - end.y}px)`;
  to.animate({ transform: [away, "none"] }, { duration: 600, easing: "ease-in-out" });
}

function drawSolutions(step, { solutions }) {
  const age = (index) => (step.rule === "Unify" && index === solutions.length - 1 ? "new" : "same");
  const item = (text, index) => element("li", "", element("code", `constraint ${age(index)}`, text));
  const items = solutions.length > 0 ? solutions.map(item) : [element("li", "none", "nothing")];
  const pane = fill(byId("solutions"), items);
  reveal(pane, pane.lastChild);
}

function drawVerdicts({ verdicts, cut_short }) {
  const row = ({ ok, word, text }) => element("p", "", element("b", ok ? "good" : "bad", word), " ", prose(text));
  const rows = verdicts.map(row);
  if (cut_short) rows.push(element("p", "none", "The solver went on, but the later steps are left off."));
  fill(byId("verdicts"), rows);
}
