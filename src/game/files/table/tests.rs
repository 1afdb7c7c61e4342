use crate::context::Random;
use crate::game::{FileFormat, Game};
use crate::poly::Ring;
use crate::{Context, ErrorKind};

const PAYOFFS: [[f64; 6]; 2] = [[1.5, 0.0, -1.0, 0.0, 2000.0, 4.0], [2.0, 0.0, 1.0, -0.25, 3.0, 0.0]];

fn payoffs(game: &Game) -> Vec<Vec<f64>> {
    game.tensors().iter().map(|tensor| tensor.to_f64().unwrap()).collect()
}

fn names(game: &Game) -> String {
    let of =
        |player: usize| (0..game.format()[player]).map(move |at| game.strategy_label(player, at).unwrap());
    Vec::from_iter((0..game.players()).flat_map(of)).join(" ").trim().into()
}

#[test]
fn one_game_however_it_was_saved() {
    let named = "U D L M R";
    for (text, expected) in [
        (",L,M,R\nU,\"1.5,2\",\"0,0\",\"-1,1\"\nD,\"0,-0.25\",\"2000,3\",\"4,0\"", named),
        (
            "Title, here\n\n,,L,M,R\n,U,(1.5, 2),(0,0),(-1,1)\n\n,D, \"0, -1/4\",(2000,3),[4,0]\n\nSource: us",
            named,
        ),
        ("sep=;\n;L;M;R\nU;\"1,5; 2\";0, 0;-1, 1\nD;0, -0,25;2.000, 3;4, 0", named),
        ("    L       M      R\nU  1.5, 2  0,0   -1,1\nD  0,-.25  2e3,3  4,0\n", named),
        (
            "# Entry\n\n| | L | M | R |\n|--|--|--|--|\n| **U** | 1.5, 2 | 0, 0 | −1, 1 |\n| D | 0, -.25 | 2000, 3 | 4, 0 |",
            named,
        ),
        ("1.5,2\t0,0\t-1,1\n0,-0.25\t2000,3\t4,0", ""),
        (
            ",\"(1,0)\",\"(0,1)\",\"(1,1)\"\n\"(2,0)\",\"1.5,2\",\"0,0\",\"-1,1\"\n\"(0,2)\",\"0,-.25\",\"2000,3\",\"4,0\"",
            "(2,0) (0,2) (1,0) (0,1) (1,1)",
        ),
        ("1.5,0,-1\n0,2000,4\n,,\n2,0,1\n-.25,3,0", ""),
        ("1.5,0,-1\n\n0,2000,4\n\n\n\n2,0,1\n\n-.25,3,0", ""),
        ("1.5,0,-1\n0,2000,4\n\n2,0,1\n\n-.25,3,0", ""),
        ("Player 1\n1.5 0 -1\n0 2000 4\nPlayer 2\n2 0 1\n-.25 3 0", ""),
        ("A;L;M;R\nU;1,5;0;(1)\nD;0 €;2 000;400%\nB;R;M;L\nD;0;3;-0,25\nU;1;0;2", named),
        ("A,L,M,R\nU,$1.50,0,-$1\nD,0,\"2,000\",4\nB,L,M,R\nU,2,0,1\nD,-.25,3,0", named),
        (",1,2,3\n1,1.5,0,-1\n2,0,2000,4\n\n,1,2,3\n1,2,0,1\n2,-.25,3,0", "1 2 1 2 3"),
        ("A,1,2,3\nU,1.5,0,-1\nD,0,2000,4\nB,1,2,3\nU,2,0,1\nD,-.25,3,0", "U D 1 2 3"),
        (",L,M,R\n5,1.5,0,-1\n7,0,2000,4\n\n,L,M,R\n5,2,0,1\n7,-.25,3,0", "5 7 L M R"),
        ("Title\nA,B,a,b\nU,L,1.5,2\nD,L,0,-.25\n\nU,M,0,0\nD,M,2000,3\nU,R,-1,1\nD,R,4,0", named),
        (",A,B,u_B,u_A\n0,U,L,2,1.5\n1,D,L,-.25,0\n2,U,M,0,0\n3,D,M,3,2000\n4,U,R,1,-1\n5,D,R,0,4", named),
        ("q,r,a,b\n0,0,1.5,2\n0,1,0,0\n0,2,-1,1\n1,0,0,-.25\n1,1,2000,3\n1,2,4,0", "0 1 0 1 2"),
        ("* from lrs\n2 3\n\n3/2 0 -1\n0 2000 4\n\n2 0 1\n-1/4 3 0", ""),
        ("2\n2 3\n1.5 0 0 2000 -1 4 2 -0.25\n0 3 1 0", ""),
    ] {
        let game = Game::parse(text.as_bytes()).unwrap_or_else(|error| panic!("{error}\n{text}"));
        assert_eq!((payoffs(&game), &names(&game)[..]), (PAYOFFS.map(Vec::from).into(), expected), "{text}");
    }
}

