-- A withdrawal was told from a dismissal by its message. A person's reason reads the same in both languages.
update payment set state = 'withdrawn' where state = 'removed' and message_en = 'Withdrawn in its file.' and message_pl <> message_en;
