package hume.analysis.paths;

import hume.analysis.core.Term;
import hume.analysis.math.Constraint;
import hume.analysis.math.Interval;
import hume.analysis.math.Linear;
import hume.analysis.math.Rational;
import hume.analysis.types.Constructor;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** The part of a {@link PathBuilder} that forks a path, at a match on constructors or a switch on literals. */
final class Choices {
    private final PathBuilder builder;
    private final Branching branching;
    /** The literals that stand for many entries of a {@link LookupTable}. */
    private final IdentityHashMap<Term, Interval> tableRanges = new IdentityHashMap<>();

    Choices(PathBuilder builder, Branching branching) {
        this.builder = builder;
        this.branching = branching;
    }

    Linear valueOf(Term.IntLiteral literal, Trail trail) {
        Interval range = tableRanges.get(literal);
        return range == null || range.isPoint() ? Linear.constant(literal.value()) : trail.anyWithin(range);
    }

    List<Way> match(Term.Match match, Trail trail, int depth) {
        if (match.scrutinee() instanceof Term.Primitive test
                && test.operation().isComparison()
                && !branching.isCut(test)
                && PrimitiveSizes.isNumber(builder.shapeOf(test.operands().get(0)))) {
            return compare(match, test, trail, depth);
        }
        Shape shape = builder.shapeOf(match.scrutinee());
        List<Way> ways = new ArrayList<>();
        List<Term.Branch> branches = shape.slots().isEmpty() ? representatives(match.branches()) : match.branches();
        for (Way scrutinee : builder.operand(match.scrutinee(), trail, depth)) {
            for (Term.Branch branch : branches) {
                // Constructors that share a branch need paths of their own only where sizes tell them apart.
                List<Constructor> distinct =
                        shape.slots().isEmpty() ? branch.constructors().subList(0, 1) : branch.constructors();
                for (Constructor constructor : distinct) {
                    Trail inside = scrutinee.trail().fork();
                    List<List<Linear>> fields = shape.match(constructor, scrutinee.sizes(), inside);
                    for (int field = 0; field < fields.size(); field++) {
                        builder.bind(branch.fields().get(field), fields.get(field));
                    }
                    ways.addAll(enter(match, branch, constructor, inside, depth));
                }
            }
        }
        return ways;
    }

    /** Of a table over an enumeration, one branch for each group of entries. */
    private List<Term.Branch> representatives(List<Term.Branch> branches) {
        return branches.stream().allMatch(branch -> branch.fields().isEmpty())
                ? entries(branches.stream().map(Term.Branch::body).toList()).stream()
                        .map(members -> branches.get(members.get(0)))
                        .toList()
                : branches;
    }

    /** A branch on a comparison of numbers assumes the comparison itself, with no variable for its truth. */
    private List<Way> compare(Term.Match match, Term.Primitive test, Trail trail, int depth) {
        List<Way> ways = new ArrayList<>();
        for (Way sides : builder.after(
                test.operands(),
                trail,
                depth,
                (at, both) -> List.of(both.get(0).get(0), both.get(1).get(0)))) {
            sides.trail().allocate(test.words());
            for (Term.Branch branch : match.branches()) {
                for (Constructor truth : branch.constructors()) {
                    Trail inside = sides.trail().fork();
                    inside.assumeAny(LinearRules.comparison(
                            test.operation(),
                            truth.index() == 1,
                            sides.sizes().get(0),
                            sides.sizes().get(1)));
                    ways.addAll(enter(match, branch, truth, inside, depth));
                }
            }
        }
        return ways;
    }

    private List<Way> enter(Term.Match match, Term.Branch branch, Constructor constructor, Trail trail, int depth) {
        if (match.branches().size() > 1) {
            trail.add(new Step.Choose(constructor.name().equals(":") ? "_:_" : constructor.name()));
        }
        if (branch.freedWords() > 0) {
            trail.add(new Step.Free(branch.freedWords()));
        }
        return builder.walk(branch.body(), trail, depth + branch.fields().size());
    }

    List<Way> choose(Term.Switch choice, Trail trail, int depth) {
        List<Way> ways = new ArrayList<>();
        for (Way scrutinee : builder.operand(choice.scrutinee(), trail, depth)) {
            SortedSet<Long> tested = new TreeSet<>();
            for (List<Integer> members : entries(
                    choice.alternatives().stream().map(Term.Alternative::body).toList())) {
                Trail inside = scrutinee.trail().fork();
                SortedSet<Long> keys = new TreeSet<>();
                for (int member : members) {
                    if (choice.alternatives().get(member).literal() instanceof Term.IntLiteral literal) {
                        keys.add(literal.value());
                    }
                }
                if (keys.size() == 1) {
                    inside.assume(Constraint.equal(scrutinee.sizes().get(0), Linear.constant(keys.first())));
                } else if (!keys.isEmpty()) {
                    inside.assumeAny(List.of(Slot.within(
                            scrutinee.sizes().get(0),
                            Interval.of(Rational.of(keys.first()), Rational.of(keys.last())))));
                }
                tested.addAll(keys);
                ways.addAll(
                        builder.walk(choice.alternatives().get(members.get(0)).body(), inside, depth));
            }
            List<List<Constraint>> gaps =
                    tested.isEmpty() ? List.of() : gaps(scrutinee.sizes().get(0), tested);
            if (!gaps.isEmpty() && !LookupTable.isLong(gaps)) {
                scrutinee.trail().assumeAny(gaps);
            }
            ways.addAll(builder.walk(choice.otherwise(), scrutinee.trail(), depth));
        }
        return ways;
    }

    /** The indices of the alternatives with those bodies, in groups that one path each stands for. */
    private List<List<Integer>> entries(List<Term> bodies) {
        List<LookupTable.Entries> groups = LookupTable.group(bodies);
        groups.forEach(group -> tableRanges.putAll(group.ranges()));
        return groups.stream().map(LookupTable.Entries::members).toList();
    }

    /** The stretches below, between and above the tested integers. */
    private static List<List<Constraint>> gaps(Linear value, SortedSet<Long> tested) {
        List<List<Constraint>> gaps = new ArrayList<>();
        List<Constraint> gap = new ArrayList<>();
        for (long literal : tested) {
            if (literal == tested.first() || !tested.contains(literal - 1)) {
                gap.add(Constraint.atMost(value.plus(1), Linear.constant(literal)));
                gaps.add(gap);
            }
            gap = new ArrayList<>(List.of(Constraint.atLeast(value.plus(-1), Linear.constant(literal))));
        }
        gaps.add(gap);
        return gaps;
    }
}
