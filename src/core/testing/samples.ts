/** The folder of sample files that may not be redistributed. Tests that need it are skipped without it. */
export const SAMPLES = process.env.STRIATE_SAMPLES;
