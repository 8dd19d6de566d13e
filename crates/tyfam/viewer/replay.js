// What holds after a step, worked out from the steps up to it. Nothing here touches the page.

/** The tree of implications, the one in focus, and the instantiations, after `steps[last]`. */
function replay(steps, last) {
  const state = { root: null, nodes: new Map(), solutions: [], focus: null, before: null };
  let previous = null;
  for (const step of steps.slice(0, last + 1)) {
    if (step.tree) plant(state, step.tree);
    const node = state.nodes.get(step.implication) ?? plantQuery(state, step);
    // Entering or returning to an implication changes which givens are shown, but no given.
    const givens = previous?.implication === step.implication ? previous.givens : step.givens;
    const isStart = step.rule === "Enter" || step.rule === "Emit";
    state.before = isStart ? null : { givens, wanteds: node.wanteds };
    state.focus = node;
    apply(state, node, step);
    previous = step;
  }
  return state;
}

/** Links the nodes of an `Emit` step, each of which precedes those inside it. */
function plant(state, tree) {
  const path = [];
  state.nodes = new Map();
  for (const emitted of tree) {
    const parent = path[emitted.depth - 1];
    const node = { ...emitted, parent, children: [], status: "" };
    parent?.children.push(node);
    path[emitted.depth] = node;
    state.nodes.set(node.id, node);
  }
  state.root = path[0];
}

/** A query has no tree, only constraints. */
function plantQuery(state, step) {
  const node = { id: step.implication, wanteds: step.wanteds };
  state.nodes.set(node.id, node);
  return node;
}

function apply(state, node, step) {
  if (step.rule !== "Emit") node.wanteds = step.wanteds;
  switch (step.rule) {
    case "Enter":
      node.status = "";
      break;
    case "Discharge":
      node.status = "discharged";
      break;
    case "Postpone":
      node.status = "postponed";
      break;
    case "Float":
      if (node.parent) node.parent.wanteds = [...node.parent.wanteds, step.subject];
      break;
    case "Unify":
      state.solutions.push(`${step.change.from} := ${step.change.to}`);
      break;
  }
}

/** Both lists in one, each text marked `old`, `new` or `same`. An old one precedes its successor. */
function difference(before, after) {
  const unmatched = new Map();
  for (const text of after) unmatched.set(text, (unmatched.get(text) ?? 0) + 1);
  const take = (text) => unmatched.get(text) > 0 && unmatched.set(text, unmatched.get(text) - 1);
  const gone = before.map((text, at) => ({ text, at })).filter(({ text }) => !take(text));

  const rows = [];
  let kept = 0;
  let shown = 0;
  const showGone = (upTo) => {
    while (shown < gone.length && gone[shown].at - shown <= upTo) {
      rows.push({ text: gone[shown++].text, age: "old" });
    }
  };
  for (const text of after) {
    showGone(kept);
    const isNew = take(text);
    rows.push({ text, age: isNew ? "new" : "same" });
    if (!isNew) kept += 1;
  }
  showGone(Infinity);
  return rows;
}
