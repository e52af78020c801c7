package org.floodstat.job.file;

import java.util.function.Consumer;
import org.floodstat.input.InputReader;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.file.Source;

/**
 * A file that a job reads, with what it is for and how to read it.
 *
 * @param pattern the role and the path, folder or glob that found it
 * @param item the place of that in the role's list, from 0
 * @param readAs the role that the reader is told, which differs for the flows of a forecast job
 */
public record InputFile(
        InputRole role, Source source, ReadOptions options, String pattern, int item, InputRole readAs) {
    /** A key that tells it from the job's other inputs. It includes the role, because one file can serve two. */
    public String key() {
        return role.key() + ":" + source.name();
    }

    public ReadContext read(Consumer<InputEntry> sink) {
        return InputReader.read(source, readAs, options, sink);
    }
}
