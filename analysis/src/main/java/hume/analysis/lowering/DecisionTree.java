package hume.analysis.lowering;

import hume.analysis.core.Site;
import hume.analysis.core.Term;
import hume.analysis.types.Constructor;
import hume.analysis.types.Type;
import hume.analysis.types.Typed;
import hume.analysis.types.TypedPattern;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Compiles rows of patterns into single tests, as the cost model prescribes: take the first row still alive, test its
 * leftmost pattern that is not a variable, drop the rows that cannot match, and repeat.
 */
final class DecisionTree {
    /** Gives the term for a row that has matched, once its variables are bound. */
    interface Leaves {
        Term of(int row, int frame);
    }

    /** A constructor or literal pattern that a value has yet to be tested against. */
    private record Test(Term.Local subject, TypedPattern pattern) {}

    /** A chain, so that the rows of sibling branches share it. */
    private record Bindings(
            Typed.Variable variable,
            Term.Local local,
            @Nullable Bindings rest) {}

    private record Row(
            int index, List<Test> tests, @Nullable Bindings bindings) {
        /** Where the test of that value is among this row's, or -1. */
        int find(Term.Local subject) {
            for (int place = 0; place < tests.size(); place++) {
                if (tests.get(place).subject().id() == subject.id()) {
                    return place;
                }
            }
            return -1;
        }
    }

    /** The rows alive after each outcome that some row names, and after any other. */
    private record Split(Map<Object, List<Row>> named, List<Row> others) {}

    private final Lowering lowering;
    private final List<List<TypedPattern>> patterns;
    private final boolean onlyLastRow;
    private final Leaves leaves;
    private final Type type;
    private final Site site;

    /** With {@code onlyLastRow}, the tree fails wherever an earlier row matches. */
    DecisionTree(
            Lowering lowering,
            List<List<TypedPattern>> patterns,
            boolean onlyLastRow,
            Leaves leaves,
            Type type,
            Site site) {
        this.lowering = lowering;
        this.patterns = patterns;
        this.onlyLastRow = onlyLastRow;
        this.leaves = leaves;
        this.type = type;
        this.site = site;
    }

    /** The variable, if any, that a pattern binds to all of its value. */
    static Typed.@Nullable Variable wholeValue(TypedPattern pattern) {
        if (pattern instanceof TypedPattern.Named named) {
            return named.whole();
        }
        return pattern instanceof TypedPattern.Anything anything ? anything.variable() : null;
    }

    /** Matches values that are already on the stack. */
    Term build(List<Term.Local> subjects, int frame) {
        return decide(rows(subjects), frame);
    }

    /** Matches one value. Unless it is a local, no row may bind it whole, since the first test uses it up. */
    Term buildCase(Term scrutinee, boolean frees, int frame) {
        Term.Local subject = scrutinee instanceof Term.Local local ? local : new Term.Local(-1, scrutinee.type());
        List<Row> rows = rows(List.of(subject));
        if (!rows.isEmpty() && !rows.get(0).tests().isEmpty()) {
            return test(rows, scrutinee, frees, frame);
        }
        Term body = decide(rows, frame);
        return scrutinee instanceof Term.Local ? body : new Term.Switch(scrutinee, List.of(), body, type);
    }

    private List<Row> rows(List<Term.Local> subjects) {
        List<Row> rows = new ArrayList<>();
        for (List<TypedPattern> row : patterns) {
            rows.add(replace(new Row(rows.size(), List.of(), null), 0, 0, subjects, row));
        }
        return rows;
    }

    /** Puts new patterns in place of a row's tests from {@code start} up to {@code end}. */
    private Row replace(Row row, int start, int end, List<Term.Local> subjects, List<TypedPattern> added) {
        List<Test> tests = new ArrayList<>(row.tests().subList(0, start));
        Bindings bindings = row.bindings();
        for (int index = 0; index < added.size(); index++) {
            TypedPattern pattern = added.get(index);
            while (pattern instanceof TypedPattern.Named named) {
                bindings = new Bindings(named.whole(), subjects.get(index), bindings);
                pattern = named.pattern();
            }
            if (pattern instanceof TypedPattern.Anything anything) {
                Typed.Variable variable = anything.variable();
                bindings = variable == null ? bindings : new Bindings(variable, subjects.get(index), bindings);
            } else {
                tests.add(new Test(subjects.get(index), pattern));
            }
        }
        tests.addAll(row.tests().subList(end, row.tests().size()));
        return new Row(row.index(), tests, bindings);
    }

