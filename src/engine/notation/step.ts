/** One line of arithmetic, and the rule behind it. */
export interface Step {
  readonly what: string;
  readonly sum: string;
  readonly rule?: string;
}
