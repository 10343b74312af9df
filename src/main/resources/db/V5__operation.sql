-- A file's row that somebody has overridden by hand. Until the file says something new, it does not come back.
create table overridden_row (
    kind varchar(20) not null,
    owner ${key} not null,
    row_key ${key} not null,
    content varchar(500000) not null,
    primary key (owner, row_key, kind)
);
