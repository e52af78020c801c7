package org.floodstat.job.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.floodstat.job.file.InputFile;
import org.floodstat.job.ingest.InputVersion;
import org.floodstat.job.workspace.Checksum;
import org.floodstat.job.workspace.Version;
import org.floodstat.store.Fingerprint;

/**
 * The checksums and fingerprints that tell whether a run would do the same as an earlier one.
 *
 * @param checksums the SHA-256 of each input file, which is empty for a file that cannot be read
 * @param fingerprint changes with anything that the results depend on: input, settings, program and circumstances
 * @param attemptFingerprint also changes with the options of the command line; a failed run is resumed only under the
 *     same
 */
record RunIdentity(
        Map<InputFile, String> checksums, List<InputVersion> inputs, String fingerprint, String attemptFingerprint) {
    /** Reads every input file to take its checksum. The settings are the job's keys with their defaults. */
    static RunIdentity of(JobDefinition definition, Map<String, String> settings, RunOptions options) {
        Map<InputFile, String> checksums = new LinkedHashMap<>();
        definition
                .inputs()
                .forEach(file ->
                        checksums.put(file, Checksum.ofFile(file.source().file())));
        List<InputVersion> inputs = new ArrayList<>();
        checksums.forEach((file, checksum) -> inputs.add(
                new InputVersion(file, Fingerprint.of(checksum, file.options(), file.pattern(), Version.build()))));
        String fingerprint = Fingerprint.of(
                settings,
                definition.inputs().stream().map(InputFile::key).toList(),
                inputs.stream().map(InputVersion::version).toList(),
                definition.attachments().stream().map(Checksum::ofFile).toList(),
                definition.circumstances());
        return new RunIdentity(checksums, inputs, fingerprint, Fingerprint.of(fingerprint, options));
    }

    boolean hasUnreadableInput() {
        return checksums.containsValue("");
    }
}
