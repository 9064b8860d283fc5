package hume.server.lsp;

import hume.analysis.names.Symbol;
import hume.parser.tree.Span;
import hume.server.features.navigation.Calls;
import hume.server.features.navigation.Navigation;
import hume.server.features.navigation.Place;
import hume.server.features.navigation.Project;
import hume.server.features.navigation.Rename;
import hume.server.features.navigation.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.CallHierarchyOutgoingCallsParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Definitions, references, renaming and the call hierarchy. */
record NavigationMethods(Session session) {
    private record Cursor(Project project, SourceFile file, int offset) {}

    void offer() {
        for (String feature :
                List.of("definition", "typeDefinition", "references", "documentHighlight", "callHierarchy")) {
            session.announce(feature + "Provider", "true");
        }
        // The protocol allows these options only to a client that can prepare.
        boolean prepares = session.offers().supports("textDocument", "rename", "prepareSupport");
        session.announce("renameProvider", prepares ? "{\"prepareProvider\":true}" : "true");
        atCursor("definition", at -> locations(new Navigation(at.project()).definition(at.file(), at.offset())));
        atCursor(
                "typeDefinition", at -> locations(new Navigation(at.project()).typeDefinition(at.file(), at.offset())));
        atCursor("documentHighlight", NavigationMethods::highlights);
        atCursor("prepareRename", at -> range(at.file(), new Rename(at.project()).prepare(at.file(), at.offset())));
        atCursor(
                "prepareCallHierarchy",
                at -> new Calls(at.project())
                        .at(at.file(), at.offset()).stream()
                                .map(NavigationMethods::item)
                                .toList());
        atCursor("references", ReferenceParams.class, NavigationMethods::references);
        atCursor("rename", RenameParams.class, NavigationMethods::rename);
        session.router()
                .onRequest(
                        "callHierarchy/incomingCalls",
                        CallHierarchyIncomingCallsParams.class,
                        parameters -> about(parameters.getItem(), NavigationMethods::incoming));
        session.router()
                .onRequest(
                        "callHierarchy/outgoingCalls",
                        CallHierarchyOutgoingCallsParams.class,
                        parameters -> about(parameters.getItem(), NavigationMethods::outgoing));
    }

    private void atCursor(String name, Function<Cursor, Object> answer) {
        atCursor(name, TextDocumentPositionParams.class, (at, unused) -> answer.apply(at));
    }

    private <P extends TextDocumentPositionParams> void atCursor(
            String name, Class<P> type, BiFunction<Cursor, P, Object> answer) {
        session.router().onRequest("textDocument/" + name, type, parameters -> {
            String uri = parameters.getTextDocument().getUri();
            return session.documents().get(uri) != null
                    ? ask(name, uri, parameters.getPosition(), at -> answer.apply(at, parameters))
                    : CompletableFuture.completedFuture(null);
        });
    }

    private CompletableFuture<?> about(CallHierarchyItem item, BiFunction<Calls, Calls.Item, List<?>> answer) {
        return ask("the call hierarchy", item.getUri(), item.getSelectionRange().getStart(), at -> {
            Calls calls = new Calls(at.project());
            return calls.at(at.file(), at.offset())
                    .<List<?>>map(found -> answer.apply(calls, found))
                    .orElse(List.of());
        });
    }

    /** Takes all the open texts now, so that later edits cannot mix versions. The file itself need not be open. */
    private CompletableFuture<?> ask(String purpose, String uri, Position position, Function<Cursor, Object> answer) {
        Map<String, String> texts = new HashMap<>();
        session.documents().all().forEach((key, open) -> texts.put(key, open.text()));
        Project project = new Project(texts);
        Function<SourceFile, Object> work = file -> {
            try {
                return answer.apply(new Cursor(
                        project, file, Protocol.offset(position, file.query().lines())));
            } catch (Rename.Refusal refusal) {
                throw Router.error(ResponseErrorCode.RequestFailed, String.valueOf(refusal.getMessage()));
            }
        };
        Document document = session.documents().get(uri);
        return document == null
                ? session.tasks()
                        .start(purpose, check -> project.file(uri).map(work).orElse(List.of()))
                : document.ask(purpose, query -> work.apply(project.adopt(uri, query)));
    }

    private static List<Location> references(Cursor at, ReferenceParams parameters) {
        boolean withDeclarations = parameters.getContext().isIncludeDeclaration();
        return locations(new Navigation(at.project()).references(at.file(), at.offset(), withDeclarations));
    }

    private static List<DocumentHighlight> highlights(Cursor at) {
        return Navigation.highlights(at.file(), at.offset()).stream()
                .map(each -> new DocumentHighlight(
                        range(at.file(), each.span()),
                        each.defines() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
                .toList();
    }

    private static WorkspaceEdit rename(Cursor at, RenameParams parameters) {
        String name = parameters.getNewName();
        Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
        for (Place place : new Rename(at.project()).to(name, at.file(), at.offset())) {
            changes.computeIfAbsent(place.file().uri(), unused -> new ArrayList<>())
                    .add(new TextEdit(range(place.file(), place.span()), name));
        }
        return new WorkspaceEdit(changes);
    }

    private static List<?> incoming(Calls calls, Calls.Item callee) {
        return calls.incoming(callee).stream()
                .map(call -> new CallHierarchyIncomingCall(item(call.other()), sites(call.other(), call)))
                .toList();
    }

    private static List<?> outgoing(Calls calls, Calls.Item caller) {
        return calls.outgoing(caller).stream()
                .map(call -> new CallHierarchyOutgoingCall(item(call.other()), sites(caller, call)))
                .toList();
    }

    private static List<Range> sites(Calls.Item caller, Calls.Call call) {
        return call.sites().stream()
                .map(span -> range(caller.name().file(), span))
                .toList();
    }

    private static CallHierarchyItem item(Calls.Item item) {
        SourceFile file = item.name().file();
        SymbolKind kind = item.symbol().kind() == Symbol.Kind.BOX ? SymbolKind.Class : SymbolKind.Function;
        return new CallHierarchyItem(
                item.symbol().name(),
                kind,
                file.uri(),
                range(file, item.whole()),
                range(file, item.name().span()));
    }

    private static List<Location> locations(List<Place> places) {
        return places.stream()
                .map(place -> new Location(place.file().uri(), range(place.file(), place.span())))
                .toList();
    }

    private static Range range(SourceFile file, Span span) {
        return Protocol.range(span, file.query().lines());
    }
}
