// The records, in the browser's storage. app/storage/shelf_web.cpp is the other half.
const kStoragePrefix = "kmpviz/";
// Each tab has a place of its own to come back to. The shared copy is for the next new tab.
const kPlaceKey = kStoragePrefix + "place.json";

/** @param {Storage} storage @param {string} key @param {string} text @returns {boolean} */
function tryToStore(storage, key, text) {
  try {
    storage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

page.storage = {
  /** @returns {string[]} */
  names: () => Object.keys(localStorage).filter(key => key.startsWith(kStoragePrefix))
                     .map(key => key.slice(kStoragePrefix.length)),

  /** @param {string} name @returns {?string} */
  read: name => sessionStorage.getItem(kStoragePrefix + name) ?? localStorage.getItem(kStoragePrefix + name),

  /** @param {string} name @param {string} text @returns {boolean} whether there was room */
  write(name, text) {
    const key = kStoragePrefix + name;
    if (key === kPlaceKey) {
      const isOwnKept = tryToStore(sessionStorage, key, text);
      return tryToStore(localStorage, key, text) && isOwnKept;
    }
    if (tryToStore(localStorage, key, text)) return true;
    // A lesson or a score needs the room more than the shared copy of a place does.
    localStorage.removeItem(kPlaceKey);
    return tryToStore(localStorage, key, text);
  },

  /** @param {string} name */
  remove(name) {
    for (const storage of [sessionStorage, localStorage]) storage.removeItem(kStoragePrefix + name);
  },
};

function prepareStorage() {
  page.isReload = false;
  try {
    page.isReload = sessionStorage.getItem(kPlaceKey) !== null;
    const place = localStorage.getItem(kPlaceKey);
    if (!page.isReload && place) tryToStore(sessionStorage, kPlaceKey, place);
    page.settingsFolder = "storage";
    // What another tab has written is taken up at the next sync, which follows a frame.
    addEventListener("storage", event => event.key !== kPlaceKey && redraw());
  } catch {
    page.settingsFolder = "";
  }
}
