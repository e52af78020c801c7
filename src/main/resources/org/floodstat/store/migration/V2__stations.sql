-- One version of an input file: what it held, and the problems that reading it gave.
CREATE TABLE source (
    name VARCHAR NOT NULL,
    version VARCHAR NOT NULL,
    body BYTEA NOT NULL,
    PRIMARY KEY (name, version)
);

-- What one version of a file says of one station. A long file gives several parts.
-- A stale fragment outlives its version, because the next one lost the station's data.
CREATE TABLE fragment (
    station VARCHAR NOT NULL,
    source VARCHAR NOT NULL,
    version VARCHAR NOT NULL,
    part INTEGER NOT NULL,
    peaks INTEGER NOT NULL,
    listed BOOLEAN NOT NULL,
    stale BOOLEAN DEFAULT FALSE NOT NULL,
    body BYTEA NOT NULL,
    PRIMARY KEY (station, source, version, part)
);
CREATE INDEX fragment_by_source ON fragment (source, version);

-- A result, whole in one row: narrow rows would be far slower. The fingerprint is of all that it depends on.
CREATE TABLE document (
    shelf VARCHAR NOT NULL,
    name VARCHAR NOT NULL,
    fingerprint VARCHAR NOT NULL,
    body BYTEA NOT NULL,
    PRIMARY KEY (shelf, name)
);

-- The peaks that a run added to a station, or took from it. Never pruned.
CREATE TABLE peak_history (
    station VARCHAR NOT NULL,
    run BIGINT NOT NULL,
    body BYTEA NOT NULL,
    PRIMARY KEY (station, run)
);
