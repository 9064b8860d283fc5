package hume.analysis.names;

import hume.parser.ParsedDeclaration;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import hume.parser.tree.Name;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A declaration without its place in the file. It is compared by text and never by tree, so it is a cheap cache key. */
public record Source(Origin origin, ParsedDeclaration parsed) {
    public Declaration tree() {
        return parsed.tree();
    }

    /** Whether it was read in full: no syntax error, no holes. */
    public boolean isWhole() {
        return !(tree() instanceof Declaration.Broken)
                && parsed.problems().stream().noneMatch(problem -> problem.severity() == Problem.Severity.ERROR);
    }

    /** The name of the type, function or box that it declares. */
    public Name name() {
        return Declarations.nameOf(tree()).orElseThrow();
    }

    /** The box or template that it declares, if it could be read. */
    public Optional<Declaration.Box> box() {
        if (tree() instanceof Declaration.Template template) {
            return Optional.of(template.box());
        }
        return tree() instanceof Declaration.Box box ? Optional.of(box) : Optional.empty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Source that
                && origin.equals(that.origin)
                && parsed.text().equals(that.parsed.text());
    }

    @Override
    public int hashCode() {
        return 31 * origin.hashCode() + parsed.text().hashCode();
    }
}
