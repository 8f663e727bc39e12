// Univer guesses the language of a formula being typed, and fetches one of 5 MB of pattern files to hyphenate it.
// The build puts this in place of the guesser, franc-min, and leaves those files out.

/** The code for an undetermined language. */
export const franc = (): string => 'und';
