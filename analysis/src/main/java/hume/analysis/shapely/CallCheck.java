package hume.analysis.shapely;

import hume.analysis.core.Function;
import hume.analysis.core.Program;
import hume.analysis.core.Site;
import hume.analysis.core.Term;
import hume.analysis.core.Terms;
import hume.analysis.machine.Value;
import hume.analysis.math.Polynomial;
import hume.analysis.math.Rational;
import hume.analysis.types.Claim;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Checks that the calls in a function meet the demands of proved claims. Local functions and specialised copies have no
 * callers but the ones in sight, so they are checked with the sizes that they are given.
 */
public final class CallCheck {
    /** After so many visits to a function, constant sizes count only as equal or not, which ends the descent. */
    private static final int EXACT_VISITS = 4;

    private final Contract root;
    private final Program program;
    private final java.util.function.Function<String, ProvedSizes> proved;
    private final Runnable cancellationCheck;
    private final Map<String, Set<Sketch>> entered = new HashMap<>();
    private final Map<Site, Complaint> complaints = new LinkedHashMap<>();
    private final Map<Checker.Visit, Contract> doubtful = new LinkedHashMap<>();

    private CallCheck(
            Contract root,
            Program program,
            java.util.function.Function<String, ProvedSizes> proved,
            Runnable cancellationCheck) {
        this.root = root;
        this.program = program;
        this.proved = proved;
        this.cancellationCheck = cancellationCheck;
    }

    public static List<Complaint> of(
            Function function,
            Program program,
            java.util.function.Function<String, ProvedSizes> proved,
            Runnable cancellationCheck) {
        Set<String> reached = new TreeSet<>();
        reach(function, program, reached);
        if (reached.stream().map(program::function).noneMatch(CallCheck::hasDemands)) {
            return List.of();
        }
        Map<String, ProvedSizes> known = new HashMap<>();
        reached.forEach(name -> known.put(name, proved.apply(name)));
        CallCheck check = new CallCheck(assumed(function), program, proved, cancellationCheck);
        if (!ShapelyInference.limited(() -> check.follow(ProvedSizes.callees(known)), false, cancellationCheck)) {
            return List.of(
                    new Complaint(
                            false,
                            function.site(),
                            "There are too many paths here to prove that every call has the sizes that its signature demands."));
        }
        check.doubtful.forEach(check::judge);
        return List.copyOf(check.complaints.values());
    }

    private static Contract assumed(Function function) {
        Claim claim = function.claim();
        return claim == null ? Contract.trivial(function) : Contract.of(function, claim);
    }

    private static boolean hasDemands(@Nullable Function function) {
        return function != null && !assumed(function).demandsNothing();
    }

    private static boolean isGenerated(Function function) {
        return function.name().contains(" ");
    }

    private static void reach(Function function, Program program, Set<String> reached) {
        for (String name : Terms.callees(function.body())) {
            Function callee = program.function(name);
            if (reached.add(name) && callee != null && isGenerated(callee)) {
                reach(callee, program, reached);
            }
        }
    }

    private boolean follow(Map<String, Callee> callees) {
        Deque<Contract> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            for (Checker.Visit visit : new Checker(pending.remove(), callees).visits()) {
                Contract claim = proved.apply(visit.call().callee()).claim;
                Function callee = program.function(visit.call().callee());
                if (claim != null && claim.fit(visit.arguments(), visit.facts()).unmet() != null) {
                    doubtful.put(visit, claim);
                } else if (callee != null && isGenerated(callee)) {
                    Set<Sketch> seen = entered.computeIfAbsent(callee.name(), unused -> new HashSet<>());
                    Sketch arguments = generalised(visit, seen.size() < EXACT_VISITS);
                    if (seen.add(arguments)) {
                        pending.add(new Contract(callee, arguments, List.of(), Sketch.UNKNOWN));
                    }
                }
            }
        }
        return true;
    }

    /** The arguments with one variable for each set of equal sizes. */
    private static Sketch generalised(Checker.Visit visit, boolean keepConstants) {
        Map<Polynomial, Polynomial> variables = new HashMap<>();
        return visit.arguments()
                .map(visit.facts()::reduce)
                .map(size -> keepConstants && size.isConstant()
                        ? size
                        : variables.computeIfAbsent(size, unused -> Polynomial.variable(variables.size())));
    }

    private void judge(Checker.Visit visit, Contract claim) {
        Site site = visit.call().site();
        Complaint earlier = complaints.get(site);
        if (earlier != null && earlier.refuted()) {
            return;
        }
        Contract.Fit fit = claim.fit(visit.arguments(), visit.facts());
        Layout.Place place = Objects.requireNonNull(fit.unmet());
        Polynomial actual = visit.arguments().at(place).size();
        Polynomial excess =
                actual == null ? null : visit.facts().reduce(actual.minus(fit.apply(claim.demanded(place))));
        String shown = witness(visit.call(), claim);
        if (shown != null) {
            complaints.put(site, new Complaint(true, site, shown));
        } else if (place.depth() == 0 && excess != null && excess.isConstant()) {
            Rational amount = excess.constantTerm();
            complaints.put(
                    site,
                    new Complaint(
                            true,
                            site,
                            needs(claim, place) + ", but here it is " + amount.abs()
                                    + (amount.signum() > 0 ? " more." : " less.")));
        } else {
            complaints.put(
                    site,
                    new Complaint(false, site, needs(claim, place) + ", which could not be proved for this call."));
        }
    }

    private static String needs(Contract claim, Layout.Place place) {
        return "The signature of " + Function.described(claim.function().name()) + " needs "
                + Phrases.demand(claim, place);
    }

    /**
     * A message about a run that breaks a demand. A rule's wires may never carry the inputs that are tried, so there it
     * counts only if the sizes at the call are the same for all of them.
     */
    private @Nullable String witness(Term.Call call, Contract claim) {
        Trap trap = new Trap(program, call);
        boolean inBox = isGenerated(root.function());
        List<String> messages = new ArrayList<>();
        Set<List<Sketch>> sizesSeen = new HashSet<>();
        Contract trapped = new Contract(trap.setIn(root.function()), root.arguments(), List.of(), Sketch.UNKNOWN);
        Search.run(
                trapped,
                new Bench(trap, cancellationCheck),
                trial -> {
                    if (Trap.caught(trial.outcome()) instanceof Value.Data arguments) {
                        Sketch sizes = Sketch.measure(arguments, claim.argumentType());
                        sizesSeen.add(claim.demands().stream()
                                .map(place -> Sketch.of(sizes.at(place).size()))
                                .toList());
                        Layout.Place broken = claim.fit(sizes, PathFacts.NONE).unmet();
                        if (broken != null) {
                            String caller =
                                    inBox || root.function().parameters().isEmpty()
                                            ? "this can call "
                                            : trial.call() + " calls ";
                            messages.add(needs(claim, broken) + ", but " + caller
                                    + Phrases.call(claim.function(), arguments) + ".");
                        }
                    }
                    return inBox ? sizesSeen.size() > 1 : !messages.isEmpty();
                },
                cancellationCheck);
        return messages.isEmpty() || (inBox && sizesSeen.size() > 1) ? null : messages.get(0);
    }
}
