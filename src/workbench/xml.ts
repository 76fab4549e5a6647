/** Replaces the characters that XML cannot hold even as references. */
export function xmlCharacters(text: string): string {
  return text.replace(/(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}

export function escapeXml(text: string): string {
  return xmlCharacters(text).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
