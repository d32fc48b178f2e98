// A student's answers to the lessons' questions. Each question has a key of its own in
// localStorage, so that two tabs never write over each other's answers. They are not in a backup.

import { useMemo } from 'react';
import * as v from 'valibot';
import { create } from 'zustand';
import { browserTexts } from '../storage/web-storage.ts';
import { announce } from '../toasts.ts';

const ATTEMPT = v.object({
  /** What is in the answer's field. */
  typed: v.string(),
  /** Each answer that was checked: a figure as it was typed, or the index of a choice. */
  tries: v.array(v.string()),
  /** The student asked for the working instead of a second try. */
  gaveUp: v.boolean(),
});
const STORED_ATTEMPT = v.pipe(v.string(), v.parseJson(), ATTEMPT);

export type Attempt = v.InferOutput<typeof ATTEMPT>;

const NO_ATTEMPT: Attempt = { typed: '', tries: [], gaveUp: false };

export const attemptKey = (set: number, lesson: string, question: number): string =>
  `spreadboard:answer:${set}:${lesson}:${question}`;

/** A counter that rises with each write, so that the hooks below read localStorage again. */
const useWrites = create(() => 0);
const noteWrite = () => useWrites.setState((count) => count + 1, true);
addEventListener('storage', noteWrite);

function write(key: string, text: string | undefined): void {
  browserTexts.write(key, text);
  noteWrite();
}

export const saveAttempt = (key: string, attempt: Attempt): void =>
  write(key, JSON.stringify(attempt));

/** A damaged attempt counts as none. */
export function useAttempt(key: string): Attempt {
  const text = useWrites(() => browserTexts.read(key));
  return useMemo(() => v.parse(v.fallback(STORED_ATTEMPT, NO_ATTEMPT), text), [text]);
}

export const useHasAttempts = (keys: readonly string[]): boolean =>
  useWrites(() => keys.some((key) => browserTexts.read(key) !== undefined));

export function clearAttempts(keys: readonly string[]): void {
  const before = keys.map((key) => [key, browserTexts.read(key)] as const);
  for (const key of keys) write(key, undefined);
  announce('Cleared your answers.', () => before.forEach(([key, text]) => write(key, text)));
}
