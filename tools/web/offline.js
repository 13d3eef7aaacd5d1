/**
 * Keeps a copy of this page and its files, so that it loads again without a network. Browsers allow
 * that only behind TLS, or on the server itself.
 */
export async function keepThePage() {
  if (!('serviceWorker' in navigator)) return;
  const files = performance.getEntriesByType('resource').map(({name}) => name).filter((name) => /\.(js|css)$/.test(name));
  await (await caches.open('picker')).addAll([location.pathname, ...new Set(files)]);
  await navigator.serviceWorker.register('offline_worker.js', {scope: location.pathname});
}
