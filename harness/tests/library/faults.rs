//! Narrow, realistic faults: the suite and a campaign each have to find every one.

use castcheck::notation::Dialect::{self, AngelScript, CSharp, JScript, MoonSharp};
use castcheck::notation::{
    Answer, Ask, Conversion, ErrorKind, Integer, Mode, Outcome, Question, Site, Type, Value, rule_on,
};
use castcheck::{Campaign, Suite};

use crate::{Fault, Faulty};

/// The conversion, if it is between these two types.
fn pair<'a>(question: &'a Question, from: &str, to: &str) -> Option<&'a Conversion> {
    let Ask::Convert(conversion) = &question.ask else { return None };
    (conversion.from.to_string() == from && conversion.to.to_string() == to).then_some(conversion)
}

/// `wrong`, if the question converts just this value to `to`.
fn at(question: &Question, from: &str, value: &str, to: &str, wrong: &str) -> Option<Answer> {
    let conversion = pair(question, from, to)
        .filter(|conversion| conversion.operand().text().as_deref() == Some(value))?;
    Some(
        wrong
            .parse::<ErrorKind>()
            .map_or_else(|_| Value::from_text(conversion.to.bare(), wrong).unwrap().into(), Answer::from),
    )
}

fn when(holds: bool, wrong: impl Into<Answer>) -> Option<Answer> {
    holds.then(|| wrong.into())
}

pub fn applies(question: &Question, rule: &str) -> bool {
    rule_on(question).rules().iter().any(|applied| applied.ends_with(rule))
}

fn in_mode(question: &Question, mode: Mode) -> Option<&Conversion> {
    question
        .conversion()
        .filter(|conversion| conversion.mode == mode && matches!(question.ask, Ask::Convert(_)))
}

fn unchanged(question: &Question) -> Value {
    question.conversion().map_or(Value::Null, |conversion| conversion.operand().clone())
}

const FLOORS: Fault = |question, right| match (question.conversion()?.operand(), right.value()?) {
    (&Value::Double(real), &Value::Integer(integer, whole))
        if real < 0.0 && real.fract() != 0.0 && real.trunc() == whole as f64 =>
    {
        Some(Value::Integer(integer, integer.wrap(whole - 1)).into())
    }
    _ => None,
};

const LIMIT_OF_A_LONG: Fault = |question, right| {
    at(question, "double", "9223372036854776000", "long", "9223372036854775807")
        .filter(|_| right.error() == Some(ErrorKind::Overflow))
};

