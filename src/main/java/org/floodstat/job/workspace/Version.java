package org.floodstat.job.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.apache.commons.io.function.Uncheck;

/** The program's version. */
public final class Version {
    private static final String BUILD = current() + "+" + checksumOfJar();

    private Version() {}

    /**
     * The version with the checksum of the program's archive. It is part of every fingerprint, so that no stored result
     * outlives the code that computed it.
     */
    public static String build() {
        return BUILD;
    }

    public static String current() {
        try (InputStream in = Objects.requireNonNull(Version.class.getResourceAsStream("build.properties"))) {
            Properties build = new Properties();
            build.load(in);
            return build.getProperty("version", "unknown");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Two cyclic checksums tell builds apart, and take a fraction of the time that SHA-256 takes in a JVM that has just
     * started. It is empty for classes that are in no jar.
     */
    private static String checksumOfJar() {
        Path jar = Path.of(URI.create(Version.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString()));
        if (!Files.isRegularFile(jar)) {
            return "";
        }
        byte[] bytes = Uncheck.apply(Files::readAllBytes, jar);
        return Stream.of(new CRC32(), new CRC32C())
                .map(sum -> {
                    sum.update(bytes);
                    return HexFormat.of().toHexDigits((int) sum.getValue());
                })
                .collect(Collectors.joining());
    }
}
