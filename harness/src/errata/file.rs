//! Reading the errata files.

use castcheck_reference::Dialect;
use serde::Deserialize;
use serde::de::IgnoredAny;

use super::{Cause, Erratum, SeenIn};
use crate::catalogue::{Catalogue, embedded_files};
use crate::laws::{self, Law};
use crate::yaml::{self, Fault, Node};
use crate::{Error, Reply};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Header {
    dialect: Dialect,
    engine: SeenIn,
    #[serde(rename = "errata")]
    _errata: IgnoredAny,
}

pub(super) fn load() -> Result<Vec<Erratum>, Error> {
    let catalogue = Catalogue::get()?;
    let mut errata = Vec::new();
    for (name, text) in embedded_files("errata", &castcheck_cases::ERRATA) {
        errata.extend(
            yaml::parse(text)
                .and_then(|root| read(catalogue, &root))
                .map_err(|fault| fault.in_file(&name))?,
        );
    }
    errata.sort_by_key(|erratum| erratum.dialect);
    Ok(errata)
}

fn read(catalogue: &'static Catalogue, root: &Node) -> Result<Vec<Erratum>, Fault> {
    let Header { dialect, engine, .. } = root.read()?;
    let read_one = |entry: &Node| {
        entry.check_keys(&["name", "cause", "rules", "explanation", "example", "answer", "law"])?;
        let example = entry.field("example")?;
        let with_dialect =
            [Node::pair("dialect", root.field("dialect")?.clone()).entries()?, example.entries()?].concat();
        Ok(Erratum {
            name: entry.field("name")?.read()?,
            dialect,
            cause: entry.field("cause")?.read::<Cause>()?,
            engine: engine.clone(),
            rules: catalogue.cited(dialect, entry.field("rules")?)?,
            explanation: entry.field("explanation")?.read::<String>()?.trim().into(),
            example: Node::mapping(example.line, with_dialect).read()?,
            answer: reply(entry.field("answer")?)?,
            law: entry.get("law").map(law).transpose()?,
        })
    };
    root.field("errata")?.items()?.iter().map(read_one).collect()
}

fn reply(answer: &Node) -> Result<Reply, Fault> {
    if answer.text() == Some("crashed") {
        Ok(Reply::Crashed("ended".into()))
    } else {
        answer.read().map(Reply::Answered)
    }
}

fn law(name: &Node) -> Result<&'static Law, Fault> {
    laws::ALL
        .iter()
        .find(|law| name.text() == Some(law.name))
        .ok_or_else(|| name.fault("no law has this name"))
}
