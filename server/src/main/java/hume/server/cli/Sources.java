package hume.server.cli;

import hume.server.features.Query;
import hume.server.files.Folder;
import hume.server.files.SourceText;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds and reads the files named on the command line. */
final class Sources {
    static final String STANDARD_INPUT = "-";

    /** Its message is one line that names the path and the cause. */
    static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1;

        Unreadable(String path, String cause) {
            super("cannot read " + path + ": " + cause);
        }
    }

    private Sources() {}

    /** The path itself or, for a folder, the Hume files under it in order of name. Hidden entries are passed over. */
    static List<String> expand(String path, Consumer<Unreadable> failures) {
        if (path.equals(STANDARD_INPUT) || !new File(path).isDirectory()) {
            return List.of(path);
        }
        List<String> found = new ArrayList<>();
        if (collect(Path.of(path), found, failures) && found.isEmpty()) {
            failures.accept(new Unreadable(path, "the folder holds no " + Folder.EXTENSION + " files"));
        }
        return found;
    }

    /** Returns whether the folder could be listed. */
    private static boolean collect(Path folder, List<String> found, Consumer<Unreadable> failures) {
        List<Path> entries;
        try (Stream<Path> listing = Files.list(folder)) {
            entries = listing.filter(entry -> !entry.getFileName().toString().startsWith("."))
                    .sorted(Comparator.comparing(Path::toString))
                    .toList();
        } catch (IOException failure) {
            failures.accept(new Unreadable(folder.toString(), Folder.cause(failure)));
            return false;
        }
        for (Path entry : entries) {
            // A link to a folder may lead back up.
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                collect(entry, found, failures);
            } else if (entry.toString().toLowerCase(Locale.ROOT).endsWith(Folder.EXTENSION)) {
                found.add(entry.toString());
            }
        }
        return true;
    }

    /** Analyses a file with the modules beside it. For standard input they are in the working folder. */
    static Query analyse(String path, InputStream standardInput) throws Unreadable {
        return Query.of(read(path, standardInput).text(), new Folder(pathOf(path), file -> Optional.empty()));
    }

    static SourceText read(String path, InputStream standardInput) throws Unreadable {
        try {
            if (path.equals(STANDARD_INPUT)) {
                return SourceText.read(standardInput);
            }
            if (Files.isDirectory(pathOf(path))) {
                throw new Unreadable(path, "it is a folder");
            }
            return SourceText.read(pathOf(path));
        } catch (IOException failure) {
            throw new Unreadable(path, Folder.cause(failure));
        }
    }

    /** A relative path stays relative, which is how a service finds the file in its own checkout. */
    static String uri(String path) {
        Path file = Path.of(path).normalize();
        if (file.isAbsolute()) {
            return file.toUri().toASCIIString();
        }
        return URLEncoder.encode(file.toString().replace(File.separatorChar, '/'), StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
    }

    private static Path pathOf(String path) throws Unreadable {
        if (path.isEmpty()) {
            throw new Unreadable("''", "the path is empty");
        }
        try {
            return Path.of(path);
        } catch (InvalidPathException invalid) {
            throw new Unreadable(path, "not a valid path in this locale (" + invalid.getReason() + ")");
        }
    }
}
