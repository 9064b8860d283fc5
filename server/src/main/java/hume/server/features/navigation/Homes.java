package hume.server.features.navigation;

import hume.analysis.names.Symbol;
import hume.parser.tree.Declaration;
import hume.parser.tree.Name;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Which file declares a name, and which files see that declaration. */
final class Homes {
    private final Project project;

    Homes(Project project) {
        this.project = project;
    }

    /** Nothing for a name that is built in or unknown. */
    Optional<SourceFile> of(SourceFile file, Symbol symbol) {
        return search(file, symbol, new HashSet<>());
    }

    /** The file that declares the symbol, then the others that name it. Only the given file if none declares it. */
    List<SourceFile> users(SourceFile file, Symbol symbol) {
        SourceFile home = of(file, symbol).orElse(null);
        if (home == null || !canBeImported(symbol)) {
            return List.of(file);
        }
        Stream<SourceFile> importers = Stream.concat(
                        Stream.of(file), project.possibleImporters(home, symbol.name()).stream())
                .filter(other ->
                        !other.spansOf(symbol).isEmpty() && of(other, symbol).equals(Optional.of(home)));
        return Stream.concat(Stream.of(home), importers).distinct().toList();
    }

    private static boolean canBeImported(Symbol symbol) {
        return switch (symbol.kind()) {
            case FUNCTION, CONSTRUCTOR, TYPE, EXCEPTION -> true;
            case VARIABLE, BOX, INPUT, OUTPUT, WIRE, PRIMITIVE -> false;
        };
    }

    private Optional<SourceFile> search(SourceFile file, Symbol symbol, Set<String> underway) {
        if (!file.definitionsOf(symbol).isEmpty()) {
            return Optional.of(file);
        }
        if (!canBeImported(symbol) || !underway.add(file.uri())) {
            return Optional.empty();
        }
        Optional<SourceFile> found = file.declarations(Declaration.Import.class)
                .flatMap(written -> project
                        .module(file, written.module().text())
                        .flatMap(module -> exported(module, symbol, underway))
                        .filter(home -> written.names()
                                .map(names -> brings(names, home, symbol))
                                .orElse(true))
                        .stream())
                .findFirst();
        underway.remove(file.uri());
        return found;
    }

    private Optional<SourceFile> exported(SourceFile module, Symbol symbol, Set<String> underway) {
        List<Name> listed = module.declarations(Declaration.Export.class)
                .flatMap(list -> list.names().stream())
                .toList();
        return search(module, symbol, underway)
                .filter(home -> listed.isEmpty() ? home.equals(module) : brings(listed, home, symbol));
    }

    /** Listing a type brings its constructors. */
    private static boolean brings(List<Name> listed, SourceFile home, Symbol symbol) {
        List<String> names = listed.stream().map(Name::text).toList();
        return names.contains(symbol.name())
                || (symbol.kind() == Symbol.Kind.CONSTRUCTOR
                        && home.declarations(Declaration.Data.class)
                                .filter(data -> names.contains(data.name().text()))
                                .flatMap(data -> data.constructors().stream())
                                .anyMatch(each -> each.name().text().equals(symbol.name())));
    }
}
