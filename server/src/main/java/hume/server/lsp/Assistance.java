package hume.server.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import hume.parser.tree.Span;
import hume.server.features.CallHelp;
import hume.server.features.Colours;
import hume.server.features.Completions;
import hume.server.features.LineIndex;
import hume.server.features.Outline;
import hume.server.features.Query;
import hume.server.features.Regions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.SelectionRange;
import org.eclipse.lsp4j.SelectionRangeParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolKind;
import org.jspecify.annotations.Nullable;

/** Completion, signature help, symbols, semantic tokens, folding and selection ranges. */
final class Assistance {
    private static final String RESOLVE = "completionItem/resolve";
    private static final String WORKSPACE_SYMBOL = "workspace/symbol";

    private final Map<String, Document> documents;
    private volatile JsonElement offered = JsonNull.INSTANCE;

    /** The map is the server's own, and is read only on the thread that changes it. */
    Assistance(Map<String, Document> documents) {
        this.documents = documents;
    }

    void offerMethods(Server server, Router router) {
        server.feature(
                "textDocument/completion",
                CompletionParams.class,
                CompletionParams::getTextDocument,
                Assistance::complete);
        server.feature(
                "textDocument/signatureHelp",
                SignatureHelpParams.class,
                SignatureHelpParams::getTextDocument,
                this::signature);
        server.feature(
                "textDocument/documentSymbol",
                DocumentSymbolParams.class,
                DocumentSymbolParams::getTextDocument,
                this::symbols);
        server.feature(
                "textDocument/semanticTokens/full",
                SemanticTokensParams.class,
                SemanticTokensParams::getTextDocument,
                (query, unused) -> colours(query));
        server.feature(
                "textDocument/foldingRange",
                FoldingRangeRequestParams.class,
                FoldingRangeRequestParams::getTextDocument,
                (query, unused) -> folds(query));
        server.feature(
                "textDocument/selectionRange",
                SelectionRangeParams.class,
                SelectionRangeParams::getTextDocument,
                Assistance::selections);
        router.onRequest(RESOLVE, JsonObject.class, this::resolve);
        router.onRequest(WORKSPACE_SYMBOL, JsonObject.class, this::search);
    }

    /** Adds a capability for each feature that the client names. */
    void initialize(JsonObject parameters, JsonObject capabilities) {
        offered = ClientOffers.member(parameters, "capabilities", "textDocument");
        BiConsumer<String, String> offer = (feature, options) -> {
            if (ClientOffers.member(offered, feature).isJsonObject()) {
                capabilities.add(feature + "Provider", JsonParser.parseString(options));
            }
        };
        JsonArray types = new JsonArray();
        Colours.TYPES.forEach(types::add);
        offer.accept("completion", "{\"triggerCharacters\":[\".\",\"@\"],\"resolveProvider\":true}");
        offer.accept("signatureHelp", "{\"triggerCharacters\":[\" \"]}");
        offer.accept("documentSymbol", "true");
        offer.accept("foldingRange", "true");
        offer.accept("selectionRange", "true");
        offer.accept(
                "semanticTokens",
                "{\"full\":true,\"legend\":{\"tokenModifiers\":[\"declaration\"],\"tokenTypes\":" + types + "}}");
        if (ClientOffers.member(parameters, "capabilities", "workspace", "symbol")
                .isJsonObject()) {
            capabilities.addProperty("workspaceSymbolProvider", true);
        }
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
        Document document = documents.get(text(item, "data"));
        if (document == null) {
            return CompletableFuture.completedFuture(item);
        }
        boolean markdown = ClientOffers.member(offered, "completion", "completionItem", "documentationFormat")
                        instanceof JsonArray formats
                && formats.contains(new JsonPrimitive("markdown"));
        return document.ask(RESOLVE, query -> {
            Map<String, Object> resolved = new LinkedHashMap<>(item.asMap());
            Completions.describe(query, text(item, "label"))
                    .ifPresent(note -> resolved.put(
                            "documentation",
                            markdown ? new MarkupContent("markdown", note.markdown()) : note.plainText()));
            return resolved;
        });
    }

