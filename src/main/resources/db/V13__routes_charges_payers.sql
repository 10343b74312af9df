-- Every statement can be repeated, since the embedded database cannot roll a change of the schema back.

-- owner: item; key: from
create table if not exists item_row (
    owner ${key} not null, row_key ${key} not null, content varchar(500000), first_import bigint, typed boolean not null,
    primary key (owner, row_key)
);
-- owner: the charge's id; no key
create table if not exists charge_row (
    owner ${key} not null, row_key ${key} not null, content varchar(500000), first_import bigint, typed boolean not null,
    primary key (owner, row_key)
);

-- Every account that a charge has ever been on, and whether one of that account's bills has it as a one-off.
create table if not exists charge_link (
    account ${key} not null,
    charge ${key} not null,
    item ${key} not null,
    billed boolean not null,
    primary key (account, charge)
);
create index if not exists charge_link_item on charge_link (item);

-- Every payer that an account has ever named.
create table if not exists payer_link (
    payer ${key} not null,
    account ${key} not null,
    primary key (payer, account)
);
create index if not exists payer_link_account on payer_link (account);
create index if not exists flat_account on flat (account);

-- The accounts that the last run was limited to, if it was.
create table if not exists chosen_account (
    account ${key} primary key
);

-- The route that it is on, and the day from which a dated row may say otherwise.
alter table account_state add column if not exists route varchar(200);
alter table account_state add column if not exists route_changes_on date;
-- The day near which a reading is awaited, and the last run that billed a new period.
alter table account_state add column if not exists aim date;
alter table account_state add column if not exists billed_in_run bigint;
