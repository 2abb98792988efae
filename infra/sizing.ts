// docs/performance.md gives the measurements behind these.

/** A solve uses one thread, and 1,769 MB is where Lambda grants a whole vCPU. */
export const DEFAULT_MEMORY_MB = 1769;
export const LEAST_MEMORY_MB = 512;
export const MOST_MEMORY_MB = 10_240;

export const PUBLISH_TIMEOUT_SECONDS = 300;

/** The most publishers that run at once for each queue. A new AWS account may run only 10 functions in all. */
export const CONCURRENCY = { uploads: 4, countries: 2, thorough: 2 } as const;

/** How long a message may wait in each queue before an alarm. `upload` itself waits for 10 minutes. */
export const OLDEST_MINUTES = { uploads: 10, countries: 30, thorough: 180 } as const;

/** A table and a settings file that arrive within this time of each other make one version. */
export const DELIVERY_DELAY_SECONDS = 3;

/** The rerun solves nothing, but waits for the feeds. */
export const RERUN_TIMEOUT_SECONDS = 900;
