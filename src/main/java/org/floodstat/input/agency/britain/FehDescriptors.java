package org.floodstat.input.agency.britain;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.floodstat.input.agency.AgencyText;
import org.floodstat.input.agency.AgencyValueParser;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PlainText;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.Suitability;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;

/**
 * The catchment descriptors of the Flood Estimation Handbook as XML, from its CD-ROM, its web service or the peak flow
 * data set of the National River Flow Archive:
 *
 * <pre>{@code
 * <FEHDescriptors>
 *   <CatchmentDescriptors grid="GB" x="204000" y="748400">
 *     <CatchmentCentroid grid="GB" x="207378" y="751487"/>
 *     <area>30.09</area>
 *     <bfihost>0.394</bfihost>
 * }</pre>
 *
 * <p>There is no public schema. The elements are those that the R package UKFE and the Python package floodestimation
 * read. Every number within CatchmentDescriptors is a descriptor, so a new version may add some. Unless an element
 * states them, the station is the number that the file's name starts with, and its suitability is that of the data
 * set's folder, such as suitable-for-qmed.
 */
final class FehDescriptors implements AgencyText {
    private static final Pattern ROOT = Pattern.compile("(?i)<(\\w+:)?(FEH\\w*Descriptors|CatchmentDescriptors)\\b");
    private static final Pattern STATION_PATH = Pattern.compile("(.*/)?(station|nrfa)[a-z]*/?(id|no|number)?");
    private static final Pattern SUITABILITY_FOLDER = Pattern.compile("(not )?suitable for (.+)");

    /** A real file has a few dozen kilobytes, most of them for design rain, and is nested a few levels deep. */
    private static final int MOST_CHARACTERS = 1 << 22;

    private static final int DEEPEST_NESTING = 20;

    @Override
    public String key() {
        return "winfap";
    }

    @Override
    public boolean recognises(List<String> head) {
        return head.stream().anyMatch(ROOT.asPredicate());
    }

    @Override
    public Parser parser(ReadContext context) {
        return new DocumentParser(context);
    }

    /** Collects the lines, and parses them as one document at the end. */
    private static final class DocumentParser implements Parser {
        private final ReadContext context;
        private final CatchmentDescription description;
        private final StringBuilder document = new StringBuilder();
        private String file = "";
        private int lines;
        private String station = "";
        private boolean hasDescriptors;

        DocumentParser(ReadContext context) {
            this.context = context;
            description = new CatchmentDescription(context, new AgencyValueParser(context, ReadOptions.Decimal.POINT));
        }

        @Override
        public void parseLine(String line, SourceLocation location) {
            if (document.length() + location.line() > MOST_CHARACTERS) {
                throw InputException.ofFile(Message.of("descriptors-too-long"));
            }
            // Blank lines are put back, so that the parser counts lines as the file does, but none may come first.
            document.append(document.isEmpty() ? line.stripLeading() : "\n".repeat(location.line() - lines) + line);
            file = location.file();
            lines = location.line();
        }

        @Override
        public String station() {
            return station;
        }

        @Override
        public void finish() {
            List<String> path = List.of(file.split("[/\\\\!:]", -1));
            String stem = path.getLast().replaceFirst("\\.[^.]*$", "");
            station = stem.replaceFirst("^(\\d+)[-_ ].*", "$1");
            try {
                parse();
            } catch (XMLStreamException e) {
                throw new InputException(
                        e.getLocation() == null
                                ? 0
                                : Math.max(0, e.getLocation().getLineNumber()),
                        Message.of("damaged-xml"));
            }
            if (!hasDescriptors) {
                throw new InputException(Message.of("no-descriptors"));
            }
            if (path.size() > 1) {
                takeSuitability(PlainText.of(path.get(path.size() - 2)));
            }
            description.passOn(station, new SourceLocation(file, 0));
        }

        private void parse() throws XMLStreamException {
            XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(document.toString()));
            List<String> open = new ArrayList<>();
            StringBuilder text = new StringBuilder();
            while (xml.hasNext()) {
                xml.next();
                if (xml.isStartElement()) {
                    open.add(CatchmentDescription.key(xml.getLocalName()));
                    text.setLength(0);
                    readStart(xml, open);
                } else if (xml.isCharacters()) {
                    text.append(xml.getText());
                } else if (xml.isEndElement()) {
                    readValue(open, text.toString().strip(), location(xml));
                    open.remove(open.size() - 1);
                    text.setLength(0);
                }
            }
        }

        private SourceLocation location(XMLStreamReader xml) {
            return new SourceLocation(file, Math.max(0, xml.getLocation().getLineNumber()));
        }

        private void readStart(XMLStreamReader xml, List<String> open) {
            String name = open.getLast();
            if (open.size() > DEEPEST_NESTING || (name.equals("catchmentdescriptors") && hasDescriptors)) {
                throw new InputException(location(xml).line(), Message.of("several-catchments"));
            }
            hasDescriptors |= name.equals("catchmentdescriptors");
            Map<String, String> attributes = new HashMap<>();
            for (int i = 0; i < xml.getAttributeCount(); i++) {
                attributes.put(
                        CatchmentDescription.key(xml.getAttributeLocalName(i)),
                        xml.getAttributeValue(i).strip());
            }
            attributes.forEach((key, value) -> readStationDetail(name + "/" + key, value));
            if (name.equals("catchmentcentroid")) {
                context.tryRead(
                        location(xml),
                        station,
                        () -> description.putCentroid(
                                attributes.getOrDefault("grid", ""),
                                attributes.getOrDefault("x", ""),
                                attributes.getOrDefault("y", ""),
                                station,
                                location(xml)));
            }
        }

        private void readValue(List<String> open, String text, SourceLocation location) {
            String name = open.getLast();
            String parent = open.size() > 1 ? open.get(open.size() - 2) : "";
            if (!text.isEmpty()
                    && !readStationDetail(parent + "/" + name, text)
                    && parent.equals("catchmentdescriptors")) {
                context.tryRead(location, station, () -> description.putNumber(name, text));
            }
        }

        /** Reads the station's number or its suitability. Returns false if the last two names of a path are neither. */
        private boolean readStationDetail(String names, String text) {
            String path = names.replace("_", "");
            if (STATION_PATH.matcher(path).matches() && text.matches("\\d+")) {
                // The data set may pad the number with zeros in its file names and its .AM files, and that spelling
                // stays.
                station = station.matches("0*" + text) ? station : text;
                return true;
            }
            boolean answers = Suitability.answer(text).isPresent();
            for (String purpose : List.of("pooling", "qmed")) {
                if (answers && path.contains(purpose) && (path.contains("suitab") || !text.matches("[01].*"))) {
                    description.putSuitability(purpose, text);
                    return true;
                }
            }
            if (path.endsWith("suitability") && text.matches("(?i)pooling|qmed|neither")) {
                takeSuitability("suitable for " + PlainText.of(text));
                return true;
            }
            return false;
        }

        /** Reads one of the archive's three classes. A station that suits pooling suits QMED too. */
        private void takeSuitability(String words) {
            Matcher folder = SUITABILITY_FOLDER.matcher(words);
            if (folder.matches() && folder.group(2).matches("pooling|qmed|neither|qmed or pooling")) {
                boolean any = folder.group(1) == null && !folder.group(2).equals("neither");
                description.putSuitability("qmed", Boolean.toString(any));
                description.putSuitability(
                        "pooling", Boolean.toString(any && folder.group(2).equals("pooling")));
            }
        }
    }
}
