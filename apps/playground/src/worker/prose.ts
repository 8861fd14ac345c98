// Tells text that was written for a person, such as an e-mail, from cells.

/** How an e-mail begins, in the languages whose headings are known: with a greeting, or with its sender. */
const OPENING =
  /^\s*(?:(?:hi|hello|hey|dear|good (?:morning|afternoon|evening)|hallo|liebe[r]?|sehr geehrte[r]?|guten (?:tag|morgen)|bonjour|salut|hola|olá|bom dia|prezad[oa]|ciao|привет|здравствуйте|добрый день)(?:[ ,!]|$)|(?:from|subject|von|betreff):\s|.{0,12}(?:你好|您好|お疲れ様|お世話に))/iu;

export const wordsIn = (line: string): number => line.match(/(?:^| )\p{L}+/gu)?.length ?? 0;

/** A greeting or a farewell: words, and the line's only comma at its end. */
const isAddress = (line: string): boolean => /^[^,，;\t]*\p{L}[,，、]\s*$/u.test(line);

/** Whether lines are addressed to somebody. A column of remarks has sentences too, but is not. */
export function isAddressed(lines: readonly string[]): boolean {
  // "Hi Vis vest" and "Hello Kitty mugs" are jobs, so a greeting counts only with a sentence after it.
  const isGreeted =
    OPENING.test(lines[0] ?? '') && lines.slice(1).some((line) => wordsIn(line) >= 4 || /[.?!。]\s*$/.test(line));
  return isGreeted || (isAddress(lines[0] ?? '') && lines.length > 2) || (isProse(lines) && lines.some(isAddress));
}

/** Sentences: some line has several words, and a third of the lines end in a mark of punctuation. */
export function isProse(lines: readonly string[]): boolean {
  const ended = lines.filter((line) => /\p{L}[,.:?!，。：？！]\s*$|\d[.?!。]\s*$/u.test(line));
  // Chinese and Japanese have no spaces to count words by.
  const isSentence = (line: string): boolean => wordsIn(line) >= 4 || /[。？！]\s*$/.test(line);
  return lines.some(isSentence) && 3 * ended.length >= lines.length;
}
