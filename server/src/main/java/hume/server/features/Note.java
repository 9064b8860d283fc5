package hume.server.features;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The content of a hover: blocks of code and paragraphs of prose. Whatever they hold is shown as it is written. */
public final class Note {
    /** Messages quote names in backticks, as Markdown does, and inside those nothing needs escaping. */
    private static final Pattern QUOTE_OR_SYNTAX =
            Pattern.compile("((?<!`)`[^`]+`(?!`))|[\\\\`*_\\[\\]<>#|~&$!]|^[-+=]|(?<=^\\d{1,9})[.)]");

    private enum Kind {
        SOURCE,
        FIGURES,
        PROSE
    }

    private record Block(Kind kind, String text) {}

    private final List<Block> blocks = new ArrayList<>();

    /** Adds Hume source, which an editor may colour. */
    Note source(String text) {
        blocks.add(new Block(Kind.SOURCE, text));
        return this;
    }

    /** Adds lines whose alignment matters. */
    Note figures(List<String> lines) {
        if (!lines.isEmpty()) {
            blocks.add(new Block(Kind.FIGURES, String.join("\n", lines)));
        }
        return this;
    }

    Note prose(String text) {
        blocks.add(new Block(Kind.PROSE, text));
        return this;
    }

    public String plainText() {
        return blocks.stream().map(Block::text).collect(Collectors.joining("\n\n"));
    }

    public String markdown() {
        return blocks.stream().map(Note::markdown).collect(Collectors.joining("\n\n"));
    }

    private static String markdown(Block block) {
        return switch (block.kind()) {
            case SOURCE -> fenced("hume", block.text());
            case FIGURES -> fenced("text", block.text());
            case PROSE ->
                QUOTE_OR_SYNTAX
                        .matcher(block.text().replaceAll("\\s+", " "))
                        .replaceAll(found -> found.group(1) != null ? "$0" : "\\\\$0");
        };
    }

    private static String fenced(String language, String text) {
        String fence = "```";
        while (text.contains(fence)) {
            fence += "`";
        }
        return fence + language + "\n" + text + "\n" + fence;
    }
}
