//! The payoff region: the payoffs of all totally mixed dependency equilibria (Portakal and Sturmfels).
//!
//! It is the set of payoffs at which the Konstanz matrix has a positive vector in its kernel.

use std::fmt;

use super::coordinates::{Coordinates, Shape};
use super::question::Question;
use crate::arith::lp::Constraints;
use crate::arith::{IntVector, Rational, to_big_rational};
use crate::context::Job;
use crate::game::Game;
use crate::poly::text::Json;
use crate::poly::{Field, Poly, Polynomial, Ring};
use crate::polytope::{Matrix, Polytope, check_ambient_dim};
use crate::real::existence::{Block, Search, Shadow, Side, System, Verdict};
use crate::real::{JSON_VERSION, RealPoint};
use crate::{BigRational, Context, Error, Result};

const MOST_RESOLUTION: usize = 1 << 20;

/// The payoffs at which some polynomials in `k_0` and `k_1` have their signs.
#[derive(Clone, Debug)]
pub struct RegionCell {
    zero: Vec<Polynomial>,
    positive: Vec<Polynomial>,
    nonnegative: Vec<Polynomial>,
    dim: usize,
    point: RealPoint,
}

/// The payoff region of a game of two, exactly.
#[derive(Clone, Debug)]
pub struct PayoffRegion {
    cells: Vec<RegionCell>,
    proved: bool,
    json: String,
}

/// Closed boxes of payoffs, each a row with the least and the greatest payoff of each player in turn. Together they fill
/// one box, outside which the region has no point. All of it is proved.
#[derive(Clone, Debug)]
pub struct PayoffBoxes {
    inside: Matrix,
    outside: Matrix,
    undecided: Matrix,
}

/// The ends on each axis of a block of the grid on these ranges.
fn corners(block: &Block, ranges: &[Side], parts: usize) -> Vec<[Rational; 2]> {
    let ends = |(lines, range): (&[usize; 2], &Side)| {
        lines.map(|line| &range.low + range.width() * Rational::from_parts(line.into(), parts.into()))
    };
    block.iter().zip(ranges).map(ends).collect()
}

impl Game {
    /// The ring of the payoffs, with a variable `k_i` for each player.
    pub(in crate::game) fn payoff_ring(&self) -> Ring {
        Ring::from_parts(Field::Rationals, (0..self.players()).map(|player| format!("k_{player}")).collect())
    }

    /// The kernel of the Konstanz matrix, whose axes are the payoffs. `None` if it is plain that the region is empty.
    fn konstanz_system(&self, job: &Job) -> Result<Option<System>> {
        let question = Question::new(self, None)?;
        let system = |ranges: Vec<Side>| {
            Coordinates::new(question.table(), &question.model, &ranges, Shape::Konstanz, job)
        };
        Ok(question.ranges(&[]).map(system).transpose()?.map(|coordinates| coordinates.system))
    }

    /// The distributions under which each player expects their entry of `payoffs`, given any strategy that they use. Its
    /// positive points are the totally mixed dependency equilibria with these payoffs. If there is one, then all its points
    /// are dependency equilibria.
    pub fn dependency_polytope(&self, context: &Context, payoffs: &[BigRational]) -> Result<Polytope> {
        let (job, question, width) = (context.start()?, Question::new(self, None)?, self.cells() + 1);
        check_ambient_dim(self.cells())?;
        let equations = question.equations_at(&question.for_each_player(payoffs, "payoffs")?, &job)?;
        job.reserve(width * width * size_of::<i64>())?;
        let inequalities = (1..width).map(|cell| IntVector::unit(width, cell)).collect();
        Ok(Polytope::from_bounded(Constraints { width, inequalities, equations }))
    }

    /// The payoffs of all totally mixed dependency equilibria of a game of two. It takes seconds for 3×3, and far longer
    /// beyond, where [`Game::payoff_boxes`] serves.
    pub fn payoff_region(&self, context: &Context) -> Result<PayoffRegion> {
        let (job, ring) = (context.start()?, self.payoff_ring());
        if self.players() != 2 {
            return Err(Error::unsupported(format!(
                "the exact region needs two players, but the game has {}; ask for boxes instead",
                self.players()
            )));
        }
        let cells =
            self.konstanz_system(&job)?.map_or(Ok(Vec::new()), |system| Shadow::new(&system).cells(&job))?;
        let (proved, wrap) = (job.is_proved(), |polys: Vec<Poly>| {
            polys.into_iter().map(|poly| Polynomial::from_poly(&ring, poly)).collect()
        });
        let cells = Vec::from_iter(cells.into_iter().map(|cell| RegionCell {
            zero: wrap(cell.zero),
            positive: wrap(cell.positive),
            nonnegative: wrap(cell.nonnegative),
            dim: cell.dim,
            point: RealPoint::new(&ring, cell.point, None).proved_if(proved),
        }));
        let each = cells.iter().map(|cell| {
            Ok(Json::object([
                ("dim", cell.dim.into()),
                ("equations", Json::texts(&cell.zero)),
                ("strict_inequalities", Json::texts(&cell.positive)),
                ("weak_inequalities", Json::texts(&cell.nonnegative)),
                ("point", cell.point.json(&job)?),
            ]))
        });
        let each = each.collect::<Result<Vec<_>>>()?;
        let json = Json::object([
            ("version", JSON_VERSION.into()),
            ("proved", proved.into()),
            ("cells", each.into()),
        ]);
        Ok(PayoffRegion { json: json.compact(), cells, proved })
    }