#[test]
fn what_is_broken_or_ambiguous_names_its_cell() {
    for (text, place, cause) in [
        ("1,2\n3,4", "line 1, column A", "zero-sum or symmetric"),
        ("A,L,M,R\nU,3,0,1\nD,3,0,5", "line 2, column B", "zero-sum or symmetric"),
        ("1,2\n3,x\n\n5,6\n7,8", "line 2, column B", "\"x\" is not a number"),
        ("1,2\nx,4\n\n5,6\n7,8", "line 2, column A", "\"x\" is not a number"),
        ("NaN,2,3\n4,5,6\n\n1,2,3\n4,5,6", "line 1, column A", "\"NaN\" is not a number"),
        ("1,2,3\n4,,6\n\n1,2,3\n4,5,6", "line 2, column B", "missing"),
        ("1,2,3\n4,5,6\n\n1,2\n3,4\n5,6", "line 4, column A", "3x2, but the one before is 2x3"),
        ("1;2\n3;4\n\n5;6\n7;1,234", "line 5, column B", "thousands"),
        ("1;2.5\n3;4\n\n5;6\n7;1,5", "line 5, column B", "decimal comma, but \"2.5\" in line 1, column B"),
        ("1,5;2,5\n3,5;4,5\n\n5,5;6,5\n7,5;8,5", "line 4, column A", "grid or blocks"),
        ("U,1,2\nD,3,4\n\nU,5,6\nX,7,8", "line 4, column A", "the row \"X\""),
        (";L;R\nU;1, 2;3, 4\nD;5, 6;7", "line 3, column C", "not a pair"),
        (";L;R\nU;1, 2;3, 4\nD;n/a;n/a", "line 3, column C", "not a number"),
        (";L;R\nU;n/a;n/a\nD;1, 2;3, 4", "line 2, column C", "not a number"),
        (";L;R\nU;1, 2;3, 4\nD;;", "line 3, column C", "missing"),
        ("A,B,a,b\nU,L,1,2\nU,R,3,4\nD,L,5,6", "line 4, column A", "\"D\", \"R\" is missing"),
        ("A,B,a,b\nU,L,1,2\nU,R,3,4\nU,L,5,6", "line 4, column A", "repeated from line 2"),
        ("A,B,a,b\nU,L,1,2\n\"U,R,3,4\nD,L,5,6", "line 3, column A", "never closed"),
        ("2 3\n1 2 3\n4 5 6\n1 2 3", "line 4, column D", "too few payoffs"),
        ("1\n2\n3 4 5", "line 3, column C", "too many payoffs"),
    ] {
        let error = Game::parse(text.as_bytes()).expect_err(text);
        let message = error.message();
        assert!(
            error.kind() == ErrorKind::Parse && message.starts_with(place) && message.contains(cause),
            "{error}\n{text}"
        );
    }
}

#[test]
fn a_format_settles_the_reading() {
    let read = |text: &str, format| Game::read(&Context::new(), text.as_bytes(), Some(format));
    assert_eq!(payoffs(&read("1,2\n\n3,4", FileFormat::ZeroSum).unwrap())[1], [-1.0, -2.0, -3.0, -4.0]);
    assert_eq!(payoffs(&read(",C,D\nC,1,2\nD,3,4", FileFormat::Symmetric).unwrap())[1], [1.0, 3.0, 2.0, 4.0]);
    assert!(read("1,2,3\n4,5,6", FileFormat::Symmetric).unwrap_err().message().contains("square"));
    assert!(read(",D,C\nC,1,2\nD,3,4", FileFormat::Symmetric).unwrap_err().message().contains("one order"));
    let either = "1,5;2,5\n\n3,5;4,5";
    assert_eq!(payoffs(&read(either, FileFormat::Blocks).unwrap()), [[1.5, 2.5], [3.5, 4.5]]);
    assert_eq!(payoffs(&read(either, FileFormat::Grid).unwrap()), [[1.0, 2.0, 3.0, 4.0], [5.0; 4]]);
}

#[test]
fn csv_keeps_the_payoffs_and_no_label_becomes_a_formula() {
    let labels = [
        "", "=1+1", " -x", "'", "@a", "a\"b", "1", "2,3", "a;b\tc", "(1,", "#", "u_", "\t=A1", "+", "x\n=y",
        "EFG 2", "(1", "2)",
    ];
    for seed in 0..300 {
        let random = &mut Random::from_seed(seed);
        let format = Vec::from_iter((0..=random.below(3)).map(|_| 1 + random.below(3) as usize));
        let mut game = Game::random(&format, &Ring::parse("QQ").unwrap(), seed).unwrap();
        game.set_payoff(0, &vec![0; format.len()], ["-1/3", "1.234", "-0.005"][seed as usize % 3]).unwrap();
        for (player, &count) in format.iter().enumerate() {
            let mut label = || labels[random.below(labels.len() as u64) as usize];
            game.set_player_label(player, label()).unwrap();
            (0..count).for_each(|strategy| game.set_strategy_label(player, strategy, label()).unwrap());
        }
        let text = game.to_csv().unwrap();
        let again = Game::parse(text.as_bytes()).unwrap_or_else(|error| panic!("{error}\n{text}"));
        assert_eq!((again.tensors(), again.to_csv().unwrap()), (game.tensors(), text.clone()));
        for row in csv::ReaderBuilder::new().has_headers(false).from_reader(text.as_bytes()).records() {
            assert!(
                row.unwrap()
                    .iter()
                    .take(format.len())
                    .all(|cell| !cell.starts_with(['=', '+', '-', '@', '\t'])),
                "{text}"
            );
        }
    }
}

#[test]
fn a_broken_first_payoff_does_not_pass_for_a_corner() {
    let read = |text: &str| Game::read(&Context::new(), text.as_bytes(), Some(FileFormat::ZeroSum));
    assert!(
        read("#REF!,1,2\n3,4,5")
            .unwrap_err()
            .message()
            .starts_with("line 1, column A: \"#REF!\" is not a number")
    );
    assert_eq!(read(",1,2\n3,4,5").unwrap().format(), [1, 2]);
}
