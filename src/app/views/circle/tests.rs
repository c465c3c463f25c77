use super::{
    arcs::{Cauchy, Circle},
    lemmas::{ArcBounds, Expansions},
    route::Route,
};
use crate::{
    app::{
        report::{Cell, Data, Guide},
        study::Question,
        views::testing::{CLASS, answer, blocks_of, figure, table},
    },
    math::exact::Class,
};

#[test]
fn lemmas_are_drawn_only_inside_their_hypotheses() {
    let summaries = |n: u32| {
        let blocks = [Question::from(Expansions { class: CLASS, n }), Question::from(ArcBounds { class: CLASS, n })]
            .map(|q| answer(&q))
            .concat();
        [0, 1, 2, 3].map(|index| {
            ["fails", "holds", "does not apply"]
                .into_iter()
                .find(|word| figure(&blocks, index).summary.contains(word))
                .unwrap()
        })
    };
    assert_eq!(summaries(1201), ["fails", "holds", "holds", "holds"]);
    assert_eq!(summaries(1200), ["does not apply", "does not apply", "does not apply", "holds"]);
}

#[test]
fn sizes_that_underflow_are_left_out() {
    // mpmath gives 1.9647e-323 at 0°, of which a double keeps one digit.
    let blocks = answer(&Question::from(Circle { class: Class { r: 820, t: 1000 }, n: 1 }));
    assert_eq!(figure(&blocks, 0).curves[0].ys[0], None);
}

#[test]
fn an_arc_that_does_not_exist_has_no_value() {
    // 10η reaches π where n ≤ 100/12.
    for (n, has_minor_arc) in [(5, false), (8, false), (9, true)] {
        let blocks = answer(&Question::from(Cauchy { class: CLASS, n }));
        assert_eq!(matches!(table(&blocks, 0).rows[1][1], Cell::Number(_)), has_minor_arc, "{n}");
    }
}

fn route(keys: &str) -> Route {
    Data::among(&blocks_of(&format!("#view=circle&picture=walk&present=1&{keys}"))).unwrap()
}

#[test]
fn the_drawn_walk_ends_at_the_count_and_has_the_detour_of_its_caption() {
    // The detours are NumPy's.
    for (keys, count, detour) in
        [("n=30&depth=50", "458", "8.69"), ("n=30&depth=200", "458", "45.2"), ("n=100", "1,202,362", "1.07")]
    {
        let route = route(keys);
        assert!(route.summary.contains(&format!("count is {count}.")), "{}", route.summary);
        assert!(route.summary.contains(&format!("detour is {detour}:")), "{}", route.summary);
        let end = route.at(180.0);
        assert!((end.across - 1.0).hypot(end.up) < 1e-9 && route.at(-180.0).across == 0.0);
        let strides =
            route.places.windows(2).map(|pair| (pair[1].across - pair[0].across).hypot(pair[1].up - pair[0].up));
        let share = strides.sum::<f64>() / detour.parse::<f64>().unwrap();
        assert!((0.97..1.005).contains(&share), "{keys}: {share}");
    }
}

#[test]
fn a_walk_whose_end_would_be_wrong_is_not_drawn() {
    for (keys, reason) in
        [("n=10000&depth=200", "Cancellation"), ("n=100000&depth=50", "Cancellation"), ("n=2&r=3", "count is 0")]
    {
        let route = route(keys);
        assert!(route.places.is_empty() && route.summary.contains(reason), "{keys}: {}", route.summary);
    }
}

#[test]
fn the_bound_of_lemma_4_5_sinks_below_the_peak_near_16_200() {
    for (n, is_above) in [(16_100, true), (16_300, false)] {
        let blocks = answer(&Question::from(ArcBounds { class: CLASS, n }));
        let curves = &figure(&blocks, 0).curves;
        assert_eq!(curves[1].ys.last().unwrap().unwrap() > curves[0].ys[0].unwrap(), is_above);
    }
}

#[test]
fn the_paper_loses_a_factor_of_about_one_plus_eta_over_24() {
    let blocks = blocks_of("#view=circle&n=1300");
    let quotients: Vec<f64> = table(&blocks, 0).rows.iter().map(|row| row[2].to_string().parse().unwrap()).collect();
    let eta = std::f64::consts::PI / 15_600_f64.sqrt();
    assert!(quotients[..3].iter().all(|quotient| (quotient - 1.0).abs() < 3e-5), "{quotients:?}");
    assert!((quotients[3] * (1.0 + eta / 24.0) - 1.0).abs() < 5e-5, "{quotients:?}");
}

#[test]
fn the_bias_is_above_the_bound_just_past_each_threshold() {
    for (link, threshold) in [("circle&t=2", "paper"), ("verify&t=10", "paper"), ("verify&t=2&bound=sharp", "sharp")] {
        let blocks = blocks_of(&format!("#view={link}&picture=crossing&present=1"));
        let plot = figure(&blocks, 0);
        let Guide::ShadeUpTo(last_open, _) = plot.guides[0] else { panic!("no threshold") };
        assert!(plot.parameter_list().contains(threshold));
        for (index, &n) in plot.xs.iter().enumerate() {
            assert_eq!(plot.curves[0].ys[index] > plot.curves[1].ys[index], n > last_open, "{link} at {n}");
        }
    }
}

#[test]
fn arrows_are_called_too_short_only_if_most_are() {
    // At n = 1, the longest arrow is under twice the shortest.
    for (keys, are_unseen) in [("n=100", true), ("n=5000", true), ("n=1", false), ("n=2&t=1", false)] {
        assert_eq!(route(keys).summary.contains("too short to see"), are_unseen, "{keys}");
    }
}
