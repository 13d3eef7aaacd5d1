// The HTTP interface, as the pages use it.

/** @typedef {{name: string, value: string}} Setting */
/** @typedef {{message: string, suggestions: Setting[]}} Warning */
/** @typedef {Record<string, any>} Json */

// A supervisor may try the picker's page in the same browser.
const tokenKey = location.pathname.endsWith('/pick') ? 'picker-token' : 'token';
const holderKey = `holder of ${tokenKey}`;
const pollMilliseconds = 250;
const patienceMilliseconds = 15000;

/** The service has answered, and said no. Any other error means that it could not be reached. */
export class Refusal extends Error {
  /** @param {number} status @param {Json} error */
  constructor(status, error) {
    super(error.message);
    this.status = status;
    this.details = error;
  }
}

/** @param {string | null} token */
export function setToken(token) {
  if (token !== localStorage.getItem(tokenKey)) localStorage.removeItem(holderKey);
  if (token) localStorage.setItem(tokenKey, token);
  else localStorage.removeItem(tokenKey);
}

export function hasToken() {
  return localStorage.getItem(tokenKey) !== null;
}

/**
 * Whom the token stood for, when the service last said.
 * @returns {Json | null}
 */
export function lastHolder() {
  return JSON.parse(localStorage.getItem(holderKey) || 'null');
}

/** @param {Json} holder */
export function keepHolder(holder) {
  localStorage.setItem(holderKey, JSON.stringify(holder));
}

/** @param {number} milliseconds @returns {Promise<void>} */
export function pause(milliseconds) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/**
 * @param {string} method @param {string} path @param {Json} [request]
 * @param {RequestInit & {headers?: Record<string, string>}} [more]
 * @returns {Promise<Json>}
 */
export async function send(method, path, request, more = {}) {
  const response = await fetch(`v1/${path}`, {
    ...more,
    method,
    body: request && JSON.stringify(request),
    headers: {Authorization: `Bearer ${localStorage.getItem(tokenKey)}`, 'Content-Type': 'application/json', ...more.headers},
  });
  const reply = await response.json();
  if (!response.ok) throw new Refusal(response.status, reply.error);
  return reply;
}

/** @param {string} operation @param {Json} [request] */
export function call(operation, request = {}) {
  return send('POST', operation, request);
}

/**
 * For a weak network, where a request may hang for minutes.
 * @param {number} milliseconds
 */
export function givingUpAfter(milliseconds) {
  const controller = new AbortController();
  setTimeout(() => controller.abort(), milliseconds);
  return {signal: controller.signal};
}

/** @param {string} operation @param {Json} request */
export function callOrGiveUp(operation, request) {
  return send('POST', operation, request, givingUpAfter(patienceMilliseconds));
}

/** @param {string} operation @param {Json} request @param {(job: Json) => void} onProgress */
export async function callLong(operation, request, onProgress) {
  let job = await send('POST', operation, request, {headers: {Prefer: 'respond-async'}});
  for (let wait = pollMilliseconds / 8; job.running; wait = Math.min(2 * wait, pollMilliseconds)) {
    onProgress(job);
    await pause(wait);
    try {
      job = await send('GET', `jobs/${job.id}`);
    } catch (error) {
      // The job goes on while the network is away.
      if (error instanceof Refusal) throw error;
    }
  }
  if (job.status !== 200) throw new Refusal(job.status, job.reply.error);
  return /** @type {Json} */ (job.reply);
}

/**
 * Text as a value in SQL.
 * @param {string} text
 */
export function quoted(text) {
  return `'${text.replace(/'/g, "''")}'`;
}

/**
 * The rows of a query, as objects.
 * @param {string} sql @returns {Promise<Json[]>}
 */
export async function rowsOf(sql) {
  const {columns, rows} = await call('query', {sql});
  return rows.map((/** @type {any[]} */ row) => Object.fromEntries(row.map((value, i) => [columns[i], value])));
}

/**
 * A file as a request has it.
 * @param {File} file @returns {Promise<Json>}
 */
export function sourceOf(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({name: file.name, base64: String(reader.result).split('base64,')[1] || ''});
    reader.onerror = () => reject(new Error(`${file.name} cannot be read`));
    reader.readAsDataURL(file);
  });
}
