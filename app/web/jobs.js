// Runs long work so that frames can be drawn in between. worker_web.cpp is the other half.
const canSuspend = "Suspending" in WebAssembly;
let isWorking = false;
/** @type {function(): ?Promise<void>} */
let runWaitingWork;

/** @param {number} milliseconds @returns {Promise<void>} */
const sleep = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds));

/** Unlike a timer, a message is not put off in a hidden tab. @returns {Promise<void>} */
const yieldToBrowser = () => new Promise(resolve => {
  const {port1, port2} = new MessageChannel();
  port1.onmessage = () => resolve(port1.close());
  port2.postMessage(null);
});

/** @param {Uint8Array} code @param {WebAssembly.Imports} imports @returns {Promise<WebAssembly.Instance>} */
async function instantiate(code, imports) {
  if (canSuspend) imports.env.pause_for_frame = new WebAssembly.Suspending(yieldToBrowser);
  const {instance} = await WebAssembly.instantiate(code, imports);
  const run = instance.exports.run_waiting_work;
  runWaitingWork = canSuspend ? WebAssembly.promising(run) : run;
  return instance;
}

page.scheduleWork = async () => {
  if (isWorking) return;
  isWorking = true;
  // The progress bar is drawn first, since without suspending nothing is drawn until the end.
  await sleep(canSuspend ? 0 : 200).then(() => runWaitingWork()).catch(giveUp);
  isWorking = false;
};
