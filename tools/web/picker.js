// The picker's page: take a cart, and go through it one stop at a time, with or without a network.
import {Refusal, callOrGiveUp, quoted, rowsOf} from './api.js';
import {Camera} from './camera.js';
import {button, counted, el, figure, fill, find, note} from './dom.js';
import {ignoreDoubleTaps} from './double_taps.js';
import {keepThePage} from './offline.js';
import {Outbox, pickersWithUnsentPicks} from './outbox.js';
import {signIn, takeTokenFromLink} from './sign_in.js';
import {loadAisles} from './small_map.js';
import {stopView} from './stop_view.js';

/** @typedef {import('./api.js').Json} Json */

class Picker {
  /** @param {string} name */
  constructor(name) {
    this.name = name;
    this.key = `cart of ${name}`;
    /**
     * As the service last gave it.
     * @type {Json | null}
     */
    this.cart = this.keptCart();
    this.notices = el('div');
    this.head = el('div');
    this.body = el('div');
    this.shown = '';
    this.lastBin = '';
    this.camera = new Camera();
    this.outbox = new Outbox(name, {
      sent: (cart) => this.receive(cart),
      refused: (pick, why) => this.refused(pick, why),
      changed: () => this.draw(),
    });
    fill(find('main'), this.head, this.notices, this.body);
    // The page may be open twice, and neither must show a line that the other has picked.
    addEventListener('storage', () => { this.cart = this.keptCart(); this.draw(); });
  }

  /** @returns {Json | null} */
  keptCart() {
    return JSON.parse(localStorage.getItem(this.key) || 'null');
  }

  /** @param {Json | null} cart */
  keep(cart) {
    this.cart = cart;
    if (!cart) this.camera.stop();
    localStorage.setItem(this.key, JSON.stringify(cart));
    this.draw();
  }

  /** The cart may have been confirmed or taken away since the page was last open, or begun on another phone. */
  async catchUp() {
    const before = this.cart;
    const isUntouched = () => this.cart === before && this.outbox.picks.length === 0;
    if (!isUntouched()) return;
    const [held] = await rowsOf(`SELECT batch FROM cart_progress WHERE picker = ${quoted(this.name)}`);
    const cart = held ? await callOrGiveUp('take', held) : null;
    if (!isUntouched()) return;
    if (before && !cart) this.notices.append(note('warning', `Cart ${before.batch} has been confirmed, or given to someone else.`));
    this.keep(cart);
  }

  /** @param {Json} cart */
  receive(cart) {
    /** @type {Json[]} */
    const before = this.cart ? this.cart.lines : [];
    for (const line of cart.lines) {
      const isNew = before.some((old) => old.line === line.line && old.picked === null);
      if (!isNew || line.picked === null || line.picked === line.quantity) continue;
      /** @type {Json[]} */
      const others = cart.lines.filter((/** @type {Json} */ other) => other.makes_up_for === line.line);
      const still = line.quantity - line.picked - others.reduce((sum, other) => sum + other.quantity, 0);
      this.notices.append(note('warning', [
        others.length > 0 && `${line.sku} is also in ${others.map((other) => other.location).join(' and ')}. Your walk now goes there.`,
        still > 1e-6 && `Tote ${line.tote} stays ${figure(still)} short of ${line.sku || line.location}.`].filter(Boolean).join(' ')));
    }
    if (cart.finished) this.notices.append(note('good', `Cart ${cart.batch} is done.`));
    this.keep(cart.finished ? null : cart);
  }

  /** @param {Json} pick @param {string} why */
  refused(pick, why) {
    this.notices.append(note('bad', `The pick from ${pick.location} was not recorded: ${why}. Tell your supervisor.`));
    this.keep(null);
  }

  /** @param {string} operation @param {Json} request @param {(cart: Json) => void} then */
  async ask(operation, request, then) {
    fill(this.notices);
    try {
      then(await callOrGiveUp(operation, request));
    } catch (error) {
      fill(this.notices, note('bad', error instanceof Refusal ? error.message : 'That needs the network. Try again nearer to it.'));
    }
  }

