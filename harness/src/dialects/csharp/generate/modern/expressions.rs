//! Expressions for `evaluate`. Each keeps to a few types that belong together, so that most of them compile.

use castcheck_reference::{
    Ask, BinaryOperator, Declarations, Evaluation, Expr, Formula, Mode, Name, Overloads, Type, UnaryOperator,
    Value, Variable,
};

use crate::dialects::common::dice::Dice;
use crate::dialects::common::numbers::{CLR_NUMERIC, INT};
use crate::dialects::common::world::has_literals;

const VARIABLES: [&str; 8] = ["a", "b", "c", "d", "e", "f", "g", "h"];
const FUNCTIONS: [&str; 2] = ["First", "Second"];

#[derive(Clone, Copy)]
pub(super) enum Form {
    Cast,
    Unary,
    Binary(BinaryOperator),
    Is,
    As,
    Coalesce,
    Conditional,
    Assign,
    Call,
}

/// Each with its weight.
pub(super) type Forms = &'static [(usize, Form)];

pub(super) struct Theme {
    pub types: Vec<Type>,
    /// The percentage of value types that are made nullable.
    pub nullables: usize,
    /// The percentage of operands that have the very type that they are aimed at.
    pub alike: usize,
    pub outermost: Forms,
    /// Those that stand within another, and so mostly give one of `types` again.
    pub inner: Forms,
    pub deepest: usize,
}

pub(super) fn evaluate(dice: &mut Dice, types: &Declarations, theme: &Theme) -> Ask {
    let mode = dice.pick(&[Mode::Unchecked, Mode::Checked]);
    let depth = dice.weighted(&[(9, 1), (5, 2), (3, 3), (2, 4)]).min(theme.deepest);
    let mut writer = Writer { dice, types, theme, variables: Vec::new(), functions: Vec::new() };
    let aim = writer.any_type();
    let form = writer.dice.weighted(theme.outermost);
    let tree = if writer.dice.chance(1) { writer.leaf(&aim) } else { writer.operation(form, &aim, depth) };
    let formula = Formula::try_from(&tree)
        .unwrap_or_else(|error| unreachable!("the generator wrote `{tree}`: {error}"));
    let mut evaluation = Evaluation::new(mode, formula);
    (evaluation.variables, evaluation.functions) = (writer.variables, writer.functions);
    Ask::Evaluate(evaluation)
}

struct Writer<'w, 'a, 'bytes> {
    dice: &'w mut Dice<'a, 'bytes>,
    types: &'w Declarations,
    theme: &'w Theme,
    variables: Vec<(Name, Variable)>,
    functions: Vec<(Name, Overloads)>,
}

