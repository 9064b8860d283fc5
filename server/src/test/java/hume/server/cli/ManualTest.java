package hume.server.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import hume.server.cli.Page.Block;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds every page against the product. {@link PageReader} says how examples are written. */
class ManualTest {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> examplesDoWhatThePagesSay() throws IOException {
        return Page.all().stream()
                .filter(page -> !page.blocks().isEmpty())
                .map(page -> dynamicTest(page.name(), () -> follow(page)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```hume\nbad = nope ;\n```",
                "```\ngood = 1 ;\n```",
                "```hume\ngood = 1 ;\n```\n```diff\n-good = 2 ;\n+good = 3 ;\n```",
                "```console\n$ hume eval examples/greenhouse.hume 1+1\n...\n  = 3\n...\n```",
                "```console\n$ hume eval examples/greenhouse.hume 1+1\n1+1\n```",
                "```console\n$ hume check absent.hume\n...\n$ echo $?\n0\n```"
            })
    void aFalseExampleIsCaught(String text) {
        assertThrows(AssertionError.class, () -> follow(Page.parse(Page.ROOT.resolve("page.md"), text)));
    }

    @Test
    void anExampleMustShowTheDiagnosticThatItStandsUnder() {
        Page page = Page.parse(Page.ROOT.resolve("diagnostics.md"), "## type\n```hume\ngood = 1 ;\n```");
        assertThrows(AssertionError.class, () -> follow(page));
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Page page : Page.all()) {
            brokenLinks(page).forEach(link -> broken.add(page.name() + ": " + link));
        }
        assertEquals(List.of(), broken);
    }

    @Test
    void aBrokenLinkIsCaught() throws IOException {
        Page page = Page.parse(Page.ROOT.resolve("page.md"), """
                # The `top`
                [a](#the-top) [b](#end) [c](absent.md) [d](README.md#absent) [e](README.md) `[f](code)`
                """);
        assertEquals(List.of("#end", "absent.md", "README.md#absent"), brokenLinks(page));
    }

    private void follow(Page page) throws IOException {
        PageReader reader = new PageReader(page, Files.createTempDirectory(folder, "page"));
        for (Block block : page.blocks()) {
            try {
                reader.follow(block);
            } catch (AssertionError wrong) {
                throw new AssertionError(page.name() + ":" + block.line() + ": " + wrong.getMessage(), wrong);
            }
        }
    }

    private static List<String> brokenLinks(Page page) throws IOException {
        List<String> broken = new ArrayList<>();
        for (String link : page.links()) {
            if (!link.matches("https?:.*") && !resolves(page, link)) {
                broken.add(link);
            }
        }
        return broken;
    }

    private static boolean resolves(Page page, String link) throws IOException {
        String[] parts = link.split("#", 2);
        if (parts[0].isEmpty()) {
            return page.anchors().contains(parts[1]);
        }
        Path target = page.path().resolveSibling(parts[0]);
        return Files.exists(target)
                && (parts.length == 1 || Page.read(target).anchors().contains(parts[1]));
    }
}
