// The mouse, the wheel and fingers. What a finger's path means is decided in app/gui/finger.cpp.
// In the order of Touch::Stage.
const kPointerEvents = ["pointerdown", "pointermove", "pointerup", "pointercancel"];

/** @param {MouseEvent} event @returns {[number, number]} */
const pixelOf = event => [event.clientX * page.density, (event.clientY - page.top) * page.density];

/** @param {PointerEvent} event */
function followFinger(event) {
  const stage = kPointerEvents.indexOf(event.isPrimary ? event.type : "pointercancel");
  program.touch(stage, ...pixelOf(event), event.timeStamp / 1000);
  // A phone opens its keyboard or a dialog only while the tap is being handled.
  for (let turns = 0; event.type === "pointerup" && program.hasEvents() && turns < 8; turns++) turn();
}

/** @param {PointerEvent} event */
function followMouse(event) {
  program.moveMouse(...pixelOf(event));
  if (event.type !== "pointermove" && event.button <= 0) program.pressMouse(event.type === "pointerdown");
}

for (const name of kPointerEvents) {
  addEventListener(name, event => tell(() => {
    // What is still being composed belongs to the field that the click may leave.
    if (name === "pointerdown" && isComposing) takeTyping(true);
    (event.pointerType === "mouse" ? followMouse : followFinger)(event);
  }));
}
// The program decides which element has the focus.
addEventListener("mousedown", event => {
  event.preventDefault();
  (textarea.hidden ? canvas : textarea).focus({preventScroll: true});
});
document.documentElement.addEventListener("mouseleave", event => {
  if (event.buttons === 0) tell(() => program.moveMouse(-1, -1));
});

// The browser's own menu has no Paste for a canvas.
addEventListener("contextmenu", event => {
  if (!program?.isOverField() || !navigator.clipboard?.readText) return;
  event.preventDefault();
  navigator.clipboard.readText().then(text => {
    page.pasted = text;
    tell(() => program.rightClick());
  }, () => tell(() => program.report("page.no_clipboard")));
});

addEventListener("wheel", event => {
  // In a frame, the page around it scrolls unless something here does.
  if (event.ctrlKey || !program?.hasUseForWheel()) return;
  event.preventDefault();
  const unitsANotch = [100, 3, 1][event.deltaMode];
  const isSideways = Math.abs(event.deltaX) > Math.abs(event.deltaY);
  tell(() => program.turnWheel(-(event.deltaX + event.deltaY) / unitsANotch, isSideways));
}, {passive: false});
