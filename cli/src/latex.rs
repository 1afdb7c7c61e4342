//! Which answers come as LaTeX, and the frame around the library's formulas.

use gametheory::ideal::Ideal;

use crate::answer::Answer;
use crate::arguments::{Correlated, Job};
use crate::session::Session;

pub const OFFER: &str = "LaTeX is written by components, convert and picture, for the picture of family, for the vertices of correlated, and for the \
                         generators or the basis of an ideal";

/// The jobs about ideals refuse further questions themselves.
pub fn is_offered(job: &Job) -> bool {
    match job {
        Job::Correlated(Correlated {
            dim,
            facets,
            f_vector,
            combinatorial_type,
            nash_faces,
            maximize,
            minimize,
            ..
        }) => {
            !(*dim
                || *facets
                || *f_vector
                || *combinatorial_type
                || *nash_faces
                || maximize.is_some()
                || minimize.is_some())
        }
        _ => matches!(
            job,
            Job::Components(_)
                | Job::Convert(_)
                | Job::Picture(_)
                | Job::Family(_)
                | Job::Ideal(_)
                | Job::Dependency(_)
                | Job::Ci(_)
        ),
    }
}

pub fn displayed(formula: &str, session: &Session) -> Answer {
    let ground = if session.is_proved() { "proved" } else { "resting on random primes" };
    Answer::whole(format!("% {ground}\n\\[\n{formula}\n\\]"))
}

pub fn generators(ideal: &Ideal, session: &Session) -> Answer {
    let lines = Vec::from_iter(ideal.generators().iter().map(|generator| generator.to_latex()));
    let inside = if lines.is_empty() { "0".into() } else { lines.join(", \\\\\n") };
    displayed(
        &format!("\\left\\langle\\begin{{array}}{{l}}\n{inside}\n\\end{{array}}\\right\\rangle"),
        session,
    )
}
