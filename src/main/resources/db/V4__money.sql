-- Input tables, of the same shape as the others.
-- owner: the payment's id
create table payment_row (
    owner ${key} not null, row_key ${key} not null, content varchar(500000), first_import bigint, typed boolean not null,
    primary key (owner, row_key)
);
-- owner: account; key: document
create table opening_row (
    owner ${key} not null, row_key ${key} not null, content varchar(500000), first_import bigint, typed boolean not null,
    primary key (owner, row_key)
);
-- owner: kind; key: from
create table interest_row (
    owner ${key} not null, row_key ${key} not null, content varchar(500000), first_import bigint, typed boolean not null,
    primary key (owner, row_key)
);

-- Imported payments and opening balances that have yet to reach the journal. The place begins with the date.
create table unbooked (
    place ${key} primary key,
    opening boolean not null,
    owner ${key} not null,
    row_key ${key} not null
);

-- The journal. Rows are only ever added, and each one's legs sum to zero.
create table entry (
    id bigint primary key,
    booked date not null,
    filed ${key} not null,
    -- Empty if it concerns no customer.
    account ${key} not null,
    -- What it adds to the customer's debt.
    amount decimal(38, 2) not null,
    content varchar(8000) not null
);
create index entry_filed on entry (filed);

-- Each account's sum of entries.
create table balance (
    account ${key} primary key,
    amount decimal(38, 2) not null
);

-- The last twelve digits of each account's individual bank account.
create table payer (
    account ${key} primary key,
    payer_id varchar(12) not null unique
);

create table payment (
    id ${key} primary key,
    state varchar(12) not null,
    paid date not null,
    amount decimal(38, 2) not null,
    -- Empty unless it is matched.
    account ${key} not null,
    -- The entry that put it where it is now.
    entry bigint not null,
    content varchar(8000) not null,
    message_pl varchar(4000) not null,
    message_en varchar(4000) not null
);
create index payment_state on payment (state, id);
create index payment_account on payment (account);

-- Interest notes and reminders.
create table letter (
    id bigint primary key,
    run bigint not null,
    number varchar(120) not null unique,
    account ${key} not null,
    amount decimal(38, 2) not null,
    sha256 char(64) not null,
    content ${bytes} not null
);
create index letter_account on letter (account);
create index letter_run on letter (run, id);
