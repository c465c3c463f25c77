//! The bars, settling on their curve.

use super::bars::{Bars, PartAxis, height};
use crate::{
    app::{
        report::{Figure, Role, numbers::grouped},
        study::{Outcome, Study, Supply},
    },
    math::{analytic::generating::eta, decimal::Decimal},
};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Settling {
    pub n: u32,
}

impl Study for Settling {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let n = self.n;
        let bars = Bars::of(n, supply.progress);
        let parts = PartAxis::visible(n, 1);
        let widest_gap =
            (1..=n.min(parts.last)).map(|m| (bars.share(m) - height(m.into(), n)).abs()).fold(0.0, f64::max);
        let summary = format!(
            "Here η = {}, and the widest gap between a bar and the curve is {}.",
            Decimal::from_f64(eta(n), 3).typeset(),
            Decimal::from_f64(widest_gap, 2).typeset(),
        );
        let label = match parts.stride {
            1 => "exact share".into(),
            stride => format!("exact share, for one m in every {stride}"),
        };
        let figure = Figure {
            title: format!("The share of the partitions of {} that contain each part", grouped(n)),
            summary,
            ..parts.figure(vec![parts.bars(label, Role::Ground, &bars, |_| true)])
        };
        Ok(vec![figure.into()])
    }
}
