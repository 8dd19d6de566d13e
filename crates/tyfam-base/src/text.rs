//! Phrases that both the messages and the command write.

/// `1 argument`, `2 arguments`.
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// A name as it stands before `::`: an operator gets brackets.
pub fn prefix_form(name: &str) -> String {
    let is_operator = name.starts_with(|c: char| !c.is_alphabetic() && !"_([".contains(c));
    if is_operator { format!("({name})") } else { name.to_owned() }
}