    private Optional<?> signature(Query query, SignatureHelpParams parameters) {
        boolean offsets =
                isOffered("signatureHelp", "signatureInformation", "parameterInformation", "labelOffsetSupport");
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

    private Optional<?> symbols(Query query, DocumentSymbolParams parameters) {
        return Optional.of(
                isOffered("documentSymbol", "hierarchicalDocumentSymbolSupport")
                        ? nested(Outline.of(query.program()), query.lines())
                        : flat(query, parameters.getTextDocument().getUri(), ""));
    }

    private CompletableFuture<?> search(JsonObject parameters) {
        CompletableFuture<List<FlatSymbol>> all = CompletableFuture.completedFuture(List.of());
        for (Map.Entry<String, Document> open : new TreeMap<>(documents).entrySet()) {
            all = all.thenCombine(
                    open.getValue()
                            .ask(WORKSPACE_SYMBOL, query -> flat(query, open.getKey(), text(parameters, "query"))),
                    (earlier, more) ->
                            Stream.concat(earlier.stream(), more.stream()).toList());
        }
        return all;
    }

    /** The protocol's {@code SymbolInformation}, whose class LSP4J deprecates. */
    record FlatSymbol(
            String name,
            int kind,
            Location location,
            @Nullable String containerName) {}

    private static List<FlatSymbol> flat(Query query, String uri, String letters) {
        List<FlatSymbol> symbols = new ArrayList<>();
        BiConsumer<Outline.Entry, @Nullable String> add = (entry, container) -> {
            if (Outline.matches(entry.name(), letters)) {
                Location location = new Location(uri, Protocol.range(entry.span(), query.lines()));
                symbols.add(new FlatSymbol(entry.name(), kindOf(entry).getValue(), location, container));
            }
        };
        for (Outline.Entry entry : Outline.of(query.program())) {
            add.accept(entry, null);
            entry.children().forEach(child -> add.accept(child, entry.name()));
        }
        return symbols;
    }

    private static List<DocumentSymbol> nested(List<Outline.Entry> entries, LineIndex lines) {
        return entries.stream()
                .map(entry -> new DocumentSymbol(
                        entry.name(),
                        kindOf(entry),
                        Protocol.range(entry.span(), lines),
                        Protocol.range(entry.nameSpan(), lines),
                        entry.detail(),
                        nested(entry.children(), lines)))
                .toList();
    }

    /** Only kinds from the protocol's first version, which every client knows. */
    private static SymbolKind kindOf(Outline.Entry entry) {
        return switch (entry.kind()) {
            case FUNCTION -> SymbolKind.Function;
            case TYPE -> SymbolKind.Enum;
            case CONSTRUCTOR, EXCEPTION -> SymbolKind.Constructor;
            case BOX, TEMPLATE -> SymbolKind.Class;
            case PORT -> SymbolKind.Field;
            case DEVICE -> SymbolKind.Interface;
            case WIRE -> SymbolKind.Property;
        };
    }

    /** Five numbers a token, its place counted from the token before. */
    private static Optional<?> colours(Query query) {
        List<Integer> data = new ArrayList<>();
        int lastLine = 0;
        int lastColumn = 0;
        for (Colours.Colour colour : Colours.of(query)) {
            int line = query.lines().line(colour.span().start());
            int column = query.lines().column(colour.span().start());
            Collections.addAll(
                    data,
                    line - lastLine,
                    line == lastLine ? column - lastColumn : column,
                    colour.span().length(),
                    Colours.TYPES.indexOf(colour.type()),
                    colour.declares() ? 1 : 0);
            lastLine = line;
            lastColumn = column;
        }
        return Optional.of(Map.of("data", data));
    }

    private static Optional<?> folds(Query query) {
        return Optional.of(Regions.folds(query).stream()
                .map(fold -> {
                    FoldingRange range = new FoldingRange(fold.firstLine(), fold.lastLine());
                    range.setKind(fold.isComment() ? "comment" : null);
                    return range;
                })
                .toList());
    }

    private static Optional<?> selections(Query query, SelectionRangeParams parameters) {
        List<SelectionRange> ranges = new ArrayList<>();
        parameters.getPositions().forEach(position -> {
            List<Span> spans = Regions.around(query, Protocol.offset(position, query.lines()));
            SelectionRange range = new SelectionRange(Protocol.range(spans.get(spans.size() - 1), query.lines()), null);
            for (int index = spans.size() - 2; index >= 0; index--) {
                range = new SelectionRange(Protocol.range(spans.get(index), query.lines()), range);
            }
            ranges.add(range);
        });
        return Optional.of(ranges);
    }

    private boolean isOffered(String... path) {
        return ClientOffers.member(offered, path).equals(new JsonPrimitive(true));
    }

    private static String text(JsonObject object, String name) {
        return object.get(name) instanceof JsonPrimitive value ? value.getAsString() : "";
    }
}
