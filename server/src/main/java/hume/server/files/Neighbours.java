package hume.server.files;

import hume.analysis.core.Modules;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The Hume files beside each other, by their URIs: the open texts over those on disk. */
public final class Neighbours {
    private final Map<String, String> open;
    private final Map<Path, String> openUris = new TreeMap<>();

    /** Takes the open texts by their URIs. */
    public Neighbours(Map<String, String> open) {
        this.open = open;
        open.keySet().forEach(uri -> Folder.pathOf(uri).ifPresent(path -> openUris.put(path, uri)));
    }

    /** The name of the file, or the whole URI if it is not a file's. */
    public static String nameOf(String uri) {
        return Folder.pathOf(uri)
                .map(path -> String.valueOf(path.getFileName()))
                .orElse(uri);
    }

    public Optional<String> text(String uri) {
        return Optional.ofNullable(open.get(uri)).or(() -> Folder.pathOf(uri).flatMap(this::read));
    }

    public Modules modulesBeside(String uri) {
        return Folder.pathOf(uri).<Modules>map(this::folder).orElse(Modules.NONE);
    }

    /** The URI of the module that a file's import of that name finds. */
    public Optional<String> module(String importer, String name) {
        return Folder.pathOf(importer)
                .filter(path -> folder(path).find(name) instanceof Modules.Found)
                .map(path -> uriOf(folder(path).pathOfModule(name)));
    }

    /** The URIs of the other Hume files in the same folder. */
    public List<String> beside(String uri) {
        Path own = Folder.pathOf(uri).orElse(null);
        Path folder = own == null ? null : own.getParent();
        if (folder == null) {
            return List.of();
        }
        Set<Path> paths = new TreeSet<>(openUris.keySet());
        if (Files.isDirectory(folder)) {
            try (Stream<Path> listed = Files.list(folder)) {
                listed.forEach(paths::add);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        return paths.stream()
                .filter(path -> folder.equals(path.getParent())
                        && !path.equals(own)
                        && path.toString().endsWith(Folder.EXTENSION))
                .map(this::uriOf)
                .toList();
    }

    private Optional<String> read(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.endsWith(Folder.EXTENSION)
                        && folder(path).find(name.substring(0, name.length() - Folder.EXTENSION.length()))
                                instanceof Modules.Found found
                ? Optional.of(found.text())
                : Optional.empty();
    }

    private Folder folder(Path file) {
        return new Folder(file, path -> Optional.ofNullable(openUris.get(path)).map(open::get));
    }

    /** An open file keeps the client's spelling. */
    private String uriOf(Path path) {
        return openUris.getOrDefault(path, path.toUri().toString());
    }
}
