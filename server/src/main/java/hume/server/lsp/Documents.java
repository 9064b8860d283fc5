package hume.server.lsp;

import hume.parser.Problem;
import hume.parser.tree.Span;
import hume.server.files.Folder;
import hume.server.files.Workspace;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/**
 * The open documents, kept in step with the client. A document's text comes from the client; only what it imports may
 * be on disk. For the reader thread only.
 */
final class Documents {
    private static final String OPENED = "textDocument/didOpen";
    private static final String CHANGED = "textDocument/didChange";
    private static final String WATCHED_FILES = "workspace/didChangeWatchedFiles";

    private final SortedMap<String, Document> open = new TreeMap<>();
    private final Workspace workspace = new Workspace();
    private final Client client;
    private final ClientOffers offers;
    private final Tasks tasks;
    private final Reporter reporter;

    Documents(Client client, ClientOffers offers, Tasks tasks, Reporter reporter) {
        this.client = client;
        this.offers = offers;
        this.tasks = tasks;
        this.reporter = reporter;
    }

    void offer(Session session) {
        // The one encoding that every client must take.
        session.announce("positionEncoding", "\"utf-16\"");
        session.announce("textDocumentSync", "{\"openClose\":true,\"change\":2}");
        Router router = session.router();
        router.onNotification(OPENED, DidOpenTextDocumentParams.class, given -> open(given.getTextDocument()));
        router.onNotification(CHANGED, DidChangeTextDocumentParams.class, this::change);
        router.onNotification(
                "textDocument/didClose",
                DidCloseTextDocumentParams.class,
                given -> close(given.getTextDocument().getUri()));
        router.onNotification("initialized", this::watchFiles);
        router.onNotification(WATCHED_FILES, DidChangeWatchedFilesParams.class, this::changedOnDisk);
        router.onLoss(this::lost);
        router.onShutdown(() -> open.values().forEach(Document::close));
    }

    @Nullable
    Document get(String uri) {
        return open.get(uri);
    }

    /** By their URIs, in order. */
    Map<String, Document> all() {
        return Collections.unmodifiableMap(open);
    }

    private void open(TextDocumentItem item) {
        String uri = item.getUri();
        Document document = new Document(uri, workspace, tasks, reporter);
        Optional.ofNullable(open.put(uri, document)).ifPresent(Document::close);
        reporter.opened(uri);
        edit(uri, document, item.getVersion(), List.of(new TextDocumentContentChangeEvent(item.getText())));
    }

    private void change(DidChangeTextDocumentParams parameters) {
        String uri = parameters.getTextDocument().getUri();
        Document document = open.get(uri);
        if (document != null) {
            int version =
                    Objects.requireNonNullElse(parameters.getTextDocument().getVersion(), 0);
            edit(uri, document, version, parameters.getContentChanges());
        }
    }

    private void edit(String uri, Document document, int version, List<TextDocumentContentChangeEvent> changes) {
        document.change(version, changes);
        workspace.hold(uri, document.text());
        recheckImportersOf(List.of(uri));
    }

    private void close(String uri) {
        boolean wasOpen = forget(uri);
        reporter.closed(uri, wasOpen);
    }

    /** Once an edit is missed, our text is not the editor's, and any bound for it could be wrong. */
    private void lost(Message notification, String reason) {
        String uri = Json.text(notification.parameters(), "textDocument", "uri");
        if ((notification.method().equals(OPENED) && !uri.isEmpty())
                || (notification.method().equals(CHANGED) && open.containsKey(uri))) {
            forget(uri);
            reporter.abandoned(
                    uri,
                    new Problem(
                            notification.fault() == Message.Fault.TOO_LARGE ? Problem.Code.LIMIT : Problem.Code.GAVE_UP,
                            new Span(0, 0),
                            "This file is not checked until it is opened again, because a message with its text was lost. "
                                    + reason));
        }
    }

    private boolean forget(String uri) {
        Document document = open.remove(uri);
        if (document != null) {
            document.close();
            workspace.release(uri);
            recheckImportersOf(List.of(uri));
        }
        return document != null;
    }

    /** If the client refuses, imports are still read at each edit. */
    private void watchFiles() {
        if (offers.supports("workspace", "didChangeWatchedFiles", "dynamicRegistration")) {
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

    /** An editor asks again about a text that it edits, but must be told about the others. */
    private void recheckImportersOf(List<String> uris) {
        List<Document> importers = open.values().stream()
                .filter(document -> uris.stream().anyMatch(document::imports))
                .toList();
        importers.forEach(Document::recheck);
        if (!importers.isEmpty()) {
            Stream.of("inlayHint", "codeLens", "semanticTokens")
                    .filter(offers::refreshes)
                    .forEach(feature -> client.request("workspace/" + feature + "/refresh", null));
            reporter.askToPull();
        }
    }
}
