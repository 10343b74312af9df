package pl.zdroj.runs.jobs;

/** How far a run goes. All but the first work on a scratch copy of the database. */
public enum Purpose {
    ISSUE,
    PREVIEW,
    CHECK
}
