package org.floodstat.job.ingest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.floodstat.input.file.ReadContext;
import org.floodstat.job.file.InputFile;
import org.floodstat.store.InputStore;
import org.floodstat.store.StoredFile;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemWriter;

/**
 * Reads input files into the database, beside their earlier versions. The reading happens in the writer so that entries
 * stream into the database, and no file has to fit in memory.
 *
 * @param log takes the stack trace of each exception that a reader has reported as a damaged file
 */
public record InputFileWriter(InputStore inputs, Consumer<String> log) implements ItemWriter<InputVersion> {
    @Override
    public void write(Chunk<? extends InputVersion> chunk) {
        for (InputVersion input : chunk) {
            InputFile file = input.file();
            Path path = file.source().file().toAbsolutePath();
            StoredFile unread = new StoredFile(
                    file.key(),
                    input.version(),
                    file.source().name(),
                    file.pattern(),
                    file.role(),
                    Map.of(),
                    List.of(),
                    new StoredFile.Origin(path.toString(), 0, endsMidLine(path)),
                    StoredFile.State.PENDING);
            inputs.add(unread, sink -> {
                ReadContext reading = file.read(sink);
                reading.exceptions()
                        .forEach(cause -> log.accept(
                                "ingest: " + file.source().name() + ": " + ExceptionUtils.getStackTrace(cause)));
                return reading;
            });
        }
    }

    /** The zero bytes of UTF-16 and the Ctrl-Z of DOS may follow the last line break. */
    private static boolean endsMidLine(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Math.max(0, Files.size(file) - 4));
            String end = StringUtils.stripEnd(new String(in.readNBytes(4), StandardCharsets.ISO_8859_1), "\0\u001A");
            return !end.endsWith("\n") && !end.endsWith("\r");
        } catch (IOException e) {
            // The reader reports why the file cannot be read.
            return false;
        }
    }
}