impl Writer<'_, '_, '_> {
    fn any_type(&mut self) -> Type {
        let ty = self.dice.pick(&self.theme.types);
        self.dice.maybe_nullable(self.types, &ty, self.theme.nullables)
    }

    /// `aim` is the type that what stands around it will convert it to, and so decides which values are edges.
    fn operand(&mut self, aim: &Type, depth: usize) -> Expr {
        if depth == 0 {
            return self.leaf(aim);
        }
        let form = self.dice.weighted(self.theme.inner);
        self.operation(form, aim, depth)
    }

    /// One is as deep as it may be, and the other mostly a leaf.
    fn two_operands(&mut self, depth: usize) -> [Expr; 2] {
        let aim = self.any_type();
        let other_depth = if self.dice.chance(20) { depth / 2 } else { 0 };
        let depths = if self.dice.chance(35) { [other_depth, depth] } else { [depth, other_depth] };
        depths.map(|depth| self.operand(&aim, depth))
    }

    fn operation(&mut self, form: Form, aim: &Type, depth: usize) -> Expr {
        let (ty, below) = (self.any_type(), depth - 1);
        match form {
            Form::Cast => self.operand(&ty, below).cast(ty),
            Form::Unary => {
                let operator = self.dice.pick(&[UnaryOperator::Negate, UnaryOperator::Complement]);
                Expr::Unary(operator, self.operand(aim, below).into())
            }
            Form::Binary(BinaryOperator::ShiftLeft) if self.dice.chance(70) => {
                let count_type = self.dice.pick(&CLR_NUMERIC[..5]);
                let count = [self.operand(aim, below), self.variable(count_type, &INT)];
                Expr::Binary(BinaryOperator::ShiftLeft, count.into())
            }
            Form::Binary(BinaryOperator::Equal) if self.dice.chance(12) => {
                let mut operands = [self.operand(&ty, below), Expr::Literal(Value::Null)];
                operands.rotate_left(self.dice.below(2));
                Expr::Binary(BinaryOperator::Equal, operands.into())
            }
            Form::Binary(operator) => Expr::Binary(operator, self.two_operands(below).into()),
            // After `is`, C# would take a tuple type for a pattern.
            Form::Is if !ty.to_string().starts_with('(') => Expr::Is(self.operand(&ty, below).into(), ty),
            Form::Is | Form::As => {
                let operand = self.operand(&ty, below);
                Expr::As(operand.into(), self.dice.maybe_nullable(self.types, &ty, 92))
            }
            Form::Coalesce => {
                let ty = self.dice.maybe_nullable(self.types, &ty, 95);
                let left = match self.dice.below(16) {
                    0 => self.leaf(&ty),
                    1..=5 if below > 0 => self.operand(&ty, below - 1).cast(ty),
                    _ => self.variable(ty, aim),
                };
                Expr::Coalesce([left, self.operand(aim, below)].into())
            }
            Form::Conditional => {
                let condition = match self.dice.below(16) {
                    0 => self.leaf(&Type::Bool),
                    1 | 2 => Expr::Literal(Value::Bool(self.dice.chance(50))),
                    3..=5 if below > 0 => self.operation(Form::Binary(BinaryOperator::Equal), aim, 1),
                    _ => self.variable(Type::Bool, aim),
                };
                let [x, y] = self.two_operands(below);
                Expr::Conditional([condition, x, y].into())
            }
            Form::Assign => {
                let name = self.declare(ty.clone(), aim);
                Expr::AddAssign(name, self.operand(&ty, below).into())
            }
            Form::Call => self.call(below),
        }
    }

    fn call(&mut self, depth: usize) -> Expr {
        let arity = self.dice.weighted(&[(3, 1), (1, 2)]);
        let arguments = self.two_operands(depth);
        let mut overloads = Overloads::new();
        for _ in 0..self.dice.weighted(&[(1, 1), (3, 2), (3, 3), (2, 5)]) {
            let count = if self.dice.chance(3) { 3 - arity } else { arity };
            let param = |_| if self.dice.chance(6) { Type::Object } else { self.any_type() };
            let params: Vec<Type> = (0..count).map(param).collect();
            overloads.extend((!overloads.contains(&params)).then_some(params));
        }
        let name = FUNCTIONS[self.functions.len().min(FUNCTIONS.len() - 1)];
        self.functions.extend((self.functions.len() < FUNCTIONS.len()).then(|| (name.into(), overloads)));
        Expr::Call(name.into(), arguments[..arity].to_vec())
    }

    fn leaf(&mut self, aim: &Type) -> Expr {
        let ty = if self.dice.chance(self.theme.alike) { aim.clone() } else { self.any_type() };
        match self.dice.below(32) {
            0 | 1 => Expr::Literal(Value::Null),
            2..=4 if self.theme.types.iter().any(Type::is_numeric) => {
                let whole = self.dice.pick(&["0", "0", "1", "-1", "5", "200", "70000"]);
                Value::from_text(&INT, whole).map_or(Expr::Literal(Value::Null), Expr::Literal)
            }
            5..=8 if has_literals(self.types, ty.bare()) => {
                let literal = Expr::Literal(self.dice.non_null(self.types, ty.bare(), aim.bare()));
                // NaN and the infinities cannot be written.
                if is_writable(&literal) { literal } else { self.variable(ty, aim) }
            }
            9 if !self.variables.is_empty() => Expr::Variable(self.dice.pick(&self.variables).0),
            _ => self.variable(ty, aim),
        }
    }

    fn variable(&mut self, ty: Type, aim: &Type) -> Expr {
        Expr::Variable(self.declare(ty, aim))
    }

    /// A new variable, as long as there are names.
    fn declare(&mut self, ty: Type, aim: &Type) -> Name {
        let Some(&name) = VARIABLES.get(self.variables.len()) else {
            return self.dice.pick(&VARIABLES).into();
        };
        let twin =
            self.variables.iter().find(|(_, other)| other.ty == ty).map(|(_, other)| other.value.clone());
        let value =
            twin.filter(|_| self.dice.chance(25)).unwrap_or_else(|| self.dice.held_in(self.types, &ty, aim));
        self.variables.push((name.into(), Variable::new(ty, value)));
        name.into()
    }
}

fn is_writable(literal: &Expr) -> bool {
    match *literal {
        Expr::Literal(Value::Float(real)) => real.is_finite(),
        Expr::Literal(Value::Double(real)) => real.is_finite(),
        _ => true,
    }
}
