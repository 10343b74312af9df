# Invented for the demo, to show what the real tariffs do not.
area: przykladowo
name: Wymyślona taryfa 2026–2029
effective_from: 2026-10-01
months: 36
vat: {2026-10-01: 8, 2026-10-21: 5}
fee_per: month
