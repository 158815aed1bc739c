//! A line on the terminal while work takes more than a second.

use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use nfa_automata::{Budget, with_commas};

const PATIENCE: Duration = Duration::from_secs(1);
const INTERVAL: Duration = Duration::from_millis(100);

/// Does `work`, which must print nothing to the terminal, and meanwhile shows what `describe` says.
pub fn showing<T>(describe: impl Fn() -> String + Sync, work: impl FnOnce() -> T) -> T {
    if !io::stderr().is_terminal() {
        return work();
    }
    let (running, finished) = mpsc::channel::<()>();
    let describe = &describe;
    std::thread::scope(|scope| {
        scope.spawn(move || {
            let (mut wait, mut width) = (PATIENCE, 0);
            while finished.recv_timeout(wait) == Err(RecvTimeoutError::Timeout) {
                let line = describe();
                let _ = write!(io::stderr(), "\r{line:width$}");
                (wait, width) = (INTERVAL, width.max(line.chars().count()));
            }
            if width > 0 {
                let _ = write!(io::stderr(), "\r{:width$}\r", "");
            }
        });
        let _running = running;
        work()
    })
}

/// [`showing`] how many states a budget's work has found.
pub fn counting_states<T>(activity: &str, budget: &Budget, work: impl FnOnce() -> T) -> T {
    showing(|| format!("{activity}: {} states", with_commas(budget.progress() as u64)), work)
}

/// [`showing`] how much has been written to `out`, which is not the terminal.
pub fn counting_bytes<T>(out: &mut dyn Write, work: impl FnOnce(&mut dyn Write) -> T) -> T {
    let count = AtomicUsize::new(0);
    let describe = || format!("writing: {} MiB", with_commas(count.load(Ordering::Relaxed) as u64 >> 20));
    showing(describe, || work(&mut Counted { out, count: &count }))
}

struct Counted<'a> {
    out: &'a mut dyn Write,
    count: &'a AtomicUsize,
}

impl Write for Counted<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let written = self.out.write(bytes)?;
        self.count.store(self.count.load(Ordering::Relaxed) + written, Ordering::Relaxed);
        Ok(written)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
