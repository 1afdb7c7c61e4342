//! A part as JSON, with a fingerprint of its game and a checksum. Both are SipHash-1-3 of decimal text, and no release changes them.

use std::fmt::Display;
use std::hash::Hasher;

use siphasher::sip::SipHasher13;

use super::share;
use crate::arith::Rational;
use crate::arith::pacing::Pacer;
use crate::context::Job;
use crate::game::nash::json::VERSION;
use crate::game::nash::share::Share;
use crate::game::nash::supports::Known;
use crate::poly::text::json::{Node, Object};
use crate::poly::text::{Allowance, Json, Source, check_file_size, parse_number};
use crate::{Error, Result};

const KEYS: [&str; 8] = ["version", "game", "part", "parts", "dealing", "proved", "supports", "checksum"];
/// About what a probability takes, in all the copies that are alive at once.
const BYTES_PER_ENTRY: usize = 200;

pub(super) struct Part {
    pub(super) game: String,
    pub(super) share: Share,
    pub(super) dealing: String,
    pub(super) proved: bool,
    pub(super) known: Known,
}

struct Digest<'a>(SipHasher13, Pacer<'a>);

impl Digest<'_> {
    fn add(&mut self, items: impl IntoIterator<Item: Display>) -> Result<()> {
        for item in items {
            let text = format!("{item},");
            self.1.step(16 * text.len())?;
            self.0.write(text.as_bytes());
        }
        self.0.write(b";");
        Ok(())
    }

    fn text(self) -> String {
        format!("{:016x}", self.0.finish())
    }
}

/// Labels do not count.
pub(super) fn fingerprint(format: &[usize], payoffs: &[&[Rational]], job: &Job) -> Result<String> {
    let mut digest = Digest(SipHasher13::new(), Pacer::new(job));
    digest.add(format)?;
    payoffs.iter().try_for_each(|own| digest.add(*own))?;
    Ok(digest.text())
}

impl Part {
    fn checksum(&self, job: &Job) -> Result<String> {
        let mut digest = Digest(SipHasher13::new(), Pacer::new(job));
        digest.add([
            &self.game as &dyn Display,
            &self.share.index,
            &self.share.count,
            &self.dealing,
            &self.proved,
        ])?;
        for (support, points) in &self.known {
            support.iter().try_for_each(|own| digest.add(own))?;
            digest.add(points.as_ref().map(Vec::len))?;
            points.iter().flatten().flatten().try_for_each(|mix| digest.add(mix))?;
        }
        Ok(digest.text())
    }

    pub(super) fn to_json(&self, job: &Job) -> Result<String> {
        let entries = self.known.values().flatten().flatten().flatten().map(Vec::len).sum::<usize>();
        job.reserve(entries.saturating_mul(BYTES_PER_ENTRY))?;
        let supports = self.known.iter().map(|(support, points)| {
            let points = points.as_ref().map(|points| {
                Json::list(points.iter().map(|mixes| Json::list(mixes.iter().map(Json::texts))))
            });
            Json::list([support[..].into(), Json::from(points)])
        });
        Ok(Json::object([
            ("version", VERSION.into()),
            ("game", Json::text(&self.game)),
            ("part", self.share.index.into()),
            ("parts", self.share.count.into()),
            ("dealing", Json::text(&self.dealing)),
            ("proved", self.proved.into()),
            ("supports", Json::lines(supports)),
            ("checksum", Json::text(self.checksum(job)?)),
        ])
        .file())
    }

    /// For a part of the `game` with this fingerprint and `format`.
    pub(super) fn from_json(text: &str, game: &str, format: &[usize], job: &Job) -> Result<Self> {
        check_file_size(text.len())?;
        let (object, allowance) = (
            Object::read(Source(text.trim_start_matches('\u{feff}')), &KEYS, |_| Ok(()))?,
            &mut Allowance::new(),
        );
        object.check_version(VERSION as usize)?;
        let number = |key: &str| object.require(key)?.whole_number(&format!("\"{key}\""));
        let (share, mut known) = (share(number("part")?, number("parts")?)?, Known::new());
        let mut word = |key: &str| {
            Ok::<_, Error>(object.require(key)?.scalar(&format!("\"{key}\""), allowance)?.into_owned())
        };
        let (own, dealing, checksum) = (word("game")?, word("dealing")?, word("checksum")?);
        if own != game {
            return Err(Error::invalid(format!(
                "part {} of {} is from another game",
                share.index, share.count
            )));
        }
        for entry in object.require("supports")?.elements("\"supports\"")? {
            job.poll()?;
            let [support, points] = Vec::from_iter(entry.elements("an entry")?.take(3))[..] else {
                return entry.mismatch("an entry", "a support and its points");
            };
            let support = rows(support, "a support", |node| node.whole_number("a strategy"))?;
            let is_right = |(own, count): (&Vec<usize>, &usize)| {
                own.is_sorted_by(|a, b| a < b) && own.last().is_some_and(|last| last < count)
            };
            if support.len() != format.len()
                || !support.iter().zip(format).all(is_right)
                || support.iter().all(|own| own.len() == 1)
            {
                return entry.refuse("this is no mixed support of the game");
            }
            let point = |node: Node| {
                job.poll()?;
                let mixes = rows(node, "a point", |share| {
                    parse_number(&share.scalar("a probability", allowance)?)
                        .map_err(|error| share.locate(error))
                })?;
                let is_right = mixes.iter().map(Vec::len).eq(support.iter().map(Vec::len))
                    && mixes.iter().flatten().all(|share| *share > Rational::ZERO);
                if is_right {
                    Ok(mixes)
                } else {
                    node.refuse("a point needs a positive probability for each strategy of its support")
                }
            };
            let points = if points.is_null() {
                None
            } else {
                Some(points.elements("the points")?.map(point).collect::<Result<_>>()?)
            };
            known.insert(support, points);
        }
        let part =
            Self { game: own, share, dealing, proved: object.require("proved")?.truth("\"proved\"")?, known };
        if part.checksum(job)? != checksum {
            return Err(Error::parse(format!(
                "part {} of {} is damaged, for its checksum is wrong; make it again",
                share.index, share.count
            )));
        }
        Ok(part)
    }
}

fn rows<'a, T>(
    node: Node<'a>,
    what: &str,
    mut read: impl FnMut(Node<'a>) -> Result<T>,
) -> Result<Vec<Vec<T>>> {
    node.elements(what)?.map(|row| row.elements(what)?.map(&mut read).collect()).collect()
}
