package pl.zdroj.platform.web;

/** What it takes to open a page or to send a form. */
public enum Access {
    /** Any login will do. */
    LOG_IN,
    LOOK,
    CASH,
    ACT,
    ADMINISTER;

    public static Access toOpen(String path) {
        return path.startsWith("/admin") ? ADMINISTER : path.matches("/|/password|/reader(?:/stops)?") ? LOG_IN : LOOK;
    }

    public static Access toPost(String path) {
        if (path.startsWith("/admin")) {
            return ADMINISTER;
        } else if (path.matches("/login|/logout|/password|/reader/visits")) {
            return LOG_IN;
        }
        return path.matches("/(?:payments|cash)(?:/[a-z]+)?|/accounts/note") ? CASH : ACT;
    }

    public boolean isGivenTo(Users.Right right) {
        return compareTo(
                        switch (right) {
                            case READER -> LOG_IN;
                            case VIEWER -> LOOK;
                            case CASHIER -> CASH;
                            case OPERATOR -> ACT;
                            case ADMIN -> ADMINISTER;
                        })
                <= 0;
    }
}
