package hume.analysis.frontend;

import hume.analysis.core.Function;
import hume.analysis.names.Components;
import hume.analysis.names.Declarations;
import hume.analysis.names.Source;
import hume.analysis.names.Symbol;
import hume.analysis.types.Meaning;
import hume.analysis.types.Scope;
import hume.parser.ParsedFile;
import hume.parser.Piece;
import hume.parser.tree.Declaration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Brings a check up to date after an edit inside equations, in time that does not grow with the file. The rest of a
 * program knows a function only by its name and type, so while those stay, only the edited groups are checked again.
 */
final class BodyEdit {
    /** A group as it was, and as it is now. */
    record Change(CheckedGroup before, CheckedGroup after) {}

    private final Check check;

    private BodyEdit(Check check) {
        this.check = check;
    }

    /** Nothing if the edit reaches further, in which case the check is of no more use and the whole file needs one. */
    static Optional<List<Change>> apply(Check check, ParsedFile edited) {
        List<Piece> before = check.declarations.file().pieces();
        List<Piece> after = edited.pieces();
        // Problems between declarations hold places in the file, and an ambiguous name is blamed on its first use.
        if (before.size() != after.size() || !check.problems.isEmpty() || check.imports.hasAmbiguities()) {
            return Optional.empty();
        }
        List<Integer> changed = new ArrayList<>();
        for (int index = 0; index < before.size(); index++) {
            if (!before.get(index)
                    .parsed()
                    .text()
                    .equals(after.get(index).parsed().text())) {
                changed.add(index);
            }
        }
        Declarations old = check.declarations;
        if (!changed.stream().allMatch(index -> haveSameHead(old.all().get(index), after.get(index)))) {
            return Optional.empty();
        }
        check.declarations = old.withEquations(edited, changed);
        check.retyped.clear();
        return new BodyEdit(check)
                .recheck(changed.stream()
                        .map(index -> old.all().get(index).origin().owner())
                        .distinct()
                        .toList());
    }

    /** An equation without parameters may be a constant, whose value types and wiring can see. */
    private static boolean haveSameHead(Source before, Piece after) {
        return before.tree() instanceof Declaration.Equation old
                && after.tree() instanceof Declaration.Equation edited
                && old.name().text().equals(edited.name().text())
                && !old.parameters().isEmpty()
                && old.parameters().size() == edited.parameters().size()
                && before.isWhole() == new Source(before.origin(), after.parsed()).isWhole();
    }

    private Optional<List<Change>> recheck(List<String> names) {
        Map<Integer, Change> changes = new TreeMap<>();
        for (String name : names) {
            CheckedGroup before = check.groups.get(name);
            if (before == null || !keepsItsPlace(before)) {
                return Optional.empty();
            }
            CheckedGroup after =
                    CheckedGroup.of(check, before.names(), before.key().inferred(), before.rank(), scopeOf(before));
            if (!after.meanings().equals(before.meanings())
                    || !namesOfExtras(after).equals(namesOfExtras(before))) {
                return Optional.empty();
            }
            changes.put(before.rank(), new Change(before, after));
        }
        changes.values().forEach(change -> check.replace(change.before(), change.after()));
        return Optional.of(List.copyOf(changes.values()));
    }

    private static List<String> namesOfExtras(CheckedGroup group) {
        return group.extras().stream().map(Function::name).toList();
    }

    /** Whether its members still form one group, which needs no type that is inferred after it. */
    private boolean keepsItsPlace(CheckedGroup group) {
        if (!group.key().inferred()) {
            return true;
        }
        Map<String, List<String>> needs = new LinkedHashMap<>();
        group.names().forEach(name -> needs.put(name, check.namesUsedBy(name)));
        return Components.of(needs).size() == 1
                && needs.values().stream()
                        .flatMap(List::stream)
                        .allMatch(name -> needs.containsKey(name) || !isUnknownTo(group, name));
    }

    private boolean isUnknownTo(CheckedGroup group, String name) {
        CheckedGroup other = check.groups.get(name);
        return other != null && other.key().inferred() && other.rank() >= group.rank();
    }

    /** The scope as it stood when the group's turn came in the check of the whole file. */
    private Scope scopeOf(CheckedGroup group) {
        return new Scope() {
            @Override
            public @Nullable Meaning find(Namespace namespace, String name) {
                return namespace == Namespace.VALUE && isUnknownTo(group, name)
                        ? Meaning.faulty(Symbol.Kind.FUNCTION)
                        : check.scope.find(namespace, name);
            }

            @Override
            public Optional<String> similar(Namespace namespace, String name) {
                return check.scope.similar(namespace, name);
            }
        };
    }
}
