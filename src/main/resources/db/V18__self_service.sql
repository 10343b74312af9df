-- What customers, readers and radios have told the office.
create table if not exists inbox (
    account ${key} not null,
    serial integer not null,
    -- 1 until a clerk has dealt with it.
    waiting integer not null,
    -- The same message again finds this row, and is not entered twice.
    token varchar(200) not null unique,
    content varchar(16000) not null,
    primary key (account, serial)
);
create index if not exists inbox_waiting on inbox (waiting, account, serial);

-- The printed code with which a customer gets into the portal.
create table if not exists portal_code (
    account ${key} not null primary key,
    -- Of the code together with the buyer's identity, so it is void once the account has another.
    hash varchar(64) not null
);
