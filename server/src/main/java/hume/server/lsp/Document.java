package hume.server.lsp;

import hume.analysis.DeepStack;
import hume.analysis.Snapshot;
import hume.parser.Problem;
import hume.parser.tree.Span;
import hume.server.features.Diagnostics;
import hume.server.features.LineIndex;
import hume.server.features.Query;
import hume.server.files.Workspace;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/**
 * One open text and the work on it. Each change makes a revision, which goes through the front end on this document's
 * own thread and then has its bounds found in the background. A newer revision cancels both, unless a request waits.
 */
final class Document {
    /** The whole file waits this long after an edit, so that the editor's questions about that edit have the cores. */
    private static final long QUIET_MILLISECONDS = 50;

    /** Where diagnostics go. It is called under the document's lock, so it must not block. */
    interface Publisher {
        void publish(int version, LineIndex lines, List<Problem> problems);
    }

    private static final class Revision {
        final int version;
        final LineIndex lines;
        CompletableFuture<Snapshot> snapshot = new CompletableFuture<>();
        CompletableFuture<?> bounds = new CompletableFuture<>();
        boolean requested;

        Revision(int version, LineIndex lines) {
            this.version = version;
            this.lines = lines;
        }

        void supersede() {
            bounds.cancel(false);
            if (!requested) {
                snapshot.cancel(false);
            }
        }
    }

    private final ExecutorService frontEndThread =
            Executors.newSingleThreadExecutor(DeepStack.threads("hume-front-end"));
    private final IncrementalFrontEnd frontEnd = new IncrementalFrontEnd();
    private final Executor workers;
    private final Workspace.Importer importer;
    private final Publisher publisher;
    private final Rehearsal rehearsal;
    private final Function<Query, List<Problem>> finder;
    private final Consumer<CompletableFuture<?>> watcher;
    private Revision current = new Revision(0, new LineIndex(""));
    private boolean closed;

    /** What is the same in every revision since the last that was current when the front end finished it. */
    private Splice.Margins untouched = Splice.Margins.UNKNOWN;

    /** The last findings, moved along with the text. They stay on show until newer ones are ready, so none flickers. */
    private List<Problem> standingFindings = List.of();

    Document(
            Executor workers,
            Workspace.Importer importer,
            Rehearsal rehearsal,
            Function<Query, List<Problem>> finder,
            Consumer<CompletableFuture<?>> watcher,
            Publisher publisher) {
        this.finder = finder;
        this.watcher = watcher;
        this.rehearsal = rehearsal;
        this.importer = importer;
        this.workers = workers;
        this.publisher = publisher;
    }

    /** Applies the changes in order, each to the text that the one before left. */
    synchronized void change(int version, List<TextDocumentContentChangeEvent> changes) {
        LineIndex lines = current.lines;
        for (TextDocumentContentChangeEvent change : changes) {
            Splice splice = Protocol.splice(change, lines);
            untouched = untouched.after(splice, lines.text());
            lines = lines.edit(splice.start(), splice.end(), splice.text());
            standingFindings = standingFindings.stream()
                    .flatMap(finding -> splice.carry(finding).stream())
                    .toList();
        }
        current.supersede();
        Revision revision = new Revision(version, lines);
        current = revision;
        Splice.Margins same = untouched;
        revision.snapshot = Tasks.start(frontEndThread, "checking the text", check -> {
            Snapshot snapshot = importer.supply(modules -> frontEnd.analyse(revision.lines.text(), same, modules));
            checked(revision, snapshot);
            return snapshot;
        });
        watcher.accept(revision.snapshot);
        admitCrash(revision.snapshot, revision, List.of());
    }

    synchronized String text() {
        return current.lines.text();
    }

    Rehearsal rehearsal() {
        return rehearsal;
    }

    boolean imports(String uri) {
        return importer.dependsOn(uri);
    }

    /** Checks the same text again, because something that it imports has changed. */
    synchronized void recheck() {
        change(current.version, List.of());
    }

    /** Answers from the text as it stands now, whatever changes follow. */
    synchronized <T> CompletableFuture<T> ask(String purpose, Function<Query, T> feature) {
        current.requested = true;
        LineIndex lines = current.lines;
        CompletableFuture<Snapshot> snapshot = current.snapshot;
        return Tasks.start(workers, purpose, check -> feature.apply(new Query(snapshot.join(), lines, check)));
    }

    /** The findings on show, without waiting for newer ones; none if the text has changed since the query. */
    synchronized List<Problem> standingFindings(Query query) {
        return query.lines().text().equals(text()) ? standingFindings : List.of();
    }

    synchronized void close() {
        closed = true;
        current.supersede();
        frontEndThread.shutdown();
    }

    private synchronized void checked(Revision revision, Snapshot snapshot) {
        if (!isCurrent(revision)) {
            return;
        }
        untouched = Splice.Margins.UNEDITED;
        List<Problem> problems = Diagnostics.ofText(snapshot);
        publisher.publish(revision.version, revision.lines, Diagnostics.merge(problems, standingFindings));
        revision.bounds = Tasks.start(
                CompletableFuture.delayedExecutor(QUIET_MILLISECONDS, TimeUnit.MILLISECONDS, workers),
                "finding bounds",
                check -> {
                    List<Problem> findings = finder.apply(new Query(snapshot, revision.lines, check));
                    bounded(revision, problems, findings);
                    return findings;
                });
        watcher.accept(revision.bounds);
        admitCrash(revision.bounds, revision, problems);
    }

    /** Silence after a crash would read as "every wire is bounded". */
    @SuppressWarnings("FutureReturnValueIgnored")
    private void admitCrash(CompletableFuture<?> work, Revision revision, List<Problem> problems) {
        work.whenComplete((result, failure) -> {
            if (failure != null && !work.isCancelled()) {
                String message = "This file was not fully checked. " + failure.getMessage();
                bounded(revision, problems, List.of(new Problem(Problem.Code.GAVE_UP, new Span(0, 0), message)));
            }
        });
    }

    private synchronized void bounded(Revision revision, List<Problem> problems, List<Problem> findings) {
        if (isCurrent(revision) && !findings.equals(standingFindings)) {
            standingFindings = findings;
            publisher.publish(revision.version, revision.lines, Diagnostics.merge(problems, findings));
        }
    }

    private boolean isCurrent(Revision revision) {
        return revision == current && !closed;
    }
}
