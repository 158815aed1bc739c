//! One version of a document, and the work that runs on it off the message loop.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, OnceLock, PoisonError, Weak};

use nfa_analysis::{Analysis, Cache, Settings};
use nfa_automata::Budget;
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::Url;

use crate::capabilities::Capabilities;
use crate::position::Text;

/// The largest document that is analysed.
const MAX_DOCUMENT_BYTES: usize = 16 << 20;

/// What a snapshot is made of. An edit changes a copy of it.
#[derive(Clone)]
pub(crate) struct Document {
    pub uri: Url,
    pub version: i32,
    pub text: Text,
    pub settings: Settings,
    pub cache: Cache,
    pub client: Capabilities,
}

pub(crate) struct Snapshot {
    pub document: Document,
    /// Made by the first worker that needs it, so a version that nobody asks about costs nothing.
    analysis: OnceLock<Analysis>,
    /// The cancel flags of the work on it; `None` once it is stale.
    jobs: Mutex<Option<Vec<Weak<AtomicBool>>>>,
}

impl Snapshot {
    pub(crate) fn new(document: Document) -> Arc<Self> {
        Arc::new(Self { document, analysis: OnceLock::new(), jobs: Mutex::new(Some(Vec::new())) })
    }

    /// What to tell the user if the document is too large to analyse. Features then see an empty one.
    pub(crate) fn size_complaint(&self) -> Option<String> {
        (self.document.text.byte_count() > MAX_DOCUMENT_BYTES).then(|| {
            let limit = MAX_DOCUMENT_BYTES >> 20;
            format!(
                "this file is larger than {limit} MiB, the limit in the editor; use the command line for it"
            )
        })
    }

    /// Whether the document has been edited or closed since.
    pub(crate) fn is_stale(&self) -> bool {
        self.jobs.lock().unwrap_or_else(PoisonError::into_inner).is_none()
    }

    /// Makes it stale, which stops the work on it.
    pub(crate) fn retire(&self) {
        let jobs = self.jobs.lock().unwrap_or_else(PoisonError::into_inner).take();
        for flag in jobs.iter().flatten().filter_map(Weak::upgrade) {
            flag.store(true, Ordering::Relaxed);
        }
    }

    /// Runs a cheap feature on a worker. Its answer is of use even if the text has moved on.
    pub(crate) async fn read<T: Send + 'static>(
        self: &Arc<Self>,
        feature: impl FnOnce(&Analysis, &Document) -> T + Send + 'static,
    ) -> Result<T> {
        let snapshot = Arc::clone(self);
        on_worker(move || Ok(feature(snapshot.analysis(), &snapshot.document))).await
    }

    /// Runs a costly feature on a worker, until the snapshot is stale or this future is dropped.
    pub(crate) async fn compute<T: Send + 'static>(
        self: &Arc<Self>,
        feature: impl FnOnce(&Analysis, &Document, &Budget) -> T + Send + 'static,
    ) -> Result<T> {
        self.run(self.start_job().ok_or_else(Error::content_modified)?, feature).await
    }

    /// Runs a feature that keeps itself short, until this future is dropped. The protocol wants its answer
    /// even if an edit has come in behind the request.
    pub(crate) async fn compute_briefly<T: Send + 'static>(
        self: &Arc<Self>,
        feature: impl FnOnce(&Analysis, &Document, &Budget) -> T + Send + 'static,
    ) -> Result<T> {
        self.run(Job::default(), feature).await
    }

    async fn run<T: Send + 'static>(
        self: &Arc<Self>,
        job: Job,
        feature: impl FnOnce(&Analysis, &Document, &Budget) -> T + Send + 'static,
    ) -> Result<T> {
        let budget = nfa_analysis::editor_budget().with_cancel_flag(Arc::clone(&job.0));
        let snapshot = Arc::clone(self);
        on_worker(move || {
            let answer =
                (!budget.is_cancelled()).then(|| feature(snapshot.analysis(), &snapshot.document, &budget));
            // What a cancelled feature returns is not the whole truth.
            answer.filter(|_| !budget.is_cancelled()).ok_or_else(Error::content_modified)
        })
        .await
    }

    fn start_job(&self) -> Option<Job> {
        let job = Job::default();
        let mut jobs = self.jobs.lock().unwrap_or_else(PoisonError::into_inner);
        let jobs = jobs.as_mut()?;
        jobs.retain(|flag| flag.strong_count() > 0);
        jobs.push(Arc::downgrade(&job.0));
        Some(job)
    }

    fn analysis(&self) -> &Analysis {
        self.analysis.get_or_init(|| {
            let Document { text, settings, cache, .. } = &self.document;
            let text = if self.size_complaint().is_some() { String::new() } else { text.contents() };
            Analysis::new(text, settings, cache)
        })
    }
}

/// A cancel flag that is set when its owner loses interest, as on `$/cancelRequest`.
#[derive(Default)]
struct Job(Arc<AtomicBool>);

impl Drop for Job {
    fn drop(&mut self) {
        self.0.store(true, Ordering::Relaxed);
    }
}

/// A panic fails this work alone. The panic hook has logged it on standard error.
pub(crate) async fn on_worker<T: Send + 'static>(
    work: impl FnOnce() -> Result<T> + Send + 'static,
) -> Result<T> {
    tokio::task::spawn_blocking(work).await.unwrap_or_else(|_| Err(Error::internal_error()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::position::Encoding;

    #[test]
    fn a_snapshot_outlives_a_feature_that_panics() {
        let snapshot = Snapshot::new(Document {
            uri: Url::parse("file:///homework.nfa").unwrap(),
            version: 1,
            text: Text::new("start: p", Encoding::Utf16),
            settings: Settings::default(),
            cache: Cache::default(),
            client: Capabilities::default(),
        });
        tokio::runtime::Builder::new_current_thread().build().unwrap().block_on(async {
            let failed: Result<()> = snapshot.compute(|_, _, _| panic!("in a feature")).await;
            assert_eq!(failed, Err(Error::internal_error()));
            assert_eq!(snapshot.compute(|analysis, _, _| analysis.definitions().len()).await, Ok(1));
        });
    }
}
