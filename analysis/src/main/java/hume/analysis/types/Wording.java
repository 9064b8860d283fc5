package hume.analysis.types;

/** Phrases that messages share. */
public final class Wording {
    private Wording() {}

    /** "no fields", "1 field", "2 fields". */
    public static String count(long count, String noun) {
        return (count == 0 ? "no" : Long.toString(count)) + " " + noun + (count == 1 ? "" : "s");
    }

    /** An amount of memory, which may be a number or a formula: "1 word", "n + 1 words". */
    public static String words(Object amount) {
        return amount + (amount.toString().equals("1") ? " word" : " words");
    }

    public static String wrongCount(String name, int wanted, String noun, int given) {
        return "`" + name + "` takes " + count(wanted, noun) + ", but is given " + (given == 0 ? "none" : given)
                + " here.";
    }
}
