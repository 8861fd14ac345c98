export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function looksLikeJson(text: string): boolean {
  const start = text.slice(0, 4096).replace(/^\s*\/\/.*$|\/\*[^]*?\*\//gm, '');
  return /^\s*(?:\{\s*(?:["'}]|\w+\s*:|$)|\[\s*(?:[[\]{"\d]|$))/.test(start);
}
