-- Stored households with a NIP do not say whether "business" was left empty or set to no. The next import finds out.
delete from marker where name = 'households to review';
insert into marker (name, position_reached) select 'households to review', count(*) from run;
