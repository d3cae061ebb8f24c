// Draws the glyphs that the page's own fonts lack, for borrowed_glyphs_web.cpp.
const glyphPad = document.createElement("canvas").getContext("2d", {willReadFrequently: true});

/** @param {number} point @param {number} size @returns {TextMetrics} */
function measureGlyph(point, size) {
  glyphPad.font = `${size}px "PingFang SC", "Microsoft YaHei", "Noto Sans CJK SC", sans-serif`;
  return glyphPad.measureText(String.fromCodePoint(point));
}

/** @param {number} point @param {number} size @param {number} shift
 * @returns {{left: number, top: number, width: number, height: number, coverage: Uint8Array}} */
page.drawGlyph = (point, size, shift) => {
  const ink = measureGlyph(point, size);
  const left = -Math.ceil(ink.actualBoundingBoxLeft) - 1;
  const top = -Math.ceil(ink.actualBoundingBoxAscent) - 1;
  const width = Math.max(1, Math.ceil(ink.actualBoundingBoxRight) + 2 - left);
  const height = Math.max(1, Math.ceil(ink.actualBoundingBoxDescent) + 1 - top);
  // Resizing clears it, and its font too.
  Object.assign(glyphPad.canvas, {width, height});
  measureGlyph(point, size);
  glyphPad.fillText(String.fromCodePoint(point), shift - left, -top);
  const rgba = glyphPad.getImageData(0, 0, width, height).data;
  // Light parts count for less, or all round emoji would be the same disc.
  const coverage = Uint8Array.from({length: width * height},
                                   (_, k) => rgba[4 * k + 3] * (1 - 0.8 * rgba[4 * k + 1] / 255));
  return {left, top, width, height, coverage};
};

/** @param {number} point @returns {number} its width at size 1, or -1 if no font has it */
page.glyphAdvance = point => {
  // Two symbols must not both show as the box for a missing glyph.
  const kNeverAssigned = 0x10FFFF;
  const looks = each => page.drawGlyph(each, 16, 0).coverage.join();
  return looks(point) === looks(kNeverAssigned) ? -1 : measureGlyph(point, 100).width / 100;
};
