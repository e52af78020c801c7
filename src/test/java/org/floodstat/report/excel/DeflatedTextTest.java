package org.floodstat.report.excel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DeflatedTextTest {
    /** The JDK inflates the joined pieces and takes the CRC of the whole. Some texts cannot be compressed at all. */
    @Property(seed = "1", tries = 25)
    void piecesJoinToOneText(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] text = new byte[random.nextInt(random.nextInt(6) == 0 ? 2_000_000 : 5000)];
        int letters = random.nextBoolean() ? 256 : 4;
        for (int i = 0; i < text.length; i++) {
            text[i] = (byte) random.nextInt(letters);
        }
        CRC32 crc = new CRC32();
        crc.update(text);

        try (DeflatedRows joined = new DeflatedRows();
                Deflater deflater = DeflatedText.newDeflater();
                Inflater inflater = new Inflater(true)) {
            int start = 0;
            for (int left = 4; left >= 0; left--) {
                int end = left == 0 ? text.length : random.nextInt(start, text.length + 1);
                joined.add(DeflatedText.of(ByteBuffer.wrap(text, start, end - start), left == 0, deflater));
                start = end;
            }

            assertThat(joined.digest()).isEqualTo(new DeflatedText.Digest(text.length, (int) crc.getValue()));
            try (InputStream in = new InflaterInputStream(joined.read(), inflater)) {
                assertThat(in.readAllBytes()).isEqualTo(text);
            }
        }
    }
}
