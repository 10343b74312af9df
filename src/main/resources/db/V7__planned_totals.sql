-- What each chunk of plans comes to, against the same accounts' last bills, under the chunk's first account.
create table if not exists planned_total (
    run bigint not null,
    account ${key} not null,
    billed decimal(38, 2) not null,
    usual decimal(38, 2) not null,
    -- Whether a price is many times what its group last paid.
    repriced boolean not null,
    -- The bill that is most above the usual, if any is far above.
    message_pl varchar(4000) not null,
    message_en varchar(4000) not null,
    primary key (run, account)
);
