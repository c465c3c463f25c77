//! The kernel, natively: `cargo bench`. `scripts/bench` times it in the browser.

#[cfg(not(target_arch = "wasm32"))]
fn main() {
    use distinct_parts::{Class, Family, count};

    let mut criterion = criterion::Criterion::default().sample_size(10).configure_from_args();
    let (class, regular) = (Class::new(1, 3).unwrap(), Family::regular(3).unwrap());
    for (name, family) in [("distinct", Family::Distinct), ("regular", regular), ("all", Family::All)] {
        for n in [10_000, 147_752] {
            criterion.bench_function(&format!("{name}/{n}"), |bencher| bencher.iter(|| count(family, class, n)));
        }
    }
    criterion.final_summary();
}

#[cfg(target_arch = "wasm32")]
fn main() {}
