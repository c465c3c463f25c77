//! A few lines of PARI/GP and of Sage that compute one count again, in a way of their own.

use crate::{
    app::model::Section,
    math::{
        exact::{Class, Classes, Combination, Copies, Few, Parts, Sequence},
        family::{EulerQuotient, Family},
    },
};

/// Up to here, the stack with which PARI/GP starts is enough.
const LARGEST_N_ON_FIRST_STACK: u32 = 10_000;
/// Enlarging the stack ends a `read`, so it is done only once, and with a warning.
const LARGER_STACK: &str = "if(default(parisizemax) < 4*10^9, \
    warning(\"enlarging the stack ends read(): if you used that, read the file again\"); default(parisizemax, 4*10^9));\n";

#[derive(Clone, Copy, PartialEq)]
enum Language {
    Gp,
    Sage,
}

impl Language {
    fn pick<T>(self, in_gp: T, in_sage: T) -> T {
        if self == Self::Gp { in_gp } else { in_sage }
    }

    fn is_among(self, value: &str, numbers: impl Iterator<Item = u32>) -> String {
        let list = numbers.map(|number| number.to_string()).collect::<Vec<_>>().join(", ");
        self.pick(format!("setsearch([{list}], {value})"), format!("{value} in [{list}]"))
    }
}

pub fn sections(family: Family, class: Class, n: u32) -> [Section; 3] {
    [
        Section::Prose("<h3>Recompute a count in PARI/GP or Sage</h3>"),
        Section::Listing(gp(family, class, n)),
        Section::Listing(sage(family, class, n)),
    ]
}

pub fn gp(family: Family, Class { r, t }: Class, n: u32) -> String {
    let language = Language::Gp;
    let product = family.product();
    let partitions = match euler_quotient(family, |k| format!("subst(eta(q + O(q^(n\\{k} + 2))), q, q^{k})")) {
        Some(quotient) => format!("E = eta(q + O(q^(n + 1))); F = {quotient};"),
        None => format!("F = 1 + O(q^(n + 1)); foreach(P, m, F = F {});", factor(product.copies)),
    };
    let stack = if n > LARGEST_N_ON_FIRST_STACK { LARGER_STACK } else { "" };
    format!(
        "\\\\ PARI/GP\n{stack}n = {n}; r = {r}; t = {t};\nP = [m | m <- [1..n], {}];\n{partitions}\n\
         print(vecsum([sum(j = 1, n\\m, {} * polcoef(F, n - j*m)) | m <- P, (m - r) % t == 0]));\n",
        condition(&product.parts, language),
        weight(product.copies),
    )
}

fn sage(family: Family, Class { r, t }: Class, n: u32) -> String {
    let product = family.product();
    let partitions = match euler_quotient(family, |k| format!("E.V({k})")) {
        Some(quotient) => format!("E = qexp_eta(R, n + 1); F = {quotient}"),
        None => format!("F = 1 + O(q^(n + 1))\nfor m in P: F = F {}", factor(product.copies)),
    };
    format!(
        "# Sage\nfrom sage.modular.etaproducts import qexp_eta\nn, r, t = {n}, {r}, {t}\n\
         R.<q> = PowerSeriesRing(ZZ, default_prec=n + 1)\nP = [m for m in [1..n] if {}]\n{partitions}\n\
         print(sum({} * F[n - j*m] for m in P if (m - r) % t == 0 for j in [1..n//m]))\n",
        condition(&product.parts, Language::Sage),
        weight(product.copies),
    )
}

/// The generating function from E = Π(1 − q^m), if it has such a form. `stretched` writes E(q^k).
fn euler_quotient(family: Family, stretched: impl Fn(u32) -> String) -> Option<String> {
    family.euler_quotient().map(|quotient| match quotient {
        EulerQuotient::Reciprocal => "1 / E".into(),
        EulerQuotient::Stretched(k) => format!("{} / E", stretched(k)),
        EulerQuotient::OverSquare => format!("{} / E^2", stretched(2)),
    })
}

fn factor(copies: Copies) -> String {
    match copies {
        Copies::FewerThan(k) => format!("* (1 - q^({k}*m)) / (1 - q^m)"),
        Copies::Any => "/ (1 - q^m)".into(),
        Copies::Marked => "* (1 + q^m) / (1 - q^m)".into(),
    }
}

/// The part m occurs the sum over j of this, times the number of partitions of n − jm.
fn weight(copies: Copies) -> String {
    match copies {
        Copies::FewerThan(k) => format!("(1 - {k} * (j % {k} == 0))"),
        Copies::Any => "1".into(),
        Copies::Marked => "2 * (j % 2)".into(),
    }
}

