//! The first term, V₀: from its integral to a Bessel function, and on to a bell curve.

use crate::{
    app::{
        report::{Axis, Cell, Column, Curve, Figure, Parameter, Role, Scale, Stroke, Table, Title},
        study::{Outcome, Study, Supply},
    },
    math::analytic::{
        Enclosure, Precision,
        cauchy::Integral,
        complex::Complex,
        expansion::{DISTINCT_K, growth, v_bessel},
        generating::{eta, log_near_xi, on_circle},
    },
};
use serde::{Deserialize, Serialize};

/// On each side of the middle.
const SAMPLES: i32 = 60;
/// The plot goes on until the bell has fallen to e^(−this).
const FALL: f64 = 9.0;
const P: Precision = Precision::QUICK;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bell {
    pub n: u32,
}

impl Study for Bell {
    fn answer(&self, _: &mut Supply) -> Outcome {
        Ok(vec![self.figure().into(), self.table().into()])
    }
}

/// Of ξ's stand-in, over z.
fn log_of_term(z: Complex<f64>) -> Complex<f64> {
    log_near_xi(z) - z.ln()
}

/// (1 + 1/(8x))·e^x/√(4πx), with x = π√(n/3).
fn from_bell(n: Enclosure) -> Enclosure {
    let x = P.pi() * (n / 3).sqrt();
    (P.int(1) / (&x * 8) + 1) * x.exp() / (P.pi() * x * 4).sqrt()
}

impl Bell {
    fn figure(&self) -> Figure {
        let n = self.n;
        let sharpness = f64::from(n) * eta(n);
        let reach = (FALL / sharpness).sqrt();
        let xs: Vec<f64> = (-SAMPLES..=SAMPLES).map(|step| reach * f64::from(step) / f64::from(SAMPLES)).collect();
        let log = |lean: f64| log_of_term(on_circle(n, lean)) + on_circle(n, lean).scaled(n.into());
        let forward = xs.iter().map(|&lean| Some((log(lean) - log(0.0)).exp().re)).collect();
        let bell = xs.iter().map(|&lean| Some((-sharpness * lean * lean).exp())).collect();
        let curves = vec![
            Curve::line("real part of the arrow", 0, forward),
            Curve::new("bell curve", Role::Reference, Stroke::Dashed, bell),
        ];
        Figure {
            title: "The arrows of V_{0} follow a bell curve".into(),
            parameters: vec![Parameter::n(n)],
            summary:
                "V_{0} is the area under the solid curve, times the longest arrow and η/(2π). As n grows, the bell fits it better, and gets narrower."
                    .into(),
            x: Axis::new("y / η, in the middle of the major arc", Scale::Linear, -reach, reach).with_symbol("y / η"),
            y: Axis::fitting("share of the longest arrow", Scale::Linear, &curves),
            xs,
            curves,
            ..Figure::default()
        }
    }

    fn table(&self) -> Table {
        let n = self.n;
        let end = 10.0 * eta(n);
        let integral = Integral::of(&log_of_term, 0, n, 0.0..end).value(n);
        let bessel = v_bessel(DISTINCT_K, &growth(DISTINCT_K, P), n.into(), 0).remove(0);
        let row = |name: &str, value: &Enclosure| {
            vec![Cell::text(name), value.to_digits(7).into(), (value / &bessel).to_places(5).into()]
        };
        Table {
            title: Title::new("Four values for V_{0}").at(Parameter::n(n)),
            note: "Both bells have the first correction, but the paper’s has n in place of n + 1/24. The integral is estimated, and \
                   every digit of the others is certain.".into(),
            columns: ["From", "Value", "Divided by Bessel’s"].map(Column::new).into(),
            rows: vec![
                row("integral", &integral),
                row("Bessel", &bessel),
                row("bell", &from_bell(P.int(24 * n + 1) / 24)),
                row("paper’s bell", &from_bell(P.int(n))),
            ],
        }
    }
}
