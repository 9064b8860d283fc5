package hume.server.features;

import java.util.regex.Pattern;

/** For features that look for names in text that may not parse. */
public final class Spelling {
    /** What could be a name, in any script, and with a typographic prime. */
    public static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_'\u2019]*");

    private Spelling() {}
}
