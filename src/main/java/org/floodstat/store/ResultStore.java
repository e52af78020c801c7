package org.floodstat.store;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.util.function.SingletonSupplier;

/**
 * The stored results of one type. Each has a name, such as a station's id, and the fingerprint of everything that it
 * depends on. They are the rows of the table {@code document} whose column {@code shelf} holds this store's key.
 */
public final class ResultStore<T> {
    /** The name of the result in a store that holds only one. */
    public static final String ONLY = "";

    private static final int MOST_HELD = 3000;

    private final String key;
    private final Class<T> type;
    private final JdbcTemplate reads;
    private final JdbcTemplate writes;
    private final boolean compact;
    private final boolean shared;

    /** All results by name, while they are held in memory. */
    private volatile @Nullable Map<String, Held<T>> held;

    /** A result to store. */
    public record Item<T>(String name, String fingerprint, T value) {}

    /** A result in memory. One that an earlier run stored is decoded when it is first asked for. */
    private record Held<T>(String fingerprint, Supplier<T> value) {}

    ResultStore(String key, Class<T> type, JdbcTemplate reads, JdbcTemplate writes, boolean compact, boolean shared) {
        this.compact = compact;
        this.shared = shared;
        this.key = key;
        this.type = type;
        this.reads = reads;
        this.writes = writes;
    }

    /**
     * Reads all results at once, and answers from memory for as long as they are few. That saves a query and a decoding
     * for each use. From then on, only this object may write to the store. Nothing is held from a shared database,
     * to which workers write too.
     */
    public ResultStore<T> holdInMemory() {
        if (!shared) {
            Map<String, Held<T>> all = new ConcurrentHashMap<>();
            RowCallbackHandler keeper = row -> {
                byte[] body = row.getBytes(3);
                all.put(
                        row.getString(1),
                        new Held<>(row.getString(2), SingletonSupplier.of(() -> Codec.decode(body, type))));
            };
            reads.query(
                    "SELECT name, fingerprint, body FROM document WHERE shelf = ? FETCH FIRST ? ROWS ONLY",
                    keeper,
                    key,
                    MOST_HELD + 1);
            held = all.size() > MOST_HELD ? null : all;
        }
        return this;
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
        Map<String, Held<T>> all = held;
        delete(items.stream()
                .map(Item::name)
                .filter(name -> all == null || all.containsKey(name))
                .toList());
        writes.batchUpdate("INSERT INTO document (shelf, name, fingerprint, body) VALUES (?, ?, ?, ?)", rows);
        remember(items);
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
    }

    private void remember(List<Item<T>> items) {
        Map<String, Held<T>> all = held;
        if (all != null) {
            items.forEach(item -> all.put(item.name, new Held<>(item.fingerprint, item::value)));
            if (all.size() > MOST_HELD) {
                held = null;
            }
        }
    }

    public void remove(Collection<String> names) {
        delete(names);
        Map<String, Held<T>> all = held;
        if (all != null) {
            names.forEach(all::remove);
        }
    }

    private void delete(Collection<String> names) {
        writes.batchUpdate(
                "DELETE FROM document WHERE shelf = ? AND name = ?",
                names.stream().map(name -> new Object[] {key, name}).toList());
    }

    /** The names of all results, in no particular order. */
    public List<String> names() {
        Map<String, Held<T>> all = held;
        return all != null
                ? List.copyOf(all.keySet())
                : reads.query(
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
        Map<String, Held<T>> all = held;
        return all != null
                ? Optional.ofNullable(all.get(name)).map(Held::fingerprint).orElse("")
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

    public Optional<T> find(String name) {
        return findItem(name).map(Item::value);
    }

    /** A result that must exist. */
    public T get(String name) {
        return item(name).value;
    }

    /** The same with its fingerprint. */
    public Item<T> item(String name) {
        return findItem(name)
                .orElseThrow(() -> new IllegalStateException("The database has no " + key + " for " + name));
    }

    private Optional<Item<T>> findItem(String name) {
        Map<String, Held<T>> all = held;
        return all != null
                ? Optional.ofNullable(all.get(name)).map(one -> new Item<>(name, one.fingerprint, one.value.get()))
                : select(
                        "fingerprint, body",
                        name,
                        (row, i) -> new Item<>(name, row.getString(1), Codec.decode(row.getBytes(2), type)));
    }

    private <V> Optional<V> select(String columns, String name, RowMapper<V> mapper) {
        return reads
                .query("SELECT " + columns + " FROM document WHERE shelf = ? AND name = ?", mapper, key, name)
                .stream()
                .findFirst();
    }
}
