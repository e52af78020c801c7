package org.floodstat.job.publish;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.file.InputFile;
import org.floodstat.job.file.InvalidJobException;
import org.floodstat.job.file.JobFile;
import org.floodstat.job.workspace.Checksum;
import org.floodstat.report.StagedFolder;

/**
 * A frozen publication: one archive of its tables, reports, input files and a job file that runs them. It needs no
 * database, and is never overwritten.
 */
public final class Edition {
    private static final String FOLDER = "editions";
    private static final String REPORTS = "reports/";

    private final CommonSettings common;
    private final String name;

    public Edition(CommonSettings common, String name) {
        if (!name.matches("\\p{Alnum}([-\\w.]{0,58}\\p{Alnum})?")) {
            throw new InvalidJobException(
                    "the edition \"" + name + "\" cannot name a file; use up to 60 letters, digits, dots and hyphens");
        }
        this.common = common;
        this.name = name;
    }

    /** The names of the job's editions, sorted. */
    public static List<String> names(CommonSettings common) throws IOException {
        if (!Files.isDirectory(common.output().resolve(FOLDER))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(common.output().resolve(FOLDER))) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(file -> file.matches("\\p{Alnum}.*\\.zip"))
                    .map(file -> file.substring(0, file.length() - 4))
                    .sorted()
                    .toList();
        }
    }

    public Path archive() {
        return common.output().resolve(FOLDER).resolve(name + ".zip");
    }

    /**
     * Fails if the edition exists and was frozen from other input or settings. One from the same only needs publishing
     * again.
     */
    public void refuseIfOther(String fingerprint) throws IOException {
        if (Files.exists(archive())) {
            try (ZipFile zip = new ZipFile(archive().toFile())) {
                if (!fingerprint.equals(zip.getComment())) {
                    throw new InvalidJobException("the edition " + name
                            + " exists and is never overwritten; choose another name, or publish it again with --republish "
                            + name);
                }
            }
        }
    }

    /**
     * Writes the archive from the present publication, unless it exists. The checksums are those of the input files
     * that the publication was made from.
     */
    public void freeze(JobFile job, Map<InputFile, String> checksums, String fingerprint) throws IOException {
        if (Files.exists(archive())) {
            return;
        }
        Path partial = Files.createDirectories(archive().getParent()).resolve(".partial");
        try (StagedFolders folders = new StagedFolders(common);
                ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(partial)))) {
            zip.setComment(fingerprint);
            Map<InputFile, String> copies = new LinkedHashMap<>();
            for (InputFile input : checksums.keySet()) {
                copies.put(
                        input,
                        String.format(
                                Locale.ROOT,
                                "input/%06d/%s",
                                copies.size() + 1,
                                input.source().file().getFileName()));
                add(
                        zip,
                        Map.of(
                                Objects.requireNonNull(copies.get(input)),
                                input.source().file()),
                        "");
                if (!Checksum.ofFile(input.source().file()).equals(checksums.get(input))) {
                    throw new IOException(input.source().name()
                            + ": the file changed during the run, so the edition was not frozen; run again");
                }
            }
            zip.putNextEntry(new ZipEntry("job.yaml"));
            zip.write(job.frozen(copies).getBytes(StandardCharsets.UTF_8));
            add(zip, folders.output().files(), "tables/");
            add(zip, folders.reports().files(), REPORTS);
        }
        Files.move(partial, archive(), StandardCopyOption.ATOMIC_MOVE);
    }

    private static void add(ZipOutputStream zip, Map<String, Path> files, String prefix) throws IOException {
        for (Map.Entry<String, Path> file : files.entrySet()) {
            zip.putNextEntry(new ZipEntry(prefix + file.getKey()));
            Files.copy(file.getValue(), zip);
        }
    }

    /** Unpacks its reports and tables into a folder of their own among the reports, and returns that. */
    public Path publish() throws IOException {
        if (!Files.exists(archive())) {
            throw new InvalidJobException("there is no edition " + name + "; the editions are " + names(common));
        }
        Path folder = common.reports().resolve(FOLDER).resolve(name);
        try (ZipFile zip = new ZipFile(archive().toFile());
                StagedFolder staged = new StagedFolder(folder)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String file = entry.getName().startsWith(REPORTS)
                        ? entry.getName().substring(REPORTS.length())
                        : entry.getName();
                if (entry.getName().matches("(reports|tables)/.+")
                        && folder.resolve(file).normalize().startsWith(folder)) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        if (file.equals("index.html")) {
                            // The other editions are now its siblings.
                            Files.writeString(
                                    staged.stage(file),
                                    new String(in.readAllBytes(), StandardCharsets.UTF_8)
                                            .replace("href=\"" + FOLDER + "/", "href=\"../"));
                        } else {
                            Files.copy(in, staged.stage(file));
                        }
                    }
                }
            }
            StagedFolder.commit(name, List.of(staged));
        }
        return folder;
    }
}
