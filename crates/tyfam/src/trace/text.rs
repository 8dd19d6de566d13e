//! The layout of a trace: each rule, and under it the `givens |- wanteds` that it leaves.

use std::fmt::{self, Display, Formatter};

use tyfam_solver::Rule;

use super::{Implication, Step, Trace};

/// The width of the column of rule names.
const RULE: usize = 13;
/// Deeper implications are not indented further, which keeps the text linear in their number.
const DEEPEST: usize = 16;

impl Display for Trace {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        for step in &self.steps {
            write_step(f, step)?;
        }
        if self.is_cut_short {
            writeln!(f, "… the remaining steps are left off")?;
        }
        Ok(())
    }
}

fn write_step(f: &mut Formatter<'_>, step: &Step) -> fmt::Result {
    let mut lines = Vec::new();
    if !step.detail.is_empty() {
        lines.push(step.detail.clone());
    }
    if step.rule == Rule::Emit.name() {
        step.tree.iter().for_each(|node| push_node(&mut lines, node));
    } else if lines.is_empty() || has_news(step) {
        lines.push(judgement(step));
    }
    let (indent, mut rule) = (indent(step.depth), step.rule);
    for line in lines {
        writeln!(f, "{indent}{:RULE$}{line}", std::mem::take(&mut rule))?;
    }
    Ok(())
}

/// Whether the judgement would add anything to the step's words.
fn has_news(step: &Step) -> bool {
    let is = |rule: Rule| step.rule == rule.name();
    if is(Rule::Enter) || is(Rule::Postpone) {
        return !step.wanteds.is_empty();
    }
    ![Rule::Untouchable, Rule::Escape, Rule::Discharge].into_iter().any(is)
}

fn judgement(step: &Step) -> String {
    let wanteds = if step.wanteds.is_empty() { "()".to_owned() } else { step.wanteds.join(", ") };
    let space = if step.givens.is_empty() { "" } else { " " };
    format!("{}{space}|- {wanteds}", step.givens.join(", "))
}

fn push_node(lines: &mut Vec<String>, node: &Implication) {
    let indent = indent(node.depth);
    let mut header = format!("{indent}{}:", place(node.id, node.origin.as_deref()));
    if !node.skolems.is_empty() {
        header += &format!(" forall {}.", node.skolems.join(" "));
    }
    if !node.givens.is_empty() {
        header += &format!(" {} =>", node.givens.join(", "));
    }
    lines.push(header);
    lines.extend(node.wanteds.iter().map(|wanted| format!("{indent}  {wanted}")));
}

/// How a trace refers to an implication.
pub(super) fn place(id: usize, origin: Option<&str>) -> String {
    match (id, origin) {
        (0, _) => "the top level".to_owned(),
        (_, None) => format!("#{id}"),
        (_, Some(origin)) => format!("#{id} ({origin})"),
    }
}

fn indent(depth: usize) -> String {
    "  ".repeat(depth.min(DEEPEST))
}
