package org.floodstat.store;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.RowMapper;

/**
 * The stored results of one type. Each has a name, such as a station's id, and the fingerprint of everything that it
 * depends on. They are the rows of the table {@code document} whose column {@code shelf} holds this store's key.
 */
public final class ResultStore<T> {
    /** The name of the result in a store that holds only one. */
    public static final String ONLY = "";

    private final String key;
    private final Class<T> type;
    private final JdbcTemplate reads;
    private final JdbcTemplate writes;
    private final BoundedCache<String, Item<T>> cache;

    /** All fingerprints by name, where they are held in memory. */
    private @Nullable Map<String, String> fingerprints;

    private final boolean compact;

    /** A result to store. */
    public record Item<T>(String name, String fingerprint, T value) {}

    ResultStore(
            String key, Class<T> type, JdbcTemplate reads, JdbcTemplate writes, boolean compact, int cachedResults) {
        this.compact = compact;
        this.key = key;
        this.type = type;
        this.reads = reads;
        this.writes = writes;
        this.cache = new BoundedCache<>(cachedResults);
    }

    /** Reads all fingerprints at once and keeps them. From then on, only this object may write to the store. */
    public void holdFingerprints() {
        Map<String, String> all = new ConcurrentHashMap<>();
        reads.query(
                "SELECT name, fingerprint FROM document WHERE shelf = ?",
                (RowCallbackHandler)
                        row -> all.put(EscapingTemplate.restore(reads, row.getString(1)), row.getString(2)),
                key);
        fingerprints = all;
    }

    /** Stores the results, each in place of an earlier one of its name. */
    public void put(List<Item<T>> items) {
        List<Object[]> rows = items.stream()
                .map(item -> new Object[] {
                    key,
                    item.name,
                    item.fingerprint,
                    compact ? Codec.encodeCompactly(item.value) : Codec.encode(item.value)
                })
                .toList();
        delete(items.stream().map(Item::name).toList());
        writes.batchUpdate("INSERT INTO document (shelf, name, fingerprint, body) VALUES (?, ?, ?, ?)", rows);
        items.forEach(this::remember);
    }

    /** Stores a result that has no fingerprint. */
    public void put(String name, T value) {
        put(List.of(new Item<>(name, "", value)));
    }

    /** Like {@link #put(List)}, but it does not write a result again that is stored with the same fingerprint. */
    public void putChanged(List<Item<T>> items) {
        put(items.parallelStream()
                .filter(item -> !item.fingerprint.equals(fingerprint(item.name)))
                .toList());
        items.forEach(this::remember);
    }

    private void remember(Item<T> item) {
        cache.put(item.name, item, 1);
        if (fingerprints != null) {
            fingerprints.put(item.name, item.fingerprint);
        }
    }

    public void remove(Collection<String> names) {
        delete(names);
        names.forEach(cache::remove);
        if (fingerprints != null) {
            names.forEach(fingerprints::remove);
        }
    }

    private void delete(Collection<String> names) {
        writes.batchUpdate(
                "DELETE FROM document WHERE shelf = ? AND name = ?",
                names.stream().map(name -> new Object[] {key, name}).toList());
    }

    /** The names of all results, in no particular order. */
    public List<String> names() {
        return reads.query(
                "SELECT name FROM document WHERE shelf = ?",
                (row, i) -> EscapingTemplate.restore(reads, row.getString(1)),
                key);
    }

    /** The names of all results but the given ones. */
    public List<String> namesExcept(Collection<String> excluded) {
        Set<String> known = Set.copyOf(excluded);
        return names().stream().filter(name -> !known.contains(name)).toList();
    }

    /**
     * A result's fingerprint, or an empty text where there is no such result. Compare it before you read the result,
     * because one that another version of floodstat stored may not be readable.
     */
    public String fingerprint(String name) {
        return fingerprints != null
                ? fingerprints.getOrDefault(name, "")
                : select("fingerprint", name, (row, i) -> row.getString(1)).orElse("");
    }

    /**
     * Whether a result has this fingerprint. If so, nobody can change it before the current transaction ends. This
     * needs a shared database.
     */
    public boolean lockIfCurrent(String name, String fingerprint) {
        return !writes.queryForList(
                        "SELECT 1 FROM document WHERE shelf = ? AND name = ? AND fingerprint = ? FOR SHARE",
                        key,
                        name,
                        fingerprint)
                .isEmpty();
    }

    /** Reads a result from the database, never from the cache. */
    public Optional<T> find(String name) {
        return select("body", name, (row, i) -> row.getBytes(1)).map(body -> Codec.decode(body, type));
    }

    /** A result that must exist. It comes from the cache if this store has one and holds it. */
    public T get(String name) {
        return item(name).value;
    }

    /** The same with its fingerprint. */
    public Item<T> item(String name) {
        return cache.get(name, () -> {
            Item<T> item = select(
                            "fingerprint, body",
                            name,
                            (row, i) -> new Item<>(name, row.getString(1), Codec.decode(row.getBytes(2), type)))
                    .orElseThrow(() -> new IllegalStateException("The database has no " + key + " for " + name));
            cache.put(name, item, 1);
            return item;
        });
    }

    private <V> Optional<V> select(String columns, String name, RowMapper<V> mapper) {
        return reads
                .query("SELECT " + columns + " FROM document WHERE shelf = ? AND name = ?", mapper, key, name)
                .stream()
                .findFirst();
    }
}
