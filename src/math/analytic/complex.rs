//! Complex numbers over `f64` or over enclosures, so that one formula serves both.

use super::Enclosure;
use std::ops::{Add, Div, Mul, Neg, Sub};

pub trait Real:
    Clone + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self> + Neg<Output = Self>
{
    /// `value`, at the precision of `self`.
    fn constant(&self, value: f64) -> Self;
    fn approximate(&self) -> f64;
    /// A product that copies neither factor.
    fn times(&self, other: &Self) -> Self;
    fn exp(&self) -> Self;
    fn sin_cos(&self) -> (Self, Self);
    /// Allows for a further error, where errors are tracked.
    fn give_or_take(self, radius: f64) -> Self;
}

impl Real for f64 {
    fn constant(&self, value: f64) -> Self {
        value
    }
    fn approximate(&self) -> f64 {
        *self
    }
    fn times(&self, other: &Self) -> Self {
        self * other
    }
    fn exp(&self) -> Self {
        f64::exp(*self)
    }
    fn sin_cos(&self) -> (Self, Self) {
        f64::sin_cos(*self)
    }
    fn give_or_take(self, _: f64) -> Self {
        self
    }
}

impl Real for Enclosure {
    fn constant(&self, value: f64) -> Self {
        self.precision().float(value)
    }
    fn approximate(&self) -> f64 {
        self.to_f64()
    }
    fn times(&self, other: &Self) -> Self {
        self * other
    }
    fn exp(&self) -> Self {
        Enclosure::exp(self)
    }
    fn sin_cos(&self) -> (Self, Self) {
        Enclosure::sin_cos(self)
    }
    fn give_or_take(self, radius: f64) -> Self {
        self.widened(&self.constant(radius))
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Complex<T> {
    pub re: T,
    pub im: T,
}

impl<T: Real> Complex<T> {
    pub fn new(re: T, im: T) -> Self {
        Self { re, im }
    }

    pub fn real(re: T) -> Self {
        Self::new(re.clone(), re.constant(0.0))
    }

    pub fn constant(&self, value: f64) -> Self {
        Self::real(self.re.constant(value))
    }

    pub fn scaled(self, factor: T) -> Self {
        Self::new(self.re.times(&factor), self.im * factor)
    }

    pub fn norm_squared(&self) -> T {
        self.re.times(&self.re) + self.im.times(&self.im)
    }

    pub fn exp(&self) -> Self {
        let (sin, cos) = self.im.sin_cos();
        Self::new(cos, sin).scaled(self.re.exp())
    }
}

impl Complex<f64> {
    pub fn abs(self) -> f64 {
        self.re.hypot(self.im)
    }

    pub fn conjugate(self) -> Self {
        Self::new(self.re, -self.im)
    }

    /// The real part is −∞ for a number so small that it has begun to lose digits.
    pub fn ln(self) -> Self {
        let size = if self.abs() < 1e-300 { 0.0 } else { self.abs() };
        Self::new(size.ln(), self.im.atan2(self.re))
    }
}

impl Complex<Enclosure> {
    pub fn abs(&self) -> Enclosure {
        (self.re.abs().pow(2) + self.im.abs().pow(2)).sqrt()
    }
}

impl<T: Real> Add for Complex<T> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.re + other.re, self.im + other.im)
    }
}

impl<T: Real> Sub for Complex<T> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::new(self.re - other.re, self.im - other.im)
    }
}

impl<T: Real> Mul for Complex<T> {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let re = self.re.times(&other.re) - self.im.times(&other.im);
        Self::new(re, self.re * other.im + self.im * other.re)
    }
}

impl<T: Real> Div for Complex<T> {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        let inverse_norm = other.re.constant(1.0) / other.norm_squared();
        (self * Self::new(other.re, -other.im)).scaled(inverse_norm)
    }
}
