// FNV-1a. The stores' layout depends on these values.

const BASIS = 0x811c9dc5;
const PRIME = 0x01000193;

export function hashText(text: string): number {
  let value = BASIS;
  for (let at = 0; at < text.length; at++) value = Math.imul(value ^ text.charCodeAt(at), PRIME);
  return value >>> 0;
}

export function checksum(units: Uint8Array | number[]): number {
  let value = BASIS;
  for (let at = 0; at < units.length; at++) value = Math.imul(value ^ (units[at] as number), PRIME);
  return value >>> 0;
}
