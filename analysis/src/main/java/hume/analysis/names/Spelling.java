package hume.analysis.names;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the name that a misspelt one was probably meant to be. Safe to share between threads. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 64;
    private static final int MOST_SLIPS = 2;

    private final Set<String> names;
    private final String[] listed;
    private final long[] letters;
    private final Map<String, Optional<String>> answers = new ConcurrentHashMap<>();

    public Spelling(Set<String> names) {
        this.names = new HashSet<>(names);
        listed = names.toArray(String[]::new);
        letters = Arrays.stream(listed).mapToLong(Spelling::lettersOf).toArray();
    }

    /** A speller for those names that keeps the answers already found if the names are the same. */
    public Spelling withNames(Set<String> newNames) {
        return names.equals(newNames) ? this : new Spelling(newNames);
    }

    public Optional<String> closest(String misspelt) {
        return answers.computeIfAbsent(misspelt, name -> closest(name, spelledWithMuchTheSameLetters(name)));
    }

    /** A slip adds at most one letter and drops at most one. This keeps a file full of unknown names quick. */
    private List<String> spelledWithMuchTheSameLetters(String name) {
        long own = lettersOf(name);
        List<String> near = new ArrayList<>();
        for (int index = 0; index < listed.length; index++) {
            if (Long.bitCount(own & ~letters[index]) <= MOST_SLIPS
                    && Long.bitCount(letters[index] & ~own) <= MOST_SLIPS) {
                near.add(listed[index]);
            }
        }
        return near;
    }

    /** A bit for each letter, whatever its case. Letters that share a bit only let more names through. */
    private static long lettersOf(String name) {
        return name.chars()
                .mapToLong(unit -> 1L << Character.toLowerCase(Character.toUpperCase(unit)))
                .reduce(0, (bits, bit) -> bits | bit);
    }

    /** Allows one slip in three letters, and two at most. A tie goes to the one that starts most alike. */
    public static Optional<String> closest(String misspelt, Collection<String> candidates) {
        if (misspelt.length() > LONGEST_COMPARED) {
            return Optional.empty();
        }
        int fewest = Math.min(MOST_SLIPS, misspelt.length() / 3);
        Comparator<String> preferred = Comparator.comparingInt((String name) -> -sharedStart(misspelt, name))
                .thenComparing(Comparator.naturalOrder());
        String best = null;
        for (String candidate : candidates) {
            int slips = slips(misspelt, candidate, fewest);
            if (slips < fewest || (slips == fewest && (best == null || preferred.compare(candidate, best) < 0))) {
                fewest = slips;
                best = candidate;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The sentence to add to a message, with a space before it; empty if there is no suggestion. */
    public static String hint(Optional<String> suggestion) {
        return suggestion.map(name -> " Did you mean `" + name + "`?").orElse("");
    }

    /** Counts letters added, dropped, changed or swapped, ignoring case. Beyond {@code allowed} the count is inexact. */
    private static int slips(String one, String other, int allowed) {
        return Math.abs(one.length() - other.length()) > allowed ? allowed + 1 : slipsFrom(one, 0, other, 0, allowed);
    }

    private static int slipsFrom(String one, int oneStart, String other, int otherStart, int allowed) {
        int here = oneStart;
        int there = otherStart;
        while (sameLetter(one, here, other, there)) {
            here++;
            there++;
        }
        if (here == one.length() || there == other.length()) {
            return one.length() - here + other.length() - there;
        }
        if (allowed == 0) {
            return 1;
        }
        int rest = slipsFrom(one, here + 1, other, there + 1, allowed - 1);
        rest = Math.min(rest, slipsFrom(one, here + 1, other, there, allowed - 1));
        rest = Math.min(rest, slipsFrom(one, here, other, there + 1, allowed - 1));
        if (sameLetter(one, here, other, there + 1) && sameLetter(one, here + 1, other, there)) {
            rest = Math.min(rest, slipsFrom(one, here + 2, other, there + 2, allowed - 1));
        }
        return 1 + rest;
    }

    private static int sharedStart(String one, String other) {
        int length = 0;
        while (sameLetter(one, length, other, length)) {
            length++;
        }
        return length;
    }

    private static boolean sameLetter(String one, int here, String other, int there) {
        return one.regionMatches(true, here, other, there, 1);
    }
}
