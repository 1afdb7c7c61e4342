//! Ideals as JSON.

use super::Ideal;
use crate::Result;
use crate::poly::ring::{check_name, check_variable_count};
use crate::poly::text::json::Object;
use crate::poly::text::{Allowance, Json, PolyText, Source, check_file_size, parse_fraction};
use crate::poly::{Field, Ring};

/// Raised only when a reader of the old version would misread a new file.
const VERSION: usize = 1;

const KEYS: [&str; 5] = ["version", "variables", "characteristic", "fractions", "generators"];

impl Ideal {
    /// The form `{"version": 1, "variables": ["x"], "characteristic": 0, "generators": ["x^2 - 2"]}`. Over a field of fractions,
    /// `"fractions": "QQ(a,b)"` stands in the place of the characteristic.
    pub fn to_json(&self) -> String {
        self.json().compact()
    }

    pub(crate) fn json<'a>(&self) -> Json<'a> {
        let variables = self.ring().variables();
        let generators = self.polys().iter().map(|poly| Json::text(PolyText(poly, variables)));
        Json::object([
            ("version", VERSION.into()),
            ("variables", variables[..self.ring().free_count()].to_vec().into()),
            match self.ring().inverted_count() {
                0 => ("characteristic", self.ring().characteristic().into()),
                _ => ("fractions", Json::text(self.ring().field_text())),
            },
            ("generators", Vec::from_iter(generators).into()),
        ])
    }

    /// Reads what [`Ideal::to_json`] writes. `version` is optional, other keys are ignored, and a
    /// repeated key is an error.
    pub fn from_json(text: &str) -> Result<Self> {
        check_file_size(text.len())?;
        let object = Object::read(Source(text.trim_start_matches('\u{feff}')), &KEYS, |_| Ok(()))?;
        object.check_version(VERSION)?;
        let allowance = &mut Allowance::new();
        let ring = read_ring(&object, allowance)?;
        let mut generators = Vec::new();
        for (index, node) in object.require("generators")?.elements("\"generators\"")?.enumerate() {
            parse_fraction(&ring, &node.scalar("a generator", allowance)?, allowance)
                .and_then(|generator| allowance.push(&mut generators, generator.numerator))
                .map_err(|error| node.locate(error.at(format_args!("generator {index}"))))?;
        }
        // The ideal keeps the list in an allocation of its own.
        allowance.make_room(size_of_val(&generators[..]))?;
        Ok(Self::from_polys(&ring, generators))
    }
}

fn read_ring(object: &Object, allowance: &mut Allowance) -> Result<Ring> {
    let field = match object.get("fractions").filter(|_| object.get("characteristic").is_none()) {
        Some(node) => match Ring::parse(&node.scalar("\"fractions\"", allowance)?)
            .map_err(|error| node.locate(error))?
        {
            field if field.free_count() == 0 => field,
            _ => return node.refuse("\"fractions\" must be a field, such as QQ(a,b)"),
        },
        None => {
            let node = object.require("characteristic")?;
            let field = Field::of_characteristic(node.whole_number("\"characteristic\"")? as u64);
            Ring::from_parts(field.map_err(|error| node.locate(error))?, Vec::new())
        }
    };
    let list = object.require("variables")?;
    let nodes = list.elements("\"variables\"")?;
    check_variable_count(nodes.clone().count()).map_err(|error| list.locate(error))?;
    let names = nodes.map(|node| {
        let name = node.scalar("a variable", allowance)?.trim().to_owned();
        check_name(&name).map(|()| name).map_err(|error| node.locate(error))
    });
    let names = names.chain(field.variables().iter().cloned().map(Ok)).collect::<Result<Vec<_>>>()?;
    Ok(Ring::new(field.characteristic(), &names)
        .map_err(|error| list.locate(error))?
        .inverting(field.inverted_count()))
}

#[cfg(test)]
mod tests {
    use super::Ideal;
    use crate::ErrorKind::{InvalidArgument, LimitExceeded, Parse};

    const CLEAN: &str =
        "{\"variables\": [\"x\"],\n\"characteristic\": 7,\n\"generators\": [\"x^2 - 2\", \"1\"]}";

    #[test]
    fn spellings_change_nothing() {
        let clean = Ideal::from_json(CLEAN).unwrap().to_json();
        assert_eq!(
            clean,
            r#"{"version":1,"variables":["x"],"characteristic":7,"generators":["x^2 - 2","1"]}"#
        );
        let changes = [
            ("{", "\u{feff}\r\n{\"mine\": [{}], \"version\": null,"),
            ("7", "7.0"),
            ("7", "\"7\""),
            ("\"1\"", "1"),
            ("\"x\"", "\" x \""),
            ("generators", "Generators"),
        ];
        for (old, new) in changes {
            assert_eq!(Ideal::from_json(&CLEAN.replace(old, new)).unwrap().to_json(), clean, "{new}");
        }
    }

    #[test]
    fn a_broken_file_gets_its_line_and_cause() {
        let (costly, deep) = (vec!["\"3^20000*x\""; 100_000].join(","), "[".repeat(1_000_000));
        let changes = [
            ("7", "7, \"characteristic\": 0", Parse, "line 2: the key \"characteristic\" appears twice"),
            ("7", "7.5", Parse, "line 2: \"characteristic\" must be a whole number"),
            ("7", "null", Parse, "line 2: \"characteristic\" is null"),
            (CLEAN, " \n", Parse, "the file is empty"),
            ("7", "8", InvalidArgument, "line 2"),
            ("\"x\"", "\n\"2x\"", InvalidArgument, "line 2: \"2x\" is not a variable name"),
            ("\"1\"", "\"y\"", Parse, "line 3: generator 1: position 1"),
            ("\"1\"", "null", Parse, "line 3: a generator must be a string"),
            ("\"1\"", &costly, LimitExceeded, "expands"),
            ("\"1\"", &deep, Parse, "line 3: malformed JSON"),
            ("{", "[", Parse, "line 1: the file must be a JSON object"),
        ];
        for (old, new, kind, part) in changes {
            let error = Ideal::from_json(&CLEAN.replace(old, new)).unwrap_err();
            assert!(error.kind() == kind && error.message().contains(part), "{error:?}");
        }
    }
}
