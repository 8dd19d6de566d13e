//! Tarjan's strongly connected components, with an explicit stack.
//!
//! Roots are tried from 0 upwards, so independent declarations keep their source order.

/// The components of a graph. Each has edges only to itself and to earlier ones.
pub(crate) struct Components {
    nodes: Vec<usize>,
    ends: Vec<u32>,
}

#[derive(Clone, Copy)]
enum State {
    Unvisited,
    /// On Tarjan's stack, at this position.
    Open(u32),
    Closed,
}

struct Visit<Edges> {
    position: usize,
    /// The lowest position on the stack that this node is known to reach.
    low_link: usize,
    edges: Edges,
}

impl Components {
    /// The components of the graph on `0..count`.
    pub fn of<Edges: Iterator<Item = usize>>(count: usize, edges: impl Fn(usize) -> Edges) -> Self {
        let mut components =
            Components { nodes: Vec::with_capacity(count), ends: Vec::with_capacity(count) };
        let mut states = vec![State::Unvisited; count];
        let mut stack = Vec::new();
        let mut roots = 0..count;
        let mut visits: Vec<Visit<Edges>> = Vec::new();
        loop {
            let next = match visits.last_mut() {
                Some(visit) => visit.edges.next(),
                None => roots.next(),
            };
            let reached = match next.map(|node| (node, states[node])) {
                Some((node, State::Unvisited)) => {
                    let position = stack.len();
                    states[node] = State::Open(position as u32);
                    stack.push(node);
                    visits.push(Visit { position, low_link: position, edges: edges(node) });
                    continue;
                }
                Some((_, State::Closed)) => continue,
                Some((_, State::Open(position))) => position as usize,
                None => {
                    let Some(visit) = visits.pop() else { return components };
                    if visit.low_link == visit.position {
                        components.close(&mut stack[visit.position..], &mut states);
                        stack.truncate(visit.position);
                    }
                    visit.low_link
                }
            };
            if let Some(visit) = visits.last_mut() {
                visit.low_link = visit.low_link.min(reached);
            }
        }
    }

    /// The components of the part of a graph that lies within the sorted `nodes`.
    pub fn within<Edges: Iterator<Item = usize>>(
        nodes: &[usize],
        edges: impl Fn(usize) -> Edges,
    ) -> Self {
        let inner =
            |index: usize| edges(nodes[index]).filter_map(|to| nodes.binary_search(&to).ok());
        let mut components = Components::of(nodes.len(), inner);
        components.nodes.iter_mut().for_each(|index| *index = nodes[*index]);
        components
    }

    fn close(&mut self, members: &mut [usize], states: &mut [State]) {
        members.sort_unstable();
        members.iter().for_each(|&member| states[member] = State::Closed);
        self.nodes.extend_from_slice(members);
        self.ends.push(self.nodes.len() as u32);
    }

    /// The nodes of each component, in ascending order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &[usize]> {
        self.ends.iter().enumerate().map(|(index, &end)| {
            let start = index.checked_sub(1).map_or(0, |previous| self.ends[previous]);
            &self.nodes[start as usize..end as usize]
        })
    }
}

#[cfg(test)]
mod tests {
    use super::Components;

    fn components(graph: &[&[usize]]) -> Vec<Vec<usize>> {
        let found = Components::of(graph.len(), |node| graph[node].iter().copied());
        found.iter().map(<[usize]>::to_vec).collect()
    }

    #[test]
    fn independent_nodes_keep_their_order() {
        assert_eq!(components(&[&[], &[1], &[]]), [[0], [1], [2]]);
    }

    #[test]
    fn a_cycle_follows_what_it_needs() {
        let graph: &[&[usize]] = &[&[3], &[0, 2], &[], &[1], &[0]];
        assert_eq!(components(graph), [vec![2], vec![0, 1, 3], vec![4]]);
    }
}
