package hume.analysis.facts;

import hume.analysis.core.Site;
import hume.parser.Problem;
import java.util.List;

/** Something that the analysis of bounds has to tell the programmer, in plain text. */
public record Finding(Problem.Code code, Site site, String message, List<Related> related) {
    public Finding(Problem.Code code, Site site, String message) {
        this(code, site, message, List.of());
    }

    public record Related(Site site, String message) {}
}
