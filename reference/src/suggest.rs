//! The nearest valid name, for messages about a misspelt one.

/// The end of a message about `word`: the nearest of `valid`, or nothing if there are none.
pub fn did_you_mean<S: AsRef<str>>(word: &str, valid: impl IntoIterator<Item = S>) -> String {
    // Bounds the quadratic comparison; no valid name is this long.
    let word = word.chars().take(100).collect::<String>().to_lowercase();
    let likeness = |name: &S| strsim::normalized_damerau_levenshtein(&word, &name.as_ref().to_lowercase());
    let scored = valid.into_iter().map(|name| (likeness(&name), name));
    match scored.reduce(|best, next| if next.0 > best.0 { next } else { best }) {
        Some((score, name)) if score >= 0.5 => format!("; did you mean `{}`?", name.as_ref()),
        Some((_, name)) => format!("; the nearest valid name is `{}`", name.as_ref()),
        None => String::new(),
    }
}
