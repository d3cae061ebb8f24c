// The parts of the page, and what it tells the browser. The other scripts add to `page`, which is
// all that the program calls.
const payload = JSON.parse(document.getElementById("payload").textContent);
const canvas = document.querySelector("canvas");
/** Emscripten's module, once it has loaded. */
let runtime;
/** The Program of program_web.cpp, while it runs. */
let program;

var page = {
  canvas,
  language: navigator.language.startsWith("zh") ? "zh" : "en",
  density: 1,
  top: 0,  // of the canvas, in points
  frames: 0,
};

/** Covers the page with a sentence of the catalogue, or uncovers it. @param {?string} key */
function showMessage(key) {
  const message = document.getElementById("message");
  message.hidden = !key;
  if (key) message.textContent = payload.words[key][page.language];
}

/** For a fault in the program, whose state can then no longer be trusted. @param {unknown} error */
function giveUp(error) {
  program = undefined;
  showMessage("page.failed");
  throw error;
}

page.noteFrame = () => {
  page.frames++;
  showMessage(null);
};

/** @param {string} title */
page.setTitle = title => {
  if (document.title !== title) document.title = title;
};

/** Calls `act` once its arguments have stayed the same for a moment.
 * @param {function(...string): void} act @returns {function(...string): void} */
function whenSettled(act) {
  let timer = 0;
  let last;
  return (...values) => {
    if (last === values.join("\0")) return;
    last = values.join("\0");
    clearTimeout(timer);
    timer = setTimeout(act, 150, ...values);
  };
}

const address = location.href.split("#")[0];
let addressTimer = 0;

/** Browsers refuse an address that changes many times a second. @param {string} fragment */
page.setFragment = fragment => {
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => {
    try {
      history.replaceState(null, "", address + fragment);
    } catch {
      // A sandboxed frame has no address of its own. Copy link still works.
    }
  }, 150);
};

page.announce = whenSettled((narration, focus, language) => {
  document.documentElement.lang = language === "zh" ? "zh-CN" : language;
  document.querySelector("textarea").ariaLabel = focus;
  for (const [id, text] of Object.entries({narration, focus})) {
    const region = document.getElementById(id);
    if (region.textContent !== text) region.textContent = text;
  }
});

let wantsFullScreen = false;

/** Where it is refused, presenting fills the tab. @param {boolean} wanted */
page.setFullScreen = wanted => {
  if (wanted === wantsFullScreen) return;
  wantsFullScreen = wanted;
  if (wanted) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen();
};
