package hume.server.cli;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A random edit to a program. Some are slips that often still parse, and so reach the analyses; the rest are noise. */
record Damage(int start, int end, String replacement) {
    private static final Pattern TOKEN = Pattern.compile("[A-Za-z][\\w']*|\\d+|[-+*/<>=!:|&]+");
    private static final List<String> NUMBERS =
            List.of("0", "1", "2", "64", "4096", "2147483648", "9223372036854775807");
    private static final List<String> MARKS =
            List.of("--", "--@ ", "{-", "-}", "\n", "\r", "–@", "😀", "\u200B".repeat(6));
    private static final String CHARACTERS =
            "()[]{};,.=:|-*^_'\"\\@#<>1e \t\0\u001A\u00A0\u00AD\uFEFF\u2028\u0301\u0338\uD83D\uDCE9–—−’“”→≤∷ﬁ（＠数";

    /** Puts a name, number or operator in place of another of its kind. */
    static Damage slip(String text, Random random) {
        List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
        if (tokens.isEmpty()) {
            return noise(text, random);
        }
        MatchResult old = pick(tokens, random);
        int kind = Character.getType(old.group().charAt(0));
        List<String> alike = tokens.stream()
                .filter(token -> Math.abs(token.start() - old.start()) < 200)
                .map(MatchResult::group)
                .filter(token -> Character.getType(token.charAt(0)) == kind)
                .toList();
        return new Damage(
                old.start(), old.end(), pick(kind == Character.DECIMAL_DIGIT_NUMBER ? NUMBERS : alike, random));
    }

    static Damage noise(String text, Random random) {
        int start = random.nextInt(text.length() + 1);
        int from = random.nextInt(text.length() + 1);
        int character = random.nextInt(CHARACTERS.length());
        List<String> replacements = List.of(
                "",
                pick(MARKS, random),
                CHARACTERS.substring(character, character + 1),
                text.substring(from, Math.min(text.length(), from + random.nextInt(60))));
        int length = pick(List.of(0, 0, 1, 1, 5, 50), random);
        return new Damage(start, Math.min(text.length(), start + length), pick(replacements, random));
    }

    static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    String applyTo(String text) {
        return text.substring(0, start) + replacement + text.substring(end);
    }
}
