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
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/**
 * One open text and the work on it. Each change makes a revision, which goes through the front end on this document's
 * own thread and then has its bounds found in the background. A newer revision cancels both, unless a request waits.
 */
final class Document {
    /** The whole file waits this long after an edit, so that the editor's questions about that edit have the cores. */
    private static final long QUIET_MILLISECONDS = 50;

    /** The thread ends when it has been idle this long, so a document that is only open costs none. */
    private static final long IDLE_SECONDS = 30;

    private static final class Revision {
        final int version;
        final LineIndex lines;
        CompletableFuture<Snapshot> snapshot = new CompletableFuture<>();
        CompletableFuture<?> bounds = new CompletableFuture<>();
        int requests;

        Revision(int version, LineIndex lines) {
            this.version = version;
            this.lines = lines;
        }

        void supersede() {
            bounds.cancel(false);
            if (requests == 0) {
                snapshot.cancel(false);
            }
        }
    }

    private final Executor frontEndThread = new ThreadPoolExecutor(
            0, 1, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), DeepStack.threads("hume-front-end"));
    private final String uri;
    private final Tasks tasks;
    private final Reporter reporter;
    private final IncrementalFrontEnd frontEnd;

    /** For texts that the document might become, so that trying an edit spoils none of its own caches. */
    private final IncrementalFrontEnd rehearsal;

    private Revision current = new Revision(0, new LineIndex(""));
    private boolean closed;

    /** What is the same in every revision since the last that was current when the front end finished it. */
    private Splice.Margins untouched = Splice.Margins.UNKNOWN;

    /** The last findings, moved along with the text. They stay on show until newer ones are ready, so none flickers. */
    private List<Problem> standingFindings = List.of();

    Document(String uri, Workspace workspace, Tasks tasks, Reporter reporter) {
        this.uri = uri;
        this.tasks = tasks;
        this.reporter = reporter;
        frontEnd = new IncrementalFrontEnd(workspace.new Importer(uri));
        rehearsal = new IncrementalFrontEnd(workspace.new Importer(uri));
    }

    /** Applies the changes in order, each to the text that the one before left. */
    synchronized void change(int version, List<TextDocumentContentChangeEvent> changes) {
        LineIndex lines = current.lines;
        for (int next = 0; next < changes.size(); ) {
            List<Splice> run = Protocol.backwardRun(changes.subList(next, changes.size()), lines);
            next += run.size();
            Splice whole = Splice.joined(run, lines.text());
            untouched = untouched.after(whole, lines.text());
            lines = lines.edit(whole.start(), whole.end(), whole.text());
            for (Splice splice : run) {
                standingFindings = standingFindings.stream()
                        .flatMap(finding -> splice.carry(finding).stream())
                        .toList();
            }
        }
        current.supersede();
        Revision revision = new Revision(version, lines);
        current = revision;
        Splice.Margins same = untouched;
        revision.snapshot = tasks.startOn(frontEndThread, "checking the text", check -> {
            Snapshot snapshot = frontEnd.analyse(revision.lines.text(), same);
            checked(revision, snapshot);
            return snapshot;
        });
        follow(revision.snapshot, revision, List.of());
    }

    synchronized String text() {
        return current.lines.text();
    }

    Snapshot rehearse(String text) {
        return rehearsal.analyse(text, Splice.Margins.UNKNOWN);
    }

    boolean imports(String other) {
        return frontEnd.imports(other);
    }

    /** Checks the same text again, because something that it imports has changed. */
    synchronized void recheck() {
        change(current.version, List.of());
    }

    /** Answers from the text as it stands now, whatever changes follow. */
    <T> CompletableFuture<T> ask(String purpose, Function<Query, T> feature) {
        return request(purpose, (revision, check) -> feature.apply(query(purpose, revision, check)));
    }

    /** The problems of the text as it stands now, with either its own findings or those that are on show. */
    <T> CompletableFuture<T> problems(
            String purpose, boolean waitsForBounds, BiFunction<List<Problem>, LineIndex, T> convert) {
        return request(purpose, (revision, check) -> {
            List<Problem> problems = List.of();
            List<Problem> findings;
            try {
                Query query = query(purpose, revision, check);
                problems = Diagnostics.ofText(query.snapshot());
                findings = waitsForBounds ? reporter.findings(query) : standingFindings(revision);
            } catch (CancellationException cancelled) {
                throw cancelled;
            } catch (RuntimeException | Error crash) {
                findings = admission(tasks.reported(purpose, crash));
            }
            return convert.apply(Diagnostics.merge(problems, findings), revision.lines);
        });
    }

    synchronized void close() {
        closed = true;
        current.supersede();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The caller gets the outcome.
    private synchronized <T> CompletableFuture<T> request(String purpose, BiFunction<Revision, Runnable, T> work) {
        Revision revision = current;
        revision.requests++;
        CompletableFuture<T> answer = tasks.start(purpose, check -> work.apply(revision, check));
        answer.whenComplete((result, failure) -> answered(revision));
        return answer;
    }

    private synchronized void answered(Revision revision) {
        revision.requests--;
        if (!isCurrent(revision)) {
            revision.supersede();
        }
    }

    private Query query(String purpose, Revision revision, Runnable check) {
        return new Query(revision.snapshot.join(), revision.lines, check, tasks.failuresOf(purpose));
    }

    private synchronized List<Problem> standingFindings(Revision revision) {
        return revision.lines.text().equals(text()) ? standingFindings : List.of();
    }

    private synchronized void checked(Revision revision, Snapshot snapshot) {
        if (!isCurrent(revision)) {
            return;
        }
        untouched = Splice.Margins.UNEDITED;
        List<Problem> problems = Diagnostics.ofText(snapshot);
        reporter.push(uri, revision.version, revision.lines, Diagnostics.merge(problems, standingFindings));
        String purpose = "finding bounds";
        revision.bounds = tasks.startAfter(QUIET_MILLISECONDS, purpose, check -> {
            List<Problem> findings = reporter.findings(query(purpose, revision, check));
            bounded(revision, problems, findings);
            return findings;
        });
        follow(revision.bounds, revision, problems);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A failure is what this looks for.
    private void follow(CompletableFuture<?> work, Revision revision, List<Problem> problems) {
        reporter.watch(work);
        work.whenComplete((result, failure) -> {
            if (failure != null && !work.isCancelled()) {
                bounded(revision, problems, admission(failure));
            }
        });
    }

    /** Silence after a crash would read as "every wire is bounded". */
    private static List<Problem> admission(Throwable failure) {
        String message = "This file was not fully checked. " + failure.getMessage();
        return List.of(new Problem(Problem.Code.INTERNAL_ERROR, new Span(0, 0), message));
    }

    private synchronized void bounded(Revision revision, List<Problem> problems, List<Problem> findings) {
        if (isCurrent(revision) && !findings.equals(standingFindings)) {
            standingFindings = findings;
            reporter.push(uri, revision.version, revision.lines, Diagnostics.merge(problems, findings));
            reporter.askToPull();
        }
    }

    private boolean isCurrent(Revision revision) {
        return revision == current && !closed;
    }
}
