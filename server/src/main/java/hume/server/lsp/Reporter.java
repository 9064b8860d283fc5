package hume.server.lsp;

import hume.parser.Problem;
import hume.server.features.Diagnostics;
import hume.server.features.LineIndex;
import hume.server.features.Query;
import hume.server.features.unneeded.Unneeded;
import hume.server.files.Manual;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticCodeDescription;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.DocumentDiagnosticParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.RelatedFullDocumentDiagnosticReport;
import org.jspecify.annotations.Nullable;

/** Tells the client of problems and of slow work. Diagnostics are pushed, unless the client pulls them. */
final class Reporter {
    private static final String PULL = "textDocument/diagnostic";
    private static final LineIndex NO_TEXT = new LineIndex("");

    /** Why each of these documents, which the client has open, is not followed. For the reader thread only. */
    private final Map<String, Problem> abandoned = new HashMap<>();

    private final Client client;
    private final ClientOffers offers;
    private final Optional<String> manual;

    Reporter(Client client, ClientOffers offers) {
        this.client = client;
        this.offers = offers;
        manual = offers.diagnosticsHave("codeDescriptionSupport") ? Manual.diagnosticsPage() : Optional.empty();
    }

    void offer(Session session) {
        if (offers.pullsDiagnostics()) {
            session.announce("diagnosticProvider", "{\"interFileDependencies\":true,\"workspaceDiagnostics\":false}");
        }
        session.router()
                .onRequest(
                        PULL,
                        DocumentDiagnosticParams.class,
                        given -> pull(given.getTextDocument().getUri(), session.documents()));
    }

    /** The slower stage of a file's diagnostics. */
    List<Problem> findings(Query query) {
        return Diagnostics.merge(
                Diagnostics.ofBounds(query), offers.greysOut() ? query.orNone(() -> Unneeded.in(query)) : List.of());
    }

    /** Never blocks, so it may be called under a document's lock. */
    void push(String uri, @Nullable Integer version, LineIndex lines, List<Problem> problems) {
        if (!offers.pullsDiagnostics()) {
            client.notify(
                    "textDocument/publishDiagnostics",
                    new PublishDiagnosticsParams(uri, diagnostics(problems, uri, lines), version));
        }
    }

    /** For a change that the client cannot know of. It pulls by itself after an edit. */
    void askToPull() {
        if (offers.pullsDiagnostics() && offers.refreshes("diagnostics")) {
            client.request("workspace/diagnostic/refresh", null);
        }
    }

    void watch(CompletableFuture<?> work) {
        if (offers.supports("window", "workDoneProgress")) {
            WorkDone.showIfSlow(client, work);
        }
    }

    void opened(String uri) {
        abandoned.remove(uri);
    }

    void abandoned(String uri, Problem why) {
        abandoned.put(uri, why);
        push(uri, null, NO_TEXT, List.of(why));
        askToPull();
    }

    void closed(String uri, boolean wasFollowed) {
        if (abandoned.remove(uri) != null || wasFollowed) {
            push(uri, null, NO_TEXT, List.of());
        }
    }

    /** A client that can be told to pull again gets the errors at once. Any other waits for the bounds too. */
    private CompletableFuture<?> pull(String uri, Documents documents) {
        Document document = documents.get(uri);
        return document == null
                ? CompletableFuture.completedFuture(
                        report(Stream.ofNullable(abandoned.get(uri)).toList(), uri, NO_TEXT))
                : document.problems(
                        PULL, !offers.refreshes("diagnostics"), (problems, lines) -> report(problems, uri, lines));
    }

    private RelatedFullDocumentDiagnosticReport report(List<Problem> problems, String uri, LineIndex lines) {
        return new RelatedFullDocumentDiagnosticReport(diagnostics(problems, uri, lines));
    }

    private List<Diagnostic> diagnostics(List<Problem> problems, String uri, LineIndex lines) {
        return problems.stream().map(problem -> diagnostic(problem, uri, lines)).toList();
    }

    private Diagnostic diagnostic(Problem problem, String uri, LineIndex lines) {
        String code = problem.code().id();
        Diagnostic diagnostic = new Diagnostic(
                Protocol.range(problem.span(), lines), problem.message(), severity(problem), "hume", code);
        manual.ifPresent(page -> diagnostic.setCodeDescription(new DiagnosticCodeDescription(page + "#" + code)));
        if (!problem.related().isEmpty() && offers.diagnosticsHave("relatedInformation")) {
            diagnostic.setRelatedInformation(problem.related().stream()
                    .map(label -> new DiagnosticRelatedInformation(
                            new Location(uri, Protocol.range(label.span(), lines)), label.message()))
                    .toList());
        }
        if (problem.code() == Problem.Code.UNUSED || problem.code() == Problem.Code.UNREACHABLE) {
            diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
        }
        return diagnostic;
    }

    private static DiagnosticSeverity severity(Problem problem) {
        return switch (problem.severity()) {
            case ERROR -> DiagnosticSeverity.Error;
            case WARNING -> DiagnosticSeverity.Warning;
            case INFORMATION -> DiagnosticSeverity.Information;
            case HINT -> DiagnosticSeverity.Hint;
        };
    }
}
