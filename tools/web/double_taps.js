// A button that has done its work often makes way for the next one, such as the next line's
// "Picked". The second half of a double click or tap must not press that.

const doubleTapMilliseconds = 400;

/** @param {Event} event */
function isOnAButton(event) {
  return event.target instanceof Element && event.target.closest('button') !== null;
}

export function ignoreDoubleTaps() {
  addEventListener('click', (event) => {
    if (event.detail < 2 || !isOnAButton(event)) return;
    event.preventDefault();
    event.stopPropagation();
  }, true);
  // Not every phone counts its taps.
  let lastTap = -Infinity;
  addEventListener('touchend', (event) => {
    if (!isOnAButton(event)) return;
    if (event.timeStamp - lastTap < doubleTapMilliseconds) event.preventDefault();
    else lastTap = event.timeStamp;
  }, {capture: true, passive: false});
}
