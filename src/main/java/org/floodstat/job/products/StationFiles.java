package org.floodstat.job.products;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.Uncheck;
import org.floodstat.store.Fingerprint;
import org.floodstat.table.frequency.StationReport;

/** The files that each station has of its own. One is written again only if the results that it shows have changed. */
public final class StationFiles implements Report {
    private final Publication publication;
    private final List<Kind> kinds = new ArrayList<>();

    /** A kind of report that has files for each station. Threads may share it. */
    interface Kind {
        /** The station's files by their names, each with what writes it. */
        Map<String, IOConsumer<Path>> files(StationReport report);
    }

    public StationFiles(Publication publication) {
        this.publication = publication;
        if (publication.has(Product.STATIONS)) {
            kinds.add(new StationWorkbooks(publication));
        }
        if (publication.has(Product.SITE)) {
            kinds.add(new SitePages(publication, SiteFiles.website(publication), List.of()));
        }
        kinds.add(new HydrographFiles(publication));
    }

    /** Whether a job with these products has such files. */
    public static boolean areAmong(List<Product> products) {
        return products.contains(Product.STATIONS) || products.contains(Product.SITE);
    }

    /**
     * Writes aside those of a station's files that differ from the published ones, and returns whether there are any.
     */
    public boolean writeAside(StationReport report) throws IOException {
        String fingerprint = fingerprint(report);
        boolean any = false;
        for (Map.Entry<String, IOConsumer<Path>> file : files(report).entrySet()) {
            if (publication.forced() || !publication.prepared().isPublished(file.getKey(), fingerprint)) {
                publication.prepared().add(file.getKey(), fingerprint, file.getValue());
                any = true;
            }
        }
        return any;
    }

    /** Stages each file that cannot be kept. It is written now unless it has been written aside. */
    @Override
    public void prepare(StationReport report) {
        String fingerprint = fingerprint(report);
        files(report)
                .forEach((name, writer) -> Uncheck.run(() -> {
                    if (publication.forced() || !publication.reports().keep(name, fingerprint)) {
                        Path staged = publication.reports().stage(name, fingerprint);
                        if (!publication.prepared().moveTo(name, fingerprint, staged)) {
                            writer.accept(staged);
                        }
                    }
                }));
    }

    private String fingerprint(StationReport report) {
        return Fingerprint.withinBuild(
                publication.stationSettings(), report.station().fingerprints().whole());
    }

    private Map<String, IOConsumer<Path>> files(StationReport report) {
        Map<String, IOConsumer<Path>> files = new HashMap<>();
        kinds.forEach(kind -> files.putAll(kind.files(report)));
        return files;
    }
}
