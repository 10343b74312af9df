-- Every statement can be repeated, since the embedded database cannot roll a change of the schema back.

-- A line of an invoice that the previous system issued. owner: account; key: the invoice's number, and the line
create table if not exists old_invoice_row (
    owner ${key} not null, row_key ${key} not null, content varchar(500000), first_import bigint, typed boolean not null,
    primary key (owner, row_key)
);

-- The previous system's document numbers, from opening balances and old invoices, as they are looked for in a title.
create table if not exists old_number (
    spelling ${key} not null,
    account ${key} not null,
    -- The row that it comes from.
    origin ${key} not null,
    number ${key} not null,
    -- An opening balance's.
    amount decimal(38, 2),
    standing boolean not null,
    primary key (spelling, account, origin)
);

-- What meters are searched by, for those that have a radio or a legalisation date.
create table if not exists meter_mark (
    account ${key} not null,
    meter ${key} not null,
    radio_id ${key},
    legalised_until date,
    installed date not null,
    removed date not null,
    primary key (account, meter)
);
create index if not exists meter_mark_radio on meter_mark (radio_id);

alter table row_change add column if not exists author varchar(200);
alter table row_change add column if not exists changed_on date;
create index if not exists row_change_owner on row_change (owner);

-- The new and changed files that each import read.
create table if not exists imported_file (
    run bigint not null,
    name ${path} not null,
    undone boolean not null,
    primary key (run, name)
);
