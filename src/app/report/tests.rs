use super::{
    Cell, Column, Parameter, Table, Title, Unit,
    numbers::{from_log, grouped, scientific},
};
use crate::math::{decimal::Decimal, family::Family};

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
        ["100", "1.00", "3.16\u{a0}×\u{a0}10^{787}", "1.00\u{a0}×\u{a0}10^{−20}"]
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
    assert!(table.latex().contains(r"\caption{$Q_{r} \le 5$\%}"));
    assert!(table.latex().contains(r"10,000 & $-12345678901234567890$ & $2.5\times10^{-33}$ \\"));
}

#[test]
fn csv_has_bare_numbers_then_parameters_then_remarks() {
    let angle = Cell::Measure { value: Decimal::fixed(0.02, 2), unit: Unit::Degrees };
    let time = Cell::Measure { value: Decimal::fixed(0.16, 2), unit: Unit::Seconds };
    let table = Table {
        title: Title::new("Sizes").at(Parameter::n(1000_u32)).given(&[Parameter::family(Family::Distinct)]),
        note: String::new(),
        columns: ["Residue", "y / η", "Time", "|L·ξ|"].map(Column::new).into(),
        rows: vec![
            vec![Cell::residue(1), angle, time, Cell::Integer(-4)],
            vec![Cell::residue(2), Cell::Empty, Cell::missing("estimate ≤ 0"), Decimal::smaller_than(-12).into()],
        ],
    };
    let csv = "Residue,y / eta (degrees),Time (seconds),|L*xi|,n,family,remarks\n\
               1,0.02,0.16,-4,1000,distinct parts,\n\
               2,,,,1000,distinct parts,Time: estimate <= 0; |L*xi|: +/-1e-12\n";
    assert_eq!(table.csv(), csv);
}

#[test]
fn latex_puts_formulas_in_math_mode_and_leaves_prose() {
    for (text, latex) in [
        ("Values at n = 10,000 (distinct parts, t = 3)", r"Values at $n = 10{,}000$ (distinct parts, $t = 3$)"),
        ("Sign of D_{r}(n) − D_{r+1}(n) (t = 5)", r"Sign of $D_{r}(n) - D_{r+1}(n)$ ($t = 5$)"),
        ("n^{1/2}·(Q − 1), printed", r"$n^{1/2}\cdot(Q - 1)$, printed"),
        ("π/(48√3) = 0.037787.", r"$\pi/(48\sqrt{3}) = 0.037787$."),
        ("A value of A_{m}(n), on a scale", r"A value of $A_{m}(n)$, on a scale"),
        ("The paper’s Table 1.", "The paper's Table 1."),
        ("Two −1s only", "Two $-1$s only"),
        ("d ≥ 3j + 2e", r"$d \ge 3j + 2e$"),
        ("Err_{t}(n)", r"$\mathrm{Err}_{t}(n)$"),
        ("|ξ·L| ≤ angle", r"$|\xi\cdot L| \le$ angle"),
        ("[50% & #1_]", r"{[}50\% \& \#1\_]"),
    ] {
        let table =
            Table { title: Title::new("Title"), note: text.into(), columns: vec![Column::new("n")], rows: Vec::new() };
        assert!(table.latex().lines().any(|line| line == latex), "{}", table.latex());
    }
}

#[test]
fn cells_and_titles_as_text() {
    let angle = Cell::Measure { value: Decimal::fixed(0.02, 2), unit: Unit::Degrees };
    let time = Cell::Measure { value: Decimal::fixed(9.999, 2), unit: Unit::Seconds };
    let cells = [Cell::residue(1000), Cell::Count(1000), angle, time, Decimal::from_f64(-0.000_25, 3).into()];
    assert_eq!(cells.map(|cell| cell.to_string()), ["r = 1000", "1,000", "0.02°", "10.00 s", "-0.000250"]);

    let title = Title::new("Values").at(Parameter::n(1000_u32));
    assert_eq!(title.to_string(), "Values, at n = 1,000");
    let title = title.given(&[Parameter::family(Family::Distinct), Parameter::t(3)]);
    assert_eq!(title.to_string(), "Values at n = 1,000 (distinct parts, t = 3)");
}

#[test]
fn digits_agree_only_in_the_same_places() {
    let estimate = Decimal::significant("1199228".into(), 6);
    let integers = ["1202362", "1199228", "1199300", "11992280", "2199228"];
    assert_eq!(integers.map(|integer| estimate.digits_shared_with(integer)), [1, 7, 4, 0, 0]);
    assert_eq!(estimate.negative_if(true).digits_shared_with("1199228"), 0);
}
