//! The folder in which a campaign keeps its findings, a case file each, and beside it a program where there can be one.

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;

use super::replace_file::replace_file;
use crate::dialects::profile;
use crate::error::Error;
use crate::report::text;
use crate::verdict::finding::Finding;

pub(crate) struct FindingsFolder {
    path: PathBuf,
    /// What this campaign has written, by the name of the file.
    saved: BTreeMap<String, Saved>,
}

struct Saved {
    text: String,
    /// Whether this campaign made the file, rather than replacing an earlier one's.
    is_own: bool,
}

impl FindingsFolder {
    pub fn new(path: PathBuf) -> Self {
        Self { path, saved: BTreeMap::new() }
    }

    /// How many findings it holds of this campaign.
    pub fn len(&self) -> usize {
        self.saved.keys().filter(|name| name.ends_with(".yaml")).count()
    }

    pub fn file_of(&self, id: &str) -> PathBuf {
        self.path.join(format!("{id}.yaml"))
    }

    /// Writes what has changed, and then removes this campaign's findings that a more general one has
    /// taken in. Files of other campaigns stay.
    pub fn save(&mut self, findings: &[Finding]) -> Result<(), Error> {
        let files: BTreeMap<String, String> = findings.iter().flat_map(files_of).collect();
        for (name, text) in &files {
            let (file, earlier) = (self.path.join(name), self.saved.get(name));
            if earlier.is_none_or(|saved| saved.text != *text) {
                let is_own = earlier.map_or(!file.exists(), |saved| saved.is_own);
                fs::create_dir_all(&self.path)
                    .map_err(|error| Error::in_file(&self.path, format!("cannot be made: {error}")))?;
                replace_file(&file, text)?;
                self.saved.insert(name.clone(), Saved { text: text.clone(), is_own });
            }
        }
        let (current, taken_in): (BTreeMap<_, _>, _) =
            std::mem::take(&mut self.saved).into_iter().partition(|(name, _)| files.contains_key(name));
        self.saved = current;
        for (name, _) in taken_in.iter().filter(|(_, saved)| saved.is_own) {
            // One that cannot be removed is still a true finding.
            let _ = fs::remove_file(self.path.join(name));
        }
        Ok(())
    }
}

/// The name and the text of each.
fn files_of(finding: &Finding) -> impl Iterator<Item = (String, String)> {
    let Finding { id, question, expected, actual, .. } = finding;
    let program = profile(question.dialect).programs().map(|programs| {
        let comment = format!("expected: {}\nactual:   {}", text::expectation(expected), text::reply(actual));
        let comment: String = comment.lines().map(|line| format!("// {line}\n")).collect();
        (format!("{id}.{}", programs.extension()), comment + &programs.standalone(question))
    });
    [(format!("{id}.yaml"), finding.to_string())].into_iter().chain(program)
}
