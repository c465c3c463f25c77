use super::{
    Cell, Column, Parameter, Table, Title, Unit,
    numbers::{from_log, grouped, scientific},
};
use crate::{decimal::Decimal, family::Family};

#[test]
fn numbers_round_and_carry() {
    assert_eq!([0_u32, 999, 1000, 147_752].map(grouped), ["0", "999", "1,000", "147,752"]);
    let integers = ["0", "-12", "1234567890123456789", "99999999999999995"];
    assert_eq!(
        integers.map(scientific),
        ["0.00000000000000e0", "-1.20000000000000e1", "1.23456789012346e18", "1.00000000000000e17"]
    );
    assert_eq!(
        [2.0, 0.99999_f64.log10(), 787.5, -20.0].map(|log| from_log(log, 3)),
        ["100", "1.00", "3.16e787", "1.00e-20"]
    );
}

#[test]
fn a_table_as_csv_and_latex() {
    let table = Table {
        title: Title::new("Q_{r} ≤ 5%"),
        note: String::new(),
        columns: vec![Column::new("n = 1,000"), Column::exact("D_{1} − D_{2}"), Column::new("Error")],
        rows: vec![vec![
            Cell::Count(10_000),
            Cell::Exact("-12345678901234567890".into()),
            Decimal::from_f64(2.5e-33, 2).into(),
        ]],
    };
    let csv = "\"n = 1,000\",D_1 - D_2,D_1 - D_2 (scientific),Error\n\
               10000,-12345678901234567890,-1.23456789012346e19,2.5e-33\n";
    assert_eq!(table.csv(), csv);
    assert!(table.latex().contains(r"\caption{Q\textsubscript{r} $\le$ 5\%}"));
    assert!(table.latex().contains(r"10,000 & $-12345678901234567890$ & $2.5\times10^{-33}$ \\"));
}

#[test]
fn cells_and_titles_as_the_page_words_them() {
    let angle = Cell::Measure { value: Decimal::fixed(0.02, 2), unit: Unit::Degrees };
    let time = Cell::Measure { value: Decimal::fixed(9.999, 2), unit: Unit::Seconds };
    let cells = [Cell::residue(1000), Cell::Count(1000), angle, time, Decimal::from_f64(-0.000_25, 3).into()];
    assert_eq!(cells.map(|cell| cell.to_string()), ["r = 1000", "1,000", "0.02°", "10.00 s", "-0.000250"]);

    let title = Title::new("Values").at(Parameter::n(1000_u32));
    assert_eq!(title.to_string(), "Values, at n = 1,000");
    let title = title.given(&[Parameter::family(Family::Distinct), Parameter::t(3)]);
    assert_eq!(title.to_string(), "Values at n = 1,000 (distinct parts, t = 3)");
}
