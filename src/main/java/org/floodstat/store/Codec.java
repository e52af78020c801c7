package org.floodstat.store;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import org.floodstat.input.entry.InputEntry;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.dataformat.smile.SmileMapper;
import tools.jackson.dataformat.smile.SmileWriteFeature;

/**
 * Encodes records as bytes and back. The format is Smile, the binary form of JSON. It holds the names of the records'
 * components and of the kinds of {@link InputEntry}, so those names are part of the stored data.
 */
final class Codec {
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

    static <T> T decode(byte[] bytes, Class<T> type) {
        return MAPPER.readValue(bytes, type);
    }
}
