# Zadanie Zdroju. Ścieżki liczą się od tego pliku. Wymagany jest tylko „seller”.

# Ten sprzedawca jest wymyślony: wpisz własne dane.
seller:
  name: Wodociągi Przykładowe sp. z o.o.
  nip: "1111111111"
  street: ul. Źródlana 1
  postcode: 00-950
  city: Przykładowo
  bank_account: "61 1090 1014 0000 0712 1981 2874"
  # phone: 12 345 67 89
  # emergency_phone: "994"
  # email: bok@example.com
  # logo: logo.png
  # krs: "0000123456"     # spółka podaje też court (sąd rejestrowy), regon i share_capital

# W trybie ćwiczebnym dokumenty są wzorami, nic nie jest wysyłane, a data może być przyszła.
# Aby rozliczać naprawdę, wpisz tu false i zacznij z pustymi folderami output i data.
rehearsal: true

input: input        # accounts.csv, meters.csv, readings.csv i pozostałe
tariffs: tariffs    # folder dla każdej taryfy; te tutaj to przykłady z innych gmin
output: output      # folder dla każdego rozliczenia
data: data          # baza danych: rób jej kopie

csv: excel          # excel (średniki, przecinki dziesiętne) lub standard
language: pl        # pl lub en
# billing: reading  # okresy kończą się w dniu odczytu, a nie z końcem miesiąca
# one_offs: monthly # każde rozliczenie fakturuje opłaty jednorazowe z wcześniejszych miesięcy
# go_live: 2027-01-01  # pierwszy dzień, którego nie zafakturował poprzedni system
# payment_days: 21
# note: Zdanie drukowane na każdej fakturze.
# water: {household_m3: 100, quality: "https://example.com/jakosc-wody"}   # drukowane na fakturach

# numbering:
#   invoice: "FV/{year}/{n}"
#   correction: "KOR/{year}/{n}"
#   first_invoice: FV/2026/1234    # przy przejściu z innego systemu w trakcie roku

# account_prefix: 1090 1014 0001   # z banku, dla rachunków indywidualnych
# jpk: {tax_office: "1471", email: ksiegowosc@example.com}

# Bez tych ustawień nic nie wychodzi e-mailem ani do KSeF. Sekrety trzymaj w zmiennych lub plikach.
# email: {host: smtp.example.com, username: faktury, password_env: SMTP_PASSWORD, from: faktury@example.com}
# ksef: {environment: production, certificate: ksef.crt, key: ksef.key, password_env: KSEF_PASSWORD}

# schedule: "30 2 * * *"           # wtedy „zdroj serve” co noc rozlicza i wysyła
# portal: {url: "https://ebok.example.com"}   # "zdroj portal" uruchamia wtedy e-BOK