pub const FAULTS: [(Dialect, &str, Fault); 26] = [
    (CSharp, "a double is floored", FLOORS),
    (CSharp, "2^63 passes as a long", LIMIT_OF_A_LONG),
    (CSharp, "sbyte is zero-extended to ulong", |question, _| {
        in_mode(question, Mode::Unchecked).and(at(question, "sbyte", "-1", "ulong", "255"))
    }),
    (CSharp, "the range is checked before the fraction goes", |question, right| {
        when(
            right.value().is_some()
                && pair(question, "decimal", "byte")?.operand().text()?.parse::<f64>().ok()? > 255.0,
            ErrorKind::Overflow,
        )
    }),
    (CSharp, "negative zero is lost", |question, right| {
        right.value().and(at(question, "double", "-0", "float", "0"))
    }),
    (CSharp, "ushort converts implicitly to char", |question, _| {
        in_mode(question, Mode::Implicit)
            .and(pair(question, "ushort", "char"))
            .map(|_| ErrorKind::Other.into())
    }),
    (CSharp, "an array's rank is not checked at run time", |question, right| {
        let (actual, to) = (unchanged(question).ty(), &question.conversion()?.to);
        when(
            right.error() == Some(ErrorKind::InvalidCast)
                && actual.element().is_some()
                && actual.element() == to.element(),
            unchanged(question),
        )
    }),
    (CSharp, "a base class's operator is missed", |question, right| {
        let (via, mut bases) =
            (right.via.as_ref()?, question.types.lineage(&question.conversion()?.from).skip(1));
        when(
            bases.any(|base| base.operators.iter().any(|operator| operator.name == via.operator)),
            ErrorKind::Rejected,
        )
    }),
    (CSharp, "the most encompassing source is never sought", |question, right| {
        when(
            right.via.is_some()
                && applies(question, "6.4.4/source-most-encompassing")
                && question.types.iter().map(|owner| owner.operators.len()).sum::<usize>() > 2,
            ErrorKind::Ambiguous,
        )
    }),
    (CSharp, "a sealed class can be cast to any interface", |question, right| {
        let conversion = question.conversion().filter(|conversion| {
            conversion.mode != Mode::Implicit && question.types.is_interface(&conversion.to)
        })?;
        when(
            right.outcome == Outcome::Allowed(false) && question.types.get(&conversion.from)?.sealed,
            Answer::allowed(true),
        )
    }),
    (AngelScript, "uint16 is sign-extended", |question, _| {
        at(question, "uint16", "65535", "uint64", "18446744073709551615")
    }),
    (AngelScript, "a cast rounds to the nearest", |question, _| {
        let Value::Float(real) =
            in_mode(question, Mode::ValueCast).and(pair(question, "float", "int8"))?.operand()
        else {
            return None;
        };
        Some(Value::Integer(Integer::Int8, real.round() as i128).into())
    }),
    (AngelScript, "the third candidate is never chosen", |_, right| {
        when(right.outcome == Outcome::Chosen(2), Outcome::Chosen(0))
    }),
    (AngelScript, "opImplCast is forgotten in a return", |question, right| {
        when(
            question.conversion()?.site == Some(Site::Return)
                && right.via.is_some()
                && matches!(question.conversion()?.to, Type::Handle { .. }),
            ErrorKind::Rejected,
        )
    }),
    (AngelScript, "a failed downcast keeps the object", |question, right| {
        when(
            right.value() == Some(&Value::Null)
                && applies(question, "ref-cast/downcast")
                && right.via.is_none(),
            unchanged(question),
        )
    }),
    (AngelScript, "an int64 is compared with a float as an integer", |question, right| {
        let Ask::Binary(binary) = &question.ask else { return None };
        let is_the_pair = binary.left.ty().to_string() == "int64"
            && binary.right.ty() == Type::Float
            && binary.operator.to_string() == "<";
        when(is_the_pair && right.value() == Some(&Value::Bool(true)), Value::Bool(false))
    }),
    (JScript, "2^32 fits a uint", |question, _| at(question, "long", "4294967296", "uint", "0")),
    (JScript, "NaN is true", |question, _| at(question, "float", "NaN", "boolean", "true")),
    (JScript, "a leap day does not parse", |question, right| {
        when(
            pair(question, "string", "DateTime")?.operand().text()?.ends_with("-02-29")
                && right.value().is_some(),
            ErrorKind::TypeMismatch,
        )
    }),
    (JScript, "only the first element is checked", |question, right| {
        let Ask::Allows(conversion) = &question.ask else { return None };
        when(
            right.outcome == Outcome::Allowed(false)
                && applies(question, "from-jscript-array")
                && conversion.operand().parts().len() > 2,
            Answer::allowed(true),
        )
    }),
    (JScript, "a closure's result type is not compared", |question, right| {
        let (Value::Function(function), to) = (unchanged(question), &in_mode(question, Mode::Coerce)?.to)
        else {
            return None;
        };
        when(
            function.closure
                && right.error().is_some()
                && question.types.get(to)?.params == Some(function.params),
            Value::Labelled(to.clone(), "function".into()),
        )
    }),
    (MoonSharp, "a large uint arrives negative", |question, _| {
        when(
            in_mode(question, Mode::ToScript)?.site == Some(Site::PropertyGet)
                && unchanged(question).text()? == "4294967295".into()
                && unchanged(question).ty().to_string() == "uint",
            Value::Number(-1.0),
        )
    }),
    (MoonSharp, "ushort? is forgotten", |question, right| {
        right.value().and(pair(question, "number", "ushort?")).map(|_| ErrorKind::ScriptError.into())
    }),
    (MoonSharp, "nil takes the default of a nullable", |question, _| {
        let conversion =
            in_mode(question, Mode::Constrained).filter(|conversion| conversion.to.is_nullable())?;
        when(*conversion.operand() == Value::Nil, conversion.default.clone()?)
    }),
    (MoonSharp, "only the top level of a list is converted", |question, right| {
        let is_nested = in_mode(question, Mode::ToScript)?
            .operand()
            .parts()
            .iter()
            .any(|part| matches!(part, Value::Items(Type::Array(_), _)));
        when(
            is_nested && right.value().is_some() && applies(question, "to-script/list"),
            ErrorKind::ScriptError,
        )
    }),
    (MoonSharp, "userdata does not convert to its interface", |question, right| {
        let conversion = in_mode(question, Mode::Constrained)
            .filter(|conversion| question.types.get(&conversion.to).is_some())?;
        when(
            question.types.is_interface(&conversion.to)
                && matches!(conversion.operand(), Value::Userdata(_))
                && right.value().is_some(),
            ErrorKind::ScriptError,
        )
    }),
];

