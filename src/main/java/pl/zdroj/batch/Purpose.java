package pl.zdroj.batch;

/** How far a run goes. All but the first work on a scratch copy of the database. */
enum Purpose {
    ISSUE,
    PREVIEW,
    CHECK
}
