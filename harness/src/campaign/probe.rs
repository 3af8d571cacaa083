//! Asking one implementation, and picking out the answers that are wrong.

use castcheck_reference::{Answer, Ask, Expectation, Outcome, Question, rule_on};

use super::stream::{Block, Stream};
use super::{Finding, Tally};
use crate::errata::Erratum;
use crate::implementation::ask;
use crate::judge::{Judge, Status};
use crate::laws::{self, Demand, Law};
use crate::report::text::unsupported_reason;
use crate::{Error, Implementation, Reply};

pub(crate) struct Probe<'a> {
    pub implementation: &'a mut (dyn Implementation + Send),
    /// Takes the reference's place.
    pub oracle: Option<&'a mut (dyn Implementation + Send)>,
    pub judge: &'a Judge,
}

/// Questions, with what came of each.
struct Round {
    questions: Vec<Question>,
    replies: Vec<Reply>,
    /// Only for the wrong answers, by their index.
    departures: Vec<(usize, Departure)>,
}

struct Departure {
    expected: Expectation,
    is_known: bool,
    errata: Vec<&'static Erratum>,
}

/// A law's demand on the answer to the question at `premise`.
struct FollowUp {
    law: &'static Law,
    premise: usize,
    expected: Expectation,
}

impl Round {
    fn departure(&self, index: usize) -> Option<&Departure> {
        self.departures
            .binary_search_by_key(&index, |(index, _)| *index)
            .ok()
            .map(|at| &self.departures[at].1)
    }

    fn finding(&self, index: usize) -> Option<Finding> {
        let Departure { expected, errata, .. } =
            self.departure(index).filter(|departure| !departure.is_known)?;
        Some(Finding {
            errata: errata.clone(),
            ..Finding::new(self.questions[index].clone(), expected.clone(), self.replies[index].clone())
        })
    }

    fn demand(&self, law: &'static Law, premise: usize) -> Option<(Question, Option<FollowUp>)> {
        let Demand { question, expected } =
            law.apply(&self.questions[premise], self.replies[premise].answer()?)?;
        Some((question, Some(FollowUp { law, premise, expected })))
    }
}

