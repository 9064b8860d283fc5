package hume.analysis.shapely;

import hume.analysis.core.Function;
import hume.analysis.core.Program;
import hume.analysis.core.Term;
import hume.analysis.core.Terms;
import hume.analysis.math.Allowance;
import hume.analysis.types.Claim;
import hume.analysis.types.Position;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Proves the claimed and the guessed sizes of a recursive group, by induction on the depth of its calls. */
public final class ShapelyInference {
    /** The work allowed for each round of guesses or proofs. */
    static final long STEPS = 2_000_000;

    /** A function, and the positions of its result at which its claim has been proved by other means. */
    public record Subject(Function function, List<Position> established) {}

    private final Map<String, Callee> callees;
    private final Runnable cancellationCheck;

    private ShapelyInference(Map<String, Callee> callees, Runnable cancellationCheck) {
        this.callees = callees;
        this.cancellationCheck = cancellationCheck;
    }

    /** In the order of the group. */
    public static List<ProvedSizes> solve(
            List<Subject> group, Map<String, ProvedSizes> needed, Program program, Runnable cancellationCheck) {
        Map<String, Callee> callees = ProvedSizes.callees(needed);
        List<Function> functions = group.stream().map(Subject::function).toList();
        boolean parametric =
                needed.values().stream().allMatch(sizes -> sizes.callee != null && sizes.callee.parametric())
                        && functions.stream()
                                .allMatch(function ->
                                        Terms.all(function.body()).stream().noneMatch(ShapelyInference::makesAnyType));
        functions.forEach(function -> callees.put(function.name(), new Callee(function, parametric, List.of())));
        ShapelyInference inference = new ShapelyInference(callees, cancellationCheck);
        inference.infer(functions, new Bench(program, cancellationCheck));
        List<Contract> claims = inference.proveClaims(group);
        return functions.stream()
                .map(function -> new ProvedSizes(
                        callees.get(function.name()),
                        claims.stream()
                                .filter(claim -> claim.function().name().equals(function.name()))
                                .findFirst()
                                .orElse(null)))
                .toList();
    }

    /** Whether there are lengths inside the elements of a list, of which a linear relation says nothing. */
    public static boolean hasRows(Type type) {
        return limited(
                () -> Layout.places(type).stream()
                        .anyMatch(place -> place.depth() > 0 && Layout.hasLength(place.type())),
                false,
                () -> {});
    }

    private static boolean makesAnyType(Term term) {
        return term instanceof Term.Foreign
                || term instanceof Term.NoValue
                || term instanceof Term.Apply
                || term instanceof Term.Closure
                || (term instanceof Term.Primitive && term.type() instanceof Type.Variable);
    }

    /** Guesses are tried without their demands first. What holds only with them is still of use to some callers. */
    private void infer(List<Function> functions, Bench bench) {
        for (boolean tied : List.of(false, true)) {
            List<Contract> guesses = functions.stream()
                    .map(function -> limited(
                            () -> Guesser.guess(function, tied, known(function), bench),
                            Contract.trivial(function),
                            cancellationCheck))
                    .toList();
            establish(guesses.stream().map(Contract::withoutDemands).toList(), false);
            establish(
                    guesses.stream()
                            .filter(guess -> !guess.demandsNothing())
                            .map(this::withoutKnown)
                            .toList(),
                    false);
        }
    }

    private List<Contract> contracts(Function function) {
        return Objects.requireNonNull(callees.get(function.name())).contracts();
    }

    private Sketch known(Function function) {
        return contracts(function).stream().map(Contract::result).reduce(Sketch.UNKNOWN, Sketch::and);
    }

    private Contract withoutKnown(Contract guess) {
        Sketch known = known(guess.function());
        return keeping(guess, place -> known.at(place).size() == null);
    }

    private static Contract keeping(Contract contract, Predicate<Layout.Place> keep) {
        Sketch result = contract.result();
        for (Layout.Place place : contract.promises()) {
            result = keep.test(place) ? result : result.with(place, null);
        }
        return contract.promising(result);
    }

    private List<Contract> proveClaims(List<Subject> group) {
        List<Contract> claims = new ArrayList<>();
        List<Contract> open = new ArrayList<>();
        Map<String, Callee> before = new HashMap<>(callees);
        for (Subject subject : group) {
            Claim claim = subject.function().claim();
            if (claim != null) {
                Contract contract = Contract.of(subject.function(), claim);
                claims.add(contract);
                open.add(keeping(contract, place -> !subject.established().contains(place.position())));
                add(keeping(contract, place -> subject.established().contains(place.position())), callees);
            }
        }
        List<Contract> proved = establish(open, true);
        List<Contract> whole = IntStream.range(0, claims.size())
                .filter(index -> open.get(index).result().saysNothing() || proved.contains(open.get(index)))
                .mapToObj(claims::get)
                .toList();
        // No part of a claim is used unless all of it is proved.
        callees.putAll(before);
        whole.forEach(claim -> add(claim, callees));
        return whole;
    }

    /**
     * Assumes all the candidates of the recursive calls, and drops what then fails, until the rest prove each other.
     *
     * @param whole whether one wrong size drops the entire candidate
     */
    private List<Contract> establish(List<Contract> candidates, boolean whole) {
        List<Contract> standing = candidates.stream()
                .filter(candidate -> !candidate.result().saysNothing())
                .toList();
        Map<String, Callee> assumed = standing.isEmpty() ? callees : new HashMap<>(callees);
        standing.forEach(candidate -> add(candidate, assumed));
        List<Contract> surviving = new ArrayList<>();
        for (Contract candidate : standing) {
            Contract shown = limited(
                    () -> {
                        Checker checker = new Checker(candidate, assumed);
                        return keeping(candidate, place -> checker.proves(place, candidate.promised(place)));
                    },
                    candidate.promising(Sketch.UNKNOWN),
                    cancellationCheck);
            if (!whole || shown.equals(candidate)) {
                surviving.add(shown);
            }
        }
        if (!surviving.equals(standing)) {
            return establish(surviving, whole);
        }
        standing.forEach(contract -> add(contract, callees));
        return standing;
    }

    private static void add(Contract contract, Map<String, Callee> callees) {
        callees.computeIfPresent(contract.function().name(), (name, callee) -> callee.with(contract));
    }

    static <T> T limited(Supplier<T> work, T otherwise, Runnable cancellationCheck) {
        return new Allowance(STEPS, cancellationCheck).attempt(work).orElse(otherwise);
    }
}
