//! Variants of a question that may be simpler. They need not be valid, or smaller: the shrinker checks.

use castcheck_reference::{
    Ask, Binary, BinaryOperator, Conversion, Declaration, Declarations, Draft, Integer, Library, Mode, Name,
    OperatorKind, Overload, Type, Value,
};
use strum::VariantArray;

use crate::generate::edge_values;
use crate::rewrite::{self, edit_declarations, operands_mut, parts_mut};

pub(super) fn variants(draft: &Draft) -> Vec<Draft> {
    let mut variants = Variants { draft, list: Vec::new() };
    variants.fewer_declarations();
    variants.other_types();
    variants.simpler_values();
    variants.list.extend(with_other_ends(draft).into_iter().flatten());
    match &draft.ask {
        Ask::Allows(conversion) | Ask::Convert(conversion) => variants.simpler_conversions(conversion),
        Ask::Overload(call) => variants.simpler_calls(call),
        Ask::Binary(expression) => variants.simpler_expressions(expression),
        _ => {}
    }
    variants.list
}

/// The variants, and the predicate of a conversion. That is no simpler to read, but may share its bug.
pub(super) fn neighbours(draft: &Draft) -> Vec<Draft> {
    let mut neighbours = variants(draft);
    if let Ask::Convert(conversion) = &draft.ask {
        neighbours.push(Draft::new(draft.dialect, draft.types.clone(), Ask::Allows(conversion.clone())));
    }
    neighbours
}

/// The question with each other source type, and with each other target type; of an expression, with
/// each other left and right type.
pub(super) fn with_other_ends(draft: &Draft) -> [Vec<Draft>; 2] {
    let ends = match &draft.ask {
        Ask::Allows(conversion) | Ask::Convert(conversion) => {
            [conversion.from.clone(), conversion.to.clone()]
        }
        Ask::Binary(binary) => [binary.left.ty(), binary.right.ty()],
        _ => return Default::default(),
    };
    [0, 1].map(|end| {
        let others =
            alternatives_to(&draft.types, &ends[end]).into_iter().filter(|other| *other != ends[end]);
        others.map(|other| pruned(with_end(draft.clone(), end, &ends[end], other))).collect()
    })
}

fn with_end(mut draft: Draft, end: usize, old: &Type, new: Type) -> Draft {
    let is_expression = draft.conversion().is_none();
    if let Some(operand) = operands_mut(&mut draft.ask)
        .into_iter()
        .nth(end)
        .filter(|operand| operand.ty() == *old && (end == 0 || is_expression))
    {
        *operand = retyped(operand, &new).unwrap_or(Value::Null);
    }
    if let Some(conversion) = draft.conversion_mut() {
        *[&mut conversion.from, &mut conversion.to][end] = new;
    }
    draft
}

struct Variants<'a> {
    draft: &'a Draft,
    list: Vec<Draft>,
}

