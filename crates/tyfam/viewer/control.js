// Which step of which derivation is shown, and the keys and controls that change it.
// The address ends in `#derivation.step`, so that a link or a reload keeps the place.

const files = JSON.parse(byId("data").textContent);
const entries = files.flatMap((file) => file.derivations.map((derivation) => ({ file, derivation })));
const shown = { entry: -1, step: 0 };

const clamp = (number, count) => Math.max(0, Math.min(number || 0, count - 1));

function show(entry, step) {
  entry = clamp(entry, entries.length);
  const { file, derivation } = entries[entry];
  const isNext = entry === shown.entry && step === shown.step + 1;
  if (entry !== shown.entry) open(entry);
  Object.assign(shown, { entry, step: clamp(step, derivation.trace.length) });
  drawControls(derivation.trace.length);
  byId("elaborated").hidden = !derivation.core || shown.step < derivation.trace.length - 1;

  const current = derivation.trace[shown.step];
  if (!current) {
    drawRule("No steps", "The solver had nothing to do here.", "With --no-eager it gets every equality.");
    return drawSource(file, derivation, null);
  }
  const state = replay(derivation.trace, shown.step);
  drawRule(current.rule, derivation.summaries[current.rule], current.detail);
  drawSource(file, derivation, state.focus);
  drawJudgement(current, state);
  drawSolutions(current, state);
  drawTree(current, state);
  if (isNext && current.rule === "Float") animateFloat();
}

/** Draws what is the same for every step of a derivation. */
function open(entry) {
  const { derivation } = entries[entry];
  const has = (rule) => derivation.trace.some((step) => step.rule === rule);
  document.title = `${derivation.name} · tyfam`;
  byId("derivations").value = entry;
  byId("forest").hidden = !has("Emit");
  byId("instantiated").hidden = !has("Unify");
  byId("judgement").hidden = derivation.trace.length === 0;
  byId("judgement").classList.toggle("alone", !has("Emit"));
  drawSteps(derivation.trace, goTo);
  drawVerdicts(derivation);
  byId("core").textContent = derivation.core ?? "";
}

function drawControls(count) {
  byId("counter").textContent = count > 0 ? `step ${shown.step + 1} of ${count}` : "";
  byId("back").disabled = shown.step === 0;
  byId("forward").disabled = shown.step >= count - 1;
  Object.assign(byId("slider"), { max: Math.max(0, count - 1), value: shown.step });
  const list = byId("steps");
  list.querySelector(".current")?.classList.remove("current");
  list.children[shown.step]?.classList.add("current");
  reveal(list, list.children[shown.step]);
}

function go(entry, step) {
  show(entry, step);
  history.replaceState(null, "", `#${shown.entry + 1}.${shown.step + 1}`);
}

function goTo(step) {
  go(shown.entry, step);
}

function goToDerivation(entry) {
  if (entries[entry]) go(entry, 0);
}

function followAddress() {
  const [entry, step] = location.hash.slice(1).split(".").map((part) => parseInt(part) - 1);
  show(entry, step);
}

const KEYS = new Map([
  ["ArrowLeft", () => goTo(shown.step - 1)],
  ["ArrowRight", () => goTo(shown.step + 1)],
  ["Home", () => goTo(0)],
  ["End", () => goTo(Infinity)],
  ["ArrowUp", () => goToDerivation(shown.entry - 1)],
  ["ArrowDown", () => goToDerivation(shown.entry + 1)],
]);

function start() {
  for (const file of files) file.lines = file.source.trimEnd().split("\n");
  const option = ({ file, derivation }, index) =>
    new Option(files.length > 1 ? `${file.name}: ${derivation.name}` : derivation.name, index);
  fill(byId("derivations"), entries.map(option));

  byId("derivations").addEventListener("change", (event) => goToDerivation(Number(event.target.value)));
  byId("slider").addEventListener("input", (event) => goTo(Number(event.target.value)));
  byId("back").addEventListener("click", KEYS.get("ArrowLeft"));
  byId("forward").addEventListener("click", KEYS.get("ArrowRight"));
  addEventListener("hashchange", followAddress);
  addEventListener("keydown", (event) => {
    if (!KEYS.has(event.key) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    KEYS.get(event.key)();
  });
  followAddress();
}

start();
