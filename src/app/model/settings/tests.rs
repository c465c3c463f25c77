use super::{N, NOTE, T};
use crate::app::courses::{self, open};
use crate::{
    app::{
        link::{
            AnyKey, Change, Domain, Value,
            number::{Cause, parse},
        },
        model::Settings,
        views::{self, differences, home, open::known_keys},
    },
    support::reference,
};
use proptest::{prelude::*, test_runner::RngSeed};

fn read(link: &str) -> Settings {
    let (settings, problems) = open(link, &home());
    assert_eq!(problems, [], "{link}");
    settings
}

fn refusal(link: &str) -> String {
    open(link, &home()).1.remove(0).to_string()
}

#[test]
fn ten_thousand_in_many_spellings() {
    let spellings = [
        "10000",
        "10,000",
        "10 000",
        "10\u{2009}000",
        "10\u{202F}000",
        "10\u{A0}000",
        "10_000",
        "10'000",
        "1e4",
        "1E+4",
        "10^4",
        "10**4",
        "10^{4}",
        "10⁴",
        "100^2",
        "1*10^4",
        "1×10^4",
        "1 x 10^4",
        "1·10⁴",
        "10k",
        "10 K",
        "0.01M",
        "0.1e5",
        "100000e-1",
        "１００００",
        "١٠٠٠٠",
        "۱۰٬۰۰۰",
        "१०,०००",
        "๑e๔",
        "１０，０００",
        "  10000\t",
        "\u{3000}10000",
        "\u{200E}10000",
        "+10000",
        "10000.0",
        "010000",
    ];
    for text in spellings {
        assert_eq!(parse(text), Ok(10_000), "{text}");
        let encoded: String = text.bytes().map(|byte| format!("%{byte:02X}")).collect();
        for link in [format!("#view=differences&n={text}"), format!("#view=differences&n={encoded}")] {
            assert_eq!(read(&link).exact_n, 10_000, "{link}");
        }
    }
    assert_eq!((parse("2.5k"), parse("1,00,000"), parse("1,000,000")), (Ok(2500), Ok(100_000), Ok(1_000_000)));
}

#[test]
fn each_fault_is_told_apart() {
    let cases: [(Cause, &[&str]); 7] = [
        (Cause::Empty, &["", "  "]),
        (
            Cause::NotANumber,
            &["ten", "NaN", "inf", "1e", "e4", "k", "0x10", "1.2.3", "2*3", "2*3^4", "-", ".", "1e4e4"],
        ),
        (Cause::Negative, &["-5", "−1e3"]),
        (Cause::Fractional, &["12.5", "1e-2", "10^-1", "1.2345k", "0.500"]),
        (Cause::AmbiguousPoint, &["10.000", "1.000.000", "1.500"]),
        (Cause::BadGrouping, &["12,5", "1,0000", "1 2", "0,500", "1,000 000", "1,5k"]),
        (Cause::TooLarge, &["1e39", "1e99999999999999999999", "9^999", &"9".repeat(50)]),
    ];
    for (fault, texts) in cases {
        texts.iter().for_each(|text| assert_eq!(parse(text), Err(fault), "{text}"));
    }
}

#[test]
fn links_survive_being_passed_on() {
    let links = [
        "#T=5&N=40&VIEW=Differences",
        "?view=differences&t=5&n=40",
        "?view=differences&t=9#t=5&n=40",
        "#view=differences&amp;t=5&amp;amp;n=40",
        "#view=differences&#38;t=5&#x26;n=40",
        "#view%3Ddifferences%26t%3D5%26n%3D40",
        "#view%253Ddifferences%2526t%253D5%2526n%253D40",
        "#view=differences%26t=5%26n=40",
        "#view=differences&t=5&n=40).",
        "#view=differences&t=5&n=40%3E,",
        "?fbclid=a;b&utm_source=mail#/view=differences&t=5&n=40?utm_content=x%26t%3D9",
    ];
    for link in links {
        assert_eq!(read(link).link(), "#view=differences&t=5&n=40", "{link}");
    }
}

