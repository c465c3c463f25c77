//! The words of a step must hold wherever its sliders are.

use super::{STEPS, open_step, step_shown};
use crate::app::{
    courses::content,
    link::{Change, Value},
    model::{Settings, common::PART},
    report::{Block, Data},
    views::{
        bias::stacks::Stacks,
        claim_tests::check_article,
        home,
        proof::matching::{Match, Matching},
        testing::answer,
        tests::assert_blocks_drawable,
    },
};
use proptest::{prelude::*, sample::Index, test_runner::RngSeed};

fn with_dials_at(place: usize, positions: &[Index]) -> Settings {
    let mut settings = open_step(STEPS[place], &home());
    for (dial, position) in STEPS[place].dials.iter().zip(positions) {
        let mut stops = settings.setting(dial.key).unwrap().domain.numbers().unwrap().stops();
        stops.retain(|stop| (dial.least..=dial.most.min(10_000)).contains(stop));
        settings = settings.changed(&Change::Set(dial.key, Value::Number((*position.get(&stops)).into()))).unwrap();
    }
    settings
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 250, rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn every_claim_of_a_random_step_holds(place in 0..STEPS.len(), positions in any::<[Index; 2]>()) {
        let step = STEPS[place];
        prop_assume!(!step.dials.is_empty());
        let settings = with_dials_at(place, &positions);
        prop_assume!(step_shown(&settings) == Some(step));
        let words = step.words(&settings);
        let has_blank = [&words.text, &words.question, &words.answer].iter().any(|html| html.contains('{'));
        prop_assert!(!has_blank);
        let questions = content(&settings).pictures().next().unwrap().piece.questions.clone();
        let blocks: Vec<Block> = questions.iter().flat_map(answer).collect();
        assert_blocks_drawable(&settings.link(), &blocks);
        check_article(&settings, &blocks);
        let n = settings.exact_n;
        match step.name {
            "table" => {
                let row = settings.of(PART).max(1);
                let says = |text: String| words.text.replace('\n', " ").contains(&text);
                let rule = format!("Row {row} counts the partitions of each total that have no part above {row}.");
                prop_assert!(says(rule) && says(format!("all the partitions of {n}.")), "{}", words.text);
            }
            "pairing" => prop_assert_eq!(Matching::of(Match::NextParts { m: settings.of(PART), n }).blocked(), 0),
            "bias" | "recap" if n > 8 => {
                let stacks = Data::among::<Stacks>(&blocks).unwrap().stacks;
                prop_assert!(stacks.is_sorted_by(|one, next| one.height >= next.height));
            }
            _ => (),
        }
    }
}
