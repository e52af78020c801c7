package org.floodstat.job.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailureMessageTest {
    @ParameterizedTest
    @CsvSource({
        "File too large, file-size limit",
        "No space left on device, the disk is full",
        "There is not enough space on the disk, the disk is full",
        "Disk quota exceeded, quota",
        "Read-only file system, is read-only"
    })
    void namesARefusedWriteAndItsPlace(String reason, String expected) {
        assertThat(FailureMessage.of(TextFiles.naming(Path.of("a.log"), new IOException(reason))))
                .startsWith("a.log: ")
                .contains(expected);

        Exception closed = new SQLException("The database has been closed");
        closed.addSuppressed(new SQLException("IO Exception", new IOException(reason)));
        assertThat(FailureMessage.of(closed)).startsWith("the database").contains(expected);
    }

    @Test
    void keepsAMessageThatAlreadyExplainsItsCause() {
        assertThat(FailureMessage.of(new IOException("a.csv: do this", new IOException("EIO"))))
                .isEqualTo("a.csv: do this");
    }
}
