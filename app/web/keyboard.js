// Keys, typing and the clipboard. While a field is edited, an unseen textarea at its caret has the
// focus, which brings up an input method or a soft keyboard.
const textarea = document.querySelector("textarea");
// A soft keyboard sends no Backspace unless there is something to delete.
const kFiller = " ";
// All other keys stay the browser's: F5, Ctrl+T, Ctrl+L, Ctrl+1, Ctrl+plus, Alt+Left and so on.
const kNamedKeys = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "PageUp", "PageDown", "Home",
                    "End", "Enter", "Escape", "Tab", "Backspace", "Delete", "F2"];
const kKeysWithControl = ["ArrowLeft", "ArrowRight", "Home", "End", "Enter", "Backspace", "Delete",
                          "a", "c", "m", "x", "y", "z"];
let isComposing = false;
page.pasted = "";

/** @param {string} name @param {{control?: boolean, shift?: boolean, repeat?: boolean}} how */
function press(name, {control = false, shift = false, repeat = false} = {}) {
  tell(() => program.press(name, control, shift, repeat));
}

/** @param {string} text */
function type(text) {
  if (text.length > 64 || text.includes("\n")) return paste(text);
  for (const character of text) tell(() => program.type(character.codePointAt(0)));
}

/** @param {string} text */
function paste(text) {
  page.pasted = text;
  press("v", {control: true});
}

/** @param {boolean} isUnfinished whether an input method was still composing it */
function takeTyping(isUnfinished = false) {
  // Pinyin parts its syllables with apostrophes, or on an iPhone with U+2006.
  const typed = textarea.value.replace(isUnfinished ? /['\u2006]/g : /\u2006/g, "");
  isComposing = false;
  textarea.className = "";
  textarea.value = kFiller;
  if (typed === "") press("Backspace");
  else if (typed === kFiller + "\n") press("Enter");
  else type(typed.replace(kFiller, ""));
}

/** @param {boolean} expected */
page.expectText = expected => {
  if (expected === !textarea.hidden) return;
  textarea.value = kFiller;
  textarea.hidden = !expected;
  (expected ? textarea : canvas).focus({preventScroll: !expected});
};

/** In the canvas's pixels. @param {number} x @param {number} y @param {number} height */
page.placeCaret = (x, y, height) => {
  const points = pixels => `${pixels / page.density}px`;
  const left = Math.min(x, canvas.width - 120 * page.density);
  const top = y + page.top * page.density;
  Object.assign(textarea.style,
                {left: points(left), top: points(top), height: points(height), lineHeight: points(height)});
};

/** @param {string} text */
page.copy = text => {
  // This way works without https too.
  let isCopied = false;
  document.oncopy = event => {
    event.clipboardData.setData("text/plain", text);
    event.preventDefault();
    isCopied = true;
  };
  document.execCommand("copy");
  document.oncopy = null;
  if (isCopied) return;
  const offer = () => prompt(payload.words["page.copy_by_hand"][page.language], text);
  if (navigator.clipboard) navigator.clipboard.writeText(text).catch(offer);
  else setTimeout(offer);
};

page.askForPaste = () => {
  const explain = () => tell(() => program.report("page.paste_by_hand"));
  if (navigator.clipboard?.readText) navigator.clipboard.readText().then(paste, explain);
  else setTimeout(explain);
};

addEventListener("keydown", event => {
  // 229 marks a key that an input method has taken.
  if (event.isComposing || event.keyCode === 229 || !program) return;
  const isAltGraph = event.ctrlKey && event.altKey;
  const control = (event.ctrlKey || event.metaKey) && !isAltGraph;
  const isCharacter = [...event.key].length === 1;
  const name = isCharacter ? event.key.toLowerCase() : event.key;
  const isOurs = control ? kKeysWithControl.includes(name) && !(isCharacter && event.shiftKey && name !== "z")
                         : isCharacter || kNamedKeys.includes(name);
  if (!isOurs || (event.altKey && !isAltGraph) || (event.metaKey && !isCharacter)) return;
  event.preventDefault();
  if (/^[ -~]+$/.test(name) && !isAltGraph) press(name, {control, shift: event.shiftKey, repeat: event.repeat});
  if (isCharacter && !control) type(event.key);
});

textarea.addEventListener("compositionstart", () => {
  isComposing = true;
  textarea.className = "composing";
});
textarea.addEventListener("compositionend", () => takeTyping());
textarea.addEventListener("input", event => {
  if (!event.isComposing && !isComposing) takeTyping();
});

addEventListener("paste", event => {
  event.preventDefault();
  paste(event.clipboardData.getData("text/plain"));
});
