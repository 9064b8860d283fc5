package hume.server.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the tests need of a Markdown page: its fenced blocks, the anchors of its headings, and where it links to. */
record Page(Path path, List<Block> blocks, List<String> anchors, List<String> links) {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    private static final Pattern HEADING = Pattern.compile("#{1,6} +(.*)");
    private static final Pattern CODE_SPAN = Pattern.compile("(`+).*?\\1");
    private static final Pattern LINK = Pattern.compile("]\\(([^)\\s]+)");

    /** @param section the anchor of the heading above it */
    record Block(int line, String section, String language, List<String> lines) {}

    /** The README, the pages under docs, and the READMEs of the folders beside it. */
    static List<Page> all() throws IOException {
        List<Page> pages = new ArrayList<>();
        try (Stream<Path> files = Files.walk(ROOT, 2)) {
            for (Path file : files.sorted().toList()) {
                if (file.toString().endsWith(".md")) {
                    pages.add(read(file));
                }
            }
        }
        return pages;
    }

    static Page read(Path path) throws IOException {
        return parse(path, Files.readString(path));
    }

    static Page parse(Path path, String text) {
        Page page = new Page(path, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Map<String, Integer> repeats = new HashMap<>();
        String section = "";
        Block open = null;
        int indent = 0;
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            var heading = HEADING.matcher(line);
            if (line.strip().startsWith("```") && open == null) {
                indent = line.indexOf('`');
                open = new Block(number, section, line.strip().substring(3), new ArrayList<>());
                page.blocks.add(open);
            } else if (line.strip().equals("```")) {
                open = null;
            } else if (open != null) {
                open.lines().add(line.substring(Math.min(indent, line.length())));
            } else if (heading.matches()) {
                section = anchor(heading.group(1));
                int earlier = repeats.merge(section, 1, Integer::sum) - 1;
                page.anchors.add(earlier == 0 ? section : section + "-" + earlier);
            } else {
                LINK.matcher(CODE_SPAN.matcher(line).replaceAll(""))
                        .results()
                        .forEach(link -> page.links.add(link.group(1)));
            }
        }
        return page;
    }

    String name() {
        return ROOT.relativize(path).toString();
    }

    /** As GitHub makes it. */
    private static String anchor(String heading) {
        return heading.strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
    }
}
