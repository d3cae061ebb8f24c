// A zip with no compression, which is all that a series of pictures needs.
const kCrcTable = Uint32Array.from({length: 256}, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xEDB88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** @param {Uint8Array} bytes @returns {number} */
const crcOf = bytes => ~bytes.reduce((crc, byte) => kCrcTable[(crc ^ byte) & 0xFF] ^ (crc >>> 8), -1);
/** @param {...number} numbers @returns {number[]} */
const shorts = (...numbers) => numbers.flatMap(number => [number & 0xFF, number >>> 8 & 0xFF]);
/** @param {...number} numbers @returns {number[]} */
const longs = (...numbers) => numbers.flatMap(number => shorts(number, number >>> 16));

/** @param {{name: string, bytes: Uint8Array}[]} files @returns {Uint8Array[]} */
function zipOf(files) {
  const kVersion = 20;
  const kNamesInUtf8 = 0x800;
  const now = new Date();
  const time = now.getHours() << 11 | now.getMinutes() << 5;
  const date = now.getFullYear() - 1980 << 9 | now.getMonth() + 1 << 5 | now.getDate();
  const parts = [];
  const directory = [];
  let offset = 0;
  for (const {name, bytes} of files) {
    const spelt = new TextEncoder().encode(name);
    const facts = [...shorts(kVersion, kNamesInUtf8, 0, time, date),
                   ...longs(crcOf(bytes), bytes.length, bytes.length), ...shorts(spelt.length, 0)];
    const header = Uint8Array.of(...longs(0x04034B50), ...facts, ...spelt);
    directory.push(...longs(0x02014B50), ...shorts(kVersion), ...facts, ...shorts(0, 0, 0),
                   ...longs(0, offset), ...spelt);
    parts.push(header, bytes);
    offset += header.length + bytes.length;
  }
  const end = [...longs(0x06054B50), ...shorts(0, 0, files.length, files.length),
               ...longs(directory.length, offset), ...shorts(0)];
  return [...parts, Uint8Array.from(directory), Uint8Array.from(end)];
}