impl Variants<'_> {
    fn add(&mut self, edit: impl FnOnce(&mut Draft)) {
        let mut variant = self.draft.clone();
        edit(&mut variant);
        self.list.push(pruned(variant));
    }

    fn add_declaring(&mut self, index: usize, edit: impl FnOnce(&mut Declaration)) {
        self.add(|draft| edit_declarations(draft, |list| edit(&mut list[index])));
    }

    fn add_converting(&mut self, edit: impl FnOnce(&mut Conversion)) {
        self.add(|draft| draft.conversion_mut().map_or((), edit));
    }

    fn fewer_declarations(&mut self) {
        self.add(|_| {});
        self.add(|draft| {
            edit_declarations(draft, |list| {
                list.iter_mut().for_each(|declaration| declaration.operators.clear())
            })
        });
        self.add(|draft| {
            edit_declarations(draft, |list| {
                list.iter_mut().for_each(|declaration| declaration.implements.clear())
            })
        });
        for (index, declaration) in self.draft.types.iter().enumerate() {
            self.add(|draft| edit_declarations(draft, |list| splice_out(list, index)));
            self.add_declaring(index, |own| own.base = None);
            self.add_declaring(index, |own| own.sealed = false);
            self.add_declaring(index, |own| own.registered = false);
            self.add_declaring(index, |own| own.members = None);
            (0..declaration.implements.len())
                .for_each(|at| self.add_declaring(index, |own| drop(own.implements.remove(at))));
            for (at, operator) in declaration.operators.iter().enumerate() {
                self.add_declaring(index, |own| drop(own.operators.remove(at)));
                self.add_declaring(index, |own| own.operators[at].constant = false);
                if operator.kind == OperatorKind::Implicit {
                    self.add_declaring(index, |own| own.operators[at].kind = OperatorKind::Explicit);
                }
                for result in operator.returns.iter().flat_map(plain_values) {
                    self.add_declaring(index, |own| own.operators[at].returns = Some(result));
                }
                for from in alternatives_to(&self.draft.types, operator.source()) {
                    self.add_declaring(index, |own| own.operators[at].from = Some(from));
                }
            }
        }
    }

    /// One type for another, wherever it stands.
    fn other_types(&mut self) {
        let mut mentioned: Vec<Type> =
            self.draft.types.iter().filter_map(|declaration| declaration.underlying.clone()).collect();
        rewrite::types_in_draft(&mut self.draft.clone(), &mut |ty| {
            mentioned.extend((!mentioned.contains(ty)).then(|| ty.clone()))
        });
        for old in &mentioned {
            alternatives_to(&self.draft.types, old)
                .iter()
                .filter(|new| *new != old)
                .for_each(|new| self.add(|draft| substitute(draft, old, new)));
        }
    }

    fn simpler_values(&mut self) {
        let to = self.draft.conversion().map_or(&Type::Void, |conversion| &conversion.to);
        for (index, operand) in operands_mut(&mut self.draft.ask.clone()).into_iter().enumerate() {
            for simpler in simpler_values(operand, to) {
                self.add(|draft| {
                    let is_exactly_typed = draft
                        .conversion()
                        .is_some_and(|conversion| index == 0 && conversion.from == operand.ty());
                    draft
                        .conversion_mut()
                        .filter(|_| is_exactly_typed)
                        .into_iter()
                        .for_each(|conversion| conversion.from = simpler.ty());
                    *operands_mut(&mut draft.ask)[index] = simpler;
                });
            }
        }
    }

    fn simpler_conversions(&mut self, conversion: &Conversion) {
        self.add_converting(|own| own.site = None);
        self.add_converting(|own| own.constant = false);
        self.add_converting(|own| own.default = None);
        self.add_converting(|own| (own.value, own.constant) = (None, false));
        self.add_converting(|own| own.from = own.value.as_ref().map_or(own.from.clone(), Value::ty));
        for &mode in self.draft.dialect.modes().iter().filter(|mode| mode.implied_target().is_none()) {
            self.add_converting(|own| (own.mode, own.site) = (mode, None));
        }
        // The conversions that this one is made of: of an element, before an operator, and after it.
        let operators = self.draft.types.iter().flat_map(|declaration| &declaration.operators);
        let before_and_after = operators.flat_map(|operator| {
            [
                conversion.value.as_ref().zip(operator.from.as_ref()),
                operator.returns.as_ref().map(|result| (result, &conversion.to)),
            ]
        });
        let element_types = || conversion.to.parts().iter().chain([&conversion.to]);
        let elements = conversion
            .operand()
            .parts()
            .into_iter()
            .flat_map(|part| element_types().map(move |to| (part, to)));
        for (value, to) in before_and_after.flatten().chain(elements) {
            self.add_converting(|own| {
                (own.from, own.value, own.to) = (value.ty(), Some(value.clone()), to.bare().clone())
            });
        }
        if conversion.mode == Mode::Constrained {
            self.add_converting(|own| (own.mode, own.site, own.to) = (Mode::Default, None, Type::Object));
        }
    }

    fn simpler_calls(&mut self, call: &Overload) {
        let mut add = |edit: &dyn Fn(&mut Overload)| {
            let mut other = call.clone();
            edit(&mut other);
            self.list.push(pruned(Draft::new(
                self.draft.dialect,
                self.draft.types.clone(),
                Ask::Overload(other),
            )));
        };
        for (index, parameters) in call.candidates.iter().enumerate() {
            add(&|own| drop(own.candidates.remove(index)));
            add(&|own| own.candidates.swap(0, index));
            for (at, parameter) in parameters.iter().enumerate() {
                alternatives_to(&self.draft.types, parameter)
                    .iter()
                    .for_each(|other| add(&|own| own.candidates[index][at] = other.clone()));
            }
        }
        for (at, argument) in call.arguments.iter().enumerate() {
            add(&|own| {
                let lists = own.candidates.iter_mut().chain([&mut own.arguments]);
                lists.filter(|list| at < list.len()).for_each(|list| drop(list.remove(at)));
                own.candidates.dedup();
            });
            alternatives_to(&self.draft.types, argument)
                .iter()
                .for_each(|other| add(&|own| own.arguments[at] = other.clone()));
        }
    }

    fn simpler_expressions(&mut self, Binary { left, operator, right, .. }: &Binary) {
        let mut add = |left: &Value, operator, right: &Value| {
            let ask = Ask::Binary(Binary::new(left.clone(), operator, right.clone()));
            self.list.push(pruned(Draft::new(self.draft.dialect, self.draft.types.clone(), ask)));
        };
        add(right, *operator, left);
        [BinaryOperator::Add, BinaryOperator::Less, BinaryOperator::Equal]
            .into_iter()
            .for_each(|other| add(left, other, right));
    }
}

