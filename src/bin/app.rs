//! One program serves the page and its workers, so that the code they share is sent once.

fn main() {
    if web_sys::window().is_some() { distinct_parts::start() } else { distinct_parts::serve() }
}
