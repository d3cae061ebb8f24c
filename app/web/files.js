// The program's files are in memory. Those that the user gives are copied in, and all that it
// writes becomes a download.
const picker = document.querySelector("input[type=file]");
/** @type {{name: string, bytes: Uint8Array}[]} */
let finishedFiles = [];
/** @type {string[]} */
let givenPaths = [];

// Android's WebViews, such as WeChat's and QQ's, cannot download a blob and do not say so.
const canDownload = !/MicroMessenger| QQ\/|; wv\)/.test(navigator.userAgent);

function prepareFolders() {
  for (const folder of ["/files", "/fonts"]) runtime.FS.mkdir(folder);
  runtime.FS.chdir("/files");
}

// Browsers drop downloads that come in a burst, so a series goes as one.
function download() {
  const files = finishedFiles;
  finishedFiles = [];
  const isSeries = files.length > 1;
  const blob = new Blob(isSeries ? zipOf(files) : [files[0].bytes], {type: "application/octet-stream"});
  const link = document.createElement("a");
  link.href = URL.createObjectURL(blob);
  link.download = isSeries ? files[0].name.replace(/-\d+\.\w+$/, ".zip") : files[0].name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

/** @param {string} draft @param {string} target @returns {boolean} whether it can be tried */
page.deliver = (draft, target) => {
  const name = target.split("/").pop();
  if (!canDownload) return false;
  if (finishedFiles.push({name, bytes: runtime.FS.readFile(draft)}) === 1) queueMicrotask(download);
  return true;
};

/** @param {File} file @param {function(string): void} use */
async function takeFile(file, use) {
  let bytes;
  try {
    // One byte too many is enough for the program to refuse it.
    bytes = new Uint8Array(await file.slice(0, runtime.largestFile + 1).arrayBuffer());
  } catch {
    return tell(() => program.report("page.unreadable"));
  }
  // The last two stay, as a text and a pattern may each be read again in another encoding.
  const path = "/files/" + file.name;
  givenPaths = [...givenPaths.filter(given => given !== path), path];
  if (givenPaths.length > 2) runtime.FS.unlink(givenPaths.shift());
  runtime.FS.writeFile(path, bytes);
  tell(() => use(file.name));
}

page.chooseFile = () => {
  picker.value = "";
  picker.click();
};
picker.addEventListener("change", () => {
  if (picker.files.length > 0) takeFile(picker.files[0], path => program.choose(path));
});

addEventListener("dragover", event => event.preventDefault());
addEventListener("drop", event => {
  event.preventDefault();
  const files = event.dataTransfer.files;
  if (files.length !== 1) return tell(() => program.report("error.drop_one"));
  takeFile(files[0], path => {
    program.moveMouse(...pixelOf(event));
    program.drop(path);
  });
});