/// Without the types that it no longer mentions.
fn pruned(mut draft: Draft) -> Draft {
    if draft.ask != Ask::Declare && !draft.types.is_empty() {
        draft.types = rewrite::mentioned(&draft.types, &draft.ask);
    }
    draft
}

/// The types that could plausibly stand where `ty` does.
fn alternatives_to(types: &Declarations, ty: &Type) -> Vec<Type> {
    let declared = types.iter().map(Declaration::ty);
    match types.underlying(ty) {
        _ if ty.is_numeric() => Integer::VARIANTS
            .iter()
            .map(|&integer| Type::Integer(integer))
            .chain([Type::Float, Type::Double])
            .collect(),
        Some(underlying) => declared.chain([Type::Integer(underlying)]).collect(),
        None if matches!(ty, Type::Library(_)) => {
            let of_its_kind = Library::VARIANTS
                .iter()
                .map(|&library| Type::Library(library))
                .filter(|other| types.kind(other) == types.kind(ty));
            of_its_kind.chain(declared).chain([Type::Object]).collect()
        }
        None => {
            let unqualified = matches!(ty, Type::Handle { .. })
                .then(|| Type::Handle { target: ty.bare().clone().into(), constant: false });
            ty.parts()
                .iter()
                .cloned()
                .chain(unqualified)
                .chain(declared)
                .chain([Type::Integer(Integer::Int), Type::Object])
                .collect()
        }
    }
}

/// Removes a type. Those that derived from it inherit what it did.
fn splice_out(list: &mut Vec<Declaration>, index: usize) {
    let gone = list.remove(index);
    for declaration in list {
        let derives = declaration.parents().any(|parent| *parent == gone.ty());
        if declaration.base == Some(gone.ty()) {
            declaration.base = gone.base.clone();
        }
        declaration
            .implements
            .retain(|interface| *interface != gone.ty() && !(derives && gone.implements.contains(interface)));
        declaration.implements.extend(gone.implements.iter().filter(|_| derives).cloned());
    }
}

