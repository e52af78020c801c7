-- An input file, with the problems that reading it gave.
CREATE TABLE source (
    name VARCHAR PRIMARY KEY,
    body BYTEA NOT NULL
);

-- What one file says of one station. A long file gives several parts.
CREATE TABLE fragment (
    station VARCHAR NOT NULL,
    source VARCHAR NOT NULL,
    part INTEGER NOT NULL,
    peaks INTEGER NOT NULL,
    listed BOOLEAN NOT NULL,
    body BYTEA NOT NULL,
    PRIMARY KEY (station, source, part)
);
CREATE INDEX fragment_by_source ON fragment (source);

-- A derived result, whole in one row: narrow rows would be some forty times slower.
CREATE TABLE document (
    shelf VARCHAR NOT NULL,
    name VARCHAR NOT NULL,
    body BYTEA NOT NULL,
    PRIMARY KEY (shelf, name)
);
