//! The share of the work that is shown as done. It never falls, though a study may ask for more at any time.

/// Until every answer is in, this share of what is done is taken to be still to come.
const SHARE_UNFORESEEN: f64 = 0.1;

#[derive(Default)]
pub struct Meter {
    share: f64,
    seconds_done: f64,
}

impl Meter {
    /// What has been done since the last call takes its share of the rest of the bar.
    pub fn advance(&mut self, seconds_done: f64, seconds_left: f64) {
        let step = seconds_done - self.seconds_done;
        if step > 0.0 {
            let ahead = seconds_left + SHARE_UNFORESEEN * seconds_done;
            self.share += (1.0 - self.share) * step / (step + ahead);
        }
        self.seconds_done = seconds_done;
    }

    pub fn share(&self) -> f64 {
        self.share
    }
}
