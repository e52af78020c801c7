package org.floodstat.input.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.commons.io.input.XmlStreamReader;
import org.apache.commons.lang3.StringUtils;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.entry.Message;
import org.floodstat.input.file.ZipMember;
import org.jspecify.annotations.Nullable;

/**
 * An XML file within a workbook, read as a stream. Elements and attributes are known by their local names, so the two
 * sets of namespaces of OOXML, the transitional and the strict, read alike. No entity or external file is resolved.
 */
final class XmlPart implements Closeable {
    private static final int DEEPEST_NESTING = 200;

    private final ZipMember bytes;
    private final XMLStreamReader xml;
    private long bytesSinceEvent;
    private int depth;

    private XmlPart(ZipMember bytes) throws IOException {
        this.bytes = bytes;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", DEEPEST_NESTING);
        // Without a DTD these two would only count the escaped characters, of which a large sheet has many.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        try {
            xml = factory.createXMLStreamReader(XmlStreamReader.builder()
                    .setInputStream(new ProgressGuard())
                    .get());
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Opens a part of any size, of which the caller holds little in memory. */
    static XmlPart open(ZipFile zip, String name) throws IOException {
        return open(zip, name, Long.MAX_VALUE);
    }

    /** Opens a part whose content the caller holds in memory, and rejects it if it has more bytes than the limit. */
    static XmlPart open(ZipFile zip, String name, long limit) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            // The names of parts are compared without regard to case.
            entry = zip.stream()
                    .filter(other -> other.getName().replace('\\', '/').equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(
                            () -> InputException.damaged(Message.of("part-missing", StringUtils.abbreviate(name, 60))));
        }
        if (entry.getSize() > limit) {
            throw new InputException(Message.of("part-too-large", InputException.quote(name), limit >> 20));
        }
        return new XmlPart(new ZipMember(zip, entry));
    }

    /** The parser holds a whole tag or comment in memory, so this stops it if it reads on without reporting one. */
    private final class ProgressGuard extends ProxyInputStream {
        ProgressGuard() {
            super(bytes);
        }

        @Override
        protected void afterRead(int count) {
            bytesSinceEvent += count;
            if (bytesSinceEvent > Limits.WORKBOOK_PART_BYTES) {
                throw InputException.damaged(Message.of("tag-too-long"));
            }
        }
    }

    /** The number of elements that are open, the current one included. */
    int depth() {
        return depth;
    }

    /** Moves to the start of the next element at any depth, and returns false at the end of the part. */
    boolean nextElement() throws IOException {
        return nextWithin(0, null);
    }

    /**
     * Moves to the start of the next element that lies anywhere within the open element of the given depth. It returns
     * false when that element ends.
     *
     * @param text receives the characters that are passed on the way; null if they are not wanted
     */
    boolean nextWithin(int parentDepth, @Nullable StringBuilder text) throws IOException {
        try {
            while (depth >= parentDepth && xml.hasNext()) {
                int event = xml.next();
                bytesSinceEvent = 0;
                if (event == XMLStreamConstants.START_ELEMENT) {
                    depth++;
                    return true;
                }
                if (event == XMLStreamConstants.END_ELEMENT) {
                    depth--;
                } else if (text != null && xml.isCharacters() && text.length() <= Limits.LINE_CHARACTERS) {
                    text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                }
            }
            return false;
        } catch (XMLStreamException e) {
            throw new IOException(String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""), e);
        }
    }

    /** Reads to the end of the current element, and adds its characters to the text if one is given. */
    void finishElement(@Nullable StringBuilder text) throws IOException {
        int element = depth;
        boolean more = true;
        while (more) {
            more = nextWithin(element, text);
        }
    }

    /** The local name of the current element. */
    String name() {
        return xml.getLocalName();
    }

    /** The value of the current element's first attribute of this local name. It is empty if there is none. */
    String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** The value of an attribute that is a whole number, or the fallback if there is none. */
    int attribute(String name, int fallback) {
        String value = attribute(name);
        return value.isEmpty() ? fallback : Integer.parseInt(value);
    }

    boolean isTrue(String attribute) {
        return attribute(attribute).matches("1|true");
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
