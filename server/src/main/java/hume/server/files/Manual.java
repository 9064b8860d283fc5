package hume.server.files;

import java.io.File;
import java.util.Optional;

/** The copy of the manual that ships with the product, in the folder that the launcher names. */
public final class Manual {
    private Manual() {}

    /** The URI of the page with a section for each diagnostic; nothing if that is not there. */
    public static Optional<String> diagnosticsPage() {
        return Optional.ofNullable(System.getProperty("hume.docs"))
                .map(folder -> new File(folder, "diagnostics.md"))
                .filter(File::isFile)
                .map(page -> page.toURI().normalize().toASCIIString().replaceFirst("^file:/(?!/)", "file:///"));
    }
}
