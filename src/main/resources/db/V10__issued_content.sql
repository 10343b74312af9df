-- Every statement can be repeated, since the embedded database cannot roll a change of the schema back.
-- docs/stored-data.md describes these tables for auditors.

-- A document for anything but one period of its own account has no revision, and lists its bills in document_part.
alter table document alter column revision drop not null;

create table if not exists document_part (
    document bigint not null,
    part integer not null,
    account ${key} not null,
    period_start date not null,
    extra integer not null,
    revision integer not null,
    primary key (document, part)
);

create table if not exists document_line (
    document bigint not null,
    line integer not null,
    part integer not null,
    account ${key} not null,
    kind varchar(20) not null,
    code varchar(600) not null,
    first_day date not null,
    last_day date not null,
    quantity decimal(38, 6) not null,
    unit varchar(20) not null,
    unit_price decimal(38, 12) not null,
    net decimal(38, 2) not null,
    vat_rate ${key} not null,
    tariff varchar(600) not null,
    tariff_month integer not null,
    details varchar(500000),
    primary key (document, line)
);

create table if not exists document_vat (
    document bigint not null,
    vat_rate ${key} not null,
    net decimal(38, 2) not null,
    vat decimal(38, 2) not null,
    primary key (document, vat_rate)
);

-- A bill that is none of its account's periods, such as one for one-off charges. Like billed_period, no row ever changes.
create table if not exists extra_bill (
    account ${key} not null,
    extra integer not null,
    revision integer not null,
    period_start date not null,
    status varchar(8000) not null,
    content ${bytes} not null,
    primary key (account, extra, revision)
);

create table if not exists entry_leg (
    entry bigint not null,
    leg integer not null,
    kind varchar(20) not null,
    reference varchar(600) not null,
    role varchar(20) not null,
    ledger_account varchar(40) not null,
    amount decimal(38, 2) not null,
    primary key (entry, leg)
);

-- The version of the layout that drew each PDF.
alter table document_file add column if not exists layout integer default 1 not null;
alter table letter add column if not exists layout integer default 1 not null;

-- The marked duplicates that stand for lost PDFs.
create table if not exists duplicate_file (
    number varchar(120) primary key,
    sha256 char(64) not null
);

-- That a run's accounts have all been rated was known only to Spring Batch's repository.
insert into marker (name, position_reached)
select 'total checked in run', r.id from run r
where not r.finished
    and not exists (select 1 from marker where name = 'total checked in run')
    and exists (select 1 from batch_job_execution_params p join batch_step_execution s on s.job_execution_id = p.job_execution_id
        where p.parameter_value = cast(r.id as varchar(20)) and s.step_name = 'rate' and s.status = 'COMPLETED');
