package hume.server.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import hume.server.cli.Page.Block;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Follows one page from top to bottom, in a folder of its own, and fails where the product does not do what the page
 * says.
 *
 * <ul>
 *   <li>A {@code hume} block is saved, as NAME.hume if its first line is {@code -- NAME.hume}, and checked. It must have
 *       no error, but in the section of a diagnostic it must have that diagnostic.
 *   <li>A {@code diff} block edits the program saved last.
 *   <li>In a {@code console} block, each {@code $ hume ...} or {@code $ echo $?} must print the lines under it. Three dots
 *       stand for any number of lines, or for the rest of one. A file is one that the page has saved, or else the repository's.
 * </ul>
 */
final class PageReader {
    private static final Pattern FILE_NAME = Pattern.compile("-- ([\\w-]+\\.hume)");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");
    private static final String PROMPT = "$ ";

    private final Page page;
    private final Path folder;
    private Path program;
    private int status;

    PageReader(Page page, Path folder) {
        this.page = page;
        this.folder = folder;
        this.program = folder.resolve("example.hume");
    }

    void follow(Block block) throws IOException {
        switch (block.language()) {
            case "hume" -> saveAndCheck(block);
            case "diff" -> edit(block.lines());
            case "console" -> converse(block.lines());
            case "" -> fail("Name the block's language, so that a program cannot pass unchecked.");
            default -> {}
        }
    }

    private void saveAndCheck(Block block) throws IOException {
        var named = FILE_NAME.matcher(block.lines().get(0));
        program = folder.resolve(named.matches() ? named.group(1) : "example.hume");
        Files.write(program, block.lines());

        String report = run(List.of("check", "--format", "json", program.toString()));
        List<JsonObject> diagnostics = new ArrayList<>();
        JsonParser.parseString(report)
                .getAsJsonObject()
                .getAsJsonArray("files")
                .get(0)
                .getAsJsonObject()
                .getAsJsonArray("diagnostics")
                .forEach(diagnostic -> diagnostics.add(diagnostic.getAsJsonObject()));
        if (page.path().endsWith("diagnostics.md")) {
            assertTrue(
                    diagnostics.removeIf(each -> each.get("code").getAsString().equals(block.section())),
                    () -> "No " + block.section() + " among " + diagnostics);
        }
        diagnostics.removeIf(each -> !each.get("severity").getAsString().equals("error"));
        assertEquals(List.of(), diagnostics);
    }

    private void edit(List<String> diff) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(program));
        List<String> before = linesWithout("+", diff);
        int start = Collections.indexOfSubList(lines, before);
        assertTrue(
                start >= 0 && start == Collections.lastIndexOfSubList(lines, before),
                () -> "The program must have these lines exactly once: " + before);
        lines.subList(start, start + before.size()).clear();
        lines.addAll(start, linesWithout("-", diff));
        Files.write(program, lines);
    }

    private static List<String> linesWithout(String mark, List<String> diff) {
        return diff.stream()
                .filter(line -> !line.startsWith(mark))
                .map(line -> line.isEmpty() ? line : line.substring(1))
                .toList();
    }

    private void converse(List<String> lines) {
        assertTrue(lines.get(0).startsWith(PROMPT), "A console block starts with a command.");
        for (String exchange : String.join("\n", lines).split("\n(?=\\$ )", -1)) {
            List<String> shown = exchange.lines().toList();
            String printed = answer(shown.get(0).substring(PROMPT.length()));
            StringBuilder expected = new StringBuilder();
            for (String line : shown.subList(1, shown.size())) {
                expected.append(line.strip().equals("...") ? "(?s:.*\n)?" : linePattern(line));
            }
            assertTrue(printed.matches(expected.toString()), () -> shown.get(0) + " prints:\n" + printed);
        }
    }

    private static String linePattern(String shown) {
        return shown.endsWith(" ...")
                ? Pattern.quote(shown.substring(0, shown.length() - "...".length())) + ".*\n"
                : Pattern.quote(shown + "\n");
    }

    private String answer(String command) {
        if (command.equals("echo $?")) {
            return status + "\n";
        }
        List<String> words = WORD.matcher(command)
                .results()
                .map(word -> word.group(3) != null
                        ? located(word.group(3))
                        : word.group().substring(1, word.group().length() - 1))
                .toList();
        assertTrue(command.matches("(\\./)?hume .*"), "Only hume can be run here; put other commands in an sh block.");
        return run(words.subList(1, words.size()))
                .replace(folder + File.separator, "")
                .replace(Page.ROOT + File.separator, "");
    }

    /** The tests' working folder is not the reader's. */
    private String located(String word) {
        if (!word.endsWith(".hume") && !word.startsWith("examples")) {
            return word;
        }
        return (Files.exists(folder.resolve(word)) ? folder : Page.ROOT)
                .resolve(word)
                .toString();
    }

    private String run(List<String> arguments) {
        StringWriter printed = new StringWriter();
        PrintWriter screen = new PrintWriter(printed);
        status = HumeCommand.run(
                new Terminal(InputStream.nullInputStream(), screen, screen, false, false),
                arguments.toArray(String[]::new));
        return printed.toString().replace(System.lineSeparator(), "\n");
    }
}
