-- Every statement can be repeated, since the embedded database cannot roll a change of the schema back.

-- Bills and snapshots as an earlier release stored them, where their own tables now have them in today's form.
-- Hashes cover these bytes, and only "verify" reads them.
create table if not exists original_bill (
    filed ${key} not null,
    period_start date not null,
    revision integer not null,
    content ${bytes} not null,
    primary key (filed, period_start, revision)
);

create table if not exists original_snapshot (
    hash char(64) primary key,
    content ${bytes} not null
);
