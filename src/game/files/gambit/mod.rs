//! The files of the Gambit project: strategic forms (.nfg), in their payoff and their outcome form, and trees (.efg).

mod lexer;
mod quoting;
mod reader;
mod sequences;
#[cfg(test)]
mod tests;
mod tree;
mod writer;

pub(super) use reader::read_nfg;
pub(super) use tree::read_efg;
