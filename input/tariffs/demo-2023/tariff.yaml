# Invented for the demo, to show what the real tariffs do not.
area: przykladowo
name: Wymyślona taryfa 2023–2026
effective_from: 2023-10-01
months: 36
vat: 8
