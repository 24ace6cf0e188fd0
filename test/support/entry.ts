/**
 * Set by the "mini" project, where the calls of "surefetch" are those of surefetch/mini. A test of
 * what only the root has is marked `test.skipIf(onMini)`.
 */
export const onMini = process.env.TEST_MINI === "1";

/** The rows of a table that only the root can pass. */
export const rootRows = (...rows) => (onMini ? [] : rows);
