package org.floodstat.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.JdbcTemplate;

/** Stored results of one type, each under a name. Writing one again replaces it. */
public final class Shelf<T> {
    private final String shelf;
    private final Class<T> type;
    private final JdbcTemplate reads;
    private final JdbcTemplate writes;

    Shelf(String shelf, Class<T> type, JdbcTemplate reads, JdbcTemplate writes) {
        this.shelf = shelf;
        this.type = type;
        this.reads = reads;
        this.writes = writes;
    }

    public void put(Map<String, T> documents) {
        List<Object[]> rows = new ArrayList<>();
        documents.forEach((name, document) -> rows.add(new Object[] {shelf, name, Codec.encode(document)}));
        remove(documents.keySet());
        writes.batchUpdate("INSERT INTO document (shelf, name, body) VALUES (?, ?, ?)", rows);
    }

    public void remove(Collection<String> names) {
        writes.batchUpdate(
                "DELETE FROM document WHERE shelf = ? AND name = ?",
                names.stream().map(name -> new Object[] {shelf, name}).toList());
    }

    public Optional<T> find(String name) {
        return reads
                .query(
                        "SELECT body FROM document WHERE shelf = ? AND name = ?",
                        (row, i) -> row.getBytes(1),
                        shelf,
                        name)
                .stream()
                .findFirst()
                .map(body -> Codec.decode(body, type));
    }

    public T get(String name) {
        return find(name).orElseThrow(() -> new IllegalStateException("The database has no " + shelf + " for " + name));
    }
}
