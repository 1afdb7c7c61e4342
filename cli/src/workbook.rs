//! Turns a sheet of an .xlsx workbook into CSV, with each cell in its place, so that messages name the right one.

use std::collections::BTreeMap;
use std::io::Cursor;
use std::panic;

use calamine::{DataRef, Reader, Xlsx};

/// The most cells from A1 to the last one in use, and the most bytes of text in them.
const MOST_CELLS: u64 = 1 << 24;
const MOST_TEXT: usize = 1 << 28;
const ZIP: &[u8] = b"PK\x03\x04";
const OLD_OFFICE: &[u8] = b"\xd0\xcf\x11\xe0";

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;
type Cells = BTreeMap<(u32, u32), String>;

pub fn is_one(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(OLD_OFFICE)
}

pub fn to_csv(bytes: &[u8], sheet: Option<&str>) -> Result<Vec<u8>, String> {
    // The crate can panic on a damaged file.
    let hook = panic::take_hook();
    panic::set_hook(Box::new(|_| ()));
    let cells = panic::catch_unwind(|| chosen_sheet(bytes, sheet));
    panic::set_hook(hook);
    let cells = cells.map_err(|_| unreadable("it is damaged"))??;
    let last = |part: fn(&(u32, u32)) -> u32| cells.keys().map(part).max().unwrap_or(0);
    let (last_row, last_column) = (last(|place| place.0), last(|place| place.1));
    if (u64::from(last_row) + 1) * (u64::from(last_column) + 1) > MOST_CELLS {
        return Err(format!(
            "the sheet reaches to cell {}, over the limit of {MOST_CELLS} cells",
            cell_name((last_row, last_column))
        ));
    }
    let mut writer = csv::Writer::from_writer(Vec::new());
    for row in 0..=last_row {
        let texts = (0..=last_column).map(|column| cells.get(&(row, column)).map_or("", String::as_str));
        writer.write_record(texts).map_err(|error| error.to_string())?;
    }
    writer.into_inner().map_err(|error| error.to_string())
}

fn unreadable(cause: impl ToString) -> String {
    format!("this is no .xlsx workbook that can be read ({}); save it as .xlsx or CSV", cause.to_string())
}

fn chosen_sheet(bytes: &[u8], wanted: Option<&str>) -> Result<Cells, String> {
    let mut workbook = Workbook::new(Cursor::new(bytes)).map_err(unreadable)?;
    let sheets =
        workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == calamine::SheetType::WorkSheet);
    let names = Vec::from_iter(sheets.map(|sheet| sheet.name.clone()));
    if let Some(wanted) = wanted {
        return match names.iter().any(|name| name == wanted) {
            true => read_sheet(&mut workbook, wanted),
            false => Err(format!("there is no sheet {wanted:?}; the sheets are {names:?}")),
        };
    }
    let mut used = Vec::new();
    for name in &names {
        match read_sheet(&mut workbook, name) {
            Ok(cells) if cells.is_empty() => {}
            _ if !used.is_empty() => {
                return Err(format!("the workbook has the sheets {names:?}; choose one with --sheet"));
            }
            cells => used.push(cells),
        }
    }
    used.pop().unwrap_or_else(|| Err("the workbook is empty".into()))
}

fn read_sheet(workbook: &mut Workbook, name: &str) -> Result<Cells, String> {
    let (mut reader, mut cells, mut size) =
        (workbook.worksheet_cells_reader(name).map_err(unreadable)?, Cells::new(), 0);
    while let Some(cell) = reader.next_cell().map_err(unreadable)? {
        let place = cell.get_position();
        let text = match cell.get_value() {
            DataRef::Empty => continue,
            DataRef::Int(number) => number.to_string(),
            // A spreadsheet shows 15 digits, and the rest is the rounding of its formulas.
            DataRef::Float(number) => format!("{number:.14e}").parse::<f64>().unwrap_or(*number).to_string(),
            DataRef::String(text) => text.clone(),
            DataRef::SharedString(text) => text.to_string(),
            DataRef::Bool(truth) => truth.to_string().to_uppercase(),
            DataRef::Error(error) => {
                return Err(format!("cell {} holds the error {error}", cell_name(place)));
            }
            _ => {
                return Err(format!(
                    "cell {} holds a date or a time; to keep a fraction such as 1/2, type it as '1/2",
                    cell_name(place)
                ));
            }
        };
        size += text.len();
        if size > MOST_TEXT || cells.len() as u64 >= MOST_CELLS {
            return Err(format!(
                "the sheet is over the limit of {MOST_CELLS} cells or {} MB of text",
                MOST_TEXT >> 20
            ));
        }
        cells.extend((!text.is_empty()).then_some((place, text)));
    }
    Ok(cells)
}

fn cell_name((row, column): (u32, u32)) -> String {
    let places = std::iter::successors(Some(column), |place| (place / 26).checked_sub(1));
    let letters = Vec::from_iter(places.map(|place| char::from(b'A' + (place % 26) as u8)));
    format!("{}{}", String::from_iter(letters.iter().rev()), u64::from(row) + 1)
}
