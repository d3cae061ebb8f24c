// Unpacks the program and starts it. Whatever goes wrong, the page says so.
/** @param {string} base64 @returns {Promise<Uint8Array>} */
async function unpack(base64) {
  const letters = atob(base64);
  const packed = new Uint8Array(letters.length);
  for (let k = 0; k < letters.length; k++) packed[k] = letters.charCodeAt(k);
  const stream = new Response(packed).body.pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** @returns {Promise<void>} */
async function load() {
  const code = await unpack(payload.code);
  runtime = await new Promise((resolve, reject) => {
    const instantiateWasm = (imports, take) => instantiate(code, imports).then(take, reject);
    createProgram({instantiateWasm}).then(resolve, reject);
  });
  prepareFolders();
  prepareStorage();
  for (const [name, font] of Object.entries(payload.fonts))
    runtime.FS.writeFile("/fonts/" + name, await unpack(font));
}

/** @returns {Promise<void>} */
async function start() {
  showMessage("page.loading");
  const context = canvas.getContext("webgl2", {alpha: false, depth: false, antialias: false});
  if (!context) return showMessage("page.no_webgl");
  try {
    await load();
  } catch (error) {
    console.error(error);
    const isTooOld = !window.DecompressionStream || !window.WebAssembly?.Tag || error instanceof WebAssembly.CompileError;
    return showMessage(isTooOld ? "page.too_old" : "page.not_loaded");
  }
  runtime.GL.makeContextCurrent(runtime.GL.registerContext(context, {majorVersion: 2}));
  program = new runtime.Program(address, location.hash);
  canvas.focus();
  redraw();
}

addEventListener("hashchange", () => {
  clearTimeout(addressTimer);
  if (location.hash) tell(() => program.openLink(location.hash));
  redraw();
});
document.addEventListener("fullscreenchange", () => {
  if (!document.fullscreenElement && wantsFullScreen) tell(() => program.stopPresenting());
  redraw();
});
document.addEventListener("visibilitychange", () => program?.keepSettings());
// An iPhone never sends beforeunload.
addEventListener("pagehide", () => program?.keepSettings());
addEventListener("beforeunload", event => {
  program?.keepSettings();
  if (program?.hasLessonAtRisk()) event.preventDefault();
});
start().catch(giveUp);
