package org.floodstat.job.file;

/**
 * Thrown where the command, the job file or the input does not let the job run. The message says where, what and what
 * to do.
 */
public class InvalidJobException extends RuntimeException {
    public InvalidJobException(String message) {
        super(message);
    }
}
