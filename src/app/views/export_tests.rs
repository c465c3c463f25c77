//! The tables of every view as files: CSV as a program reads it, and LaTeX as pdfLaTeX prints it.

use super::{
    all, home,
    testing::{answer, blocks_of, figure, table},
    verify::check::ModulusCheck,
};
use crate::app::courses::{content, open};
use crate::app::report::{Block, Cell, Column, Table, Title};
use crate::app::study::crossing::CheckBound;
use std::{
    env, fs,
    process::{self, Command},
    sync::LazyLock,
};

/// Besides each view's own defaults: the widest tables, the longest numbers, and cells that have no number.
const LINKS: [&str; 23] = [
    "#formula=bessel",
    "#n=1e12&from=2e10",
    "#view=bound&n=1e12",
    "#view=circle&n=5",
    "#view=families&family=custom&parts=1..40&repeats=3&n=300",
    "#view=bias&family=custom&parts=even&n=101",
    "#view=differences&family=indivisible&k=2&t=4",
    "#family=over&show=formulas&at=1e12",
    "#view=verify&t=5",
    "#t=12",
    "#t=12&show=error&formula=bessel&order=12",
    "#family=all&r=1&n=100000",
    "#family=regular&k=100&show=formulas&order=12",
    "#t=1000&n=1000",
    "#t=1000&at=1e12&show=formulas&order=12",
    "#view=differences&t=12&n=3000&family=all",
    "#view=differences&t=12&n=400&show=plain",
    "#view=differences&t=40&show=scaled",
    "#view=partitions&t=20&n=200",
    "#view=bound&t=1000&n=101&r=0",
    "#view=circle&n=1300",
    "#view=circle&t=1000&r=1000&n=100",
    "#view=families&t=12&k=100",
];

static TABLES: LazyLock<Vec<Table>> = LazyLock::new(|| {
    // The default of `verify` is slow, and has no other tables.
    let names = all().iter().map(|view| view.name).filter(|&name| name != "verify");
    let links = names.map(|name| format!("#view={name}")).chain(LINKS.map(String::from));
    links.flat_map(|link| tables_at(&link)).collect()
});

fn tables_at(link: &str) -> Vec<Table> {
    let (settings, problems) = open(link, &home());
    assert_eq!(problems, [], "{link}");
    let blocks: Vec<Block> = content(&settings).questions().iter().flat_map(answer).collect();
    let mut tables = Vec::new();
    let mut checks = Vec::new();
    for block in &blocks {
        match block {
            Block::Figure(figure) => tables.push(figure.table()),
            Block::Table(table) => tables.push(Table::clone(table)),
            Block::Data(data) if settings.view == &super::verify::VIEW => checks.push(Some(data.read())),
            _ => {}
        }
    }
    if !checks.is_empty() {
        // One more modulus, which is not checked yet.
        checks.push(None);
        tables.push(ModulusCheck::table(&Vec::from_iter(checks.iter().map(Option::as_ref)), CheckBound::Paper));
    }
    assert!(!tables.is_empty(), "{link}");
    tables
}

fn csv_fields(line: &str) -> Vec<String> {
    let mut fields = vec![String::new()];
    let mut is_quoted = false;
    for character in line.chars() {
        match character {
            '"' => is_quoted = !is_quoted,
            ',' if !is_quoted => fields.push(String::new()),
            _ => fields.last_mut().unwrap().push(character),
        }
    }
    fields
}

#[test]
fn every_csv_is_ascii_with_bare_numbers() {
    let is_number = |field: &str| field.parse::<f64>().is_ok();
    for table in TABLES.iter() {
        let title = &table.title;
        let csv = table.csv();
        assert!(csv.is_ascii() && !csv.contains("U+"), "{title}: a character is not in `symbols`");
        let lines: Vec<Vec<String>> = csv.lines().map(csv_fields).collect();
        let (headings, rows) = lines.split_first().unwrap();
        assert_eq!(rows.len(), table.rows.len(), "{title}");
        assert!(rows.iter().all(|row| row.len() == headings.len()), "{title}");
        for (index, heading) in headings.iter().enumerate() {
            let fields: Vec<&str> = rows.iter().map(|row| &*row[index]).filter(|field| !field.is_empty()).collect();
            let (numbers, words): (Vec<&str>, Vec<&str>) = fields.iter().partition(|field| is_number(field));
            assert!(numbers.is_empty() || words.is_empty(), "{title}: {heading} mixes numbers with {words:?}");
            for word in words.iter().filter(|_| heading != "remarks") {
                let bare = word.trim_end_matches(" degrees").trim_end_matches(" s").rsplit("= ").next().unwrap();
                assert!(!is_number(&bare.replace(',', "")), "{title}: {word} is not bare");
            }
        }
    }
}

/// The fields under a heading.
fn csv_column(table: &Table, heading: &str) -> Vec<String> {
    let csv = table.csv();
    let mut lines = csv.lines().map(csv_fields);
    let index = lines.next().unwrap().iter().position(|other| other == heading);
    lines.map(|fields| fields[index.unwrap_or_else(|| panic!("no {heading} in {csv}"))].clone()).collect()
}

