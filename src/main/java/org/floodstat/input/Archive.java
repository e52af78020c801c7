package org.floodstat.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.entry.Message;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.Source;
import org.floodstat.input.file.ZipMember;

/**
 * Reads zip archives. Each member is unpacked to a temporary file whose name is chosen here, so a name in the archive
 * cannot cause a write anywhere else.
 */
final class Archive {
    private static final byte[] SIGNATURE = {'P', 'K', 3, 4};

    /** The first bytes of the other kinds of archive, in hexadecimal, by the name of the kind. */
    private static final Map<String, String> OTHER_SIGNATURES = Map.of(
            "gzip", "1f8b08", "7z", "377abcaf271c", "rar", "526172211a07", "xz", "fd377a585a00", "zstd", "28b52ffd");

    private Archive() {}

    /** Reads one unpacked member. */
    interface Visitor {
        void accept(Source member) throws IOException;
    }

    static boolean isZip(Source source) throws IOException {
        return Arrays.equals(source.start(SIGNATURE.length), SIGNATURE);
    }

    /** Refuses an archive or a compressed file of another kind than zip. */
    static void refuseOtherKinds(Source source) throws IOException {
        String start = HexFormat.of().formatHex(source.start(8));
        OTHER_SIGNATURES.forEach((kind, signature) -> {
            if (start.startsWith(signature)) {
                throw new InputException(Message.of("archive-not-zip", kind));
            }
        });
    }

    /** Opens an archive, and rejects one that would unpack to more than the limits. */
    static ZipFile open(Source source) throws IOException {
        ZipFile zip;
        try {
            zip = new ZipFile(source.file().toFile());
        } catch (ZipException e) {
            // Windows writes the names in a code page, so they may not be valid UTF-8.
            zip = new ZipFile(source.file().toFile(), StandardCharsets.ISO_8859_1);
        }
        double unpacked = zip.size() > Limits.ARCHIVE_ENTRIES
                ? Double.MAX_VALUE
                : zip.stream().mapToDouble(ZipEntry::getSize).sum();
        if (unpacked > Limits.ARCHIVE_BYTES
                || unpacked > Limits.ARCHIVE_RATIO * (double) Files.size(source.file()) + (1 << 20)) {
            zip.close();
            throw new InputException(Message.of(
                    "archive-too-large", Limits.ARCHIVE_ENTRIES, Limits.ARCHIVE_BYTES >> 30, Limits.ARCHIVE_RATIO));
        }
        return zip;
    }

    /** Unpacks the data files one at a time, in order of name, and passes each to the visitor. */
    static void forEach(Source source, ReadContext context, Visitor visitor) throws IOException {
        Path unpacked = Files.createTempFile("floodstat", ".part");
        try (ZipFile zip = open(source)) {
            for (ZipEntry entry : zip.stream()
                    .filter(member -> !member.isDirectory())
                    .sorted(Comparator.comparing(ZipEntry::getName))
                    .toList()) {
                String name = source.name() + "/" + entry.getName();
                if (Sources.isDataFile(entry.getName())) {
                    context.readMember(name, () -> {
                        try (InputStream in = new ZipMember(zip, entry);
                                OutputStream out = Files.newOutputStream(unpacked)) {
                            in.transferTo(out);
                        }
                        visitor.accept(new Source(name, unpacked, false));
                    });
                }
            }
            if (zip.stream().noneMatch(entry -> !entry.isDirectory() && Sources.isDataFile(entry.getName()))) {
                throw new InputException(Message.of("archive-without-data"));
            }
        } finally {
            Files.deleteIfExists(unpacked);
        }
    }
}
