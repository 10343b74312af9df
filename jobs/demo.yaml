# An invented utility with invented customers. Paths are relative to this file.
#   zdroj run jobs/demo.yaml --date 2026-11-16
seller:
  name: Wodociągi Przykładowe sp. z o.o.
  nip: "1111111111"
  street: ul. Źródlana 1
  postcode: 00-950
  city: Przykładowo
  bank_account: "61 1090 1014 0000 0712 1981 2874"
  emergency_phone: "994"
  email: bok@example.com
  logo: ../input/logo.png
input: ../input
tariffs: ../input/tariffs
output: ../output
data: ../output/demo-data
csv: excel
rehearsal: true
account_prefix: "1090 1014 0001"
jpk: {tax_office: "1471", email: ksiegowosc@example.com}
water: {quality: example.com/jakosc-wody}
portal: {url: "http://127.0.0.1:8090"}
