//! Runs one job on each line of a stream.
//!
//! A reader hands each line to the workers with a slot for its answer, and queues the slots for the writer. That queue is
//! short, so memory stays constant, and it keeps the order.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::Path;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread;
use std::time::Duration;

use clap::{Parser, Subcommand};

use crate::answer::{self, Answer, Failure, Outcome, Status, json_string, refuse};
use crate::arguments::{Job, Settings};
use crate::input::{self, LARGEST_FILE};
use crate::jobs;
use crate::session::{Session, Stopper};
use crate::terminal::{self, Output, Progress};

/// The lines under way for each thread. So many can be answered beside one slow game.
const WINDOW: usize = 128;
/// The writer flushes when it has waited so long, and looks for a Ctrl-C.
const IDLE: Duration = Duration::from_millis(20);

#[derive(Parser)]
#[command(name = "gametheory batch --", no_binary_name = true)]
struct Question {
    #[command(subcommand)]
    job: Job,
    #[command(flatten)]
    settings: Settings,
}

struct Task {
    number: u64,
    line: io::Result<Vec<u8>>,
    slot: SyncSender<(String, Status)>,
}

pub fn run(
    file: Option<&Path>,
    words: &[String],
    settings: &Settings,
    output: &mut Output,
) -> Outcome<Status> {
    let usual = ["nash".to_owned()];
    let Question { job, settings: own } =
        Question::try_parse_from(if words.is_empty() { &usual } else { words })
            .unwrap_or_else(|error| terminal::refuse(&error));
    let settings = &own.or(settings);
    *output = Output::new(settings.output.clone());
    if let Some(name) =
        file.filter(|file| !file.exists()).and_then(Path::to_str).filter(|name| Job::has_subcommand(name))
    {
        return refuse(format!("the question goes after two dashes, as in: gametheory batch FILE -- {name}"));
    }
    if job.input().file.is_some() || job.input().sheet.is_some() {
        return refuse("the job takes its games from the batch's file, which goes before the two dashes");
    }
    if crate::stream::is_asked(&job) {
        return refuse("a batch has one line for each game, and so no --stream");
    }
    if settings.latex {
        return refuse("a batch writes JSON, and no LaTeX");
    }
    let canonical = |path: Option<&Path>| path?.canonicalize().ok();
    if canonical(file).is_some_and(|path| Some(path) == canonical(settings.output.as_deref())) {
        return refuse("the answers would overwrite the games while they are read");
    }
    let threads = if settings.threads == 0 {
        thread::available_parallelism().map_or(1, usize::from)
    } else {
        settings.threads.into()
    };
    let (source, stopper) = (BufReader::with_capacity(1 << 16, input::open(file)?), Stopper::install()?);
    let ((to_workers, tasks), (to_writer, slots)) = (mpsc::channel(), mpsc::sync_channel(WINDOW * threads));
    let shared = Arc::new((
        job,
        Settings { json: true, threads: 1, ..settings.clone() },
        Mutex::new(tasks),
        Arc::clone(&stopper),
    ));
    // No thread is joined: the reader may wait for input for ever, and a closed pipe needs no more answers.
    for _ in 0..threads {
        let shared = Arc::clone(&shared);
        thread::Builder::new()
            .stack_size(8 << 20)
            .spawn(move || work(&shared.0, &shared.1, &shared.2, &shared.3))?;
    }
    thread::Builder::new().spawn(move || read(source, &to_workers, &to_writer))?;
    let progress = Progress::new(settings.quiet || output.is_terminal);
    stopper.during(|| write(&slots, &stopper, &progress, output))
}

fn read(
    mut source: impl BufRead,
    workers: &mpsc::Sender<Task>,
    writer: &SyncSender<Receiver<(String, Status)>>,
) {
    for number in 1.. {
        let mut line = Vec::new();
        let mut outcome = source.by_ref().take(LARGEST_FILE + 1).read_until(b'\n', &mut line);
        if line.len() as u64 > LARGEST_FILE && !line.ends_with(b"\n") {
            outcome = outcome.and_then(|count| Ok(count + source.skip_until(b'\n')?));
        }
        match outcome {
            Ok(0) => return,
            Ok(_) if line.trim_ascii().is_empty() => continue,
            _ => {}
        }
        let ((slot, answer), has_failed) = (mpsc::sync_channel(1), outcome.is_err());
        if writer.send(answer).is_err()
            || workers.send(Task { number, line: outcome.map(|_| line), slot }).is_err()
            || has_failed
        {
            return;
        }
    }
}

fn work(job: &Job, settings: &Settings, tasks: &Mutex<Receiver<Task>>, stopper: &Stopper) -> Outcome<()> {
    let mut session = Session::new(settings, stopper)?;
    loop {
        let task = tasks.lock().unwrap_or_else(PoisonError::into_inner).recv();
        let Ok(Task { number, line, slot }) = task else { return Ok(()) };
        // After Ctrl-C a slot stays empty, which ends the output there.
        if stopper.is_stopped() {
            continue;
        }
        session.restart();
        let (answer, status) =
            match line.map_err(Failure::from).and_then(|line| jobs::run(job, &line, &mut session)) {
                Ok(answer) if answer.is_partial => (answer, Status::Partial),
                Ok(answer) => (answer, Status::Complete),
                Err(failure) => (
                    Answer::json(format!(
                        "{{\"line\": {number}, \"error\": {}}}",
                        json_string(failure.to_string().trim_start_matches("line 1: "))
                    )),
                    Status::Failed,
                ),
            };
        let _ = slot.send((answer::one_line(&answer.text), status));
    }
}

/// The next item, or none at the end. Once `gives_up`, it waits no longer.
fn next<T>(items: &Receiver<T>, output: &mut Output, gives_up: impl Fn() -> bool) -> Outcome<Option<T>> {
    loop {
        match items.recv_timeout(IDLE) {
            Err(RecvTimeoutError::Timeout) if !gives_up() => output.flush()?,
            item => return Ok(item.ok()),
        }
    }
}

fn write(
    slots: &Receiver<Receiver<(String, Status)>>,
    stopper: &Stopper,
    progress: &Progress,
    output: &mut Output,
) -> Outcome<Status> {
    let (mut worst, mut count) = (Status::Complete, 0);
    // An empty batch still makes its file.
    output.write(&[]).map(drop)?;
    while let Some(slot) = next(slots, output, || stopper.is_stopped())? {
        let Some((line, status)) = next(&slot, output, || false)? else {
            if stopper.is_stopped() {
                break;
            }
            return refuse(format!("a fault in the library ended the batch after {count} games"));
        };
        output.write_text(&line)?;
        worst = if worst == Status::Failed || status == Status::Complete { worst } else { status };
        count += 1;
        progress.count(count);
        if stopper.is_stopped() && status == Status::Partial {
            break;
        }
    }
    if stopper.is_stopped() {
        terminal::tell(&format!("gametheory: PARTIAL: stopped after {count} games"));
        return Ok(Status::Partial);
    }
    Ok(worst)
}
