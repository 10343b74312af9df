package pl.zdroj.delivery.einvoice;

import pl.zdroj.rating.bill.VatRate;

/** The FA(3) fields that sum each VAT rate. */
enum RateField {
    STANDARD("P_13_1", "P_14_1", "23", "22"),
    REDUCED("P_13_2", "P_14_2", "8", "7"),
    SECOND_REDUCED("P_13_3", "P_14_3", "5"),
    ZERO("P_13_6_1", "", "0 KR"),
    EXEMPT("P_13_7", "", "zw");

    final String net;
    final String vat;
    private final String codes;

    RateField(String net, String vat, String... codes) {
        this.net = net;
        this.vat = vat;
        this.codes = "|" + String.join("|", codes) + "|";
    }

    static String code(VatRate rate) {
        return rate.untaxed() == null && rate.percent().signum() == 0 ? "0 KR" : rate.code();
    }

    boolean bearsVat() {
        return !vat.isEmpty();
    }

    boolean takes(String code) {
        return codes.contains("|" + code + "|");
    }
}