#[test]
fn a_refusal_names_the_key_the_value_and_the_range() {
    assert_eq!(refusal("#t=1001"), "t = “1001” is too large: it must be a whole number from 1 to 1,000.");
    assert_eq!(refusal("#view=verify&t=1"), "t = “1” is too small: it must be a whole number from 2 to 20.");
    assert_eq!(refusal("#t=4&r=5"), "r = “5” is too large: it must be a whole number from 0 to 4.");
    assert_eq!(
        refusal("#family=odd"),
        "family = “odd” is not known: it must be one of distinct, regular, all, indivisible, over, custom."
    );
    assert!(refusal("#view=differences&r=3&s=0").contains("is the same residue as r"));
    assert!(refusal(&format!("#t={}", "é".repeat(500))).len() < 200);
    assert!(refusal(&format!("#t=3&x={}", "x".repeat(4000))).contains("the limit is 4,000"));
}

#[test]
fn a_refused_key_keeps_its_last_value_and_spares_the_rest() {
    let (settings, problems) = open("#t=0&n=500", &read("#t=7&n=90"));
    assert_eq!((settings.t, settings.exact_n, problems.len()), (7, 500, 1));
    let (settings, problems) = open("#family=all&n=1e9", &home());
    assert_eq!((settings.exact_n, settings.at, problems.len()), (10_000, 1_000_000_000, 1));
}

#[test]
fn a_change_drops_only_what_no_longer_fits() {
    let settings = read("#t=9&n=5000&at=70&r=2&s=8&formula=corrected&from=20&to=90");
    assert_eq!(
        settings.with(T, 5).unwrap().link(),
        "#view=convergence&t=5&n=5000&at=70&r=2&formula=corrected&to=90&from=20"
    );
    assert_eq!(settings.with(N, 50).unwrap().link(), "#view=convergence&t=9&n=50&r=2,8&formula=corrected");
    assert_eq!(settings.moved_to(&views::partitions::VIEW).link(), "#view=partitions&t=9&r=2,8&formula=corrected");
}

#[test]
fn a_step_alone_brings_its_own_settings() {
    assert_eq!(read("#step=3").link(), "#view=differences&t=5&n=16&step=3");
    assert_eq!(read("#view=bound&step=3").link(), "#view=bound&step=3");
}

#[test]
fn a_note_comes_back_whole() {
    let longest = "😀".repeat(500);
    for text in ["Q&A #3: 100% of r=1, déjà vu.", "%20 and %26t=5", "4+4 (why?)", "<b>_{x}</b>", "all", &longest] {
        let link = home().with(T, 5).unwrap().with(NOTE, text.into()).unwrap().link();
        assert!(link.ends_with(|last: char| last.is_ascii_alphanumeric()), "{link}");
        let settings = read(&link);
        assert_eq!((settings.note.as_str(), settings.t), (text, 5));
    }
    assert!(refusal(&format!("#note={}", "x".repeat(501))).ends_with("it has 501 characters, and the limit is 500."));
}

#[test]
fn a_note_may_be_written_by_hand_or_by_a_form() {
    let cases = [
        ("#note=Q%26A%20%233%2C%20100%25%20caf%C3%A9.&t=5", "Q&A #3, 100% café."),
        ("#t=5&note=Q&A%20#3,%20100%%20sure?", "Q&A #3, 100% sure?"),
        ("#note=Why?&amp;t=5", "Why?"),
        ("?note=Try+4%2B4.#t=5", "Try 4+4."),
        ("#t=5&note=Try%204+4.&utm_source=mail", "Try 4+4."),
        ("#t%3D5%26note%3DA%2520%2526%2520B.", "A & B."),
    ];
    for (link, note) in cases {
        let settings = read(link);
        assert_eq!((settings.note.as_str(), settings.t), (note, 5), "{link}");
    }
}

