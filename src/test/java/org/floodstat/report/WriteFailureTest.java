package org.floodstat.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WriteFailureTest {
    @TempDir
    Path folder;

    /** The system's words are those of the GNU C library and its translations. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            File too large                                          | ulimit -f
            Die Datei ist zu groß                                   | ulimit -f
            Aucun espace disponible sur le périphérique             | the disk is full
            Der zugewiesene Plattenplatz (Quota) ist überschritten  | quota
            Read-only file system                                   | read-only
            """)
    void namesTheCauseHoweverItIsWrapped(String words, String advice) {
        Throwable wrapped =
                new IllegalStateException(new IOException("x", new UncheckedIOException(new IOException(words))));
        assertThat(WriteFailure.explain(wrapped).orElseThrow()).contains(advice);
        assertThat(WriteFailure.ofReplacement(folder.resolve("a.xlsx"), new FileSystemException("a", null, words)))
                .hasMessageContainingAll("a.xlsx", advice)
                .hasMessageNotContaining("Excel");
    }

    @Test
    void leavesOtherFailuresAlone() {
        assertThat(WriteFailure.explain(new IOException("Connection reset"))).isEmpty();
        assertThat(WriteFailure.explain(
                        new AccessDeniedException(folder.resolve("a").toString())))
                .isEmpty();
    }

    @Test
    void namesAFolderThatIsReadOnly() {
        // The superuser can write in any folder but those of the kernel.
        Path readOnly = folder.toFile().setWritable(false) && !Files.isWritable(folder) ? folder : Path.of("/proc/sys");
        assumeTrue(Files.isDirectory(readOnly) && !Files.isWritable(readOnly));
        Path file = readOnly.resolve("stations/a.xlsx");
        AccessDeniedException denied = new AccessDeniedException(file.toString());
        assertThat(WriteFailure.explain(denied).orElseThrow()).startsWith(readOnly + ": the folder is read-only");
        assertThat(WriteFailure.ofReplacement(file, denied))
                .hasMessageContaining(readOnly + ": the folder is read-only")
                .hasMessageNotContaining("Excel");
    }
}
