package hume.analysis.frontend;

import hume.analysis.names.Declarations;
import hume.analysis.names.Origin;
import hume.analysis.types.Notes;
import hume.parser.Piece;
import hume.parser.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** The notes of a file, filed by declaration. A copy is cheap, since the list of each declaration never changes. */
final class FileNotes {
    private final ToIntFunction<Origin> indexOf;
    private final List<List<Notes>> byDeclaration;

    FileNotes(Declarations declarations) {
        this(declarations.indices(), Collections.nCopies(declarations.all().size(), List.of()));
    }

    private FileNotes(ToIntFunction<Origin> indexOf, List<List<Notes>> byDeclaration) {
        this.indexOf = indexOf;
        this.byDeclaration = new ArrayList<>(byDeclaration);
    }

    FileNotes copy() {
        return new FileNotes(indexOf, byDeclaration);
    }

    void add(Notes notes) {
        edit(notes.origin(), list -> list.add(notes));
    }

    void addAll(List<Notes> all) {
        all.forEach(this::add);
    }

    void removeAll(List<Notes> all) {
        all.forEach(notes -> edit(notes.origin(), list -> list.remove(notes)));
    }

    private void edit(Origin origin, Consumer<List<Notes>> change) {
        int index = indexOf.applyAsInt(origin);
        List<Notes> list = new ArrayList<>(byDeclaration.get(index));
        change.accept(list);
        byDeclaration.set(index, List.copyOf(list));
    }

    List<Notes> of(Origin origin) {
        return byDeclaration.get(indexOf.applyAsInt(origin));
    }

    Stream<Notes> stream() {
        return byDeclaration.stream().flatMap(List::stream);
    }

    /** With spans in the file, whose pieces are given. */
    List<Problem> problems(List<Piece> pieces) {
        List<Problem> problems = new ArrayList<>();
        for (int index = 0; index < pieces.size(); index++) {
            List<Notes> list = byDeclaration.get(index);
            for (int each = 0; each < list.size(); each++) {
                if (list.get(each).hasProblems()) {
                    int start = pieces.get(index).start();
                    list.get(each).problems().forEach(problem -> problems.add(problem.shift(start)));
                }
            }
        }
        return problems;
    }
}
