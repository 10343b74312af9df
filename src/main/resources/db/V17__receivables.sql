-- Every statement can be repeated, since the embedded database cannot roll a change of the schema back.

-- The shares of a payment that was split, or what it is paired with.
alter table payment add column if not exists allotment varchar(500000);
create index if not exists payment_amount on payment (amount, paid);

-- Where a customer's transfers come from, once a clerk has said so.
create table if not exists known_payer (
    -- The bank account and the payer's name.
    payer ${key} not null,
    account ${key} not null,
    primary key (payer, account)
);

-- Overpayments that are to go back by transfer, or have gone.
create table if not exists refund (
    account ${key} not null,
    serial integer not null,
    state varchar(12) not null,
    amount decimal(38, 2) not null,
    -- The file of transfers that it is in, or 0.
    batch bigint not null,
    content varchar(4000) not null,
    primary key (account, serial)
);
create index if not exists refund_state on refund (state, amount);

-- The cash desk's receipts and payouts. Rows are only ever added.
create table if not exists voucher (
    id bigint primary key,
    number varchar(120) not null unique,
    issued date not null,
    -- Empty if it concerns no customer.
    account ${key} not null,
    method varchar(12) not null,
    -- Positive for money taken.
    amount decimal(38, 2) not null,
    entry bigint not null,
    -- The same request again finds this row, and takes no more money.
    request varchar(64) not null unique,
    content varchar(8000) not null
);
create index if not exists voucher_account on voucher (account);
create index if not exists voucher_issued on voucher (issued, id);

-- What has been agreed or recorded about an account's debts. Rows are only ever added.
create table if not exists arrangement (
    account ${key} not null,
    serial integer not null,
    content varchar(16000) not null,
    primary key (account, serial)
);
