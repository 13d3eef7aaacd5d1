// A service worker. Without a network, it gives the picker's page from the copy that offline.js keeps.

const pagePatienceMilliseconds = 4000;

/** @param {Request} request */
async function freshOrKept(request) {
  const kept = await caches.match(request.url.split('#')[0], {ignoreSearch: true});
  if (!kept) return fetch(request);
  const late = new Promise((resolve) => setTimeout(() => resolve(kept), pagePatienceMilliseconds));
  // A proxy answers with an error for a service that is down.
  return Promise.race([fetch(request).then((fresh) => (fresh.ok ? fresh : kept), () => kept), late]);
}

addEventListener('fetch', (/** @type {any} */ event) => {
  if (!new URL(event.request.url).pathname.includes('/v1/')) event.respondWith(freshOrKept(event.request));
});
