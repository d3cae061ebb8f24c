// The browser's decoders, for converter_web.cpp.
const kEncodingAliases = {CP936: "gbk", CP932: "shift_jis", CP949: "euc-kr", UHC: "euc-kr", CP950: "big5"};

/** Browsers have no UTF-32. @param {Uint8Array} bytes @param {boolean} isLittle @returns {string|number} */
function decodeUtf32(bytes, isLittle) {
  const view = new DataView(bytes.buffer);
  let text = "";
  for (let offset = 0; offset < bytes.length; offset += 4) {
    const point = offset + 4 <= bytes.length ? view.getUint32(offset, isLittle) : Infinity;
    if (point > 0x10FFFF || (point >= 0xD800 && point <= 0xDFFF)) return offset;
    text += String.fromCodePoint(point);
  }
  return text;
}

/** @param {Uint8Array} borrowed @param {string} encoding
 * @returns {?(string|number)} the text, the offset of the first bad byte, or null for an unknown encoding */
page.decode = (borrowed, encoding) => {
  const bytes = borrowed.slice();
  if (/^UTF-32[LB]E$/.test(encoding)) return decodeUtf32(bytes, encoding === "UTF-32LE");
  /** With `stream`, the last character may be unfinished. */
  const decoded = (length, stream = false) => {
    try {
      const decoder = new TextDecoder(kEncodingAliases[encoding] ?? encoding, {fatal: true, ignoreBOM: true});
      return decoder.decode(bytes.subarray(0, length), {stream});
    } catch {
      return null;
    }
  };
  if (decoded(0) === null) return null;
  const whole = decoded(bytes.length);
  if (whole !== null) return whole;
  // A decoder does not say where it failed, so the longest start that it takes is sought.
  let good = 0;
  for (let bad = bytes.length + 1; bad - good > 1;) {
    const middle = good + bad >>> 1;
    if (decoded(middle, true) === null) bad = middle;
    else good = middle;
  }
  while (decoded(good) === null) good--;
  return good;
};
