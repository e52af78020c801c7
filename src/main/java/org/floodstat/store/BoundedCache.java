package org.floodstat.store;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Keeps decoded values in memory up to a total weight, because decoding a stored record can cost more than computing
 * it. Once it is full it takes no new keys: the steps read all values in order, so evicting would only lose each value
 * before its next use. Threads may share it.
 */
final class BoundedCache<K, V> {
    private final Map<K, V> values = new ConcurrentHashMap<>();
    private long freeWeight;

    BoundedCache(long capacity) {
        this.freeWeight = capacity;
    }

    /** Replaces the value of a known key, and adds that of a new key if its weight still fits. */
    synchronized void put(K key, V value, long weight) {
        if (values.replace(key, value) == null && weight <= freeWeight) {
            freeWeight -= weight;
            values.put(key, value);
        }
    }

    /** The cached value, or else the one that the loader gives. */
    V get(K key, Supplier<V> loader) {
        V cached = values.get(key);
        return cached != null ? cached : loader.get();
    }
}
