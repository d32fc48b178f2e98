/** What the command uses of its process, so that a test can run it without starting one. */
export interface Terminal {
  readonly environment: NodeJS.ProcessEnv;
  /** Writes to standard output, and waits until there is room for more. */
  readonly print: (text: string) => Promise<void>;
  /** Writes one line to standard error. */
  readonly say: (line: string) => void;
}