pub fn is_shown_by(fault: Fault, question: &Question) -> bool {
    fault(question, rule_on(question).expected.answer()).is_some()
}

fn campaigns_find_the_faults_of(dialect: Dialect) {
    let mut complaints = String::new();
    for (seed, (_, name, fault)) in (0..).zip(FAULTS).filter(|(_, fault)| fault.0 == dialect) {
        let findings = Campaign::new(dialect, seed, 100_000).run(&mut Faulty(vec![fault])).unwrap();
        if !(1..=4).contains(&findings.len())
            || findings.iter().any(|finding| finding.question.types.len() > 3)
        {
            complaints += &format!("{name}: {} findings\n", findings.len());
            complaints.extend(findings.iter().map(ToString::to_string));
        }
    }
    assert!(complaints.is_empty(), "{complaints}");
}

#[test]
fn campaigns_find_the_csharp_faults() {
    campaigns_find_the_faults_of(CSharp);
}

#[test]
fn campaigns_find_the_angelscript_faults() {
    campaigns_find_the_faults_of(AngelScript);
}

#[test]
fn campaigns_find_the_jscript_faults() {
    campaigns_find_the_faults_of(JScript);
}

#[test]
fn campaigns_find_the_moonsharp_faults() {
    campaigns_find_the_faults_of(MoonSharp);
}

#[test]
fn the_suite_finds_every_fault() {
    let suite = Suite::built_in().unwrap();
    let is_missed = |(dialect, _, fault): &&(Dialect, &str, Fault)| {
        suite
            .clone()
            .filter(|case| case.question.dialect == *dialect)
            .run(&mut Faulty(vec![*fault]))
            .unwrap()
            .failed()
            == 0
    };
    assert_eq!(FAULTS.iter().filter(is_missed).map(|fault| fault.1).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn a_common_fault_does_not_hide_a_rare_one() {
    let never_overflows: Fault = |question, right| match question.conversion()?.to {
        Type::Integer(integer) if applies(question, "integral-checked") && right.error().is_some() => {
            Some(Value::Integer(integer, 0).into())
        }
        _ => None,
    };
    let faults = [never_overflows, FLOORS, LIMIT_OF_A_LONG];
    let findings = Campaign::new(CSharp, 1, 100_000).run(&mut Faulty(faults.to_vec())).unwrap();
    let shown: String = findings.iter().map(ToString::to_string).collect();
    for fault in faults {
        assert!(
            (1..=4)
                .contains(&findings.iter().filter(|finding| is_shown_by(fault, &finding.question)).count()),
            "{shown}"
        );
    }
    assert!(findings.iter().any(|finding| finding.count > 300));
}
