// Scanning with a phone's camera, where the browser can read barcodes.
import {pause} from './api.js';
import {el} from './dom.js';

const frameMilliseconds = 120;
// A label that has been out of sight for so long counts as scanned again.
const awayMilliseconds = 1500;

const Detector = /** @type {any} */ (window).BarcodeDetector;

export function hasCamera() {
  return Boolean(Detector && navigator.mediaDevices);
}

export class Camera {
  constructor() {
    this.element = el('video', {class: 'camera', playsinline: true, hidden: true, 'aria-label': 'What the camera sees'});
    this.element.muted = true;
    /** @type {MediaStream | null} */
    this.stream = null;
    /**
     * Gets the codes that have just come into sight. A box may show several.
     * @type {(codes: string[]) => void}
     */
    this.onScan = () => undefined;
    /**
     * When each code in sight was last seen.
     * @type {Map<string, number>}
     */
    this.seen = new Map();
  }

  /** Throws if the user or the phone does not allow it. */
  async start() {
    const stream = await navigator.mediaDevices.getUserMedia({video: {facingMode: 'environment'}});
    this.stop();
    this.stream = stream;
    this.element.srcObject = stream;
    this.element.hidden = false;
    this.watch(stream);
  }

  stop() {
    if (this.stream) this.stream.getTracks().forEach((track) => track.stop());
    this.stream = null;
    this.element.hidden = true;
  }

  /** @param {MediaStream} stream */
  async watch(stream) {
    const detector = new Detector();
    for (; this.stream === stream; await pause(frameMilliseconds)) {
      if (!this.element.isConnected) continue;
      // A video pauses when it moves to the next stop's view, and has no frame for a moment.
      /** @type {{rawValue: string}[]} */
      const found = await this.element.play().then(() => detector.detect(this.element)).catch(() => null);
      if (found) this.notice(found.map(({rawValue}) => rawValue));
    }
  }

  /** @param {string[]} codes All that one frame shows. */
  notice(codes) {
    const now = performance.now();
    const fresh = codes.filter((code) => !this.seen.has(code));
    for (const code of codes) this.seen.set(code, now);
    for (const [code, last] of this.seen) {
      if (now - last > awayMilliseconds) this.seen.delete(code);
    }
    if (fresh.length > 0) this.onScan(fresh);
  }
}
