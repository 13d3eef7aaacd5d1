import {Refusal, givingUpAfter, hasToken, keepHolder, lastHolder, pause, send, setToken} from './api.js';
import {button, el, fill, find, form, note} from './dom.js';
import {pickersWithUnsentPicks} from './outbox.js';

const signInMilliseconds = 4000;

/**
 * A token, or a link that has one, as a scanner types it from a QR code.
 * @param {string} text
 */
function tokenIn(text) {
  const found = /[0-9a-f]{64}/i.exec(text);
  return found && found[0].toLowerCase();
}

/** @param {string} complaint @returns {Promise<void>} */
function askForToken(complaint) {
  return new Promise((resolve) => {
    const input = el('input', {id: 'token', type: 'password', autocomplete: 'off', required: true});
    const submit = () => { setToken(tokenIn(input.value) || 'none'); resolve(); };
    fill(find('main'), el('h1', {}, 'Sign in'), complaint && note('bad', complaint),
      form(submit, el('label', {for: 'token'}, 'Scan your QR code, or paste your token '), input, ' ',
        el('button', {class: 'main'}, 'Sign in')));
    input.focus();
  });
}

/** Takes a token out of the address, so that the history keeps none. Says whether there was one. */
export function takeTokenFromLink() {
  if (!location.hash.startsWith('#token=')) return false;
  setToken(tokenIn(location.hash));
  history.replaceState(null, '', location.pathname);
  return true;
}

/** @param {string} name */
function signOut(name) {
  if (pickersWithUnsentPicks().includes(name) && !confirm('Some of your picks are not sent yet. Sign out anyway?')) return;
  setToken(null);
  location.reload();
}

/** @param {boolean} worksOffline */
async function findHolder(worksOffline) {
  if (!hasToken()) await askForToken('');
  for (;;) {
    const known = worksOffline && lastHolder();
    try {
      return await send('GET', 'me', undefined, known ? givingUpAfter(signInMilliseconds) : {});
    } catch (error) {
      if (error instanceof Refusal && error.status === 401) {
        await askForToken('That token is unknown, or has been revoked.');
        continue;
      }
      if (known) return known;
      fill(find('main'), note('bad', 'The server cannot be reached. This page keeps trying.'));
      await pause(signInMilliseconds);
    }
  }
}

/**
 * Gives whom the token stands for, once there is a valid one.
 * @param {boolean} worksOffline Without a network, the last answer will do.
 */
export async function signIn(worksOffline = false) {
  takeTokenFromLink();
  const me = await findHolder(worksOffline);
  keepHolder(me);
  fill(find('#who'), me.name, button('Sign out', () => signOut(me.name)));
  return me;
}
