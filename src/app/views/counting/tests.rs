use super::table::PartTable;
use crate::{
    Class, Family,
    app::views::testing::{blocks_of, table},
    count,
};

#[test]
fn every_cell_matches_a_list_of_subsets() {
    for (r, t) in [(1, 1), (1, 3), (3, 3), (2, 7)] {
        let table = PartTable::new(Class { r, t }, 14, 30);
        for m in 0..=14 {
            let mut expected = [(0, 0); 31];
            for subset in 0..1_u32 << m {
                let parts: Vec<u32> = (1..=m).filter(|part| subset >> (part - 1) & 1 == 1).collect();
                if let Some(cell) = expected.get_mut(parts.iter().sum::<u32>() as usize) {
                    cell.0 += 1;
                    cell.1 += parts.iter().filter(|&&part| part % t == r % t).count() as u32;
                }
            }
            let row = (0..=30).map(|total| table.entry(m, total)).map(|entry| (entry.partitions, entry.parts));
            assert_eq!(Vec::from_iter(row), expected, "row {m} for {r} mod {t}");
        }
    }
}

#[test]
fn the_last_row_matches_the_engine() {
    for class in (1..=12).flat_map(|t| (1..=t).map(move |r| Class { r, t })) {
        let table = PartTable::new(class, 30, 30);
        for n in 0..=30 {
            assert_eq!(count(Family::Distinct, class, n).unwrap(), table.entry(30, n).parts.into());
        }
    }
}

#[test]
fn a_list_outgrows_the_table() {
    // OEIS A000009.
    let blocks = blocks_of("#view=counting");
    let rows: Vec<String> = table(&blocks, 0).rows.iter().map(|row| format!("{} {}", row[1], row[2])).collect();
    assert_eq!(rows[..4], ["55 10", "465 296", "5,050 444,793", "500,500 8.64e21"]);
}