fn key_named(name: &str) -> AnyKey {
    keys().into_iter().find(|key| key.name == name).unwrap()
}

#[test]
fn released_links_keep_their_meaning() {
    for entry in reference("released-links").as_array().unwrap() {
        let settings = read(entry["link"].as_str().unwrap());
        for (key, value) in entry["means"].as_object().unwrap() {
            let text = if key == "view" { settings.view.name.into() } else { settings.text(key_named(key)) };
            assert_eq!(text, value.as_str().unwrap(), "{key} in {}", entry["link"]);
        }
    }
}

/// Any state that a user can reach, by a random walk over the controls.
fn any_settings() -> impl Strategy<Value = Settings> {
    let step = (prop::sample::select(keys()), prop_oneof![0..40_u128, any::<u128>()]);
    (0..views::all().len(), prop::collection::vec(step, 0..24)).prop_map(|(view, steps)| {
        steps.into_iter().fold(Settings::defaults(views::all()[view]), |settings, (key, seed)| {
            let Some(setting) = settings.setting(key) else { return settings };
            let change = match (&setting.domain, setting.domain.numbers()) {
                (Domain::Words(words), _) => Change::Set(key, Value::Word(words[seed as usize % words.len()].name)),
                (_, Some(numbers)) => {
                    let (least, most) = numbers.allowed.into_inner();
                    Change::Set(key, Value::Number(least + seed % (most - least + 1)))
                }
                (_, None) => Change::Text(key, format!("{seed} & 5% = é+#t=2?.")),
            };
            let changed = settings.changed(&change);
            changed.unwrap_or(settings)
        })
    })
}

fn keys() -> Vec<AnyKey> {
    let mut keys: Vec<AnyKey> = known_keys().iter().map(|setting| setting.key).collect();
    keys.sort_by_key(|key| key.name);
    keys.dedup();
    keys
}

#[test]
fn no_two_keys_share_a_name() {
    assert!(keys().windows(2).all(|pair| pair[0].name != pair[1].name));
}

fn key_names() -> Vec<&'static str> {
    keys().iter().map(|key| key.name).chain(["view"]).collect()
}

const VALUE: &str = "[-+0-9ek.,^*% ⁴]{0,7}|bound|differences|\\PC{0,9}";

proptest! {
    #![proptest_config(ProptestConfig { cases: 2000, rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn every_state_round_trips(settings in any_settings()) {
        prop_assert_eq!(read(&settings.link()), settings);
    }

    #[test]
    fn any_text_gives_usable_settings(
        previous in any_settings(),
        pairs in prop::collection::vec((prop::sample::select(key_names()), VALUE), 0..8),
        noise in "[&#?=;%a-z0-9]{0,20}|\\PC{0,20}",
    ) {
        let link = pairs.iter().fold(noise, |link, (key, value)| format!("{link}&{key}={value}"));
        let settings = open(&link, &previous).0;
        prop_assert_eq!(&read(&settings.link()), &settings);
        prop_assert!(settings.residues().iter().all(|r| (1..=settings.t).contains(r)));
        prop_assert!(differences::pairs(&settings).iter().all(|&(r, s)| r != s && r.max(s) <= settings.t));
        prop_assert!(settings.ends().0 <= settings.ends().1);
        match settings.formula() {
            Some(formula) => prop_assert!(settings.family().has_formula(formula.kind())),
            None => prop_assert!(settings.family().formulas().is_empty()),
        }
    }
}

#[test]
fn an_undecided_set_stays_undecided_in_its_link() {
    let custom = read("#view=bias&family=custom");
    for text in ["odd and primes", "1+4k or 3", "n % 10 == 1 & multiples of 3", "[1,10]", "2,4,...", "odd but not 4"] {
        let typed = custom.changed(&Change::Text(key_named("parts"), text.into())).unwrap();
        let opened = read(&typed.link());
        assert_eq!(opened.families.undecided.as_ref().unwrap().text, text);
        assert!(courses::content(&opened).questions().is_empty(), "{text}");
    }
}
