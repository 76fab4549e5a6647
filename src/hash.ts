// FNV-1a. The stores' layout depends on these values.

const BASIS = 0x811c9dc5;
const mix = (value: number, unit: number): number => Math.imul(value ^ unit, 0x01000193) >>> 0;

export function hashText(text: string): number {
  let value = BASIS;
  for (let at = 0; at < text.length; at++) value = mix(value, text.charCodeAt(at));
  return value;
}

export function checksum(units: Uint8Array | number[]): number {
  let value = BASIS;
  for (let at = 0; at < units.length; at++) value = mix(value, units[at] as number);
  return value;
}