fn substitute(draft: &mut Draft, old: &Type, new: &Type) {
    fn retype_within(value: &mut Value, old: &Type, new: &Type) {
        parts_mut(value).into_iter().for_each(|part| retype_within(part, old, new));
        if let Some(changed) = retyped(value, new).filter(|_| value.ty() == *old) {
            *value = changed;
        }
    }
    operands_mut(&mut draft.ask).into_iter().for_each(|value| retype_within(value, old, new));
    edit_declarations(draft, |list| {
        if let Some(index) = list.iter().position(|declaration| declaration.ty() == *old) {
            let operators = std::mem::take(&mut list[index].operators);
            splice_out(list, index);
            list.iter_mut()
                .filter(|heir| heir.ty() == *new)
                .for_each(|heir| heir.operators.extend(operators.clone()));
        }
        for declaration in list {
            declaration
                .underlying
                .iter_mut()
                .filter(|underlying| *underlying == old)
                .for_each(|underlying| *underlying = new.clone());
            declaration
                .operators
                .iter_mut()
                .flat_map(|operator| &mut operator.returns)
                .for_each(|value| retype_within(value, old, new));
        }
    });
    rewrite::types_in_draft(draft, &mut |ty| {
        if ty == old {
            *ty = new.clone();
        }
    });
}

/// The same number or label in another type; failing that, some plain value of the type.
fn retyped(value: &Value, ty: &Type) -> Option<Value> {
    let text = match value {
        Value::Integer(_, whole) => whole.to_string(),
        _ => value.text()?.to_string(),
    };
    let whole = text.parse().ok();
    match ty {
        Type::Integer(integer) => {
            Some(Value::Integer(*integer, whole.filter(|&whole| integer.holds(whole)).unwrap_or(1)))
        }
        _ => Value::from_text(ty, &text).ok(),
    }
}

fn plain_values(value: &Value) -> Vec<Value> {
    let texts = ["a", "1", "true"].into_iter().filter_map(|text| Value::from_text(&value.ty(), text).ok());
    // An object that is labelled 1 would be taken for an enum.
    texts.filter(|plain| !matches!((value, plain), (Value::Labelled(_, old), Value::Labelled(_, new)) if old.parse::<i128>().is_ok() != new.parse::<i128>().is_ok())).collect()
}

fn simpler_values(value: &Value, to: &Type) -> Vec<Value> {
    let mut simpler = [edge_values(&value.ty(), to.bare()), &plain_values(value)].concat();
    if let Value::Items(ty, items) = value {
        simpler.push(Value::Items(Type::Object.array(), items.clone()));
        simpler.extend(items.iter().map(|item| Value::Items(ty.clone(), vec![item.clone(); items.len()])));
    }
    let is_identity = |text: &Name| matches!(value, Value::Labelled(..)) && text.parse::<i128>().is_err();
    if let Some(text) = value.text().filter(|text| !is_identity(text)) {
        let characters: Vec<char> = text.chars().collect();
        let half = characters.len() / 2;
        let without = |at: usize| [&characters[..at], &characters[at + 1..]].concat();
        let cuts = [characters[..half].to_vec(), characters[half..].to_vec()]
            .into_iter()
            .chain((0..characters.len().min(24)).map(without));
        simpler.extend(cuts.filter_map(|cut| Value::from_text(&value.ty(), &String::from_iter(cut)).ok()));
    }
    for (index, part) in value.parts().into_iter().enumerate() {
        let plain =
            [Value::Integer(Integer::Int, 1), Value::Number(1.0), Value::Null, Value::String("a".into())]
                .into_iter()
                .chain(part.parts().into_iter().cloned());
        for replacement in simpler_values(part, to.parts().last().unwrap_or(to)).into_iter().chain(plain) {
            let mut changed = value.clone();
            *parts_mut(&mut changed)[index] = replacement;
            simpler.push(changed);
        }
        let mut shorter = value.clone();
        match &mut shorter {
            Value::Items(_, items) => drop(items.remove(index)),
            Value::Rows(_, rows) => drop(rows.pop()),
            Value::Pairs(_, pairs) => drop(pairs.remove(index / 2)),
            _ => {}
        }
        simpler.push(shorter);
    }
    simpler
}
