//! Chosen values of many series, from one run of the kernel.
//!
//! Every series of a family is c(q)·T(q^s), where c has small coefficients, and the table T is the same for
//! all of them. So X(n) = Σ c(n − sm)·T(m), a dot product that is taken as each plane of T goes by.

use super::{
    Request,
    counts::Sums,
    dot::{LANES, Limbs, Octet, octets},
};

/// Every product is taken over this many digits before the next ones are read, which keeps them in the cache.
const TILE: usize = 2048;

/// The numerator c of one series, by class of the exponent modulo s, and from the highest exponent down.
struct SplitNumerator {
    stride: usize,
    /// The highest exponent is just below stride times this.
    length: usize,
    classes: Vec<Limbs>,
}

impl SplitNumerator {
    fn new(request: &Request) -> Self {
        let stride = request.series.product.stride();
        let mut coefficients = request.series.numerator(request.size);
        let length = coefficients.len().div_ceil(stride);
        coefficients.resize(length * stride, 0);
        let reversed = |class: usize| Limbs::new(coefficients[class..].iter().copied().step_by(stride).rev());
        Self { stride, length, classes: (0..stride).map(reversed).collect() }
    }

    /// What the digits of T(first), T(first + 1), … add to X(n).
    fn times(&self, n: usize, first: usize, digits: &[Octet]) -> i128 {
        let Some(highest) = (n / self.stride).checked_sub(first) else { return 0 };
        self.classes[n % self.stride].dot(self.length - 1 - highest, digits)
    }
}

/// The values at the points of each request in turn. The requests are of one family.
pub(super) fn values(requests: &[Request], mut progress: impl FnMut(f64)) -> Sums {
    let share_of_numerators = requests.iter().map(numerator_seconds).sum::<f64>() / seconds(requests);
    let mut numerators = Vec::new();
    for request in requests {
        numerators.push(SplitNumerator::new(request));
        progress(share_of_numerators * numerators.len() as f64 / requests.len() as f64);
    }
    let mut sums = Sums::new(requests.iter().map(|request| request.points.len()).sum());
    let mut table_progress = |done: f64| progress(share_of_numerators + (1.0 - share_of_numerators) * done);
    requests[0].series.product.table(largest_size(requests), &mut table_progress, |plane| {
        let sums = sums.plane(plane.index);
        for (tile, digits) in plane.digits.chunks(TILE).enumerate() {
            let first = plane.first + tile * TILE;
            let digits = octets(digits);
            let mut sums = sums.iter_mut();
            for (request, numerator) in requests.iter().zip(&numerators) {
                for (&n, sum) in request.points.iter().zip(&mut sums) {
                    *sum += numerator.times(n as usize, first, &digits);
                }
            }
        }
    });
    sums
}

fn largest_size(requests: &[Request]) -> u32 {
    requests.iter().map(|request| request.size).max().unwrap_or(0)
}

/// A rough forecast of the running time in a browser.
pub(super) fn seconds(requests: &[Request]) -> f64 {
    shared_seconds(requests) + requests.iter().map(own_seconds).sum::<f64>()
}

/// For the table itself.
pub(super) fn shared_seconds(requests: &[Request]) -> f64 {
    let product = requests[0].series.product;
    product.seconds(largest_size(requests)) / product.stride() as f64
}

/// What one request adds.
pub(super) fn own_seconds(request: &Request) -> f64 {
    const SECONDS_PER_OCTET: f64 = 2.5e-9;
    const SECONDS_PER_PRODUCT: f64 = 5e-8;
    let product = &request.series.product;
    let mut seconds = numerator_seconds(request);
    for &n in &request.points {
        // The higher planes begin later, so that a third of the digits are missing.
        let octets = 2.0 / 3.0 * f64::from(n) / (product.stride() * LANES) as f64;
        seconds += product.planes(n).ceil() * (SECONDS_PER_PRODUCT + octets * SECONDS_PER_OCTET);
    }
    seconds
}

fn numerator_seconds(request: &Request) -> f64 {
    request.series.product.numerator_seconds(request.size)
}
