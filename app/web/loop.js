// Gives the program its turns, and the canvas its size. While nothing changes, nothing runs.
let isDamaged = true;
let frameRequest = 0;
let turnTimer = 0;
let isContextLost = false;

function turn() {
  cancelAnimationFrame(frameRequest);
  clearTimeout(turnTimer);
  frameRequest = 0;
  if (!program || isContextLost) return;
  fitCanvas();
  const damaged = isDamaged;
  isDamaged = false;
  try {
    const seconds = program.turn(damaged);
    if (seconds >= 0) turnTimer = setTimeout(page.wake, seconds * 1000);
  } catch (error) {
    giveUp(error);
  }
}

page.wake = () => {
  frameRequest ||= requestAnimationFrame(turn);
};

function redraw() {
  isDamaged = true;
  page.wake();
}

/** Hands the program some input. @param {function(): void} send */
function tell(send) {
  if (!program) return;
  send();
  page.wake();
}

/** The browser's own count of the canvas's pixels, which rounding cannot give.
 * @type {ResizeObserverSize|undefined} */
let exactSize;

function fitCanvas() {
  const box = canvas.getBoundingClientRect();
  const side = (points, exact) => {
    const rounded = Math.max(1, Math.round(points * devicePixelRatio));
    return Math.abs(exact - rounded) <= 1 ? exact : rounded;
  };
  const width = side(box.width, exactSize?.inlineSize);
  const height = side(box.height, exactSize?.blockSize);
  if (width === canvas.width && height === canvas.height && page.density === devicePixelRatio) return;
  Object.assign(canvas, {width, height});
  page.density = devicePixelRatio;
  isDamaged = true;
}

const sizes = new ResizeObserver(([entry]) => {
  exactSize = entry.devicePixelContentBoxSize?.[0];
  redraw();
});
try {
  sizes.observe(canvas, {box: "device-pixel-content-box"});
} catch {
  sizes.observe(canvas);
}
addEventListener("resize", redraw);

// A soft keyboard shrinks only the visual viewport, and would hide the lower half of the canvas.
function fitAboveKeyboard() {
  const {scale, height, offsetTop} = visualViewport;
  const isCovered = scale < 1.01 && height < document.documentElement.clientHeight - 100;
  page.top = isCovered ? offsetTop : 0;
  Object.assign(canvas.style, {top: `${page.top}px`, height: isCovered ? `${height}px` : ""});
  program?.setAboveKeyboard(isCovered);
  redraw();
}
for (const name of ["resize", "scroll"]) visualViewport.addEventListener(name, fitAboveKeyboard);

canvas.addEventListener("webglcontextlost", event => {
  // This asks the browser to give it back.
  event.preventDefault();
  isContextLost = true;
  program?.keepSettings();
  showMessage("page.context_lost");
});
canvas.addEventListener("webglcontextrestored", () => {
  isContextLost = false;
  program?.renewCanvas();
  redraw();
});
