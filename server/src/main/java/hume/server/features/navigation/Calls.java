package hume.server.features.navigation;

import hume.analysis.core.Occurrence;
import hume.analysis.names.Symbol;
import hume.parser.Piece;
import hume.parser.tree.Declaration;
import hume.parser.tree.Span;
import hume.server.features.Nodes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Who calls whom. A box calls what its rules and handlers name. */
public final class Calls {
    /** A function or a box: its name in its first declaration, and that whole declaration. */
    public record Item(Symbol symbol, Place name, Span whole) {}

    /** The sites lie in the caller's file. */
    public record Call(Item other, List<Span> sites) {}

    private final Homes homes;
    private final Navigation navigation;

    public Calls(Project project) {
        homes = new Homes(project);
        navigation = new Navigation(project);
    }

    public Optional<Item> at(SourceFile file, int offset) {
        return file.nameAt(offset)
                .map(Occurrence::symbol)
                .filter(symbol -> symbol.kind() == Symbol.Kind.FUNCTION || symbol.kind() == Symbol.Kind.BOX)
                .flatMap(symbol -> item(file, symbol));
    }

    public List<Call> incoming(Item callee) {
        if (callee.symbol().kind() != Symbol.Kind.FUNCTION) {
            return List.of();
        }
        List<Call> calls = new ArrayList<>();
        for (SourceFile file : homes.users(callee.name().file(), callee.symbol())) {
            Map<Symbol, List<Span>> sites = new LinkedHashMap<>();
            Set<Span> definitions = new HashSet<>(file.definitionsOf(callee.symbol()));
            file.spansOf(callee.symbol()).stream()
                    .filter(span -> !definitions.contains(span))
                    .forEach(span -> file.query()
                            .pieceAt(span.start())
                            .flatMap(Calls::ownerOf)
                            .ifPresent(owner -> sites.computeIfAbsent(owner, unused -> new ArrayList<>())
                                    .add(span)));
            calls.addAll(calls(file, sites));
        }
        return calls;
    }

    public List<Call> outgoing(Item caller) {
        SourceFile file = caller.name().file();
        Map<Integer, Occurrence> names = file.query().names();
        Map<Symbol, List<Span>> sites = new LinkedHashMap<>();
        file.pieces()
                .filter(piece -> ownerOf(piece).equals(Optional.of(caller.symbol())))
                .flatMap(file::wordsIn)
                .flatMap(word -> Stream.ofNullable(names.get(word.start())))
                .filter(found -> found.symbol().kind() == Symbol.Kind.FUNCTION && !found.defines())
                .distinct()
                .forEach(found -> sites.computeIfAbsent(found.symbol(), unused -> new ArrayList<>())
                        .add(found.span()));
        return calls(file, sites);
    }

    private List<Call> calls(SourceFile file, Map<Symbol, List<Span>> sites) {
        List<Call> calls = new ArrayList<>();
        sites.forEach((symbol, spans) -> item(file, symbol).ifPresent(other -> calls.add(new Call(other, spans))));
        return calls;
    }

    private Optional<Item> item(SourceFile file, Symbol symbol) {
        return navigation
                .declaration(file, symbol)
                .flatMap(name -> name.file()
                        .query()
                        .pieceAt(name.span().start())
                        .map(piece -> new Item(
                                symbol,
                                name,
                                piece.absolute(piece.tree().span()).cover(name.span()))));
    }

    private static Optional<Symbol> ownerOf(Piece piece) {
        Declaration tree = Nodes.content(piece);
        if (tree instanceof Declaration.Equation equation) {
            return Optional.of(
                    Symbol.global(Symbol.Kind.FUNCTION, equation.name().text()));
        }
        return tree instanceof Declaration.Box box
                ? Optional.of(Symbol.global(Symbol.Kind.BOX, box.name().text()))
                : Optional.empty();
    }
}
