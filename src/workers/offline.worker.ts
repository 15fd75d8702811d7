// The service worker. The page comes from the network when there is one, so a new release shows at once; all else from the cache.
declare const self: ServiceWorkerGlobalScope;
/** Put in by the build: every file of the app, and a hash of them all. */
declare const RELEASE: { hash: string; files: string[] };

const PATIENCE_MS = 3000;
// Copies under other paths of one host keep their own caches.
const PREFIX = `striate ${self.registration.scope} `;
const CACHE = PREFIX + RELEASE.hash;

async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  try {
    await cache.addAll(RELEASE.files.map((file) => new Request(file, { cache: 'no-cache' })));
  } catch (error) {
    await caches.delete(CACHE);
    throw error;
  }
  await self.skipWaiting();
}

/** Keeps the release before this one as well, because a tab that is still open may yet ask for its files. */
async function activate(): Promise<void> {
  const earlier = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(earlier.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

const cached = (request: Request | string, cacheName?: string) =>
  caches.match(request, { cacheName, ignoreVary: true });

async function page(request: Request): Promise<Response> {
  const fresh = fetch(request, { cache: 'no-cache' });
  const slow = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const response = await Promise.race([fresh.catch(() => undefined), slow]);
  return response && response.status < 500 ? response : ((await cached('./', CACHE)) ?? fresh);
}

async function asset(request: Request): Promise<Response> {
  return (await cached(request, CACHE)) ?? (await cached(request)) ?? fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  const { scope } = self.registration;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  const path = request.url.slice(scope.length).replace(/[?#].*/, '');
  if (path === '' || path === 'index.html') event.respondWith(page(request));
  else if (/^(assets|images)\//.test(path) || RELEASE.files.includes(path)) event.respondWith(asset(request));
});

export {};
