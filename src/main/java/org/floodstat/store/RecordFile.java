package org.floodstat.store;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.springframework.jdbc.core.ArgumentPreparedStatementSetter;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.PreparedStatementCreator;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.RowMapper;
import tools.jackson.core.JacksonException;

/**
 * A compressed file of encoded records that can be read without the database. It starts with the name of its format.
 * Each record follows its length, and a length of 0 ends the file.
 */
final class RecordFile {
    private RecordFile() {}

    /** Writes one record for each row of a query. */
    static void write(
            Path file, String format, JdbcTemplate reads, RowMapper<byte[]> encoder, String query, Object... parameters)
            throws IOException {
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(quickGzip(Files.newOutputStream(file))))) {
            out.writeUTF(format);
            RowCallbackHandler writer = row -> {
                byte[] body = encoder.mapRow(row, 0);
                try {
                    out.writeInt(body.length);
                    out.write(body);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            };
            // PostgreSQL streams rows only within a transaction, and only if a fetch size is set.
            PreparedStatementCreator streaming = connection -> {
                connection.setAutoCommit(false);
                PreparedStatement statement = connection.prepareStatement(query);
                statement.setFetchSize(100);
                new ArgumentPreparedStatementSetter(parameters).setValues(statement);
                return statement;
            };
            reads.query(streaming, writer);
            out.writeInt(0);
        }
    }

    private static OutputStream quickGzip(OutputStream out) throws IOException {
        return new GZIPOutputStream(out, 1 << 16) {
            {
                def.setLevel(Deflater.BEST_SPEED);
            }
        };
    }

    /** Passes on each record of a file. The checksum comes last, so a damaged file may fail after some records. */
    static <T> void read(Path file, String format, Class<T> type, Consumer<T> consumer) throws IOException {
        try (DataInputStream in =
                new DataInputStream(new BufferedInputStream(new GZIPInputStream(Files.newInputStream(file))))) {
            if (!in.readUTF().equals(format)) {
                throw new IOException("it is not a backup that this version can read");
            }
            for (int length = in.readInt(); length > 0; length = in.readInt()) {
                consumer.accept(Codec.decode(in.readNBytes(length), type));
            }
            in.transferTo(OutputStream.nullOutputStream());
        } catch (JacksonException | EOFException e) {
            throw new IOException("it is damaged", e);
        }
    }
}