/// Whether m is allowed.
fn condition(parts: &Parts, language: Language) -> String {
    let every = Combination::whole(Sequence::Every);
    let Combination { sequence, classes, least, added, removed } = match *parts {
        Parts::Listed(ref list) => return language.is_among("m", list.parts().iter().copied()),
        Parts::From(least) => Combination { least, ..every },
        Parts::Classes { modulus, remainders } => Combination { classes: Classes { modulus, remainders }, ..every },
        Parts::Combined(combination) => combination,
    };
    let is_among = |few: Few| (few[0] > 0).then(|| language.is_among("m", few.into_iter().filter(|&m| m > 0)));
    let remainders = (0..classes.modulus).filter(|&remainder| classes.has(remainder));
    let mut conditions = vec![format!("m >= {least}")];
    conditions.extend(membership(sequence, language));
    conditions
        .extend((classes.modulus > 1).then(|| language.is_among(&format!("m % {}", classes.modulus), remainders)));
    conditions.extend(is_among(removed).map(|test| format!("{}{test}", language.pick("!", "not "))));
    let regular = conditions.join(language.pick(" && ", " and "));
    is_among(added).map_or(regular.clone(), |test| format!("({regular}) {} {test}", language.pick("||", "or")))
}

fn membership(sequence: Sequence, language: Language) -> Option<String> {
    let is_square = language.pick("issquare", "is_square");
    Some(match sequence {
        Sequence::Every => return None,
        Sequence::Primes => language.pick("isprime(m)", "is_prime(m)").into(),
        Sequence::Squares => format!("{is_square}(m)"),
        Sequence::Cubes => language.pick("ispower(m, 3)", "m.nth_root(3, truncate_mode=True)[1]").into(),
        Sequence::Triangular => format!("{is_square}(8*m + 1)"),
        Sequence::Fibonacci => format!("({is_square}(5*m^2 + 4) {} {is_square}(5*m^2 - 4))", language.pick("||", "or")),
        Sequence::Squarefree => language.pick("issquarefree(m)", "is_squarefree(m)").into(),
        Sequence::Powers(base) => format!("m == {base}^valuation(m, {base})"),
        Sequence::PowersOfEither(one, other) => {
            let or = language.pick("||", "or");
            format!("(m == {one}^valuation(m, {one}) {or} m == {other}^valuation(m, {other}))")
        }
        Sequence::Nonprimes => language.pick("!isprime(m)", "not is_prime(m)").into(),
        Sequence::Nonsquares => language.pick("!issquare(m)", "not is_square(m)").into(),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::api::count;
    use std::{
        io::Write,
        process::{Command, Stdio},
    };

    fn samples() -> Vec<(Family, u32)> {
        let mut families = vec![
            Family::Distinct,
            Family::All,
            Family::Over,
            Family::regular(4).unwrap(),
            Family::indivisible(3).unwrap(),
        ];
        let sets =
            "odd primes and 1|cubes|fibonacci|squarefree > 30|2^k|triangular|squares|1,5,10,25|not 0, ±2 mod 7|3..";
        for (index, set) in sets.split('|').enumerate() {
            families.push(Family::custom(set.parse().unwrap(), [None, Some(2)][index % 2]).unwrap());
        }
        families.into_iter().flat_map(|family| [(family, 1), (family, 400)]).collect()
    }

    const CLASS: Class = Class { r: 1, t: 3 };

    fn output_of(program: &str, options: [&str; 2], input: &str) -> String {
        let mut command = Command::new(program);
        command.args(options).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null());
        let mut running = command.spawn().unwrap();
        running.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        String::from_utf8(running.wait_with_output().unwrap().stdout).unwrap().trim().into()
    }

    #[test]
    #[ignore = "needs PARI/GP"]
    fn pari_finds_the_same_count() {
        for (family, n) in samples() {
            let lines = gp(family, CLASS, n);
            assert_eq!(output_of("gp", ["-q", "-f"], &lines), count(family, CLASS, n).unwrap().to_string(), "{lines}");
        }
    }

    #[test]
    #[ignore = "needs PARI/GP"]
    fn pari_finds_it_from_a_file_too() {
        let path = std::env::temp_dir().join(format!("distinct-parts-{}.gp", std::process::id()));
        let read = format!("read({path:?});\n");
        let last = LARGEST_N_ON_FIRST_STACK;
        let families = [Family::Distinct, Family::All, Family::Over, Family::regular(100).unwrap()];
        let on_first_stack = families.map(|family| (family, last, 1));
        for (family, n, reads) in on_first_stack.into_iter().chain([(Family::Distinct, 3 * last, 2)]) {
            std::fs::write(&path, gp(family, CLASS, n)).unwrap();
            let expected = count(family, CLASS, n).unwrap().to_string();
            assert_eq!(output_of("gp", ["-q", "-f"], &read.repeat(reads)), expected, "{family:?} at {n}");
        }
        std::fs::remove_file(path).unwrap();
    }

    #[test]
    #[ignore = "needs Sage"]
    fn sage_finds_the_same_count() {
        let run_input = "import sys; exec(preparse(sys.stdin.read()))";
        for (family, n) in samples() {
            let lines = sage(family, CLASS, n);
            assert_eq!(
                output_of("sage", ["-c", run_input], &lines),
                count(family, CLASS, n).unwrap().to_string(),
                "{lines}"
            );
        }
    }
}
