package hume.analysis.types;

/** Phrases that messages share. */
public final class Wording {
    private Wording() {}

    /** "no fields", "1 field", "2 fields". */
    public static String count(long count, String noun) {
        return (count == 0 ? "no" : Long.toString(count)) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String wrongCount(String name, int wanted, String noun, int given) {
        return "`" + name + "` takes " + count(wanted, noun) + ", but is given " + (given == 0 ? "none" : given)
                + " here.";
    }
}
