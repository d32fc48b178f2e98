/** The words with a capital first letter, to start a sentence or a title. */
export const capitalised = (words: string): string =>
  words.charAt(0).toUpperCase() + words.slice(1);