#[test]
fn every_number_on_the_page_is_in_both_files() {
    for table in TABLES.iter() {
        let csv = table.csv();
        let latex = table.latex().replace("\\allowbreak", "");
        for (row, line) in table.for_page().rows.iter().zip(csv.lines().skip(1)) {
            let fields = csv_fields(line);
            for cell in row {
                let (in_csv, in_latex) = match cell {
                    Cell::Number(number) if number.has_certain_digits() => (number.to_string(), number.mantissa()),
                    Cell::Exact(digits) => (digits.clone(), digits.chars().take(50).collect()),
                    Cell::Integer(integer) => (integer.to_string(), integer.to_string()),
                    Cell::Count(count) => (count.to_string(), (count % 1000).to_string()),
                    _ => continue,
                };
                assert!(fields.contains(&in_csv), "{}: {in_csv} is not in {line}", table.title);
                assert!(latex.contains(&in_latex), "{}: {in_latex} is not in the LaTeX", table.title);
            }
        }
    }
}

#[test]
fn a_ratio_near_one_keeps_the_digits_that_tell_it_apart() {
    // Q − 1 is −2.17 × 10^−15 for one of the residues.
    let powers = blocks_of("#formula=bessel");
    let ratios = csv_column(table(&powers, 0), "n = 10,000");
    assert!(ratios.contains(&"0.99999999999999783".into()), "{ratios:?}");
    assert!(csv_column(table(&powers, 0), "Q - 1 at n = 10,000").contains(&"-2.17e-15".into()));
    for link in ["#n=1e12&from=2e10", "#n=1e12&from=2e10&formula=bessel", "#n=1e12&from=999999e6"] {
        let listed = figure(&blocks_of(link), 0).table();
        let mut values = ["r = 1", "r = 2", "r = 3"].map(|heading| csv_column(&listed, heading));
        assert!(values[0].iter().zip(&values[1]).all(|(one, other)| one != other), "{link}");
        values[0].dedup();
        assert_eq!(values[0].len(), listed.rows.len(), "{link}");
    }
}

#[test]
fn files_say_which_rows_are_enclosed() {
    for link in ["#n=1e12", "#n=1e12&show=formulas", "#view=bound&n=1e12"] {
        let blocks = blocks_of(link);
        let listed = figure(&blocks, 0).table();
        let kinds = csv_column(&listed, "Counts");
        let exact_rows = kinds.iter().take_while(|kind| *kind == "exact").count();
        assert!(exact_rows > 0 && kinds[exact_rows..].iter().all(|kind| kind == "enclosed"), "{link}");
        let first: u64 = csv_column(&listed, "n")[exact_rows].parse().unwrap();
        let summary = figure(&blocks, 0).summary.replace(',', "");
        assert!(summary.contains(&format!("From n = {first} on the counts used here are not exact")), "{summary}");
    }
    assert!(!figure(&blocks_of("#n=1000"), 0).table().csv().contains("Counts"));
}

#[test]
fn files_name_the_order_of_the_sharp_bound() {
    let blocks = blocks_of("#view=bound&n=5000&order=6");
    for listed in [&figure(&blocks, 0).table(), table(&blocks, 2)] {
        assert_eq!(csv_column(listed, "N")[0], "6");
        assert!(listed.csv().lines().next().unwrap().ends_with("family,t,r,N"));
    }
}

#[test]
fn released_csv_columns_keep_their_places() {
    let headings: Vec<String> = TABLES.iter().map(|table| table.csv().lines().next().unwrap().into()).collect();
    for expected in [
        "n,r = 1,r = 2,r = 3,family,t,formula",
        "Residue,Exact count,Exact count (scientific),Estimate,Q,Q - 1,n,family,t,formula",
        "Pair,Exact difference,Exact difference (scientific),Over its predicted size,n,family,t",
        "n,leading,printed,corrected,\"Wright, order 12\",\"Bessel, order 12\",saddle,family,t,r",
        "r,from n,to n,sign,family,t",
        "\"angle of q, on a square-root scale (degrees)\",|L*xi|,t,r,n",
        "Modulus,Threshold,Paper's Table 2,Comparisons,\"Exceptions (r,s,n)\",Time (seconds),For n > 8,bound",
    ] {
        assert!(headings.iter().any(|line| line == expected), "{expected} is not among {headings:#?}");
    }
}

#[test]
fn no_variable_is_left_in_text_mode() {
    for table in TABLES.iter() {
        let latex = table.latex();
        assert!(latex.is_ascii() && !latex.contains("U+"), "{}: a character is not in `symbols`", table.title);
        for prose in latex.split('$').step_by(2) {
            let mut words = prose.split([' ', '\n', '(', ')', ',', '.']);
            let variable = words.find(|word| word.len() == 1 && "DLQVdekmnqrty".contains(word));
            assert_eq!(variable, None, "{}: {prose}", table.title);
        }
    }
}

