/** The page that holds the whole explorer, which the build puts beside index.html. */
export const ONE_FILE_NAME = "hbt-explorer.html";

/** Vite's mode while it builds that page. */
export const ONE_FILE_MODE = "one-file";
