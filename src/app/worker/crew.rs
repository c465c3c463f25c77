//! Which worker has which task, and how long it has been silent or unwanted.

use super::protocol::Task;

pub const TICK_MILLISECONDS: u32 = 50;
/// A working worker reports about ten times a second. After this many silent ticks it is taken for dead.
const TICKS_OF_SILENCE: u32 = 20_000 / TICK_MILLISECONDS;
/// An unwanted task is given this long to end, which saves starting a new worker.
const TICKS_OF_GRACE: u32 = 2;
/// Starting a worker takes longer than a light page does. So the first works alone, until a task lasts this long.
const TICKS_ALONE: u32 = 3;

pub struct Running {
    pub task: Task,
    pub progress: f64,
    silent_ticks: u32,
    unwanted_ticks: u32,
}

pub struct Crew {
    workers: Vec<Option<Running>>,
    /// Whether workers beyond the first may be started.
    is_whole: bool,
}

impl Crew {
    pub fn new(size: usize) -> Self {
        Self { workers: (0..size).map(|_| None).collect(), is_whole: false }
    }

    pub fn size(&self) -> usize {
        self.workers.len()
    }

    pub fn call_in_everyone(&mut self) {
        self.is_whole = true;
    }

    pub fn running(&self) -> impl Iterator<Item = &Running> {
        self.workers.iter().flatten()
    }

    pub fn free_worker(&self) -> Option<usize> {
        self.workers.iter().position(Option::is_none).filter(|&worker| worker == 0 || self.is_whole)
    }

    pub fn start(&mut self, worker: usize, task: Task) {
        self.workers[worker] = Some(Running { task, progress: 0.0, silent_ticks: 0, unwanted_ticks: 0 });
    }

    pub fn note_progress(&mut self, worker: usize, share: f64) {
        if let Some(running) = &mut self.workers[worker] {
            running.progress = running.progress.max(share);
            running.silent_ticks = 0;
            self.is_whole = true;
        }
    }

    pub fn release(&mut self, worker: usize) -> Option<Task> {
        self.workers[worker].take().map(|running| running.task)
    }

    /// Lets one tick pass. Releases the workers whose tasks have been unwanted for too long, and names them.
    pub fn tick(&mut self, is_wanted: impl Fn(&Task) -> bool) -> Vec<usize> {
        let mut released = Vec::new();
        for (worker, slot) in self.workers.iter_mut().enumerate() {
            let Some(running) = slot else { continue };
            running.silent_ticks += 1;
            running.unwanted_ticks = if is_wanted(&running.task) { 0 } else { running.unwanted_ticks + 1 };
            self.is_whole |= running.silent_ticks > TICKS_ALONE;
            if running.unwanted_ticks >= TICKS_OF_GRACE {
                *slot = None;
                released.push(worker);
            }
        }
        released
    }

    pub fn has_dead_worker(&self) -> bool {
        self.running().any(|running| running.silent_ticks > TICKS_OF_SILENCE)
    }
}
