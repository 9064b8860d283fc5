package hume.analysis.shapely;

import hume.analysis.core.Function;
import hume.analysis.core.Program;
import hume.analysis.core.Site;
import hume.analysis.machine.Outcome;
import hume.analysis.math.Polynomial;
import hume.analysis.types.Claim;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says what is wrong with a claim that has no proof, with an input that shows it if there is a small one. */
public final class Refutation {
    private final Contract contract;
    private final Claim claim;
    private @Nullable Complaint found;

    private Refutation(Function function, Claim claim) {
        contract = Contract.of(function, claim);
        this.claim = claim;
    }

    /** Nothing if the function claims nothing or its claim is proved. */
    public static Optional<Complaint> of(
            Function function, ProvedSizes proved, Program program, Runnable cancellationCheck) {
        Claim claim = function.claim();
        if (claim == null || proved.claim != null) {
            return Optional.empty();
        }
        Refutation refutation = new Refutation(function, claim);
        Search.run(refutation.contract, new Bench(program, cancellationCheck), refutation::refutes, cancellationCheck);
        return Optional.of(
                refutation.found != null
                        ? refutation.found
                        : refutation.complaint(
                                false,
                                "The sizes in the signature of " + Function.described(function.name())
                                        + " could not be proved, so they are not used. No small input shows them to be wrong. Sized signatures on the functions that it calls may help."));
    }

    private boolean refutes(Search.Trial trial) {
        if (!(trial.outcome() instanceof Outcome.Returned returned)) {
            return false;
        }
        Sketch result = Sketch.measure(returned.value(), contract.function().result());
        Contract.Fit fit = trial.fit();
        for (Layout.Place place : contract.promises()) {
            Polynomial promised = contract.promised(place)
                    .substitute(variable -> fit.fixed().contains(variable)
                            ? fit.apply(Polynomial.variable(variable))
                            : Polynomial.variable(variable));
            if (result.hasSizeAt(place, promised, PathFacts.NONE)) {
                continue;
            }
            if (promised.isConstant()) {
                Polynomial actual = result.at(place).size();
                found = complaint(
                        true,
                        "The signature says that for " + trial.call() + " " + Phrases.ofResult(place) + " is "
                                + promised + ", but " + (actual == null ? "it varies" : "it is " + actual)
                                + ": the result is "
                                + Phrases.quote(returned.value().toString()) + ".");
                return true;
            } else if (found == null) {
                found = complaint(
                        false,
                        "The sizes in this signature could not be proved, so they are not used. In " + trial.call()
                                + " an empty list leaves `"
                                + claim.variables().get(promised.variables().get(0))
                                + "` open, yet the signature makes " + Phrases.ofResult(place) + " depend on it.");
            }
        }
        return false;
    }

    private Complaint complaint(boolean refuted, String message) {
        Site site = new Site(
                claim.origin().owner(),
                claim.origin().ordinal(),
                claim.span().start(),
                claim.span().end());
        return new Complaint(refuted, site, message);
    }
}
