import { createBrowserPool } from "../../workers/browserPool.ts";

/** The page's workers, shared by all views. */
export const pool = createBrowserPool();
