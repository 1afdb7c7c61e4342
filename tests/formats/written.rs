//! Each form that has no reader is written as in its sample.

use std::collections::BTreeMap;
use std::path::Path;

use gametheory::game::Game;
use gametheory::game::algebra::{CiModel, Graph};
use gametheory::game::correlated::{Correlation, Objective, Sense};
use gametheory::ideal::Ideal;
use gametheory::poly::Ring;
use gametheory::real::{points_to_json, real_points};
use gametheory::{BigRational, Context, Result};

use super::{file_names, folder, loss};

const BACH: &str = r#"{"format": [2, 2], "payoffs": [[3, 0, 0, 2], [2, 0, 0, 3]]}"#;
const SEGMENT: &str = r#"{"format": [3, 2], "payoffs": [[3, 3, 2, 5, 0, 6], [3, 3, 2, 6, 3, 1]]}"#;
const INDIFFERENT: &str = r#"{"format": [2, 2], "payoffs": [[1, 0, 0, 1], [0, 0, 0, 0]]}"#;
const IRRATIONAL: &str = r#"{"format": [2, 2, 2], "payoffs":
    [[1, 1, 1, 0, 0, 0, 0, 1], [1, 1, 0, 0, 1, 0, 0, 1], [1, 0, 1, 0, 1, 0, 0, 1]]}"#;
const CURVED: &str = r#"{"format": [2, 2, 2], "payoffs":
    [[0, 0, 0, 0, 0, 0, 0, 0], [0, -1, 0, 0, 1, 0, 0, 0], [3, 0, -1, 0, -1, 0, -1, 0]]}"#;
const PARAMETRIC: &str =
    r#"{"format": [2, 2], "coefficients": "QQ[e]", "payoffs": [["e", 0, 0, "e"], [2, 0, 0, 3]]}"#;
const PLANE: &str =
    r#"{"format": [2, 2], "coefficients": "QQ[s,t]", "payoffs": [[1, "s", "t", 0], [1, "t", "s", 0]]}"#;
const DILEMMA: &str = r#"{"format": [2, 2], "payoffs": [[3, 0, 5, 1], [3, 5, 0, 1]]}"#;
const ZERO: &str = r#"{"format": [2, 2], "payoffs": [[0, 0, 0, 0], [0, 0, 0, 0]]}"#;

fn numbers(texts: &str) -> Vec<BigRational> {
    texts.split(' ').map(|text| text.parse().unwrap()).collect()
}

/// The text of each form, by the name of its sample.
fn forms() -> Result<BTreeMap<String, String>> {
    let context = &Context::new();
    let game = |json: &str| Game::parse(json.as_bytes());
    let bach = game(BACH)?;
    let points = real_points(context, &Ideal::parse(&Ring::parse("QQ[x,y]")?, "x^2*(x^2 - 2), y - 1/3")?)?;
    let optimum =
        bach.correlated_optimum(context, Correlation::Ordinary, &Objective::Payoff(0), Sense::Minimize)?;
    let mut independent = CiModel::new(2)?;
    independent.add_statement(&[0], &[1], &[])?;
    let (uneven, crossed) = (numbers("1/3 1/6 1/6 1/3"), numbers("0 1 0 0"));
    let forms = [
        ("equilibria-continuum", game(SEGMENT)?.nash_equilibria(context)?.to_json()?),
        ("equilibria-irrational", game(IRRATIONAL)?.nash_equilibria(context)?.to_json()?),
        ("equilibrium-set", game(CURVED)?.describe_equilibria(context)?.to_json()?),
        ("refinement", game(SEGMENT)?.refine_equilibria(context)?.to_json()?),
        ("family", game(PARAMETRIC)?.nash_by_parameter(context)?.to_json()?),
        ("discriminant", game(PLANE)?.discriminant(context)?.to_json()),
        ("phase-diagram", game(PLANE)?.phase_diagram(context)?.to_json()?),
        (
            "generic-variety",
            CiModel::from_graph(&Graph::new(3, &[(0, 1)])?).generic_variety(context, &[2; 3])?.to_json(),
        ),
        ("hilbert-series", only_in_c::hilbert_series()),
        ("matrix", bach.correlated_polytope(context)?.vertices(context)?.to_json()),
        ("optimum", optimum.to_json()),
        ("parametric-count", game(PARAMETRIC)?.totally_mixed_by_parameter(context)?.to_json()),
        ("polynomial-matrix", bach.probability_ring()?.spohn_matrix(context, &bach, 0)?.to_json()),
        ("real", points[2].coordinate(context, 0)?.to_json()),
        ("real-point", points[1].to_json(context)?),
        ("real-points", points_to_json(context, &points)?),
        ("summary", bach.summary(context)?.to_json()?),
        ("totally-mixed", bach.totally_mixed_equilibria(context)?.to_json(context)?),
        ("totally-mixed-continuum", game(INDIFFERENT)?.totally_mixed_equilibria(context)?.to_json(context)?),
        ("verdict-equilibrium", bach.check_nash(context, &[numbers("1 0"), numbers("1 0")])?.to_json()),
        ("verdict-deviation", bach.check_correlated(context, Correlation::Ordinary, &crossed)?.to_json()),
        ("verdict-conditional-payoffs", bach.check_dependency(context, &uneven)?.to_json()),
        ("verdict-independence", game(ZERO)?.check_ci(context, &independent, &uneven)?.to_json()),
        ("verdict-unused-strategies", game(DILEMMA)?.check_dependency(context, &crossed)?.to_json()),
        ("existence", bach.dependency_at_payoffs(context, &numbers("1 1"))?.to_json()),
        ("supremum", bach.ci_supremum(context, None, &[], &numbers("4")[0])?.to_json()),
        ("curve", bach.ci_curve(context, None)?.to_json()),
        ("region", bach.payoff_region(context)?.to_json()),
        ("boxes", bach.payoff_boxes(context, 3)?.to_json()),
        ("vertex-facets", only_in_c::vertex_facets()),
    ];
    Ok(forms.into_iter().map(|(name, text)| (format!("{name}.json"), text)).collect())
}

