package hume.analysis.paths;

import hume.analysis.core.Function;
import hume.analysis.core.Site;
import hume.analysis.core.Term;
import hume.analysis.core.Terms;
import hume.analysis.types.Constructor;
import hume.analysis.types.DataType;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads each pattern that a function lacks off the tests that lead to its failure. */
final class MissingPatterns {
    private static final int MOST_CONSTRUCTORS = 4;

    /** A pattern of more tests than this helps no reader, and writing all of them out takes cubic time. */
    private static final int MOST_TESTS = 100;

    /** A test that has been made, after the outer ones. The branch is null for a comparison with literals. */
    private record Test(
            Term scrutinee,
            @Nullable Site site,
            Term.@Nullable Branch branch,
            @Nullable Test outer) {}

    private final Function function;
    private final IdentityHashMap<Term, Test> lastTests = new IdentityHashMap<>();

    MissingPatterns(Function function) {
        this.function = function;
    }

    Fault of(Term.Fail failure) {
        if (lastTests.isEmpty()) {
            walk(function.body(), null);
        }
        return new Fault.MissingCase(failure.site(), pattern(failure));
    }

    private void walk(Term term, @Nullable Test last) {
        if (term instanceof Term.Match match) {
            walk(match.scrutinee(), null);
            for (Term.Branch branch : match.branches()) {
                walk(branch.body(), new Test(match.scrutinee(), match.site(), branch, last));
            }
        } else if (term instanceof Term.Switch choice) {
            Test literal = new Test(choice.scrutinee(), null, null, last);
            Terms.children(choice).forEach(child -> walk(child, literal));
        } else if (term instanceof Term.Fail && last != null) {
            lastTests.put(term, last);
        } else {
            Terms.children(term).forEach(child -> walk(child, null));
        }
    }

    private String pattern(Term.Fail failure) {
        Map<Integer, Term.Branch> taken = new HashMap<>();
        Term.Branch outermost = null;
        boolean literals = false;
        for (Test test = lastTests.get(failure); test != null && taken.size() <= MOST_TESTS; test = test.outer()) {
            Term.Branch branch = test.branch();
            if (branch == null) {
                literals = true;
            } else if (!failure.site().equals(test.site())) {
                break;
            } else {
                outermost = branch;
                if (test.scrutinee() instanceof Term.Local local) {
                    taken.put(local.id(), branch);
                }
            }
        }
        if (literals || outermost == null || taken.size() > MOST_TESTS) {
            return "";
        } else if (!failure.site().equals(function.site())) {
            return written(outermost, taken, false);
        }
        // A function that no program named may take arguments that its equations do not show.
        boolean named = !function.name().contains(" ");
        String arguments = IntStream.range(0, function.parameters().size())
                .filter(parameter -> named || taken.containsKey(parameter))
                .mapToObj(parameter -> written(taken.get(parameter), taken, true))
                .collect(Collectors.joining(" "));
        return named ? function.name() + " " + arguments : arguments;
    }

    private static String written(Term.@Nullable Branch branch, Map<Integer, Term.Branch> taken, boolean nested) {
        if (branch == null) {
            return "_";
        }
        Constructor constructor = branch.constructors().get(0);
        DataType.Kind kind = constructor.owner().kind();
        boolean bracketed = kind == DataType.Kind.TUPLE || kind == DataType.Kind.VECTOR;
        List<String> fields = branch.fields().stream()
                .map(field -> written(taken.get(field.id()), taken, !bracketed))
                .toList();
        if (bracketed) {
            String all = String.join(", ", fields);
            return kind == DataType.Kind.TUPLE ? "(" + all + ")" : "<<" + all + ">>";
        } else if (fields.isEmpty() && branch.constructors().size() == 1) {
            return constructor.name();
        }
        String text = fields.isEmpty()
                ? alternatives(branch.constructors())
                : kind == DataType.Kind.LIST
                        ? String.join(":", fields)
                        : constructor.name() + " " + String.join(" ", fields);
        return nested ? "(" + text + ")" : text;
    }

    private static String alternatives(List<Constructor> constructors) {
        return constructors.stream()
                        .limit(MOST_CONSTRUCTORS)
                        .map(Constructor::name)
                        .collect(Collectors.joining(" | "))
                + (constructors.size() > MOST_CONSTRUCTORS ? " | …" : "");
    }
}