    private Term decide(List<Row> rows, int frame) {
        lowering.spend(1L + rows.size());
        int last = patterns.size() - 1;
        if (rows.isEmpty() || (onlyLastRow && rows.get(rows.size() - 1).index() != last)) {
            return new Term.Fail(type, site);
        }
        Row first = rows.get(0);
        if (!first.tests().isEmpty()) {
            return test(rows, first.tests().get(0).subject(), false, frame);
        } else if (onlyLastRow && first.index() != last) {
            return new Term.Fail(type, site);
        }
        for (Bindings link = first.bindings(); link != null; link = link.rest()) {
            lowering.bind(link.variable(), link.local());
        }
        return leaves.of(first.index(), frame);
    }

    private Term test(List<Row> rows, Term scrutinee, boolean frees, int frame) {
        Term.Local subject = rows.get(0).tests().get(0).subject();
        Split split = split(rows, subject);
        if (subject.type() instanceof Type.Data data) {
            return new Term.Match(scrutinee, branches(split, subject, data, frees, frame), type, site);
        }
        List<Term.Alternative> alternatives = new ArrayList<>();
        split.named()
                .forEach((literal, alive) -> alternatives.add(
                        new Term.Alternative((Term) literal, decide(passed(alive, subject, List.of()), frame))));
        return new Term.Switch(scrutinee, List.copyOf(alternatives), decide(split.others(), frame), type);
    }

    private Split split(List<Row> rows, Term.Local subject) {
        Split split = new Split(new LinkedHashMap<>(), new ArrayList<>());
        for (Row row : rows) {
            int place = row.find(subject);
            if (place >= 0) {
                Object outcome = outcome(row.tests().get(place));
                if (!split.named().containsKey(outcome)) {
                    lowering.spend(split.others().size());
                }
                split.named()
                        .computeIfAbsent(outcome, unused -> new ArrayList<>(split.others()))
                        .add(row);
            } else {
                lowering.spend(split.named().size());
                split.named().values().forEach(alive -> alive.add(row));
                split.others().add(row);
            }
        }
        return split;
    }

    /** The index of a constructor, or a literal as a term. */
    private static Object outcome(Test test) {
        if (test.pattern() instanceof TypedPattern.Built built) {
            return built.constructor().index();
        }
        return Literals.inPattern(
                ((TypedPattern.Equal) test.pattern()).value(), test.subject().type());
    }

    private List<Term.Branch> branches(Split split, Term.Local subject, Type.Data data, boolean frees, int frame) {
        List<List<Constructor>> groups = new ArrayList<>();
        List<Constructor> alike = new ArrayList<>();
        for (Constructor constructor : data.definition().constructors()) {
            if (constructor.fields().isEmpty() && !split.named().containsKey(constructor.index())) {
                alike.add(constructor);
            } else {
                groups.add(List.of(constructor));
            }
        }
        if (!alike.isEmpty()) {
            groups.add(List.copyOf(alike));
        }
        List<Term.Branch> branches = new ArrayList<>();
        for (List<Constructor> group : groups) {
            Constructor constructor = group.get(0);
            List<Term.Local> fields =
                    data.fieldsOf(constructor).stream().map(lowering::newLocal).toList();
            List<Row> alive = passed(split.named().getOrDefault(constructor.index(), split.others()), subject, fields);
            branches.add(new Term.Branch(
                    group, fields, frees ? lowering.wordsOf(constructor) : 0, decide(alive, frame + fields.size())));
        }
        return List.copyOf(branches);
    }

    /** The rows once a value has passed their tests of it, which leaves its fields to be matched. */
    private List<Row> passed(List<Row> rows, Term.Local subject, List<Term.Local> fields) {
        List<Row> after = new ArrayList<>(rows.size());
        for (Row row : rows) {
            int place = row.find(subject);
            if (place < 0) {
                after.add(row);
            } else {
                List<TypedPattern> inner = row.tests().get(place).pattern() instanceof TypedPattern.Built built
                        ? built.fields()
                        : List.of();
                after.add(replace(row, place, place + 1, fields, inner));
            }
        }
        return after;
    }
}
