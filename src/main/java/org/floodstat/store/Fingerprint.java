package org.floodstat.store;

import com.fasterxml.jackson.annotation.JsonIgnoreType;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.codec.digest.MurmurHash3;
import org.floodstat.hydrology.fit.Priors;
import org.floodstat.hydrology.station.Choices;
import org.floodstat.hydrology.study.StudySettings;
import org.floodstat.input.entry.SourceLocation;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.dataformat.smile.SmileMapper;
import tools.jackson.dataformat.smile.SmileWriteFeature;

/**
 * Computes fingerprints: short texts that change whenever one of some values changes. The values may be records, lists,
 * maps, arrays and plain values.
 */
public final class Fingerprint {
    private static final SmileMapper MAPPER = SmileMapper.builder()
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .enable(SmileWriteFeature.LENIENT_UTF_ENCODING)
            .enable(MapperFeature.INFER_RECORD_GETTERS_FROM_COMPONENTS_ONLY)
            .addMixIn(SourceLocation.class, Ignored.class)
            .addMixIn(Choices.class, LaterSettings.class)
            .addMixIn(StudySettings.class, LaterSettings.class)
            .addMixIn(StudySettings.Trend.class, LaterSettings.class)
            .build();

    @JsonIgnoreType
    private interface Ignored {}

    /**
     * The settings that the first release lacked. Those that are not set are left out, so that its fingerprints match.
     */
    @SuppressWarnings("UnusedMethod") // Jackson reads their annotations.
    private interface LaterSettings {
        @JsonInclude(JsonInclude.Include.NON_NULL)
        Priors priors();

        @JsonInclude(JsonInclude.Include.NON_NULL)
        StudySettings.Hydrographs hydrographs();

        @JsonInclude(JsonInclude.Include.NON_NULL)
        Integer stepYear();

        @JsonInclude(JsonInclude.Include.NON_NULL)
        Integer designLife();
    }

    private Fingerprint() {}

    /**
     * The fingerprint of the values. Source locations are left out, because an added line at the top of a file changes
     * no result.
     */
    public static String of(@Nullable Object... values) {
        return ofBytes(MAPPER.writeValueAsBytes(values));
    }

    /**
     * A fingerprint that is several times quicker to take, but that only the same build gives again. So the build must
     * be among the values. The values may be of the types that a {@link Layout} has, or lists of them.
     */
    public static String withinBuild(@Nullable Object... values) {
        ByteOutput out = new ByteOutput(true);
        write(Arrays.asList(values), out);
        return ofBytes(out.toArray());
    }

    private static void write(@Nullable Object value, ByteOutput out) {
        if (value instanceof List<?> items) {
            out.whole(2 + items.size());
            items.forEach(item -> write(item, out));
        } else if (value == null) {
            out.whole(0);
        } else {
            out.whole(1);
            out.text(value.getClass().getName());
            Codec.write(value, out);
        }
    }

    static String ofBytes(byte[] bytes) {
        long[] hash = MurmurHash3.hash128x64(bytes);
        return HexFormat.of().toHexDigits(hash[0]) + HexFormat.of().toHexDigits(hash[1]);
    }
}