#[test]
fn each_form_is_written_as_in_its_sample() {
    let (forms, mut faults) = (forms().unwrap(), Vec::new());
    for (name, new) in &forms {
        let sample = folder("written").join(name);
        let old = std::fs::read_to_string(&sample).ok();
        if let Some(loss) = old.as_ref().and_then(|old| loss(old, new)) {
            faults.push(format!("{name} breaks the promise: {loss}"));
        } else if old.is_none_or(|old| loss(new, &old).is_some()) {
            let draft = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
            std::fs::write(&draft, format!("{}\n", new.trim_end())).unwrap();
            faults.push(format!("record what is new: cp {} {}", draft.display(), sample.display()));
        }
    }
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
    assert_eq!(file_names("written"), forms.into_keys().collect(), "a form is no longer checked");
}

/// The Rust API gives these two as values, not as JSON. Their few handles last until the test ends.
#[allow(unsafe_code)]
mod only_in_c {
    use std::ffi::{CStr, c_char, c_void};
    use std::ptr::{null, null_mut};

    type Handle = *const c_void;

    unsafe extern "C" {
        fn gt_ideal_from_json(json: *const c_char, out: &mut Handle) -> i32;
        fn gt_ideal_hilbert_series(context: Handle, ideal: Handle, out: &mut *mut c_char) -> i32;
        fn gt_matrix_from_int64(rows: usize, columns: usize, entries: *const i64, out: &mut Handle) -> i32;
        fn gt_polytope_from_points(points: Handle, out: &mut Handle) -> i32;
        fn gt_polytope_vertex_facets(context: Handle, polytope: Handle, out: &mut *mut c_char) -> i32;
    }

    pub fn hilbert_series() -> String {
        let json = cr#"{"variables": ["x", "y"], "characteristic": 0, "generators": ["x*y"]}"#;
        let (mut ideal, mut text) = (null(), null_mut());
        unsafe {
            assert_eq!(gt_ideal_from_json(json.as_ptr(), &mut ideal), 0);
            assert_eq!(gt_ideal_hilbert_series(null(), ideal, &mut text), 0);
            CStr::from_ptr(text).to_string_lossy().into_owned()
        }
    }

    pub fn vertex_facets() -> String {
        let (mut points, mut triangle, mut text) = (null(), null(), null_mut());
        unsafe {
            assert_eq!(gt_matrix_from_int64(3, 2, [0, 0, 1, 0, 0, 1].as_ptr(), &mut points), 0);
            assert_eq!(gt_polytope_from_points(points, &mut triangle), 0);
            assert_eq!(gt_polytope_vertex_facets(null(), triangle, &mut text), 0);
            CStr::from_ptr(text).to_string_lossy().into_owned()
        }
    }
}
