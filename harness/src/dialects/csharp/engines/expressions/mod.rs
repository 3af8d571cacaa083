//! Expressions. A compiler is taken to read each as another that means the same by the document, which the reference
//! then evaluates, with the engine making the conversions.

mod mcs;
mod roslyn;

use std::cell::RefCell;

use castcheck_reference::insight::{self, Compiled, Converter, Member, Possibility};
use castcheck_reference::{
    Answer, Conversion, ErrorKind, Evaluation, Expectation, Expr, Integer, Mode, Name, Type, Value, Variable,
};

use super::Engine;
use crate::dialects::common::numbers::{INT, LONG, ULONG};

/// The numbers that have predefined operators, in the order in which those are preferred.
const INTEGERS: [Type; 4] = [INT, Type::Integer(Integer::UInt), LONG, ULONG];
const FRACTIONS: [Type; 3] = [Type::Float, Type::Double, Type::Decimal];

/// The expression that a compiler takes this one for, or the error that it gives for the whole.
type Reading = Result<Expr, ErrorKind>;

struct Reader<'r> {
    engine: &'r Engine<'r>,
    /// The question, and any variables that readings have added to stand for a value.
    evaluation: RefCell<Evaluation>,
    notes: mcs::Notes,
}

impl Engine<'_> {
    pub(super) fn evaluate(&self, evaluation: &Evaluation) -> Expectation {
        let reader =
            Reader { engine: self, evaluation: evaluation.clone().into(), notes: Default::default() };
        let tree = evaluation.expression.tree();
        match reader.read(tree).and_then(|read| reader.as_mcs_emits(tree, read)) {
            Ok(read) => reader.expect(&read),
            Err(error) => Answer::from(error).into(),
        }
    }
}

impl Converter for Engine<'_> {
    fn check(&self, conversion: &Conversion) -> Result<(), ErrorKind> {
        match self.compiles(conversion) {
            true => Ok(()),
            false if self.candidates(conversion).is_empty() => Err(ErrorKind::Rejected),
            false => Err(ErrorKind::Ambiguous),
        }
    }

    fn convert(&self, conversion: &Conversion) -> Vec<Possibility> {
        // An erratum may have let an object into a variable that cannot hold it. An upcast does not look.
        let (from, value) = (&conversion.from, conversion.operand());
        let is_predefined =
            |mode| self.has_predefined(&Conversion::of_type(mode, from.clone(), conversion.to.clone()));
        let is_misplaced = self.types.is_reference_type(from)
            && *value != Value::Null
            && !self.types.can_hold(&self.types.at_run_time(from), &value.ty());
        if is_misplaced && is_predefined(Mode::Implicit) {
            return vec![Possibility::Exactly(value.clone())];
        }
        if is_misplaced && is_predefined(Mode::Checked) {
            return self.check_at_run_time(conversion).possibilities();
        }
        Engine::convert(self, conversion).possibilities()
    }

    fn prefers(&self, one: &Type, other: &Type) -> bool {
        self.prefers_signed(one, other)
    }

    fn considers(&self, member: &Member) -> bool {
        !self.leaves_unlifted(member)
    }

    fn break_tie(
        &self,
        members: &[Member],
        applicable: &[usize],
        beats: &dyn Fn(usize, usize) -> bool,
    ) -> Option<usize> {
        self.only_unbeaten_operator(members, applicable, beats)
    }
}

impl Reader<'_> {
    /// From the inside out, since what an operation does depends on the types of its operands.
    fn read(&self, expression: &Expr) -> Reading {
        let mut read = expression.clone();
        for operand in read.operands_mut() {
            *operand = self.read(operand)?;
        }
        self.read_operation(&read)
    }

    /// Its operands have been read.
    fn read_operation(&self, operation: &Expr) -> Reading {
        self.as_mcs_reads(operation, self.as_others_read(operation))
    }

    /// By the errata that are not those of `mcs`.
    fn as_others_read(&self, operation: &Expr) -> Reading {
        let operands: Vec<Compiled> =
            operation.operands().iter().map(|it| self.compile(it)).collect::<Result<_, _>>()?;
        self.as_roslyn_reads(operation, &operands).unwrap_or_else(|| Ok(operation.clone()))
    }

    fn compile(&self, expression: &Expr) -> Result<Compiled, ErrorKind> {
        insight::compile(self.engine.types, &self.evaluation.borrow(), expression, Some(self.engine))
    }

    fn expect(&self, expression: &Expr) -> Expectation {
        insight::expect_with(self.engine.types, &self.evaluation.borrow(), expression, self.engine)
    }

    /// A new variable, which stands for a value that is not a constant.
    fn variable(&self, ty: &Type, value: Value) -> Expr {
        let variables = &mut self.evaluation.borrow_mut().variables;
        let name = Name::from(format!("#{}", variables.len()).as_str());
        variables.push((name.clone(), Variable::new(ty.clone(), value)));
        Expr::Variable(name)
    }

    fn has(&self, erratum: &str) -> bool {
        self.engine.quirks.has(erratum)
    }

    /// Whether the outermost operation is a declared `+` or `==`.
    fn is_user_defined(&self, operation: &Expr) -> bool {
        self.compile(operation).is_ok_and(|it| it.choices.last().is_some_and(|it| it.is_user_defined))
    }

    /// Whether the operand converts implicitly.
    fn converts(&self, operand: &Compiled, to: &Type) -> bool {
        let mut conversion = Conversion::of_type(Mode::Implicit, operand.ty.clone(), to.clone());
        (conversion.value, conversion.constant) = (operand.constant.clone(), operand.constant.is_some());
        self.engine.compiles(&conversion)
    }
}

fn with_operand(operation: &Expr, at: usize, operand: Expr) -> Expr {
    let mut changed = operation.clone();
    changed.operands_mut()[at] = operand;
    changed
}
