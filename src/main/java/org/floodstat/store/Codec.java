package org.floodstat.store;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.nio.BufferUnderflowException;
import org.floodstat.input.entry.InputEntry;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.dataformat.smile.SmileMapper;
import tools.jackson.dataformat.smile.SmileWriteFeature;

/**
 * Encodes records as bytes and back. The format is Smile, the binary form of JSON. It holds the names of the records'
 * components and of the kinds of {@link InputEntry}, so those names are part of the stored data.
 */
final class Codec {
    /** The first byte of the compact form. Smile begins with a colon. */
    private static final int COMPACT = 1;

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

    static ObjectWriter writerFor(Class<?> type) {
        return MAPPER.writerFor(type);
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

    /** Decodes either form. */
    static <T> T decode(byte[] bytes, Class<T> type) {
        if (bytes.length == 0 || bytes[0] != COMPACT) {
            return MAPPER.readValue(bytes, type);
        }
        ByteInput in = new ByteInput(bytes);
        in.whole();
        try {
            return type.cast(Layout.of(type).read(in));
        } catch (ReflectiveOperationException | BufferUnderflowException | IndexOutOfBoundsException e) {
            throw new StreamReadException(null, "A stored result is damaged", e);
        }
    }
}
