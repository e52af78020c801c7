package org.floodstat.job.file;

import java.nio.file.Path;
import java.util.List;
import org.floodstat.input.Unit;
import org.floodstat.table.Catalogue;
import org.jspecify.annotations.Nullable;

/**
 * The keys that every kind of job has.
 *
 * @param database a JDBC URL; absent for the embedded database in the output folder
 */
public record CommonSettings(
        String title, Path output, Path reports, @Nullable String database, Unit unit, Catalogue words, int seed) {
    public static CommonSettings of(Section job, String defaultTitle) {
        Path output = job.path("output", "output");
        if (!job.has("database") && output.toString().contains(";")) {
            throw job.refuse(
                    "output",
                    "lies under a name with a semicolon, which the database cannot open; choose another folder");
        }
        job.choice("language", "en", List.of("en", "fr", "de", "it"));
        return new CommonSettings(
                job.text("title", defaultTitle),
                output,
                job.path("reports", "reports"),
                null,
                job.choice(
                        "unit",
                        Unit.CUBIC_METRES_PER_SECOND,
                        List.of(Unit.CUBIC_METRES_PER_SECOND, Unit.LITRES_PER_SECOND, Unit.CUBIC_FEET_PER_SECOND)),
                Catalogue.ENGLISH,
                job.integer("seed", 1, Integer.MIN_VALUE, Integer.MAX_VALUE));
    }
}
