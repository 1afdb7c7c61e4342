//! All that the command writes. Nothing that a user wrote reaches a terminal as a control code.

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::error::ContextKind;
use gametheory::Context;
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

/// A quicker job shows no bar.
const PATIENCE: Duration = Duration::from_millis(300);
const TICK: Duration = Duration::from_millis(100);

/// Controls, and what would reorder or break the text around it.
pub fn is_harmful(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

fn harmless(text: &str) -> Cow<'_, str> {
    let is_raw = |character: char| character != '\n' && is_harmful(character);
    if !text.contains(is_raw) {
        return text.into();
    }
    let escaped = |character: char| {
        if is_raw(character) { character.escape_default().to_string() } else { character.into() }
    };
    text.replace("\r\n", "\n").chars().map(escaped).collect()
}

/// Prints a line on stderr, which may be closed.
pub fn tell(message: &str) {
    let _ = writeln!(io::stderr(), "{}", harmless(message));
}

/// Ends the process with the help, the version, or a complaint that may quote an argument.
pub fn refuse(error: &clap::Error) -> ! {
    if error.use_stderr() {
        tell(error.to_string().trim_end());
        if error
            .get(ContextKind::InvalidSubcommand)
            .is_some_and(|word| Path::new(&word.to_string()).is_file())
        {
            tell("For the summary of a game, write: gametheory solve FILE");
        }
    } else {
        let _ = error.print();
    }
    std::process::exit(error.exit_code())
}

/// Standard output or a file. The file is made at the first write, so that a failed job leaves it as it was.
pub struct Output {
    path: Option<PathBuf>,
    writer: Option<BufWriter<Box<dyn Write>>>,
    pub is_terminal: bool,
}

impl Output {
    pub fn new(path: Option<PathBuf>) -> Self {
        let path = path.filter(|path| path.as_os_str() != "-");
        Self { is_terminal: path.is_none() && io::stdout().is_terminal(), path, writer: None }
    }

    /// A game's file keeps its labels as they are, unless it goes to a terminal.
    pub fn write_text(&mut self, text: &str) -> io::Result<()> {
        self.write_all(if self.is_terminal { harmless(text) } else { text.into() }.as_bytes())
    }

    fn open(&self) -> io::Result<Box<dyn Write>> {
        let Some(path) = &self.path else { return Ok(Box::new(io::stdout())) };
        let named = |error: io::Error| io::Error::new(error.kind(), format!("{}: {error}", path.display()));
        Ok(Box::new(File::create(path).map_err(named)?))
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match &mut self.writer {
            Some(writer) => writer.write(bytes),
            None => self.writer.insert(BufWriter::with_capacity(1 << 16, self.open()?)).write(bytes),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer.as_mut().map_or(Ok(()), Write::flush)
    }
}

/// A bar on stderr, if that is a terminal. Dropping it clears the line.
pub struct Progress(ProgressBar);

impl Progress {
    pub fn new(is_quiet: bool) -> Self {
        let bar = ProgressBar::hidden().with_style(style("{spinner} {elapsed} {msg}"));
        if !is_quiet && io::stderr().is_terminal() {
            let weak = bar.downgrade();
            std::thread::spawn(move || {
                std::thread::sleep(PATIENCE);
                if let Some(bar) = weak.upgrade().filter(|bar| !bar.is_finished()) {
                    bar.set_draw_target(ProgressDrawTarget::stderr());
                    bar.enable_steady_tick(TICK);
                }
            });
        }
        Self(bar)
    }

    /// Shows the reports of the context's calls.
    pub fn follow(context: &mut Context, is_quiet: bool) -> Self {
        let progress = Self::new(is_quiet);
        if !is_quiet && io::stderr().is_terminal() {
            let bar = progress.0.clone();
            context.set_progress(move |report| {
                bar.set_style(style(if report.total > 0 {
                    "{spinner} {elapsed} {bar:30} {wide_msg}"
                } else {
                    "{spinner} {elapsed} {wide_msg}"
                }));
                bar.set_length(report.total);
                bar.set_position(report.done);
                bar.set_message(report.to_string());
            });
        }
        progress
    }

    pub fn count(&self, games: u64) {
        if !self.0.is_hidden() {
            self.0.set_message(format!("games: {games}"));
        }
    }
}

fn style(template: &str) -> ProgressStyle {
    ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_spinner())
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.0.finish_and_clear();
    }
}
