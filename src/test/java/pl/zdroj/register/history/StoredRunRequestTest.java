package pl.zdroj.register.history;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredRunRequestTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'action':'IMPORT','reason':'abandoned','cause':'ERROR','file':'a.csv'}",
                "{'action':'BILL','reason':'','cause':'LATER','only':{'routes':['R'],'accounts':['1']}}",
                "{'action':'INVOICE','account':'1','reason':'','cause':'ERROR'}",
                "{'action':'CORRECT','account':'1','reason':'r','cause':'LATER'}",
                "{'action':'CORRECT_BUYER','account':'1','reason':'r','cause':'ERROR'}",
                "{'action':'GIVE_UP','account':'1','invoice':'F','reason':'r','cause':'LATER'}",
                "{'action':'CORRECT_OLD','account':'1','invoice':'F','reason':'r','cause':'ERROR','quantities':{'1':2.50}}",
                "{'action':'REMIND','reason':'','cause':'ERROR'}",
                "{'action':'DEMAND','reason':'','cause':'ERROR','letters':{'everyone':false}}",
                "{'action':'NOTIFY_CUT_OFF','account':'1','reason':'','cause':'ERROR','letters':{'day':'2026-03-01','everyone':false}}",
                "{'action':'CONFIRM_BALANCES','reason':'','cause':'ERROR','letters':{'day':'2026-03-01','everyone':true}}",
                "{'action':'CLAIM_SUBSIDY','account':'1','reason':'','cause':'ERROR','letters':{'area':'a','everyone':false}}"
            })
    void comesBackAsItWasStored(String row) {
        String stored = row.replace('\'', '"');

        assertThat(StoredRunRequest.write(StoredRunRequest.read(stored))).isEqualTo(stored);
    }
}
