package org.floodstat.job.run;

import java.util.Set;
import java.util.stream.Collectors;
import org.floodstat.job.file.InputFile;
import org.floodstat.store.Inputs;
import org.springframework.batch.core.step.Step;

/** The step that brings the input files into the database, a few files to a transaction. */
public final class Ingest {
    private static final int FILES_PER_CHUNK = 50;

    private Ingest() {}

    public static Step step(Run run) {
        Inputs inputs = run.database().inputs();
        Set<String> current = run.inputs().stream().map(InputFile::key).collect(Collectors.toSet());
        inputs.files().stream()
                .map(Inputs.Stored::name)
                .filter(name -> !current.contains(name))
                .forEach(inputs::remove);
        run.progress().begin("ingest", run.inputs().size());
        return run.steps()
                .<InputFile, InputFile>chunked(
                        "ingest",
                        run.inputs(),
                        FILES_PER_CHUNK,
                        file -> file,
                        files -> files.forEach(file -> inputs.replace(file.key(), file::read)));
    }
}
