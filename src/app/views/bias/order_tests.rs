use super::history::History;
use crate::{
    app::{
        study::Subject,
        views::testing::{blocks_of, figure, table},
    },
    math::{
        api::counts_by_residue,
        exact::Counts,
        family::{Family, Limit},
        ranks::written,
    },
};

fn limit(k: u32, t: u32) -> Limit {
    Limit::of(Family::indivisible(k).unwrap(), t).unwrap()
}

#[test]
fn a_late_pass_is_found() {
    let blocks = blocks_of("#view=bias&show=order&family=indivisible&k=3&t=13&n=20000");
    let summary = &figure(&blocks, 0).summary;
    assert!(
        summary.contains("at n = 8,233, where 13 passes 11. No rank changes from n = 8,233 to 20,000"),
        "{summary}"
    );
}

#[test]
fn ranks_agree_with_the_whole_counts() {
    let ragged = Family::custom("1mod10".parse().unwrap(), Some(1)).unwrap();
    for family in [Family::Distinct, Family::Over, Family::indivisible(2).unwrap(), ragged] {
        let ns: Vec<u32> = (1..=700).collect();
        let requests = Subject { family, t: 6, residues: (1..=6).collect() }.requests(&ns);
        let series: Vec<Counts> = requests.iter().map(|request| request.run(|_| ())).collect();
        let history = History::new(&series, &ns);
        for n in ns {
            let counts = counts_by_residue(family, 6, n).unwrap();
            let rank = |own| 1 + counts.iter().filter(|&other| other > own).count() as u32;
            assert_eq!(*history.at(n), counts.iter().map(rank).collect::<Vec<_>>(), "{family:?}, n = {n}");
        }
    }
}

#[test]
fn the_limiting_order_is_jackson_and_otgonbayars() {
    assert_eq!(written(&limit(4, 10).ranks), "1, 3, 5, 7, 9, 2, 6, 10, 4, 8");
    assert_eq!(written(&limit(2, 4).ranks), "1, 3, 2 = 4");
    let is_unusual = |&k: &u32| k % 3 != 0 && limit(k, 9).ranks != Vec::from_iter(1..=9);
    assert_eq!(Vec::from_iter((2..=60).filter(is_unusual)), [2, 4, 5, 7, 8, 13, 14, 16, 17, 25, 26, 35, 44]);
}

#[test]
fn enclosures_decide_every_limit_but_for_banned_classes() {
    for (k, t) in (2..=12).chain([100]).flat_map(|k| (2..=super::order::MAX_T).map(move |t| (k, t))) {
        let ranks = limit(k, t).ranks;
        for (r, rank) in (1..).zip(&ranks) {
            let is_tied = ranks.iter().filter(|&other| other == rank).count() > 1;
            assert!(!is_tied || t % k == 0 && r % k == 0, "k = {k}, t = {t}, r = {r}");
        }
    }
}

#[test]
fn a_swap_comes_near_where_it_is_predicted() {
    let link = "#view=bias&show=order&family=indivisible&k=4&t=10";
    let blocks = blocks_of(&format!("{link}&n=30000"));
    assert!(!table(&blocks, 1).rows.is_empty());
    let last = &table(&blocks, 2).rows[0];
    let [n, winner, loser] = [0, 1, 2].map(|column| last[column].to_string().replace(',', "").parse::<u32>().unwrap());
    let predicted = 10_f64.powf(limit(4, 10).log_crossing(winner, loser).unwrap());
    assert!((0.5..2.0).contains(&(predicted / f64::from(n))), "{predicted} for {n}");
}

#[test]
fn a_prediction_is_spoken_of_only_where_there_is_one() {
    for (link, has_prediction) in [("&n=5", false), ("&family=indivisible&k=4&t=10&n=1000", true)] {
        let blocks = blocks_of(&format!("#view=bias&show=order{link}"));
        assert_eq!(table(&blocks, 1).title.name, "Still to come");
        assert_eq!(table(&blocks, 1).note.contains("prediction"), has_prediction, "{link}");
        assert!(figure(&blocks, 0).summary.contains("The last pass so far"), "{link}");
    }
}
