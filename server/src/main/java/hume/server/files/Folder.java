package hume.server.files;

import hume.analysis.core.Modules;
import java.io.IOException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Optional;
import java.util.function.Function;

/** The modules beside a file: {@code import Name} means {@code Name.hume} in the same folder. */
public final class Folder implements Modules {
    public static final String EXTENSION = ".hume";

    private final Path file;
    private final Function<Path, Optional<String>> unsaved;

    /** @param unsaved the text that an editor holds for a file, which wins over the disk's */
    public Folder(Path file, Function<Path, Optional<String>> unsaved) {
        this.file = file;
        this.unsaved = unsaved;
    }

    /** The file that a URI names, however the URI is spelt; nothing if it is not on this computer's disks. */
    public static Optional<Path> pathOf(String uri) {
        try {
            URI parsed = URI.create(uri.replace(" ", "%20"));
            return "file".equalsIgnoreCase(parsed.getScheme())
                    ? Optional.of(Path.of(URI.create(parsed.toASCIIString())).normalize())
                    : Optional.empty();
        } catch (IllegalArgumentException notAPath) {
            return Optional.empty();
        }
    }

    @Override
    public Answer find(String name) {
        String fileName = "`" + name + EXTENSION + "`";
        try {
            Path path = pathOfModule(name);
            Optional<String> open = unsaved.apply(path);
            if (open.isPresent()) {
                return new Found(open.get());
            }
            // Reading anything else, such as a pipe, might never end.
            return Files.isRegularFile(path)
                    ? new Found(SourceText.read(path).text())
                    : new Missing("there is no file " + fileName + " beside this one");
        } catch (IOException failure) {
            return new Missing(fileName + " cannot be read (" + cause(failure) + ")");
        } catch (InvalidPathException invalid) {
            return new Missing(fileName + " is not a valid file name in this locale");
        }
    }

    /** A name is in composed form, but a file that comes from macOS may have its accents apart. */
    Path pathOfModule(String name) {
        Path composed = file.resolveSibling(name + EXTENSION);
        Path apart = file.resolveSibling(Normalizer.normalize(name, Normalizer.Form.NFD) + EXTENSION);
        return !apart.equals(composed) && !Files.exists(composed) && Files.exists(apart) ? apart : composed;
    }

    /** Why a file could not be read, in a few words. */
    public static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return failure instanceof FileSystemException system && system.getReason() != null
                ? system.getReason()
                : String.valueOf(failure.getMessage());
    }
}
