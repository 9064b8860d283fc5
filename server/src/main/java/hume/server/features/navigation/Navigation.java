package hume.server.features.navigation;

import hume.analysis.core.Box;
import hume.analysis.core.Network;
import hume.analysis.core.Occurrence;
import hume.analysis.names.Symbol;
import hume.analysis.types.Type;
import hume.parser.tree.Declaration;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Where the name at a cursor is declared and used. */
public final class Navigation {
    public record Highlight(Span span, boolean defines) {}

    private final Project project;
    private final Homes homes;

    public Navigation(Project project) {
        this.project = project;
        homes = new Homes(project);
    }

    /** From the declaration of a wired port, this leads to the other ends of its wires. */
    public List<Place> definition(SourceFile file, int offset) {
        Occurrence found = file.nameAt(offset).orElse(null);
        if (found == null) {
            return importedModule(file, offset).stream().toList();
        }
        List<Place> ends = found.defines() ? otherEnds(file, found.symbol()) : List.of();
        return ends.isEmpty() ? declaration(file, found.symbol()).stream().toList() : ends;
    }

    /** The declared types within a value's type, or within a function's result, outermost first. */
    public List<Place> typeDefinition(SourceFile file, int offset) {
        return file.nameAt(offset).stream()
                .flatMap(found -> Stream.ofNullable(found.type())
                        .flatMap(type -> namesIn(type.result()))
                        .distinct()
                        .map(name -> Symbol.global(Symbol.Kind.TYPE, name))
                        .flatMap(type -> declaration(file, type)
                                .or(() -> homes.of(file, found.symbol()).flatMap(home -> declaration(home, type)))
                                .stream()))
                .toList();
    }

    public List<Place> references(SourceFile file, int offset, boolean withDeclarations) {
        List<Place> places = new ArrayList<>();
        file.nameAt(offset).map(Occurrence::symbol).ifPresent(symbol -> {
            for (SourceFile user : homes.users(file, symbol)) {
                Set<Span> omitted = withDeclarations ? Set.of() : new HashSet<>(user.definitionsOf(symbol));
                user.spansOf(symbol).stream()
                        .filter(span -> !omitted.contains(span))
                        .forEach(span -> places.add(new Place(user, span)));
            }
        });
        return places;
    }

    public static List<Highlight> highlights(SourceFile file, int offset) {
        return file.nameAt(offset).stream()
                .flatMap(found -> {
                    Set<Span> definitions = new HashSet<>(file.definitionsOf(found.symbol()));
                    return file.spansOf(found.symbol()).stream()
                            .map(span -> new Highlight(span, definitions.contains(span)));
                })
                .toList();
    }

    Optional<Place> declaration(SourceFile file, Symbol symbol) {
        return homes.of(file, symbol)
                .map(home -> new Place(home, home.definitionsOf(symbol).get(0)));
    }

    private Optional<Place> importedModule(SourceFile file, int offset) {
        return file.pieces()
                .flatMap(piece -> piece.tree() instanceof Declaration.Import written
                                && piece.absolute(written.module().span()).touches(offset)
                        ? project.module(file, written.module().text()).stream()
                        : Stream.<SourceFile>empty())
                .findFirst()
                .map(module -> new Place(module, new Span(0, 0)));
    }

    private List<Place> otherEnds(SourceFile file, Symbol port) {
        List<Place> ends = new ArrayList<>();
        for (Network.Link link : file.program().network().links()) {
            Box source = file.query().box(link.output());
            Box target = file.query().box(link.input());
            Box.Port output = source.outputs().get(link.output().port());
            Box.Port input = target.inputs().get(link.input().port());
            Symbol from = new Symbol(Symbol.Kind.OUTPUT, output.name(), source.name());
            Symbol to = new Symbol(Symbol.Kind.INPUT, input.name(), target.name());
            if (port.equals(from) || port.equals(to)) {
                boolean forwards = port.equals(from);
                ends.add(declaration(file, forwards ? to : from)
                        .orElseGet(() -> new Place(file, file.program().spanOf((forwards ? input : output).site()))));
            }
        }
        return ends;
    }

    private static Stream<String> namesIn(Type type) {
        if (type instanceof Type.Data data) {
            return Stream.concat(
                    Stream.of(data.definition().name()),
                    data.arguments().stream().flatMap(Navigation::namesIn));
        }
        return type instanceof Type.Arrow arrow ? namesIn(arrow.result()) : Stream.empty();
    }
}
