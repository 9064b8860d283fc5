package hume.analysis.lowering;

import hume.analysis.core.Function;
import hume.analysis.core.Site;
import hume.analysis.core.Term;
import hume.analysis.names.Origin;
import hume.analysis.types.Claim;
import java.util.List;
import java.util.function.UnaryOperator;

/** Copies a function with other names for the functions, the exceptions and the owners of the sites in it. */
public record Renaming(
        UnaryOperator<String> functions, UnaryOperator<String> exceptions, UnaryOperator<String> owners) {
    public Function of(Function function) {
        Claim claim = function.claim();
        return new Function(
                functions.apply(function.name()),
                function.typeVariableCount(),
                function.parameters(),
                function.parameterNames(),
                function.result(),
                of(function.body()),
                of(function.site()),
                claim == null
                        ? null
                        : claim.withOrigin(new Origin(
                                owners.apply(claim.origin().owner()),
                                claim.origin().ordinal())));
    }

    private Site of(Site site) {
        // A built-in function is in no file, and is recognised by its site.
        return site.equals(Site.BUILT_IN)
                ? site
                : new Site(owners.apply(site.owner()), site.ordinal(), site.start(), site.end());
    }

    private List<Term> of(List<Term> terms) {
        return terms.stream().map(this::of).toList();
    }

    private Term of(Term term) {
        if (term instanceof Term.Construct it) {
            return new Term.Construct(it.constructor(), of(it.fields()), it.type(), it.words());
        } else if (term instanceof Term.Primitive it) {
            return new Term.Primitive(it.operation(), of(it.operands()), it.type(), it.words(), of(it.site()));
        } else if (term instanceof Term.Call it) {
            return new Term.Call(
                    functions.apply(it.callee()),
                    it.typeArguments(),
                    of(it.arguments()),
                    it.type(),
                    it.tail(),
                    of(it.site()));
        } else if (term instanceof Term.Closure it) {
            return new Term.Closure(
                    functions.apply(it.function()), it.typeArguments(), of(it.arguments()), it.type(), of(it.site()));
        } else if (term instanceof Term.Apply it) {
            return new Term.Apply(of(it.function()), of(it.arguments()), it.type(), of(it.site()));
        } else if (term instanceof Term.Let it) {
            return new Term.Let(it.variable(), of(it.value()), of(it.body()), it.type());
        } else if (term instanceof Term.Match it) {
            List<Term.Branch> branches = it.branches().stream()
                    .map(branch -> new Term.Branch(
                            branch.constructors(), branch.fields(), branch.freedWords(), of(branch.body())))
                    .toList();
            return new Term.Match(of(it.scrutinee()), branches, it.type(), of(it.site()));
        } else if (term instanceof Term.Switch it) {
            List<Term.Alternative> alternatives = it.alternatives().stream()
                    .map(alternative -> new Term.Alternative(alternative.literal(), of(alternative.body())))
                    .toList();
            return new Term.Switch(of(it.scrutinee()), alternatives, of(it.otherwise()), it.type());
        } else if (term instanceof Term.Field it) {
            return new Term.Field(of(it.of()), it.index(), it.type());
        } else if (term instanceof Term.Raise it) {
            Term payload = it.payload();
            return new Term.Raise(
                    exceptions.apply(it.exception()), payload == null ? null : of(payload), it.type(), of(it.site()));
        } else if (term instanceof Term.Within it) {
            String exception = it.exception();
            return new Term.Within(
                    of(it.body()),
                    it.heap(),
                    it.stack(),
                    exception == null ? null : exceptions.apply(exception),
                    of(it.site()));
        } else if (term instanceof Term.Foreign it) {
            return new Term.Foreign(it.name(), it.stack(), it.heap(), it.type(), of(it.site()));
        } else if (term instanceof Term.Fail it) {
            return new Term.Fail(it.type(), of(it.site()));
        }
        return term;
    }
}
