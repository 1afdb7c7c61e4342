//! Lays lines and tables out as text or HTML. A table that is too wide for a screen becomes a paragraph for each row.

use std::fmt::{self, Write};

use unicode_width::UnicodeWidthStr;

use crate::game::picture::escaped;

/// The columns of a screen.
pub(super) const WIDTH: usize = 100;
const GAP: &str = "  ";

/// A game or an answer for people to read. It displays as text that holds no control character but the line feed.
///
/// Its wording and layout may change from one release to the next: programs read the JSON.
#[derive(Clone, Debug)]
pub struct Report {
    blocks: Vec<Block>,
}

#[derive(Clone, Debug)]
enum Block {
    Heading(String),
    Line(String),
    Items(Vec<String>),
    Table(Table),
}

#[derive(Clone, Debug, Default)]
pub(super) struct Table {
    pub(super) header: Vec<String>,
    pub(super) rows: Vec<Vec<String>>,
    /// Whether it stays a table at any width.
    pub(super) is_grid: bool,
}

impl Table {
    fn widths(&self) -> Vec<usize> {
        let width =
            |column: usize| self.rows.iter().chain([&self.header]).map(|row| row[column].width()).max();
        (0..self.header.len()).map(|column| width(column).unwrap_or(0)).collect()
    }

    pub(super) fn lines(&self) -> Vec<String> {
        let widths = self.widths();
        if !self.is_grid && widths.iter().map(|width| width + GAP.len()).sum::<usize>() > WIDTH {
            return self.rows.iter().flat_map(|row| self.paragraph(row)).collect();
        }
        let line = |row: &Vec<String>| {
            let cells = row
                .iter()
                .zip(&widths)
                .map(|(cell, width)| GAP.to_owned() + cell + &" ".repeat(width - cell.width()));
            cells.collect::<String>().trim_end().to_owned()
        };
        let header = Some(&self.header).filter(|header| header.iter().any(|name| !name.is_empty()));
        header.into_iter().chain(&self.rows).map(line).collect()
    }

    /// A line for each cell. Neighbours that are equal share one, as the players of a symmetric game often do.
    fn paragraph(&self, row: &[String]) -> Vec<String> {
        let cells = Vec::from_iter(self.header.iter().zip(row).filter(|(_, cell)| !cell.is_empty()));
        let line = |(index, run): (usize, &[(&String, &String)])| {
            let mark = if index == 0 { "- " } else { GAP };
            match *run {
                [(name, cell)] if name.is_empty() => format!("{GAP}{mark}{cell}"),
                [(name, cell)] if name == "#" => format!("{GAP}{mark}point {cell}"),
                [(name, cell)] => format!("{GAP}{mark}{name}: {cell}"),
                [(first, cell), (last, _)] => format!("{GAP}{mark}{first} and {last}: {cell}"),
                _ => format!("{GAP}{mark}each of {} to {}: {}", run[0].0, run[run.len() - 1].0, run[0].1),
            }
        };
        let is_player = |name: &str| {
            !["", "#", "payoffs", "orbit", "dimension", "index", "qualities", "points"].contains(&name)
        };
        cells.chunk_by(|a, b| a.1 == b.1 && is_player(a.0) && is_player(b.0)).enumerate().map(line).collect()
    }
}

impl Report {
    pub(super) fn empty() -> Self {
        Self { blocks: Vec::new() }
    }

    pub(super) fn heading(&mut self, text: impl Into<String>) {
        self.blocks.push(Block::Heading(text.into()));
    }

    pub(super) fn line(&mut self, text: impl Into<String>) {
        self.blocks.push(Block::Line(text.into()));
    }

    pub(super) fn items(&mut self, items: Vec<String>) {
        self.blocks.extend((!items.is_empty()).then_some(Block::Items(items)));
    }

    /// The texts must be LaTeX already.
    pub(super) fn latex(&self) -> String {
        let block = |block: &Block| match block {
            Block::Heading(text) => format!("\\noindent\\textbf{{{text}}}\n"),
            Block::Line(text) => format!("\\smallskip\\noindent {text}\n"),
            Block::Items(items) => {
                format!("\\begin{{itemize}}\n\\item {}\n\\end{{itemize}}\n", items.join("\n\\item "))
            }
            Block::Table(Table { header, rows, .. }) => {
                let rows = String::from_iter(rows.iter().map(|row| row.join(" & ") + " \\\\[2pt]\n"));
                format!(
                    "\\begin{{tabular}}{{l{}}}\n{} \\\\\n\\hline\\noalign{{\\smallskip}}\n{rows}\\end{{tabular}}\n",
                    "c".repeat(header.len() - 1),
                    header.join(" & ")
                )
            }
        };
        Vec::from_iter(self.blocks.iter().map(block)).join("\n")
    }

    pub(super) fn table(&mut self, table: Table) {
        self.blocks.extend((!table.rows.is_empty()).then_some(Block::Table(table)));
    }

    /// The same as a fragment of HTML, for notebooks.
    pub fn to_html(&self) -> String {
        let row = |tag: &str, cells: &[String]| {
            let cell = |text: &String| format!("<{tag} style=\"text-align: left\">{}</{tag}>", escaped(text));
            format!("<tr>{}</tr>\n", cells.iter().map(cell).collect::<String>())
        };
        // The classes keep MathJax from reading a label's dollar signs as mathematics.
        let mut html = String::from("<div class=\"tex2jax_ignore mathjax_ignore\">\n");
        for block in &self.blocks {
            html += &match block {
                Block::Heading(text) => format!("<p><b>{}</b></p>\n", escaped(text)),
                Block::Line(text) => format!("<p>{}</p>\n", escaped(text)),
                Block::Items(items) => format!(
                    "<ul>\n{}</ul>\n",
                    String::from_iter(items.iter().map(|item| format!("<li>{}</li>\n", escaped(item))))
                ),
                Block::Table(Table { header, rows, .. }) => {
                    let body: String = rows.iter().map(|cells| row("td", cells)).collect();
                    format!("<table>\n{}{body}</table>\n", row("th", header))
                }
            };
        }
        html + "</div>\n"
    }
}

/// A line that is too wide breaks after a comma or a semicolon, and goes on further in.
fn write_wrapped(f: &mut fmt::Formatter<'_>, start: &str, text: &str) -> fmt::Result {
    let (mut line, mut is_open) = (start.to_owned(), true);
    for part in text.split_inclusive([',', ';']) {
        if is_open || !part.starts_with(' ') || line.width() + part.width() <= WIDTH {
            line += part;
        } else {
            writeln!(f, "{}", std::mem::replace(&mut line, " ".repeat(start.len() + 1) + part))?;
        }
        is_open = false;
    }
    writeln!(f, "{line}")
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, block) in self.blocks.iter().enumerate() {
            match block {
                Block::Heading(text) => {
                    if index > 0 {
                        f.write_char('\n')?;
                    }
                    writeln!(f, "{text}")?;
                }
                Block::Line(text) => write_wrapped(f, GAP, text)?,
                Block::Items(items) => items.iter().try_for_each(|item| write_wrapped(f, "    - ", item))?,
                Block::Table(table) => table.lines().iter().try_for_each(|line| writeln!(f, "{line}"))?,
            }
        }
        Ok(())
    }
}
