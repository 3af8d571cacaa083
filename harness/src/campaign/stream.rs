//! A campaign's questions, in blocks that each depend only on the seed and their own number. That is what
//! makes findings the same with any number of jobs, and lets shards split a campaign without overlap.

use arbitrary::Unstructured;
use castcheck_reference::{Dialect, Question};
use fastrand::Rng;

use crate::generate;

pub(super) const BLOCK: usize = 64;
/// The rest of a block is kept for the questions that laws ask in return.
const FIRST_HAND: usize = 48;
const SWEPT_A_BLOCK: usize = 16;
const BYTES_A_QUESTION: usize = 128;

#[derive(Clone, Copy)]
pub(super) struct Block {
    pub number: u64,
    /// Less than [`BLOCK`] only at the end of a campaign with a count.
    pub size: usize,
}

pub(super) struct Stream {
    dialect: Dialect,
    seed: u64,
    sweep: Vec<Question>,
}

impl Stream {
    pub fn new(dialect: Dialect, seed: u64) -> Self {
        let mut sweep = generate::sweep(dialect);
        Rng::with_seed(seed).shuffle(&mut sweep);
        Self { dialect, seed, sweep }
    }

    /// The questions with which a block opens.
    pub fn opening(&self, block: Block) -> Vec<Question> {
        let count = block.size.min(FIRST_HAND);
        let swept = self.sweep.chunks(SWEPT_A_BLOCK).nth(block.number as usize).unwrap_or_default();
        let swept = &swept[..swept.len().min(count)];
        let mut questions = self.generate(block.number * 2, count - swept.len());
        questions.extend_from_slice(swept);
        questions
    }

    /// Fills what room the laws leave in a block.
    pub fn filler(&self, block: Block, count: usize) -> Vec<Question> {
        self.generate(block.number * 2 + 1, count)
    }

    fn generate(&self, place: u64, count: usize) -> Vec<Question> {
        // Hashed twice, so that neighbouring seeds share no blocks.
        let mut rng = Rng::with_seed(Rng::with_seed(Rng::with_seed(self.seed).u64(..) ^ place).u64(..));
        let mut bytes = [0; BLOCK * BYTES_A_QUESTION];
        let bytes = &mut bytes[..count * BYTES_A_QUESTION];
        rng.fill(bytes);
        generate::questions(self.dialect, &mut Unstructured::new(bytes), count)
    }
}
