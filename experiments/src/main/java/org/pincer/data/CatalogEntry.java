package org.pincer.data;

import java.util.List;
import java.util.Optional;

/**
 * A public instance, as {@code data/catalog.csv} lists it.
 *
 * @param file its place under the data folder, without the ending of a compressor
 * @param sha256 the hash of its uncompressed bytes
 * @param address where to download it, or empty
 */
public record CatalogEntry(
        String name,
        String problem,
        String file,
        Optional<Long> bestKnown,
        boolean proved,
        String sha256,
        String address,
        String origin) {

    private static final class Catalog {
        static final List<CatalogEntry> ENTRIES =
                Bundled.table("catalog.csv").stream().map(CatalogEntry::of).toList();
    }

    public static List<CatalogEntry> all() {
        return Catalog.ENTRIES;
    }

    /** The entry of a name within a top-level folder, such as {@code dimacs}. */
    public static CatalogEntry named(String folder, String name) {
        return all().stream()
                .filter(entry -> entry.name.equals(name) && entry.file.startsWith(folder + "/"))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(folder + "/" + name + " is not in the catalog"));
    }

    private static CatalogEntry of(Figures row) {
        return new CatalogEntry(
                row.text("name"),
                row.text("problem"),
                row.text("file"),
                row.whole("best_known"),
                row.text("proved").equals("yes"),
                row.text("sha256"),
                row.text("address"),
                row.text("origin"));
    }
}
