//! The `gametheory` command. It reads a game, asks the library and prints the answer, and holds no mathematics.

mod algebra;
mod answer;
mod arguments;
mod batch;
mod correlated;
mod family;
mod input;
mod jobs;
mod latex;
mod real;
mod session;
mod stream;
mod terminal;
mod words;
mod workbook;

use std::io::Write;
use std::path::Path;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use gametheory::game::Game;

use answer::{Answer, Failure, Outcome, Status};
use arguments::{Arguments, Command, Job, Random, Settings};
use session::{Session, Stopper};
use terminal::Output;

fn main() -> ExitCode {
    let Arguments { command, settings } =
        Arguments::try_parse().unwrap_or_else(|error| terminal::refuse(&error));
    let mut output = Output::new(settings.output.clone());
    let status = run(&command, &settings, &mut output)
        .and_then(|status| output.flush().map(|()| status).map_err(Failure::from));
    ExitCode::from(match status {
        Ok(status) => status,
        // The reader has all that it wants.
        Err(Failure::ClosedPipe) => Status::Complete,
        Err(failure) => {
            terminal::tell(&format!("gametheory: {failure}"));
            Status::Failed
        }
    } as u8)
}

fn run(command: &Command, settings: &Settings, output: &mut Output) -> Outcome<Status> {
    match command {
        Command::Job(job) => return answer_one(job, settings, output),
        Command::Batch { file, job } => return batch::run(file.as_deref(), job, settings, output),
        Command::Random(random) => write_random(random, settings, output)?,
        Command::Completions { shell } => {
            // Its own writing panics on a closed pipe.
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Arguments::command(), "gametheory", &mut script);
            output.write_all(&script)?;
        }
        Command::Manual { folder } => write_manual(folder.as_deref(), output)?,
    }
    Ok(Status::Complete)
}

fn answer_one(job: &Job, settings: &Settings, output: &mut Output) -> Outcome<Status> {
    let stopper = Stopper::install()?;
    let file = job.input().file.as_deref();
    let format =
        file.filter(|file| !file.exists()).and_then(|file| words::format(&file.to_string_lossy()).ok());
    let is_format = matches!(job, Job::Count(_)) && format.is_some();
    let bytes = match (job, format) {
        _ if is_format => Vec::new(),
        (Job::Ci(ci), Some(format)) if ci.generic => {
            Game::new(&format, &input::field(None)?)?.to_json().into_bytes()
        }
        _ => input::bytes(job.input())?,
    };
    let mut session = Session::new(settings, &stopper)?;
    if stream::is_asked(job) {
        return if settings.is_latex() {
            answer::refuse(latex::OFFER)
        } else {
            stopper.during(|| stream::run(job, &bytes, &mut session, output))
        };
    }
    let progress = terminal::Progress::follow(&mut session.context, settings.quiet);
    let answer = stopper.during(|| match file {
        Some(format) if is_format => jobs::count_format(&format.to_string_lossy(), &mut session),
        _ => jobs::run(job, &bytes, &mut session),
    });
    drop(progress);
    let Answer { text, is_partial } = answer?;
    output.write_text(&text)?;
    Ok(if is_partial { Status::Partial } else { Status::Complete })
}

fn write_random(random: &Random, settings: &Settings, output: &mut Output) -> Outcome<()> {
    let (format, ring) = (words::format(&random.format)?, input::field(random.modulo)?);
    let range = random.range.as_deref().map(words::range).transpose()?;
    let game = |seed| match (&range, random.generic) {
        (Some(range), _) => Game::random_in_range(&format, &ring, range.clone(), seed),
        (_, Some(kind)) => Game::random_generic(&format, &ring, kind, seed),
        _ => Game::random(&format, &ring, seed),
    };
    let Some(count) = random.count else {
        return Ok(output.write_text(&jobs::written(&game(settings.seed)?, random.to, settings)?.text)?);
    };
    (0..count).try_for_each(|index| {
        Ok(output.write_text(&answer::one_line(&game(settings.seed.wrapping_add(index))?.to_json()))?)
    })
}

fn write_manual(folder: Option<&Path>, output: &mut Output) -> Outcome<()> {
    let Some(folder) = folder else { return Ok(clap_mangen::Man::new(Arguments::command()).render(output)?) };
    let written =
        std::fs::create_dir_all(folder).and_then(|()| clap_mangen::generate_to(Arguments::command(), folder));
    written.map_err(|error| Failure::about(folder, error))
}
