package pl.zdroj.register.readings.web;

import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Template;
import pl.zdroj.rating.metering.Reading;

@Template("register/mendReading")
public record MendReadingScreen(String account, String meter, Reading reading, String value, String quantity)
        implements Screen {}
