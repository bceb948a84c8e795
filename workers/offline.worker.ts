// The service worker. Each release is saved whole or not at all, in a cache of its own. Files under assets/ are named
// by their content, so a page can only ever be given those of its own release.

export interface Release {
  id: string;
  /** The script that index.html starts, whose name changes with anything it can load. */
  entry: string;
  /** Each file besides index.html, with its integrity hash. */
  files: Record<string, string>;
}

/** TypeScript cannot load its types for a service worker beside those for a page. */
interface Lasting {
  waitUntil(work: Promise<unknown>): void;
}
interface Events {
  install: Lasting;
  activate: Lasting;
  fetch: { request: Request; respondWith(response: Promise<Response>): void };
  message: Lasting & { data: unknown };
}
declare const self: {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void>; matchAll(options: { type: "window" }): Promise<unknown[]> };
  skipWaiting(): Promise<void>;
  addEventListener<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): void;
};

/** Filled in by the build. */
declare const RELEASE: Release;

const PAGE = "index.html";
/** How long a poor network may keep the saved page from opening [ms]. */
const PATIENCE = 2000;

const { scope } = self.registration;
/** Caches belong to the whole host, where other apps and other copies of this one may live. */
const PREFIX = `hbt-explorer ${scope} `;
const CACHE = PREFIX + RELEASE.id;

async function ownCaches(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX));
}

/** From this release, or else from an earlier one that an open page may still be running. */
async function saved(path: string): Promise<Response | undefined> {
  for (const cacheName of new Set([CACHE, ...(await ownCaches())])) {
    const response = await caches.match(scope + path, { cacheName, ignoreVary: true });
    if (response) return response;
  }
  return undefined;
}

/** Some hosts add to a page, so it is known by its script rather than by a hash. */
async function fetchPage(): Promise<Response> {
  const html = await (await fetch(scope + PAGE, { cache: "no-cache" })).text();
  if (!html.includes(RELEASE.entry)) throw new Error(`${PAGE} is of another release`);
  return new Response(html, { headers: { "Content-Type": "text/html; charset=utf-8" } });
}

async function fetchFile(path: string, integrity: string): Promise<Response> {
  const unchanged = path.startsWith("assets/") ? await saved(path) : undefined;
  return unchanged ?? fetch(scope + path, { integrity, cache: "no-cache" });
}

async function install(): Promise<void> {
  const files = Object.entries(RELEASE.files);
  const paths = [PAGE, ...files.map(([path]) => path)];
  const responses = await Promise.all([fetchPage(), ...files.map((file) => fetchFile(...file))]);
  const cache = await caches.open(CACHE);
  await Promise.all(paths.map((path, index) => cache.put(scope + path, responses[index])));
  await self.skipWaiting();
}

/** Earlier releases go once the only open page runs this one. */
async function tidy(entry: unknown): Promise<void> {
  const [pages, names] = await Promise.all([self.clients.matchAll({ type: "window" }), ownCaches()]);
  const { installing, waiting } = self.registration;
  if (entry !== scope + RELEASE.entry || pages.length > 1 || installing || waiting) return;
  await Promise.all(names.filter((name) => name !== CACHE).map((name) => caches.delete(name)));
}

/** What the host has now, if it says so in time: that may be a new release, or another app on the same port. */
async function freshOrSaved(request: Request, path: string): Promise<Response> {
  const fresh = fetch(request.url, { cache: "no-cache", redirect: request.redirect });
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE));
  const answer = await Promise.race([fresh.catch(() => undefined), late]);
  if (answer?.ok || answer?.type === "opaqueredirect") return answer;
  return (await saved(path)) ?? fresh;
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
self.addEventListener("message", (event) => event.waitUntil(tidy(event.data)));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const path = request.url.slice(scope.length).split(/[?#]/)[0] || PAGE;
  if (path.startsWith("assets/")) event.respondWith(saved(path).then((response) => response ?? fetch(request)));
  else if (path === PAGE || Object.hasOwn(RELEASE.files, path)) event.respondWith(freshOrSaved(request, path));
});
