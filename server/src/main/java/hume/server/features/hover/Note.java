package hume.server.features.hover;

import hume.analysis.facts.Bound;
import hume.server.features.Costs;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

    /** Some figures and the bounds in one block, then whatever needs saying about the bounds. */
    Note costs(Costs costs, List<String> figures, boolean frees) {
        figures(Stream.concat(figures.stream(), costs.found().stream()).toList());
        costs.missing().forEach(this::prose);
        return frees && costs.heap() instanceof Bound.AtMost ? prose(Costs.FREES_CAVEAT) : this;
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
