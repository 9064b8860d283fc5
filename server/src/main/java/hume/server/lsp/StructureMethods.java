package hume.server.lsp;

import com.google.gson.JsonObject;
import hume.parser.tree.Span;
import hume.server.features.LineIndex;
import hume.server.features.Query;
import hume.server.features.assistance.Colours;
import hume.server.features.assistance.Outline;
import hume.server.features.assistance.Regions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SelectionRange;
import org.eclipse.lsp4j.SelectionRangeParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolKind;
import org.jspecify.annotations.Nullable;

/** Symbols, semantic tokens, folding and selection ranges. */
record StructureMethods(Session session) {
    private static final String WORKSPACE_SYMBOL = "workspace/symbol";

    void offer() {
        session.announceIfWanted("documentSymbol", "true");
        session.announceIfWanted("foldingRange", "true");
        session.announceIfWanted("selectionRange", "true");
        session.announceIfWanted(
                "semanticTokens",
                "{\"full\":true,\"legend\":{\"tokenModifiers\":[\"declaration\"],\"tokenTypes\":"
                        + Json.array(Colours.TYPES) + "}}");
        if (session.offers().names("workspace", "symbol")) {
            session.announce("workspaceSymbolProvider", "true");
        }
        session.feature(
                "documentSymbol", DocumentSymbolParams.class, DocumentSymbolParams::getTextDocument, this::symbols);
        session.feature(
                "semanticTokens/full",
                SemanticTokensParams.class,
                SemanticTokensParams::getTextDocument,
                (query, unused) -> colours(query));
        session.feature(
                "foldingRange",
                FoldingRangeRequestParams.class,
                FoldingRangeRequestParams::getTextDocument,
                (query, unused) -> folds(query));
        session.feature(
                "selectionRange",
                SelectionRangeParams.class,
                SelectionRangeParams::getTextDocument,
                StructureMethods::selections);
        session.router().onRequest(WORKSPACE_SYMBOL, JsonObject.class, this::search);
    }

    private Optional<?> symbols(Query query, DocumentSymbolParams parameters) {
        return Optional.of(
                session.offers().supports("textDocument", "documentSymbol", "hierarchicalDocumentSymbolSupport")
                        ? nested(Outline.of(query.program()), query.lines())
                        : flat(query, parameters.getTextDocument().getUri(), ""));
    }

    /** A document whose check failed, which has been logged, does not hide the symbols of the others. */
    private CompletableFuture<?> search(JsonObject parameters) {
        List<CompletableFuture<List<FlatSymbol>>> parts = new ArrayList<>();
        session.documents()
                .all()
                .forEach((uri, document) -> parts.add(document.ask(
                                WORKSPACE_SYMBOL, query -> flat(query, uri, Json.text(parameters, "query")))
                        .exceptionally(failure -> List.of())));
        return session.tasks()
                .start(
                        WORKSPACE_SYMBOL,
                        check -> parts.stream()
                                .flatMap(part -> part.join().stream())
                                .toList());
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

    private Optional<?> folds(Query query) {
        long most = Json.number(session.offers().capability("textDocument", "foldingRange", "rangeLimit"))
                .orElse(Long.MAX_VALUE);
        return Optional.of(Regions.folds(query).stream()
                .limit(Math.max(0, most))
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
}
