package org.floodstat.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.file.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file that cannot be read is refused for its true cause, and ids that look the same are one. */
class TrueCauseTest {
    private static final String TABLE = "station,year,peak|A,2000,5|A,2001,6|";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"# a comment|", "Remark: rating curve revised|", "note;1|"})
    void headingsBelowTheLimitAreNamed(String preamble) throws IOException {
        assertThat(Read.text(folder, InputRole.PEAKS, preamble.repeat(250) + TABLE)
                        .messages())
                .contains("gauge.csv:251", "below the first 200 rows");
    }

    private static byte[] zip(String name, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(name));
            zip.write(content);
        }
        return bytes.toByteArray();
    }

    private String messages(byte[] file) throws IOException {
        return Read.file(Files.write(folder.resolve("delivery.zip"), file), InputRole.PEAKS)
                .messages();
    }

    @Test
    void anArchiveThatIsNotOpenedIsNamed() throws IOException {
        byte[] table = TABLE.replace('|', '\n').getBytes(StandardCharsets.UTF_8);
        ByteArrayOutputStream gzip = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(gzip)) {
            out.write(table);
        }
        assertThat(messages(zip("inner.zip", zip("peaks.csv", table))))
                .contains("inner.zip", "an archive within an archive");
        assertThat(messages(zip("peaks.csv.gz", gzip.toByteArray()))).contains("peaks.csv.gz", "a gzip archive");
        assertThat(messages(zip("readme.txt", table))).contains("holds no data file");
    }

    @Test
    void composedAndDecomposedAccentsGiveOneStation() throws IOException {
        assertThat(Read.text(folder, InputRole.PEAKS, "station,year,peak|Vogué,2000,5|Vogue\u0301,2001,6|")
                        .peaks())
                .containsExactly("Vogué 2000 5", "Vogué 2001 6");
        assertThat(new Source("Vogue\u0301.csv", folder).stem()).isEqualTo("Vogué");
    }
}
