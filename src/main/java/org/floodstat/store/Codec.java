package org.floodstat.store;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.apache.commons.lang3.function.FailableFunction;
import org.floodstat.input.entry.InputEntry;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.dataformat.smile.SmileMapper;
import tools.jackson.dataformat.smile.SmileWriteFeature;

/**
 * Encodes records as bytes and back. The format is Smile, the binary form of JSON. It holds the names of the records'
 * components and of the kinds of {@link InputEntry}, so those names are part of the stored data.
 */
final class Codec {
    // The first bytes of a Layout and of PackedPeaks. Smile begins with a colon.
    private static final int COMPACT = 1;
    private static final int PACKED_PEAKS = 2;

    private static final SmileMapper MAPPER = SmileMapper.builder()
            .enable(SmileWriteFeature.CHECK_SHARED_STRING_VALUES)
            // A text that was shortened for a message may end in half of a surrogate pair.
            .enable(SmileWriteFeature.LENIENT_UTF_ENCODING)
            .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .enable(MapperFeature.INFER_RECORD_GETTERS_FROM_COMPONENTS_ONLY)
            .addMixIn(InputEntry.class, Tagged.class)
            .build();

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
    private interface Tagged {}

    private Codec() {}

    static byte[] encode(Object value) {
        return MAPPER.writeValueAsBytes(value);
    }

    /** Encodes entries as {@link PackedPeaks} where that is possible. */
    static byte[] encodeEntries(List<InputEntry> entries) {
        if (!entries.stream().allMatch(PackedPeaks::canHold)) {
            return encode(entries.toArray(InputEntry[]::new));
        }
        ByteOutput out = new ByteOutput(false);
        out.whole(PACKED_PEAKS);
        PackedPeaks.write(entries, out);
        return out.toArray();
    }

    static boolean holdsPackedPeaks(byte[] bytes) {
        return bytes.length > 0 && bytes[0] == PACKED_PEAKS;
    }

    static List<InputEntry> decodeEntries(byte[] bytes) {
        return holdsPackedPeaks(bytes) ? read(bytes, PackedPeaks::read) : List.of(decode(bytes, InputEntry[].class));
    }

    /** Encodes a value in its {@link Layout}, for a result that only this build will read. */
    static byte[] encodeCompactly(Object value) {
        ByteOutput out = new ByteOutput(false);
        out.whole(COMPACT);
        write(value, out);
        return out.toArray();
    }

    static void write(Object value, ByteOutput out) {
        try {
            Layout.of(value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass())
                    .write(value, out);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Decodes Smile or a {@link Layout}. */
    static <T> T decode(byte[] bytes, Class<T> type) {
        return bytes.length > 0 && bytes[0] == COMPACT
                ? type.cast(read(bytes, Layout.of(type)::read))
                : MAPPER.readValue(bytes, type);
    }

    /** Reads what follows the first byte. */
    private static <T> T read(byte[] bytes, FailableFunction<ByteInput, T, ReflectiveOperationException> reader) {
        ByteInput in = new ByteInput(bytes);
        in.whole();
        try {
            return reader.apply(in);
        } catch (ReflectiveOperationException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw new StreamReadException(null, "A stored record is damaged", e);
        }
    }
}
