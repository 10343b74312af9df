-- A correction of the previous system's invoice could be filed under a month that was not listed, where nothing found it.
insert into filing_month (id)
select distinct left(filed, 7) from document where left(filed, 7) not in (select id from filing_month);
