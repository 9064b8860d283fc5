package hume.server.lsp;

import com.google.gson.JsonObject;
import hume.analysis.DeepStack;
import hume.parser.Problem;
import hume.server.features.Diagnostics;
import hume.server.features.Hints;
import hume.server.features.Hovers;
import hume.server.features.Lenses;
import hume.server.features.Query;
import hume.server.features.Version;
import hume.server.files.Folder;
import hume.server.files.Workspace;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentDiagnosticParams;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * The methods that the server offers. A document's text comes from the client; only what it imports may be on disk.
 * To add a feature, add a line to {@link #offerMethods} and its capability to {@link #initialize}.
 */
final class Server {
    private static final int INCREMENTAL_SYNC = 2;
    private static final String WATCHED_FILES = "workspace/didChangeWatchedFiles";

    private final Executor workers = Executors.newCachedThreadPool(DeepStack.threads("hume-worker"));
    private final Map<String, Document> documents = new HashMap<>();
    private final Assistance assistance = new Assistance(documents);
    private final Workspace workspace = new Workspace();
    private final Router router;
    private final Endpoint client;
    private volatile Set<Hints.Kind> hintKinds = EnumSet.allOf(Hints.Kind.class);
    private volatile ClientOffers offers = ClientOffers.NOTHING;
    private volatile DiagnosticOffers diagnosticOffers = DiagnosticOffers.NOTHING;

    Server(Router router, Endpoint client) {
        this.router = router;
        this.client = client;
    }

    void offerMethods() {
        router.onRequest(Router.INITIALIZE, JsonObject.class, this::initialize);
        router.onNotification("textDocument/didOpen", DidOpenTextDocumentParams.class, this::open);
        router.onNotification("textDocument/didChange", DidChangeTextDocumentParams.class, this::change);
        router.onNotification("textDocument/didClose", DidCloseTextDocumentParams.class, this::close);
        router.onNotification("initialized", JsonObject.class, unused -> watchFiles());
        router.onNotification(WATCHED_FILES, DidChangeWatchedFilesParams.class, this::changedOnDisk);
        new NavigationMethods(router, documents, workers).offer();
        router.onRequest("textDocument/diagnostic", DocumentDiagnosticParams.class, this::pull);
        feature("textDocument/hover", HoverParams.class, HoverParams::getTextDocument, this::hover);
        assistance.offerMethods(this, router);
        feature("textDocument/inlayHint", InlayHintParams.class, InlayHintParams::getTextDocument, this::hints);
        feature("textDocument/codeLens", CodeLensParams.class, CodeLensParams::getTextDocument, this::lenses);
        router.onRequest(CodeActions.METHOD, CodeActionParams.class, this::actions);
        router.onNotification("workspace/didChangeConfiguration", JsonObject.class, this::configure);
        Formatting.offer(this);
        Extensions.all(client).forEach(this::extension);
    }

    private CompletableFuture<?> initialize(JsonObject parameters) {
        offers = ClientOffers.of(parameters);
        hintKinds = ClientOffers.hintKinds(parameters, "initializationOptions", "inlayHints");
        // Plain JSON, for the same reason as in ClientOffers.
        JsonObject sync = new JsonObject();
        sync.addProperty("openClose", true);
        sync.addProperty("change", INCREMENTAL_SYNC);
        JsonObject capabilities = new JsonObject();
        NavigationMethods.addCapabilities(parameters, capabilities);
        capabilities.add("textDocumentSync", sync);
        capabilities.addProperty("hoverProvider", true);
        assistance.initialize(parameters, capabilities);
        capabilities.addProperty("inlayHintProvider", true);
        diagnosticOffers = DiagnosticOffers.of(parameters);
        diagnosticOffers.addCapabilities(capabilities);
        if (offers.showsBoxCosts()) {
            capabilities.add("codeLensProvider", new JsonObject());
        }
        if (offers.actionLiterals()) {
            capabilities.add("codeActionProvider", CodeActions.capability());
        }
        Formatting.announce(capabilities);
        JsonObject server = new JsonObject();
        server.addProperty("name", "hume");
        server.addProperty("version", Version.current());
        JsonObject result = new JsonObject();
        result.add("capabilities", capabilities);
        result.add("serverInfo", server);
        return CompletableFuture.completedFuture(result);
    }

    private void open(DidOpenTextDocumentParams parameters) {
        TextDocumentItem item = parameters.getTextDocument();
        String uri = item.getUri();
        Document document = new Document(
                workers,
                workspace.new Importer(uri),
                new Rehearsal(workspace.new Importer(uri)),
                diagnosticOffers::findings,
                work -> {
                    if (diagnosticOffers.showsProgress()) {
                        SlowWork.watch(client, work);
                    }
                },
                (version, lines, problems) -> publish(
                        uri,
                        version,
                        problems.stream()
                                .map(problem -> Protocol.diagnostic(problem, uri, lines, offers))
                                .toList()));
        Document replaced = documents.put(uri, document);
        if (replaced != null) {
            replaced.close();
        }
        document.change(item.getVersion(), List.of(new TextDocumentContentChangeEvent(item.getText())));
        edited(uri, document);
    }

    private void change(DidChangeTextDocumentParams parameters) {
        Document document = documents.get(parameters.getTextDocument().getUri());
        if (document != null) {
            document.change(
                    Objects.requireNonNullElse(parameters.getTextDocument().getVersion(), 0),
                    parameters.getContentChanges());
            edited(parameters.getTextDocument().getUri(), document);
        }
    }

    private void close(DidCloseTextDocumentParams parameters) {
        String uri = parameters.getTextDocument().getUri();
        Document document = documents.remove(uri);
        if (document != null) {
            document.close();
            publish(uri, null, List.of());
            workspace.release(uri);
            recheckImportersOf(List.of(uri));
        }
    }

    private void edited(String uri, Document document) {
        workspace.hold(uri, document.text());
        recheckImportersOf(List.of(uri));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // If the client refuses, imports are still read at each edit.
    private void watchFiles() {
        if (offers.watchesFiles()) {
            FileSystemWatcher watcher = new FileSystemWatcher(Either.forLeft("**/*" + Folder.EXTENSION));
            Registration registration = new Registration(
                    WATCHED_FILES, WATCHED_FILES, new DidChangeWatchedFilesRegistrationOptions(List.of(watcher)));
            client.request("client/registerCapability", new RegistrationParams(List.of(registration)));
        }
    }

    private void changedOnDisk(DidChangeWatchedFilesParams parameters) {
        recheckImportersOf(parameters.getChanges().stream()
                .map(FileEvent::getUri)
                .filter(uri -> !workspace.holds(uri))
                .toList());
    }

    /** An editor asks again for the hints and lenses of a text that it edits, but must be told about the others. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private void recheckImportersOf(List<String> uris) {
        List<Document> importers = documents.values().stream()
                .filter(document -> uris.stream().anyMatch(document::imports))
                .toList();
        importers.forEach(Document::recheck);
        if (!importers.isEmpty() && offers.refreshesHints()) {
            client.request("workspace/inlayHint/refresh", null);
        }
        if (!importers.isEmpty() && offers.refreshesLenses()) {
            client.request("workspace/codeLens/refresh", null);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The client answers a refresh by pulling.
    private void publish(String uri, @Nullable Integer version, List<Diagnostic> diagnostics) {
        if (!diagnosticOffers.pulls()) {
            client.notify("textDocument/publishDiagnostics", new PublishDiagnosticsParams(uri, diagnostics, version));
        } else if (diagnosticOffers.refreshes()) {
            client.request("workspace/diagnostic/refresh", null);
        }
    }

    /** A client that can be told to pull again gets the errors at once. Any other waits for the bounds too. */
    private CompletableFuture<?> pull(DocumentDiagnosticParams parameters) {
        String uri = parameters.getTextDocument().getUri();
        Document document = documents.get(uri);
        if (document == null) {
            return CompletableFuture.completedFuture(Map.of("kind", "full", "items", List.of()));
        }
        return document.ask("textDocument/diagnostic", query -> {
            List<Problem> findings =
                    diagnosticOffers.refreshes() ? document.standingFindings(query) : diagnosticOffers.findings(query);
            return Map.of(
                    "kind",
                    "full",
                    "items",
                    Diagnostics.merge(Diagnostics.ofText(query.snapshot()), findings).stream()
                            .map(problem -> Protocol.diagnostic(problem, uri, query.lines(), offers))
                            .toList());
        });
    }

    private Optional<Hover> hover(Query query, HoverParams parameters) {
        return Hovers.at(query, Protocol.offset(parameters.getPosition(), query.lines()))
                .map(hover -> Protocol.hover(hover, query.lines(), offers));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The client's answer says nothing, and may never come.
    private void configure(JsonObject parameters) {
        Set<Hints.Kind> before = hintKinds;
        hintKinds = ClientOffers.hintKinds(parameters, "settings", "hume", "inlayHints");
        if (!hintKinds.equals(before) && offers.refreshesHints()) {
            client.request("workspace/inlayHint/refresh", null);
        }
    }

    private Optional<List<CodeLens>> lenses(Query query, CodeLensParams parameters) {
        String uri = parameters.getTextDocument().getUri();
        return Optional.of(Lenses.of(query).stream()
                .map(lens -> new CodeLens(
                        Protocol.range(lens.span(), query.lines()),
                        offers.showsBoxCosts()
                                ? new Command(lens.title(), ClientOffers.SHOW_BOX_COSTS, List.of(uri, lens.box()))
                                : new Command(lens.title(), ""),
                        null))
                .toList());
    }

    private Optional<List<InlayHint>> hints(Query query, InlayHintParams parameters) {
        return Optional.of(Hints.within(query, Protocol.span(parameters.getRange(), query.lines())).stream()
                .filter(hint -> hintKinds.contains(hint.kind()))
                .map(hint -> Protocol.hint(hint, query.lines()))
                .toList());
    }

    /** A client that takes only commands gets none, since every action here is an edit. */
    private CompletableFuture<?> actions(CodeActionParams parameters) {
        Document document = documents.get(parameters.getTextDocument().getUri());
        return document == null || !offers.actionLiterals()
                ? CompletableFuture.completedFuture(null)
                : document.ask(
                        CodeActions.METHOD, query -> CodeActions.answer(query, parameters, document.rehearsal()));
    }

    /** A standard request. An editor may send one just after closing the document; the answer is then null. */
    <P> void feature(
            String method,
            Class<P> type,
            Function<P, TextDocumentIdentifier> documentOf,
            BiFunction<Query, P, Optional<?>> answer) {
        router.onRequest(method, type, parameters -> {
            Document document = documents.get(documentOf.apply(parameters).getUri());
            return document == null
                    ? CompletableFuture.completedFuture(null)
                    : document.ask(
                            method, query -> answer.apply(query, parameters).orElse(null));
        });
    }

    private void extension(String method, BiFunction<Query, Extensions.Parameters, JsonObject> answer) {
        router.onRequest(method, Extensions.Parameters.class, parameters -> {
            Document document = documents.get(parameters.uri());
            return document == null
                    ? Router.refusal(ResponseErrorCode.InvalidParams, method + " needs a textDocument that is open.")
                    : document.ask(method, query -> new Connection.Verbatim(answer.apply(query, parameters)));
        });
    }
}
