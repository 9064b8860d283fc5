package hume.analysis.facts;

import hume.analysis.core.Site;
import java.util.List;

/** Something that the analysis of bounds has to tell the programmer, in plain text. */
public record Finding(Kind kind, Site site, String message, List<Related> related) {
    public enum Kind {
        UNBOUNDED_WIRE,
        GAVE_UP
    }

    public record Related(Site site, String message) {}
}
