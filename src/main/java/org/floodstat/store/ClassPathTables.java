package org.floodstat.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.floodstat.hydrology.numeric.TableStore;

/**
 * Keeps each table as a resource beside this class. It uses the JDK alone, because a program that uses floodstat as a
 * library need not have the other jars of this package.
 */
public final class ClassPathTables implements TableStore {
    private static final String EXTENSION = ".table";

    @Override
    public Optional<double[]> read(String name) {
        try (InputStream in = ClassPathTables.class.getResourceAsStream(name + EXTENSION)) {
            if (in == null) {
                return Optional.empty();
            }
            DoubleBuffer stored = ByteBuffer.wrap(in.readAllBytes()).asDoubleBuffer();
            double[] numbers = new double[stored.remaining()];
            stored.get(numbers);
            return Optional.of(numbers);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void write(String name, double[] numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.length);
        bytes.asDoubleBuffer().put(numbers);
        URI ownClass = URI.create(Objects.requireNonNull(ClassPathTables.class.getResource("ClassPathTables.class"))
                .toExternalForm());
        try {
            Files.write(Path.of(ownClass).resolveSibling(name + EXTENSION), bytes.array());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