  take() {
    this.lastBin = '';
    return this.ask('take', {}, (cart) => {
      if (cart.batch === 0) fill(this.notices, note('warning', 'No cart is waiting.'));
      this.keep(cart.batch === 0 ? null : cart);
    });
  }

  /** @param {number} batch */
  handBack(batch) {
    if (this.outbox.picks.length > 0) fill(this.notices, note('bad', 'Your picks must be sent first. Try again nearer to the network.'));
    else if (confirm('Leave this cart to someone else?')) this.ask('hand-back', {batch}, () => this.keep(null));
  }

  /** @param {Json} cart @param {Json} line @param {number} quantity */
  record(cart, line, quantity) {
    // The scan of a single item ends its line before the item is in the tote.
    fill(this.notices, quantity > 0 && el('p', {class: 'quiet'}, `Last: ${figure(quantity)} of ${line.sku || line.location} into tote ${line.tote}`));
    this.lastBin = line.location;
    this.outbox.add({batch: cart.batch, line: line.line, quantity, location: line.location});
    this.draw();
  }

  /**
   * The body is made anew only when it is another, so that a half-made scan survives.
   * @param {string} name @param {() => Node} make
   */
  showBody(name, make) {
    if (name !== this.shown) fill(this.body, make());
    this.shown = name;
  }

  draw() {
    const {cart, outbox: {picks, trouble}} = this;
    fill(find('#network'), trouble && picks.length > 0 && `${trouble}: ${counted(picks.length, 'pick')} to send`);
    if (!cart) {
      fill(this.head);
      this.showBody('no cart', () => {
        const next = button('Take the next cart', () => this.take(), 'main');
        setTimeout(() => next.focus());
        return next;
      });
      return;
    }
    const waiting = (/** @type {Json} */ line) => picks.find((pick) => pick.batch === cart.batch && pick.line === line.line);
    /** @type {Json[]} */
    const open = cart.lines.filter((/** @type {Json} */ line) => line.picked === null && !waiting(line));
    const done = cart.lines.length - open.length;
    fill(this.head, el('p', {class: 'quiet'}, `Cart ${cart.batch}: ${done} of ${counted(cart.lines.length, 'line')} picked`),
      el('progress', {max: cart.lines.length, value: done, 'aria-label': 'Lines picked'}));
    // A short pick may change the walk, so its answer is worth a moment.
    const rerouting = !trouble && cart.lines.some((/** @type {Json} */ line) => (waiting(line) || line).quantity < line.quantity);
    if (open.length === 0 && picks.length === 0) {
      this.keep(null);
    } else if (open.length === 0 || rerouting) {
      this.showBody(`waiting ${rerouting}`, () => el('p', {}, rerouting ? 'Looking for another bin…' : 'All is picked. The cart is done once the picks are sent.'));
    } else {
      const [line] = open;
      this.showBody(`${cart.batch} ${line.line} ${line.way}`, () => el('div', {},
        stopView(line, line.location === this.lastBin, this.camera, (quantity) => this.record(cart, line, quantity)),
        button('Hand the cart back', () => this.handBack(cart.batch))));
    }
  }
}

async function start() {
  addEventListener('hashchange', () => takeTokenFromLink() && location.reload());
  ignoreDoubleTaps();
  const picker = new Picker((await signIn(true)).name);
  for (const name of pickersWithUnsentPicks().filter((other) => other !== picker.name)) {
    picker.notices.append(note('warning', `Picks of ${name} wait on this device. They are sent when ${name} signs in here.`));
  }
  picker.draw();
  picker.outbox.flush();
  // Picking goes on without any of these.
  await Promise.allSettled([picker.catchUp(), loadAisles(), keepThePage()]);
}

start().catch((error) => fill(find('main'), `The page could not start: ${error.message}`));