impl Probe<'_> {
    /// Goes through some blocks. The findings come in the order of the blocks, however those are batched.
    pub(super) fn explore(
        &mut self,
        stream: &Stream,
        blocks: &[Block],
        tally: &mut Tally,
    ) -> Result<Vec<Finding>, Error> {
        let (mut opening, mut spans) = (Vec::with_capacity(blocks.len() * super::stream::BLOCK), Vec::new());
        for &block in blocks {
            let start = opening.len();
            opening.extend(stream.opening(block));
            spans.push(start..opening.len());
        }
        let first = self.round(opening, tally)?;
        let (mut closing, mut follow_ups): (Vec<_>, Vec<_>) = Default::default();
        for (&block, span) in blocks.iter().zip(&spans) {
            let room = block.size - span.len();
            let mut demands: Vec<_> = laws_in_turn(block, span.clone())
                .filter_map(|(law, premise)| first.demand(law, premise))
                .filter(|(question, _)| is_worth_asking(question, block))
                .take(room)
                .collect();
            demands.extend(
                stream.filler(block, room - demands.len()).into_iter().map(|question| (question, None)),
            );
            demands.into_iter().for_each(|(question, follow_up)| {
                closing.push(question);
                follow_ups.push(follow_up);
            });
        }
        let second = self.round(closing, tally)?;
        let (mut findings, mut rest) = (Vec::new(), follow_ups.iter().enumerate());
        for (block, span) in blocks.iter().zip(spans) {
            findings.extend(span.clone().filter_map(|index| first.finding(index)));
            for (index, follow_up) in rest.by_ref().take(block.size - span.len()) {
                findings.extend(second.finding(index));
                findings.extend(
                    follow_up
                        .as_ref()
                        .and_then(|follow_up| self.breach(&first, follow_up, &second, index, tally)),
                );
            }
        }
        Ok(findings)
    }

    /// What is wrong with the answer to each question: by its law if it has one, else by the reference.
    pub(super) fn examine(
        &mut self,
        questions: Vec<Question>,
        laws: &[Option<&'static Law>],
    ) -> Result<Vec<Option<Finding>>, Error> {
        let tally = &mut Tally::default();
        let first = self.round(questions, tally)?;
        let demands = laws.iter().enumerate().filter_map(|(premise, law)| first.demand((*law)?, premise));
        let (closing, follow_ups): (Vec<_>, Vec<_>) = demands.unzip();
        let second = self.round(closing, tally)?;
        let mut findings: Vec<_> = laws
            .iter()
            .enumerate()
            .map(|(index, law)| first.finding(index).filter(|_| law.is_none()))
            .collect();
        for (index, follow_up) in follow_ups.iter().flatten().enumerate() {
            findings[follow_up.premise] = self.breach(&first, follow_up, &second, index, tally);
        }
        Ok(findings)
    }

    fn round(&mut self, questions: Vec<Question>, tally: &mut Tally) -> Result<Round, Error> {
        let replies = ask(self.implementation, &questions)?;
        let verdicts_of_oracle = self.oracle.as_mut().map(|oracle| ask(*oracle, &questions)).transpose()?;
        let mut departures = Vec::new();
        tally.asked += questions.len() as u64;
        for (index, (question, reply)) in questions.iter().zip(&replies).enumerate() {
            if let Some(why) = reply.answer().and_then(unsupported_reason) {
                tally.note_unsupported(why, 1);
                continue;
            }
            let ruling = rule_on(question);
            tally.note_rules(ruling.rules());
            tally.open += u64::from(ruling.expected.open().is_some());
            let expected = match verdicts_of_oracle.as_ref().map(|replies| replies[index].answer()) {
                None => ruling.expected,
                Some(Some(answer)) if !matches!(answer.outcome, Outcome::Unsupported(_)) => {
                    as_expectation(answer, reply)
                }
                Some(_) => {
                    tally.note_unsupported("the oracle gave no answer", 1);
                    continue;
                }
            };
            let judgement = self.judge.judge(question, &expected, reply);
            if judgement.status != Status::Passed {
                let is_known = judgement.status == Status::Known;
                note_known(tally, is_known, &judgement.errata);
                departures.push((index, Departure { expected, is_known, errata: judgement.errata }));
            }
        }
        Ok(Round { questions, replies, departures })
    }

    /// The finding, if the answer at `index` of the second round breaks a law for a cause not yet counted.
    fn breach(
        &self,
        first: &Round,
        follow_up: &FollowUp,
        second: &Round,
        index: usize,
        tally: &mut Tally,
    ) -> Option<Finding> {
        let FollowUp { law, premise, expected } = follow_up;
        let (question, reply) = (&second.questions[index], &second.replies[index]);
        if !laws::is_broken(expected, question, reply.answer()?) {
            return None;
        }
        let demand = Demand { question: question.clone(), expected: expected.clone() };
        let mut finding = Finding::of_law(
            law,
            &first.questions[*premise],
            first.replies[*premise].answer()?,
            demand,
            reply.clone(),
        );
        finding.errata = self.judge.errata.explain_breach(&finding);
        let is_known = !finding.errata.is_empty() && !self.judge.is_strict;
        let is_counted_already = finding.errata.is_empty()
            && (first.departure(*premise).is_some() || second.departure(index).is_some());
        note_known(tally, is_known, &finding.errata);
        (!is_known && !is_counted_already).then_some(finding)
    }
}

fn note_known(tally: &mut Tally, is_known: bool, errata: &[&'static Erratum]) {
    if is_known {
        tally.known += 1;
        errata.iter().for_each(|erratum| *tally.by_erratum.entry(&erratum.name).or_default() += 1);
    }
}

/// Which law to try on which question. Two laws ask only when they are broken, so they see every answer.
/// The first gets every third turn, and the rest take turns from block to block.
fn laws_in_turn(block: Block, span: std::ops::Range<usize>) -> impl Iterator<Item = (&'static Law, usize)> {
    let (agreement, watchful, others) = (&laws::ALL[0], &laws::ALL[1..3], &laws::ALL[3..]);
    let always = span.clone().flat_map(move |index| watchful.iter().map(move |law| (law, index)));
    // A stride that shares no factor with a block's length samples all of its scenes.
    let in_turn = (0..span.len()).map(move |turn| {
        let law =
            if turn % 3 == 0 { agreement } else { &others[(turn + block.number as usize) % others.len()] };
        (law, span.start + turn * 53 % span.len())
    });
    always.chain(in_turn)
}

/// MoonSharp has no predicate for its conversions without a target, so few blocks spend questions on one.
fn is_worth_asking(question: &Question, block: Block) -> bool {
    let is_seldom_answered =
        matches!(&question.ask, Ask::Allows(conversion) if conversion.mode.implied_target().is_some());
    !is_seldom_answered || block.number.is_multiple_of(16)
}

/// An oracle need not report `via`, and is not held against an implementation that does.
fn as_expectation(oracle: &Answer, reply: &Reply) -> Expectation {
    let mut expected = Answer::from(oracle.outcome.clone());
    expected.via = oracle.via.clone().or_else(|| reply.answer()?.via.clone());
    expected.into()
}
