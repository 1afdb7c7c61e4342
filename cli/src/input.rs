//! From a file or standard input to a game.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use gametheory::game::{Game, Tensor, profiles};
use gametheory::poly::Ring;
use gametheory::{Context, ErrorKind};

use crate::answer::{Failure, Outcome, refuse};
use crate::arguments::Input;
use crate::{terminal, workbook};

/// The library refuses a file of this size, so an endless one need not be read further.
pub const LARGEST_FILE: u64 = 1 << 30;

pub fn named_file(file: Option<&Path>) -> Option<&Path> {
    file.filter(|path| path.as_os_str() != "-")
}

pub fn open(file: Option<&Path>) -> Outcome<Box<dyn Read + Send>> {
    match named_file(file) {
        Some(path) if path.is_dir() => Err(Failure::about(path, "this is a folder")),
        Some(path) => Ok(Box::new(File::open(path).map_err(|error| Failure::about(path, error))?)),
        None => {
            if io::stdin().is_terminal() {
                terminal::tell(if cfg!(windows) {
                    "Paste the game, then press Ctrl-Z and Enter."
                } else {
                    "Paste the game, then press Ctrl-D."
                });
            }
            Ok(Box::new(io::stdin()))
        }
    }
}

pub fn text(path: &Path) -> Outcome<String> {
    let mut text = String::new();
    open(Some(path))?
        .take(LARGEST_FILE + 1)
        .read_to_string(&mut text)
        .map_err(|error| Failure::about(path, error))?;
    Ok(text)
}

/// A workbook's sheet comes as CSV.
pub fn bytes(input: &Input) -> Outcome<Vec<u8>> {
    let mut bytes = Vec::new();
    open(input.file.as_deref())?.take(LARGEST_FILE + 1).read_to_end(&mut bytes)?;
    if workbook::is_one(&bytes) {
        workbook::to_csv(&bytes, input.sheet.as_deref()).map_err(|cause| located(input, cause))
    } else if input.sheet.is_some() {
        Err(located(input, "--sheet is for a workbook, and this is none".into()))
    } else {
        Ok(bytes)
    }
}

fn located(input: &Input, cause: String) -> Failure {
    named_file(input.file.as_deref())
        .map_or_else(|| Failure::Other(cause.clone()), |path| Failure::about(path, &cause))
}

pub fn field(modulo: Option<u32>) -> Outcome<Ring> {
    Ok(Ring::parse(&modulo.map_or("QQ".into(), |prime| format!("ZZ/{prime}")))?)
}

pub fn game(input: &Input, bytes: &[u8], context: &Context) -> Outcome<Game> {
    let mut game = Game::read(context, bytes, input.format).map_err(|error| match error.kind() {
        ErrorKind::TimedOut => error.into(),
        _ if error.message().contains("zero-sum") => {
            located(input, format!("{error}; say which, as in --format zero-sum"))
        }
        _ => located(input, error.to_string()),
    })?;
    if !input.set.is_empty() {
        let Some(values) = input.set.iter().map(|text| text.split_once('=')).collect::<Option<Vec<_>>>()
        else {
            return refuse("--set takes a name and a value, as in --set e=1/2");
        };
        game = game.substitute(context, &values)?;
    }
    if input.modulo.is_some() || input.fractions { over_other_field(&game, input) } else { Ok(game) }
}

/// The same game over another field, with the labels by which options name its players.
fn over_other_field(game: &Game, input: &Input) -> Outcome<Game> {
    let own = game.coefficients();
    if input.modulo.is_some() && own.characteristic() != 0 {
        return refuse(format!(
            "--modulo is for a game over QQ, and this one is over {}",
            game.coefficients()
        ));
    }
    let (free, inverted) = own.variables().split_at(if input.fractions {
        0
    } else {
        own.variables().len() - own.inverted_count()
    });
    let field = field(input.modulo.or(u32::try_from(own.characteristic()).ok().filter(|&prime| prime > 0)))?;
    let ring = Ring::parse(&format!("{field}({})[{}]", inverted.join(","), free.join(",")))?;
    let tensor = |tensor: &Tensor| {
        let texts = profiles(game.format())?.map(|profile| Ok(tensor.get(&profile)?.to_string()));
        Tensor::from_texts(game.format(), &ring, &texts.collect::<gametheory::Result<Vec<_>>>()?)
    };
    let mut result = Game::from_tensors(game.tensors().iter().map(tensor).collect::<Result<_, _>>()?)?;
    result.set_title(game.title())?;
    result.set_comment(game.comment())?;
    for (player, &count) in game.format().iter().enumerate() {
        result.set_player_label(player, game.player_label(player)?)?;
        (0..count)
            .try_for_each(|own| result.set_strategy_label(player, own, game.strategy_label(player, own)?))?;
    }
    profiles(game.format())?
        .try_for_each(|profile| result.set_outcome_label(&profile, game.outcome_label(&profile)?))?;
    Ok(result)
}
