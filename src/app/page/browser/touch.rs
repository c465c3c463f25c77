//! What a finger on a plot or a slider means. Nothing is done until that is clear, since it may only be scrolling the page.

use yew::prelude::*;

/// A finger that strays further than this, in CSS pixels, is not tapping.
const TAP_RADIUS: i32 = 10;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Touch {
    /// No finger is down, or it belongs to the browser, which scrolls or pinches.
    #[default]
    Ignored,
    /// A tap, if it is lifted now.
    Resting {
        x: i32,
        y: i32,
    },
    Sliding,
}

impl Touch {
    pub fn begun(event: &PointerEvent) -> Self {
        if event.is_primary() { Self::Resting { x: event.client_x(), y: event.client_y() } } else { Self::Ignored }
    }

    pub fn moved(self, event: &PointerEvent) -> Self {
        let Self::Resting { x, y } = self else { return self };
        let across = (event.client_x() - x).abs();
        let down = (event.client_y() - y).abs();
        if across.max(down) <= TAP_RADIUS {
            self
        } else if across > down {
            Self::Sliding
        } else {
            Self::Ignored
        }
    }
}

pub fn is_finger(event: &PointerEvent) -> bool {
    event.pointer_type() == "touch"
}
