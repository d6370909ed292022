const ENTITIES: Readonly<Record<string, string>> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot', "'": '#39' };

/** On one line, and without what XML cannot hold or what would turn the text round it backwards. */
export function printable(value: string): string {
  return value.replace(/[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufffe\uffff]+/gu, ' ');
}

export function escapeXml(value: string): string {
  return printable(value).replace(/[&<>"']/g, (sign) => `&${ENTITIES[sign]};`);
}