const END_MARK: &str = "ENDOFTABLE";

/// The text of each table, as it is printed in a plain article. Anything off the paper is missing from it.
fn printed(name: &str, tables: &[Table], points: u32) -> Vec<String> {
    let folder = env::temp_dir().join(format!("distinct-parts-{}-{name}-{points}", process::id()));
    fs::create_dir_all(&folder).unwrap();
    let body: String = tables.iter().map(|table| format!("{}{END_MARK}\n\n", table.latex())).collect();
    let preamble = format!("\\documentclass[{points}pt]{{article}}\n\\pagestyle{{empty}}\n");
    fs::write(folder.join("tables.tex"), format!("{preamble}\\begin{{document}}\n{body}\\end{{document}}\n")).unwrap();
    let run = |program: &str, arguments: &[&str]| {
        let output = Command::new(program).args(arguments).current_dir(&folder).output();
        let output = output.unwrap_or_else(|error| panic!("{program} is needed: {error}"));
        assert!(output.status.success(), "{program} failed in {}", folder.display());
        String::from_utf8_lossy(&output.stdout).into_owned()
    };
    let log = run("pdflatex", &["-interaction=nonstopmode", "-halt-on-error", "tables.tex"]);
    let faults = ["Overfull", "Float too large", "Missing character"];
    let warnings: Vec<&str> = log.lines().filter(|line| faults.iter().any(|fault| line.contains(fault))).collect();
    assert!(warnings.is_empty(), "in {}: {warnings:#?}", folder.display());
    let text = run("pdftotext", &["-raw", "tables.pdf", "-"]);
    fs::remove_dir_all(&folder).unwrap();
    text.split(END_MARK).map(String::from).collect()
}

/// Without the spaces, signs and accents, which a PDF's text does not keep as they were.
fn letters_and_digits(text: &str) -> String {
    let text = text.replace('ﬁ', "fi").replace('ﬀ', "ff").replace('ﬂ', "fl");
    text.chars().filter(char::is_ascii_alphanumeric).collect()
}

/// What the paper must show of a cell, in pieces. A very long integer may go on under the next heading.
fn expected_pieces(cell: &Cell) -> Vec<String> {
    let text = match cell {
        Cell::Number(number) => number.to_string().replace('e', "×10"),
        _ => cell.to_string(),
    };
    let is_long = text.len() > 1500;
    let text = letters_and_digits(&text);
    if is_long { vec![text[..50].into(), text[text.len() - 5..].into()] } else { vec![text] }
}

fn assert_all_on_paper(name: &str, tables: &[Table]) {
    for points in [10, 11, 12] {
        let texts = printed(name, tables, points);
        assert_eq!(texts.len(), tables.len() + 1);
        for (table, text) in tables.iter().zip(texts) {
            let text = letters_and_digits(&text);
            let title = table.title.to_string();
            for words in table.columns.iter().map(|column| &column.heading).chain([&title, &table.note]) {
                assert!(text.contains(&letters_and_digits(words)), "{title}: “{words}” is not in {text}");
            }
            // Each column is there from top to bottom.
            for column in 0..table.columns.len() {
                let mut rest = text.as_str();
                for piece in table.rows.iter().flat_map(|row| expected_pieces(&row[column])) {
                    let start = rest.find(&piece).unwrap_or_else(|| panic!("{title}: {piece} is not on the paper"));
                    rest = &rest[start + piece.len()..];
                }
            }
        }
    }
}

#[test]
#[ignore = "needs pdfLaTeX and pdftotext"]
fn every_table_prints_whole() {
    assert_all_on_paper("views", &TABLES.iter().map(Table::for_files).collect::<Vec<_>>());
}

#[test]
#[ignore = "needs pdfLaTeX and pdftotext"]
fn long_wide_and_huge_tables_print_whole() {
    let power = |base: i32, exponent: u32| Cell::Exact(num_bigint::BigInt::from(base).pow(exponent).to_string());
    let table = |name: &str, columns: u32, rows: u32, cell: &dyn Fn(u32, u32) -> Cell| {
        let row = |n: u32| [Cell::count(n)].into_iter().chain((1..=columns).map(|column| cell(n, column))).collect();
        let headings = (1..=columns).map(|column| Column::exact(format!("D_{{{column}}}(n)")));
        Table {
            title: Title::new(name),
            note: "The note comes last.".into(),
            columns: [Column::new("n")].into_iter().chain(headings).collect(),
            rows: (1..=rows).map(row).collect(),
        }
    };
    let tables = [
        table("Up to 1,200 digits in 1,000 rows", 1, 1000, &|n, _| power(-16, n)),
        table("Forty columns", 40, 60, &|n, column| power(-3, n + 2 * column)),
        table("Integers taller than the page", 2, 2, &|n, column| power(-7, 9000 * column + n)),
        table("Long words", 3, 30, &|n, _| Cell::text("some words that must wrap ".repeat(n as usize))),
        table("No rows", 2, 0, &|_, _| Cell::Empty),
    ];
    assert_all_on_paper("extremes", &tables);
}
