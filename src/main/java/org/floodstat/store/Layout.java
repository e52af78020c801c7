package org.floodstat.store;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.lang3.ClassUtils;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.SourceLocation;
import org.jspecify.annotations.Nullable;

/**
 * The compact binary form of a type: the values of its parts in their order, without names. It is several times smaller
 * and quicker than Smile, but only the build that wrote it can read it.
 */
abstract class Layout {
    private static final Map<Type, Layout> KNOWN = new ConcurrentHashMap<>();

    /** Writes a value that is not null. */
    abstract void write(Object value, ByteOutput out) throws ReflectiveOperationException;

    abstract Object read(ByteInput in) throws ReflectiveOperationException;

    final void writeNullable(@Nullable Object value, ByteOutput out) throws ReflectiveOperationException {
        out.whole(value == null ? 0 : 1);
        if (value != null) {
            write(value, out);
        }
    }

    final @Nullable Object readNullable(ByteInput in) throws ReflectiveOperationException {
        return in.whole() == 0 ? null : read(in);
    }

    static Layout of(Type type) {
        Layout layout = KNOWN.get(type);
        if (layout == null) {
            layout = create(type);
            KNOWN.put(type, layout);
        }
        return layout;
    }

    private static Layout create(Type type) {
        Class<?> raw = (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
        Type[] arguments = type instanceof ParameterizedType generic ? generic.getActualTypeArguments() : new Type[0];
        if (raw == Optional.class) {
            Layout item = of(arguments[0]);
            return simple(
                    (value, out) -> item.writeNullable(((Optional<?>) value).orElse(null), out),
                    in -> Optional.ofNullable(item.readNullable(in)));
        }
        if (raw == List.class) {
            return list(of(arguments[0]));
        }
        if (raw == Map.class || raw == SortedMap.class) {
            return map(of(arguments[0]), of(arguments[1]), raw == SortedMap.class);
        }
        if (raw.isArray()) {
            return array(raw.getComponentType());
        }
        if (raw == AnnualMaxima.class) {
            return annualMaxima();
        }
        if (raw.isSealed() && raw.isInterface()) {
            return oneOf(List.of(raw.getPermittedSubclasses()));
        }
        // Only the arguments of a message may be of any type.
        return raw == Object.class
                ? oneOf(List.of(String.class, Message.class))
                : raw.isRecord() ? new OfRecord(raw) : plain(ClassUtils.primitiveToWrapper(raw));
    }

    /** The layout of a value without parts. */
    private static Layout plain(Class<?> type) {
        if (type == Double.class) {
            return simple(
                    (value, out) -> out.bits(Double.doubleToLongBits((Double) value)),
                    in -> Double.longBitsToDouble(in.bits()));
        }
        if (type == Integer.class) {
            return simple((value, out) -> out.whole((Integer) value), ByteInput::whole);
        }
        if (type == Long.class) {
            return simple((value, out) -> out.bits((Long) value), ByteInput::bits);
        }
        if (type == Boolean.class) {
            return simple((value, out) -> out.whole((Boolean) value ? 1 : 0), in -> in.whole() == 1);
        }
        if (type == String.class) {
            return simple((value, out) -> out.text((String) value), ByteInput::text);
        }
        if (type.isEnum()) {
            return constant(type.getEnumConstants());
        }
        throw new IllegalArgumentException("A stored result cannot hold a " + type.getName());
    }

    @SuppressWarnings("EnumOrdinal") // Only the same build reads it.
    private static Layout constant(Object[] constants) {
        return simple((value, out) -> out.whole(((Enum<?>) value).ordinal()), in -> constants[in.whole()]);
    }

    private static Layout annualMaxima() {
        Layout years = of(int[].class);
        Layout peaks = of(double[].class);
        return simple(
                (value, out) -> {
                    years.write(((AnnualMaxima) value).years(), out);
                    peaks.write(((AnnualMaxima) value).peaks(), out);
                },
                in -> {
                    int[] dates = (int[]) years.read(in);
                    double[] values = (double[]) peaks.read(in);
                    return dates.length == values.length
                            ? AnnualMaxima.of(dates, values)
                            : AnnualMaxima.undated(values);
                });
    }

    private static Layout oneOf(List<Class<?>> types) {
        return simple(
                (value, out) -> {
                    out.whole(types.indexOf(value.getClass()));
                    of(value.getClass()).write(value, out);
                },
                in -> of(types.get(in.whole())).read(in));
    }

    private static Layout list(Layout item) {
        return simple(
                (value, out) -> {
                    out.whole(((List<?>) value).size());
                    for (Object one : (List<?>) value) {
                        item.write(one, out);
                    }
                },
                in -> {
                    Object[] items = new Object[in.count()];
                    for (int i = 0; i < items.length; i++) {
                        items[i] = item.read(in);
                    }
                    return List.of(items);
                });
    }

    private static Layout map(Layout key, Layout item, boolean sorted) {
        return simple(
                (value, out) -> {
                    Map<?, ?> map = (Map<?, ?>) value;
                    out.whole(map.size());
                    for (Map.Entry<?, ?> entry :
                            (out.isForFingerprint() ? new TreeMap<Object, Object>(map) : map).entrySet()) {
                        key.write(entry.getKey(), out);
                        item.write(entry.getValue(), out);
                    }
                },
                in -> {
                    Map<Object, Object> map = sorted ? new TreeMap<>() : new LinkedHashMap<>();
                    for (int left = in.count(); left > 0; left--) {
                        map.put(key.read(in), item.read(in));
                    }
                    return map;
                });
    }

    private static Layout array(Class<?> component) {
        if (component == double.class) {
            return simple(
                    (value, out) -> {
                        out.whole(((double[]) value).length);
                        for (double number : (double[]) value) {
                            out.bits(Double.doubleToLongBits(number));
                        }
                    },
                    in -> {
                        double[] numbers = new double[in.count()];
                        for (int i = 0; i < numbers.length; i++) {
                            numbers[i] = Double.longBitsToDouble(in.bits());
                        }
                        return numbers;
                    });
        }
        if (component == int.class) {
            return simple(
                    (value, out) -> {
                        out.whole(((int[]) value).length);
                        for (int number : (int[]) value) {
                            out.whole(number);
                        }
                    },
                    in -> {
                        int[] numbers = new int[in.count()];
                        Arrays.setAll(numbers, i -> in.whole());
                        return numbers;
                    });
        }
        Layout item = of(component);
        return simple(
                (value, out) -> {
                    out.whole(Array.getLength(value));
                    for (int i = 0; i < Array.getLength(value); i++) {
                        item.write(Array.get(value, i), out);
                    }
                },
                in -> {
                    Object items = Array.newInstance(component, in.count());
                    for (int i = 0; i < Array.getLength(items); i++) {
                        Array.set(items, i, item.read(in));
                    }
                    return items;
                });
    }

    private interface Writer {
        void write(Object value, ByteOutput out) throws ReflectiveOperationException;
    }

    private interface Reader {
        Object read(ByteInput in) throws ReflectiveOperationException;
    }

    private static Layout simple(Writer writer, Reader reader) {
        return new Layout() {
            @Override
            void write(Object value, ByteOutput out) throws ReflectiveOperationException {
                writer.write(value, out);
            }

            @Override
            Object read(ByteInput in) throws ReflectiveOperationException {
                return reader.read(in);
            }
        };
    }

    /** A record's components, of which any but a primitive one may be null. */
    private static final class OfRecord extends Layout {
        private final Field[] fields;
        private final Layout[] parts;
        private final Constructor<?> constructor;
        private final boolean isLocation;

        OfRecord(Class<?> type) {
            isLocation = type == SourceLocation.class;
            RecordComponent[] components = type.getRecordComponents();
            fields = new Field[components.length];
            parts = new Layout[components.length];
            Class<?>[] types = new Class<?>[components.length];
            try {
                for (int i = 0; i < components.length; i++) {
                    fields[i] = type.getDeclaredField(components[i].getName());
                    parts[i] = of(components[i].getGenericType());
                    types[i] = components[i].getType();
                }
                constructor = type.getDeclaredConstructor(types);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(type + " is not as a record must be", e);
            }
            AccessibleObject.setAccessible(fields, true);
            constructor.setAccessible(true);
        }

        @Override
        void write(Object value, ByteOutput out) throws ReflectiveOperationException {
            if (isLocation && out.isForFingerprint()) {
                return;
            }
            for (int i = 0; i < fields.length; i++) {
                if (fields[i].getType().isPrimitive()) {
                    parts[i].write(fields[i].get(value), out);
                } else {
                    parts[i].writeNullable(fields[i].get(value), out);
                }
            }
        }

        @Override
        Object read(ByteInput in) throws ReflectiveOperationException {
            @Nullable Object[] values = new Object[fields.length];
            for (int i = 0; i < fields.length; i++) {
                values[i] = fields[i].getType().isPrimitive() ? parts[i].read(in) : parts[i].readNullable(in);
            }
            return constructor.newInstance(values);
        }
    }
}
