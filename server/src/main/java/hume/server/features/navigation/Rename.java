package hume.server.features.navigation;

import hume.analysis.core.Occurrence;
import hume.analysis.names.Symbol;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import hume.parser.tree.Span;
import hume.server.features.Edit;
import hume.server.features.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Renames a symbol, after checking the renamed texts to see that every name still means what it did. */
public final class Rename {
    /** Its message tells the user why. */
    public static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        Refusal(String reason) {
            super(reason);
        }
    }

    private final Project project;
    private final Homes homes;

    public Rename(Project project) {
        this.project = project;
        homes = new Homes(project);
    }

    /** The name at the cursor, unless it cannot be renamed to anything. */
    public Span prepare(SourceFile file, int offset) {
        Occurrence found = nameAt(file, offset);
        filesToEdit(file, found.symbol());
        return found.span();
    }

    /** The places to write the new name at. */
    public List<Place> to(String name, SourceFile file, int offset) {
        Symbol symbol = nameAt(file, offset).symbol();
        List<SourceFile> files = filesToEdit(file, symbol);
        if (!Spelling.WORD.matcher(name).matches()) {
            throw new Refusal("`" + name + "` is not a valid name.");
        }
        Map<String, String> texts = new HashMap<>();
        files.forEach(each -> texts.put(each.uri(), replaced(each.text(), each.spansOf(symbol), name)));
        Project renamed = project.with(texts);
        for (SourceFile each : files) {
            SourceFile after = renamed.file(each.uri()).orElseThrow();
            refuseNewErrors(each, after, name);
            refuseCapture(each.spansOf(symbol), symbol, after, name);
        }
        // A file that never used the old name may get the new one from two modules, or in place of a built-in one.
        for (SourceFile other : project.possibleImporters(files.get(0), name)) {
            if (!texts.containsKey(other.uri())) {
                SourceFile after = renamed.file(other.uri()).orElseThrow();
                refuseNewErrors(other, after, name);
                Symbol arrival = new Symbol(symbol.kind(), name, symbol.scope());
                if (!after.spansOf(arrival).isEmpty()
                        && new Homes(renamed)
                                .of(after, arrival)
                                .map(SourceFile::uri)
                                .equals(Optional.of(files.get(0).uri()))) {
                    throw clash(name, other);
                }
            }
        }
        return files.stream()
                .flatMap(each -> each.spansOf(symbol).stream().map(span -> new Place(each, span)))
                .toList();
    }

    private static Occurrence nameAt(SourceFile file, int offset) {
        return file.nameAt(offset).orElseThrow(() -> new Refusal("There is no name here that can be renamed."));
    }

    private List<SourceFile> filesToEdit(SourceFile file, Symbol symbol) {
        String name = "`" + symbol.name() + "`";
        if (homes.of(file, symbol).isEmpty()) {
            throw new Refusal(name + " is built in, or has no declaration of its own, so it cannot be renamed.");
        }
        List<SourceFile> files = homes.users(file, symbol);
        for (SourceFile each : files) {
            if (!project.isOpen(each)) {
                throw new Refusal(name + " is also in " + each.name() + ". Open that file, then rename it.");
            }
            List<Span> spans = each.spansOf(symbol);
            if (spans.stream().anyMatch(span -> !each.spelling(span).equals(symbol.name()))) {
                throw new Refusal(name + " is made by a macro or a loop, so it cannot be renamed.");
            }
            if (mayHideInBrokenText(each, symbol, spans)) {
                throw new Refusal(
                        name + " is in a declaration of " + each.name() + " that does not parse. Mend that first.");
            }
        }
        return files;
    }

    private static boolean mayHideInBrokenText(SourceFile file, Symbol symbol, List<Span> known) {
        Set<Span> places = new HashSet<>(known);
        return file.pieces()
                .filter(piece -> piece.tree() instanceof Declaration.Broken
                        || !piece.parsed().problems().isEmpty())
                .filter(piece -> symbol.kind() != Symbol.Kind.VARIABLE
                        || file.query().pieceAt(known.get(0).start()).equals(Optional.of(piece)))
                .flatMap(file::wordsIn)
                .anyMatch(word -> file.spelling(word).equals(symbol.name()) && !places.contains(word));
    }

    private static String replaced(String text, List<Span> spans, String name) {
        return Edit.apply(spans.stream().map(span -> new Edit(span, name)).toList(), text);
    }

    private static void refuseNewErrors(SourceFile before, SourceFile after, String name) {
        List<Problem.Code> old =
                new ArrayList<>(errors(before).stream().map(Problem::code).toList());
        for (Problem error : errors(after)) {
            if (!old.remove(error.code())) {
                throw new Refusal(
                        "The name `" + name + "` would cause an error in " + after.name() + ": " + error.message());
            }
        }
    }

    private static List<Problem> errors(SourceFile file) {
        return file.program().problems().stream()
                .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                .toList();
    }

    /** The renamed places, and no others, must still name one thing of the same kind. */
    private static void refuseCapture(List<Span> spans, Symbol symbol, SourceFile after, String name) {
        List<Span> moved = new ArrayList<>();
        int shift = 0;
        for (Span span : spans) {
            moved.add(new Span(span.start() + shift, span.start() + shift + name.length()));
            shift += name.length() - span.length();
        }
        boolean same = after.nameAt(moved.get(0).start())
                .map(Occurrence::symbol)
                .filter(now -> now.kind() == symbol.kind() && after.spansOf(now).equals(moved))
                .isPresent();
        if (!same) {
            throw clash(name, after);
        }
    }

    private static Refusal clash(String name, SourceFile file) {
        return new Refusal("`" + name + "` already means something else in " + file.name()
                + ", so the rename would change what a name refers to.");
    }
}
