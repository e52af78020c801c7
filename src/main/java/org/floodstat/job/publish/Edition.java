package org.floodstat.job.publish;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.file.FrozenJob;
import org.floodstat.job.file.InputFile;
import org.floodstat.job.file.InvalidJobException;
import org.floodstat.job.file.JobFile;
import org.floodstat.report.FileNames;
import org.floodstat.report.StagedFolder;

/**
 * A frozen publication: one archive of its tables, reports, input files and a job file that runs them. It needs no
 * database, and is never overwritten.
 */
public final class Edition {
    private static final String FOLDER = "editions";
    private static final String REPORTS = "reports/";
    private static final String FIRST_PAGE = "index.html";
    private static final Pattern NAME = Pattern.compile("\\p{Alnum}([-\\w.]{0,58}\\p{Alnum})?");

    private final CommonSettings common;
    private final String name;

    public Edition(CommonSettings common, String name) {
        if (!NAME.matcher(name).matches()) {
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
                    .filter(file -> file.endsWith(".zip"))
                    .map(file -> file.substring(0, file.length() - 4))
                    .filter(NAME.asMatchPredicate())
                    .sorted()
                    .toList();
        }
    }

    public String name() {
        return name;
    }

    public Path archive() {
        return common.output().resolve(FOLDER).resolve(name + ".zip");
    }

    /** The folder among the reports that it is unpacked to. */
    public Path folder() {
        return common.reports().resolve(FOLDER).resolve(name);
    }

    public EditionArchive open() throws IOException {
        if (!Files.exists(archive())) {
            throw new InvalidJobException("there is no edition " + name + "; the editions are " + names(common));
        }
        return new EditionArchive(name, archive());
    }

    /** Whether it has a first page that the site can link to. */
    public boolean hasSite() {
        if (Files.exists(folder().resolve(FIRST_PAGE))) {
            return true;
        }
        try (EditionArchive zip = open()) {
            return zip.has(REPORTS + FIRST_PAGE);
        } catch (IOException e) {
            // The attempt to unpack it reports the damage.
            return false;
        }
    }

    /**
     * Fails if the edition cannot be frozen under its name: because Windows could not hold it, or because it exists and
     * was frozen from other input or settings. One from the same only needs publishing again.
     */
    public void refuseIfOther(String fingerprint) throws IOException {
        List<String> names = names(common);
        if (names.contains(name)) {
            try (EditionArchive zip = open()) {
                zip.verify();
                if (!fingerprint.equals(zip.fingerprint())) {
                    throw new InvalidJobException("the edition " + name
                            + " exists and is never overwritten; choose another name, or publish it again with --republish "
                            + name);
                }
            }
        } else if (FileNames.isReserved(name)) {
            throw new InvalidJobException("the edition \"" + name
                    + "\" cannot name a file on Windows, which reserves that name for a device; choose another");
        } else {
            names.stream().filter(name::equalsIgnoreCase).findFirst().ifPresent(other -> {
                throw new InvalidJobException("the edition \"" + name + "\" differs only in case from the edition "
                        + other + ", and on Windows they would be one file; choose another name");
            });
        }
    }

    private static Path partial(CommonSettings common) {
        return common.output().resolve(FOLDER).resolve(".partial");
    }

    /**
     * Writes the archive aside, from the publication that is about to be committed.
     *
     * @param checksums those of the input files that the publication was made from
     */
    public void pack(StagedFolders folders, JobFile job, Map<InputFile, String> checksums, String fingerprint)
            throws IOException {
        Files.createDirectories(common.output().resolve(FOLDER));
        try (ZipOutputStream zip =
                new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(partial(common))))) {
            zip.setComment(fingerprint);
            FrozenJob frozen = FrozenJob.of(job, checksums.keySet());
            for (Map.Entry<InputFile, String> copy : frozen.copies().entrySet()) {
                zip.putNextEntry(new ZipEntry(copy.getValue()));
                MessageDigest digest = DigestUtils.getSha256Digest();
                try (InputStream in =
                        new DigestInputStream(copy.getKey().source().open(), digest)) {
                    in.transferTo(zip);
                }
                if (!HexFormat.of().formatHex(digest.digest()).equals(checksums.get(copy.getKey()))) {
                    throw new IOException(copy.getKey().source().name()
                            + ": the file changed during the run, so the edition was not frozen; run again");
                }
            }
            for (Map.Entry<String, Path> attachment : frozen.attachments().entrySet()) {
                zip.putNextEntry(new ZipEntry(attachment.getKey()));
                Files.copy(attachment.getValue(), zip);
            }
            zip.putNextEntry(new ZipEntry("job.yaml"));
            zip.write(frozen.yaml().getBytes(StandardCharsets.UTF_8));
            add(zip, folders.output(), "tables/");
            add(zip, folders.reports(), REPORTS);
        }
    }

    private static void add(ZipOutputStream zip, StagedFolder folder, String prefix) throws IOException {
        for (String file : folder.nextNames()) {
            zip.putNextEntry(new ZipEntry(prefix + file));
            folder.copyNext(file, zip);
        }
    }

    /** Moves the packed archive into place. */
    public void freeze() throws IOException {
        Files.move(partial(common), archive(), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Removes an archive that was packed, wholly or in part, and not frozen. */
    public static void discardPacked(CommonSettings common) throws IOException {
        Files.deleteIfExists(partial(common));
    }

    /**
     * Unpacks its reports and tables into its {@link #folder}, and returns the notices about the files there that had
     * been altered.
     *
     * @param always whether to do so even if the folder is whole, which reads and checks the whole archive
     */
    public List<String> publish(boolean always) throws IOException {
        try (EditionArchive zip = open();
                StagedFolder staged = new StagedFolder(folder())) {
            if (always || !staged.isWhole(name)) {
                for (String member : zip.names()) {
                    unpack(zip, member, staged);
                }
            } else {
                staged.keepAll();
            }
            StagedFolder.commit(name, List.of(staged));
            return StagedFolders.repairs(staged).toList();
        }
    }

    private void unpack(EditionArchive zip, String member, StagedFolder staged) throws IOException {
        String file = member.startsWith(REPORTS) ? member.substring(REPORTS.length()) : member;
        if (!member.matches("(reports|tables)/.+")
                || !folder().resolve(file).normalize().startsWith(folder())) {
            zip.copy(member, OutputStream.nullOutputStream());
        } else if (file.equals(FIRST_PAGE)) {
            ByteArrayOutputStream page = new ByteArrayOutputStream();
            zip.copy(member, page);
            // The other editions are now its siblings.
            Files.writeString(
                    staged.stage(file),
                    page.toString(StandardCharsets.UTF_8).replace("href=\"" + FOLDER + "/", "href=\"../"));
        } else {
            try (OutputStream out = Files.newOutputStream(staged.stage(file))) {
                zip.copy(member, out);
            }
        }
    }
}
