# A Zdrój job. Paths are relative to this file. Only "seller" is required.

# This seller is invented: put in your own.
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
  # krs: "0000123456"     # a company also prints court, regon and share_capital

# In a rehearsal, documents are marked as samples, nothing is sent, and dates may lie ahead.
# To bill for real, set this to false and start with empty output and data folders.
rehearsal: true

input: input        # accounts.csv, meters.csv, readings.csv and the rest
tariffs: tariffs    # a folder for each tariff; the ones here are other towns', as examples
output: output      # a folder for each run
data: data          # the database: back it up

csv: excel          # excel (semicolons, decimal commas) or standard
# language: en      # pl or en; by default your locale's
# go_live: 2027-01-01  # the first day that your previous system did not bill
# payment_days: 21
# billing: reading  # periods end on the reader's visits, not at months' ends
# one_offs: monthly # every run invoices the one-off charges of earlier months
# note: A line to print on every invoice.
# water: {household_m3: 100, quality: "https://example.com/jakosc-wody"}   # printed on invoices

# numbering:
#   invoice: "FV/{year}/{n}"
#   correction: "KOR/{year}/{n}"
#   first_invoice: FV/2026/1234    # when you take over from another system mid-year

# account_prefix: 1090 1014 0001   # from your bank, for individual accounts
# jpk: {tax_office: "1471", email: ksiegowosc@example.com}

# Nothing is mailed or sent to KSeF until these are set. Secrets stay in variables or files.
# email: {host: smtp.example.com, username: faktury, password_env: SMTP_PASSWORD, from: faktury@example.com}
# ksef: {environment: production, certificate: ksef.crt, key: ksef.key, password_env: KSEF_PASSWORD}

# schedule: "30 2 * * *"           # "zdroj serve" then runs and sends every night
# portal: {url: "https://ebok.example.com"}   # "zdroj portal" then serves customers their own pages
