use tyfam_base::Span;
use tyfam_syntax::fixity::{Associativity, Fixity, Item, Node, Resolved, Sign, resolve};

/// Groups words separated by spaces, where `neg` is prefix minus.
fn group(chain: &str) -> Resolved<String, &str> {
    let items = chain.split(' ').map(|word| {
        let operator = |associativity, precedence| {
            Item::Operator((word, Fixity { associativity, precedence }))
        };
        match word {
            "neg" => Item::Negate(Span::NOWHERE),
            "==" => operator(Associativity::None, 4),
            ":" => operator(Associativity::Right, 5),
            "+" => operator(Associativity::Left, 6),
            "<>" => operator(Associativity::Right, 6),
            "*" => operator(Associativity::Left, 7),
            _ => Item::Operand(word.to_string()),
        }
    });
    resolve(items, |node| match node {
        Node::Binary(left, op, right) => format!("({left} {op} {right})"),
        Node::Negate(_, operand) => format!("(-{operand})"),
    })
}

#[test]
fn chains_group_by_precedence_and_associativity() {
    for (chain, tree) in [
        ("a + b + c * d", "((a + b) + (c * d))"),
        ("a : b : c == d", "((a : (b : c)) == d)"),
        ("neg a * b + c", "((-(a * b)) + c)"),
        ("a == neg b", "(a == (-b))"),
    ] {
        let resolved = group(chain);
        assert_eq!((resolved.tree.as_str(), resolved.conflict), (tree, None));
    }
    assert_eq!(group("a * b + c * d").root.unwrap().0, Sign::Operator("+"));
}

#[test]
fn conflicts_name_both_operators() {
    let (op, minus) = (Sign::Operator, Sign::Negate(Span::NOWHERE));
    for (chain, left, right) in [
        ("a == b + c == d", op("=="), op("==")),
        ("a + b <> c", op("+"), op("<>")),
        ("a + neg b", op("+"), minus),
        ("neg a <> b", minus, op("<>")),
    ] {
        let conflict = group(chain).conflict.unwrap();
        assert_eq!((conflict.left.0, conflict.right.0), (left, right));
    }
}