    /// Boxes inside and outside the payoff region, for any number of players. A box that stays undecided spans one of
    /// `resolution` equal parts of each player's range.
    pub fn payoff_boxes(&self, context: &Context, resolution: usize) -> Result<PayoffBoxes> {
        let job = context.start()?;
        if !(1..=MOST_RESOLUTION).contains(&resolution) {
            return Err(Error::invalid(format!(
                "the resolution is {resolution}, but must be from 1 to {MOST_RESOLUTION}"
            )));
        }
        let mut entries = [const { Vec::new() }; 3];
        if let Some(system) = self.konstanz_system(&job)? {
            for (block, verdict) in Search::new(&system, &job)?.cover(resolution, &job)? {
                job.poll()?;
                entries[verdict as usize]
                    .extend(corners(&block, &system.sides, resolution).iter().flatten().map(to_big_rational));
            }
        }
        let columns = 2 * self.players();
        let [outside, undecided, inside] =
            entries.map(|entries| Matrix::new(entries.len() / columns, columns, &entries));
        Ok(PayoffBoxes { inside: inside?, outside: outside?, undecided: undecided? })
    }

    /// For each pair of players, the rectangles of pixels that hold a point of the region, and those that may.
    pub(in crate::game) fn region_pixels(
        &self,
        pairs: &[[usize; 2]],
        parts: usize,
        job: &Job,
    ) -> Result<Vec<[Vec<Rectangle>; 2]>> {
        let mut layers = vec![[Vec::new(), Vec::new()]; pairs.len()];
        let Some(system) = self.konstanz_system(job)? else { return Ok(layers) };
        for ((square, pair), layers) in
            Search::new(&system, job)?.pixels(pairs, parts, job)?.iter().zip(pairs).zip(&mut layers)
        {
            let ranges = pair.map(|player| system.sides[player].clone());
            for (column, pixels) in square.chunks(parts).enumerate() {
                let mut row = 0;
                for run in pixels.chunk_by(|a, b| a == b) {
                    let ends = corners(&vec![[column, column + 1], [row, row + run.len()]], &ranges, parts);
                    row += run.len();
                    if run[0] != Verdict::Outside {
                        layers[usize::from(run[0] == Verdict::Undecided)]
                            .push([0, 1].map(|end| [0, 1].map(|axis| ends[axis][end].clone())));
                    }
                }
            }
        }
        Ok(layers)
    }
}

/// Its lower left and its upper right corner.
pub(in crate::game) type Rectangle = [[Rational; 2]; 2];

impl RegionCell {
    /// The polynomials that are 0 on it.
    pub fn equations(&self) -> &[Polynomial] {
        &self.zero
    }

    /// Those that are positive.
    pub fn strict_inequalities(&self) -> &[Polynomial] {
        &self.positive
    }

    /// Those that are positive or 0.
    pub fn weak_inequalities(&self) -> &[Polynomial] {
        &self.nonnegative
    }

    /// Its dimension: 0, 1 or 2.
    pub fn dim(&self) -> usize {
        self.dim
    }

    /// Payoffs that lie in it.
    pub fn point(&self) -> &RealPoint {
        &self.point
    }
}

/// As in `k_0 - k_1 = 0, k_1 > 0, k_1 < 2`.
impl fmt::Display for RegionCell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lists =
            [(&self.zero, ["=", "="]), (&self.positive, [">", "<"]), (&self.nonnegative, [">=", "<="])];
        let conditions = lists
            .into_iter()
            .flat_map(|(list, relations)| list.iter().map(move |each| each.condition(relations)));
        f.write_str(&Vec::from_iter(conditions).join(", "))
    }
}

/// A line for each cell.
impl fmt::Display for PayoffRegion {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.cells.is_empty() {
            return writeln!(f, "empty");
        }
        self.cells.iter().try_for_each(|cell| writeln!(f, "{}: {cell}", ["point", "curve", "area"][cell.dim]))
    }
}

impl PayoffRegion {
    /// Cells whose union is the region, by falling dimension. They may overlap, but none lies within the others.
    pub fn cells(&self) -> &[RegionCell] {
        &self.cells
    }

    /// Whether no part of the answer rests on a random choice.
    pub fn is_proved(&self) -> bool {
        self.proved
    }

    /// An object with the keys `version`, `proved` and `cells`. Each cell has `dim`, `equations`,
    /// `strict_inequalities`, `weak_inequalities` and `point`.
    pub fn to_json(&self) -> String {
        self.json.clone()
    }
}

impl PayoffBoxes {
    /// The boxes all of whose points are in the region.
    pub fn inside(&self) -> &Matrix {
        &self.inside
    }

    /// The boxes that have no point of it.
    pub fn outside(&self) -> &Matrix {
        &self.outside
    }

    /// The others. They lie along its boundary, or cover it where it has no interior.
    pub fn undecided(&self) -> &Matrix {
        &self.undecided
    }

    /// An object with the keys `version`, `inside`, `outside` and `undecided`, each a list of rows of exact numbers.
    pub fn to_json(&self) -> String {
        let rows = |boxes: &Matrix| Json::list(boxes.to_rows().into_iter().map(Json::texts));
        let [inside, outside, undecided] = [&self.inside, &self.outside, &self.undecided].map(rows);
        Json::object([
            ("version", JSON_VERSION.into()),
            ("inside", inside),
            ("outside", outside),
            ("undecided", undecided),
        ])
        .compact()
    }
}
