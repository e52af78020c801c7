package org.floodstat.store;

import java.io.ByteArrayOutputStream;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.Qualifier;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.SerializableString;
import tools.jackson.core.io.SerializedString;
import tools.jackson.databind.ObjectWriter;

/**
 * Encodes entries to the same bytes as {@link Codec#encode}. Nearly all entries are plain peaks, and those are written
 * here without reflection, which is three times as fast.
 */
final class EntryEncoder {
    private static final ObjectWriter WRITER = Codec.writerFor(InputEntry.class);

    private static final SerializableString PEAK = new SerializedString("Peak");
    private static final SerializableString STATION = new SerializedString("station");
    private static final SerializableString PLACE = new SerializedString("place");
    private static final SerializableString FILE = new SerializedString("file");
    private static final SerializableString LINE = new SerializedString("line");
    private static final SerializableString WHEN = new SerializedString("when");
    private static final SerializableString YEAR = new SerializedString("year");
    private static final SerializableString MONTH = new SerializedString("month");
    private static final SerializableString DAY = new SerializedString("day");
    private static final SerializableString SECOND = new SerializedString("second");
    private static final SerializableString OFFSET = new SerializedString("offsetSeconds");
    private static final SerializableString VALUE = new SerializedString("value");
    private static final SerializableString UNIT = new SerializedString("unit");
    private static final SerializableString QUALIFIERS = new SerializedString("qualifiers");
    private static final SerializableString NOTE = new SerializedString("note");
    private static final SerializableString ERROR = new SerializedString("error");

    private EntryEncoder() {}

    static byte[] encode(InputEntry[] entries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator out = WRITER.createGenerator(bytes)) {
            out.writeStartArray();
            for (InputEntry entry : entries) {
                if (entry instanceof InputEntry.Peak peak
                        && peak.when() != null
                        && peak.when().offsetSeconds() == null
                        && peak.note().isEmpty()
                        && peak.error() == null) {
                    write(peak, peak.when(), out);
                } else {
                    WRITER.writeValue(out, entry);
                }
            }
            out.writeEndArray();
        }
        return bytes.toByteArray();
    }

    private static void write(InputEntry.Peak peak, PartialDate when, JsonGenerator out) {
        out.writeStartObject().writeName(PEAK).writeStartObject();
        out.writeName(STATION).writeString(peak.station());
        out.writeName(PLACE).writeStartObject();
        out.writeName(FILE).writeString(peak.place().file());
        out.writeName(LINE).writeNumber(peak.place().line()).writeEndObject();
        out.writeName(WHEN).writeStartObject();
        out.writeName(YEAR).writeNumber(when.year());
        out.writeName(MONTH).writeNumber(when.month());
        out.writeName(DAY).writeNumber(when.day());
        out.writeName(SECOND).writeNumber(when.second());
        out.writeName(OFFSET).writeNull().writeEndObject();
        out.writeName(VALUE).writeNumber(peak.value());
        out.writeName(UNIT).writeString(peak.unit().name());
        out.writeName(QUALIFIERS).writeStartArray();
        for (Qualifier qualifier : peak.qualifiers()) {
            out.writeString(qualifier.name());
        }
        out.writeEndArray();
        out.writeName(NOTE).writeString("");
        out.writeName(ERROR).writeNull().writeEndObject().writeEndObject();
    }
}
