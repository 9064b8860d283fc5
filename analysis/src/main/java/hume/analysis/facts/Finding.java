package hume.analysis.facts;

import java.util.List;
import hume.analysis.core.Site;

/** Something that the analysis of bounds has to tell the programmer, in plain text. */
public record Finding(Kind kind, Site site, String message, List<Related> related) {
    public enum Kind {
        UNBOUNDED_WIRE,
        GAVE_UP
    }

    public record Related(Site site, String message) {}
}
