package org.floodstat.hydrology.numeric;

import java.util.Optional;
import java.util.ServiceLoader;

/**
 * Keeps tables of numbers that depend on no data, so that the build computes them once. A table only saves time: where
 * it is absent, the same numbers are computed. The jar provides this service, and programs have no need to use it.
 */
public interface TableStore {
    /** The store that the class path provides. */
    static Optional<TableStore> find() {
        return ServiceLoader.load(TableStore.class, TableStore.class.getClassLoader())
                .findFirst();
    }

    /** The numbers of a table, or empty if the classes were built without it. */
    Optional<double[]> read(String name);

    /** Adds a table. That is possible only during the build, before the classes are packed into the jar. */
    void write(String name, double[] numbers);
}
