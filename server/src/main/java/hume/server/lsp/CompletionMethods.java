package hume.server.lsp;

import com.google.gson.JsonObject;
import hume.server.features.Query;
import hume.server.features.assistance.CallHelp;
import hume.server.features.assistance.Completions;
import hume.server.features.hover.Hovers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.SignatureHelpParams;

/** Completion and signature help. */
record CompletionMethods(Session session) {
    private static final String RESOLVE = "completionItem/resolve";

    void offer() {
        session.announceIfWanted("completion", "{\"triggerCharacters\":[\".\",\"@\"],\"resolveProvider\":true}");
        session.announceIfWanted("signatureHelp", "{\"triggerCharacters\":[\" \"]}");
        session.feature(
                "completion", CompletionParams.class, CompletionParams::getTextDocument, CompletionMethods::complete);
        session.feature(
                "signatureHelp", SignatureHelpParams.class, SignatureHelpParams::getTextDocument, this::signature);
        session.router().onRequest(RESOLVE, JsonObject.class, this::resolve);
    }

    private static Optional<?> complete(Query query, CompletionParams parameters) {
        List<CompletionItem> items = new ArrayList<>();
        for (Completions.Item found : Completions.at(query, Protocol.offset(parameters.getPosition(), query.lines()))) {
            CompletionItem item = new CompletionItem(found.label());
            item.setKind(
                    switch (found.kind()) {
                        case VARIABLE -> CompletionItemKind.Variable;
                        case FUNCTION -> CompletionItemKind.Function;
                        case CONSTRUCTOR -> CompletionItemKind.Constructor;
                        case TYPE -> CompletionItemKind.Class;
                        case BOX -> CompletionItemKind.Module;
                        case PORT -> CompletionItemKind.Field;
                        case KEYWORD -> CompletionItemKind.Keyword;
                    });
            item.setDetail(found.detail());
            item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
            if (found.kind() == Completions.Kind.FUNCTION) {
                item.setData(parameters.getTextDocument().getUri());
            }
            items.add(item);
        }
        return Optional.of(items);
    }

    private CompletableFuture<?> resolve(JsonObject item) {
        Document document = session.documents().get(Json.text(item, "data"));
        if (document == null) {
            return CompletableFuture.completedFuture(item);
        }
        boolean markdown =
                session.offers().prefersMarkdown("textDocument", "completion", "completionItem", "documentationFormat");
        return document.ask(RESOLVE, query -> {
            Map<String, Object> resolved = new LinkedHashMap<>(item.asMap());
            Hovers.ofFunction(query, Json.text(item, "label"))
                    .ifPresent(note ->
                            resolved.put("documentation", markdown ? Protocol.markup(note, true) : note.plainText()));
            return resolved;
        });
    }

    private Optional<?> signature(Query query, SignatureHelpParams parameters) {
        boolean offsets = session.offers()
                .supports(
                        "textDocument",
                        "signatureHelp",
                        "signatureInformation",
                        "parameterInformation",
                        "labelOffsetSupport");
        return CallHelp.at(query, Protocol.offset(parameters.getPosition(), query.lines()))
                .map(help -> {
                    List<?> labels = help.parameters().stream()
                            .map(span -> Map.of(
                                    "label",
                                    offsets
                                            ? List.of(span.start(), span.end())
                                            : help.label().substring(span.start(), span.end())))
                            .toList();
                    Map<String, Object> signature = new TreeMap<>(Map.of("label", help.label(), "parameters", labels));
                    return new TreeMap<>(Map.of(
                            "signatures", List.of(signature), "activeSignature", 0, "activeParameter", help.active()));
                });
    }
}
